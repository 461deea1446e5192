package haccle;

import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Objects;

/** Amounts of a ChronoUnit. Those about seconds are for the units up to a day. */
public final class Units {
  public static final int BILLION = 1_000_000_000;
  public static final int SECONDS_IN_DAY = 86_400;

  public static ChronoUnit known(TemporalUnit unit) {
    if (!(Objects.requireNonNull(unit) instanceof ChronoUnit)) {
      TimeChecks.refuseOwn();
    }
    return (ChronoUnit) unit;
  }

  /** The unit, which has to lie between these two. */
  public static ChronoUnit from(ChronoUnit least, ChronoUnit most, TemporalUnit unit) {
    ChronoUnit known = known(unit);
    if (known.ordinal() < least.ordinal() || known.ordinal() > most.ordinal()) {
      throw new UnsupportedTemporalTypeException(null);
    }
    return known;
  }

  public static ChronoUnit upToDays(TemporalUnit unit) {
    return from(ChronoUnit.NANOS, ChronoUnit.DAYS, unit);
  }

  /** Rounded towards zero. */
  public static long seconds(long amount, ChronoUnit unit) {
    return unit.perSecond > 1 ? amount / unit.perSecond : TimeChecks.times(amount, unit.seconds);
  }

  /** What {@code seconds} leaves, with the amount's sign. */
  public static int nanos(long amount, ChronoUnit unit) {
    return (int) (amount % unit.perSecond) * (BILLION / unit.perSecond);
  }

  public static long perDay(ChronoUnit unit) {
    return SECONDS_IN_DAY / unit.seconds * unit.perSecond;
  }

  /** The whole units in a difference of seconds and a difference of nanos. */
  public static long count(long seconds, int nanos, ChronoUnit unit) {
    int carry = seconds > 0 & nanos < 0 ? -1 : seconds < 0 & nanos > 0 ? 1 : 0;
    if (unit.perSecond == 1) {
      return (seconds + carry) / unit.seconds;
    }
    int rest = carry < 0 ? nanos + BILLION : carry > 0 ? nanos - BILLION : nanos;
    return sum(
        TimeChecks.times(seconds + carry, unit.perSecond), rest / (BILLION / unit.perSecond));
  }

  /** As {@code Math.addExact}, in a form whose check ranges can rule out. */
  public static long sum(long a, long b) {
    long sum = a + b;
    if (!(isModest(a) && isModest(b))) {
      Math.addExact(a, b);
    }
    return sum;
  }

  private static boolean isModest(long value) {
    return value > -(1L << 62) && value < 1L << 62;
  }

  /** The seconds in a sum of two amounts of nanos, which is -1, 0 or 1. */
  public static int carry(int nanos) {
    return nanos < 0 ? -1 : nanos >= BILLION ? 1 : 0;
  }

  /** What {@code carry} leaves. */
  public static int carried(int nanos) {
    int rest = nanos + (nanos < 0 ? BILLION : nanos >= BILLION ? -BILLION : 0);
    return (int) Intrinsics.within(rest, 0, BILLION - 1);
  }

  /** Rounds the nanos of a second down. */
  public static int truncated(int nanos, ChronoUnit unit) {
    int step = BILLION / unit.perSecond;
    return unit.perSecond == 1 ? 0 : nanos / step * step;
  }

  /** For the units from months to millennia. */
  public static int months(ChronoUnit unit) {
    return (int) (unit.seconds / ChronoUnit.MONTHS.seconds);
  }
}
