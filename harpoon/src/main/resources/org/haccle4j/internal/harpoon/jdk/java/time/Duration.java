package java.time;

import haccle.Civil;
import haccle.Intrinsics;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Units;
import haccle.Zoned;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

public final class Duration implements Keyed.InOrder {
  public static final Duration ZERO = new Duration(0, 0);

  /** Rounded down, so the nanos are never negative. */
  private final long seconds;

  private final int nanos;

  /** The caller vouches for the range of the nanos. */
  public Duration(long seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = (int) Intrinsics.within(nanos, 0, Units.BILLION - 1);
  }

  public static Duration ofDays(long amount) {
    return ofSeconds(TimeChecks.times(amount, Units.SECONDS_IN_DAY));
  }

  public static Duration ofHours(long amount) {
    return ofSeconds(TimeChecks.times(amount, 3600));
  }

  public static Duration ofMinutes(long amount) {
    return ofSeconds(TimeChecks.times(amount, 60));
  }

  public static Duration ofSeconds(long seconds) {
    return new Duration(seconds, 0);
  }

  public static Duration ofSeconds(long seconds, long nanos) {
    return new Duration(
        Units.sum(seconds, Math.floorDiv(nanos, Units.BILLION)),
        Math.floorMod(nanos, Units.BILLION));
  }

  public static Duration ofMillis(long millis) {
    return new Duration(Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000);
  }

  public static Duration ofNanos(long nanos) {
    return new Duration(Math.floorDiv(nanos, Units.BILLION), Math.floorMod(nanos, Units.BILLION));
  }

  public static Duration of(long amount, TemporalUnit unit) {
    return ofSeconds(0).plus(amount, unit);
  }

  public static Duration between(Temporal start, Temporal end) {
    if (start instanceof Zoned) {
      Intrinsics.refuse(
          "The Duration from a ZonedDateTime or an OffsetDateTime", "Call toInstant first.");
    }
    if (start instanceof Instant) {
      Instant first = (Instant) start;
      Instant last = Instant.from(end);
      return ofDifferences(
          last.getEpochSecond() - first.getEpochSecond(), last.getNano() - first.getNano());
    }
    if (start instanceof LocalDateTime) {
      LocalDateTime first = (LocalDateTime) start;
      LocalDateTime last = LocalDateTime.from(end);
      return ofDifferences(first.secondsTo(last), last.getNano() - first.getNano());
    }
    if (!(Objects.requireNonNull(start) instanceof Keyed)) {
      TimeChecks.refuseOwn();
    }
    return ofNanos(start.until(end, ChronoUnit.NANOS));
  }

  private static Duration ofDifferences(long seconds, int nanos) {
    return new Duration(seconds + Units.carry(nanos), Units.carried(nanos));
  }

  public long getSeconds() {
    return seconds;
  }

  public int getNano() {
    return nanos;
  }

  public boolean isZero() {
    return seconds == 0 & nanos == 0;
  }

  public boolean isNegative() {
    return seconds < 0;
  }

  public boolean isPositive() {
    return !isNegative() & !isZero();
  }

  public Duration withSeconds(long seconds) {
    return new Duration(seconds, nanos);
  }

  public Duration withNanos(int nanos) {
    return new Duration(seconds, (int) TimeChecks.inRange(nanos, 0, Units.BILLION - 1));
  }

  public Duration plus(Duration more) {
    return moved(more.seconds, more.nanos);
  }

  public Duration minus(Duration less) {
    return movedBack(less.seconds, less.nanos);
  }

  public Duration plus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    return moved(Units.seconds(amount, known), Units.nanos(amount, known));
  }

  public Duration minus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    return movedBack(Units.seconds(amount, known), Units.nanos(amount, known));
  }

  private Duration moved(long moreSeconds, int moreNanos) {
    int sum = nanos + moreNanos;
    return new Duration(
        Units.sum(Units.sum(seconds, moreSeconds), Units.carry(sum)), Units.carried(sum));
  }

  private Duration movedBack(long lessSeconds, int lessNanos) {
    return moved(TimeChecks.negated(lessSeconds), -lessNanos)
        .moved(lessSeconds == Long.MIN_VALUE ? 1 : 0, 0);
  }

  public Duration plusDays(long days) {
    return plus(days, ChronoUnit.DAYS);
  }

  public Duration plusHours(long hours) {
    return plus(hours, ChronoUnit.HOURS);
  }

  public Duration plusMinutes(long minutes) {
    return plus(minutes, ChronoUnit.MINUTES);
  }

  public Duration plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public Duration plusMillis(long millis) {
    return plus(millis, ChronoUnit.MILLIS);
  }

  public Duration plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public Duration minusDays(long days) {
    return minus(days, ChronoUnit.DAYS);
  }

  public Duration minusHours(long hours) {
    return minus(hours, ChronoUnit.HOURS);
  }

  public Duration minusMinutes(long minutes) {
    return minus(minutes, ChronoUnit.MINUTES);
  }

  public Duration minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public Duration minusMillis(long millis) {
    return minus(millis, ChronoUnit.MILLIS);
  }

  public Duration minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  public Duration negated() {
    return new Duration(Units.sum(~seconds, nanos == 0 ? 1 : 0), Units.carried(-nanos));
  }

  public Duration abs() {
    return isNegative() ? negated() : this;
  }

  public Duration multipliedBy(long factor) {
    long fine = (long) nanos * Math.floorMod(factor, Units.BILLION);
    // It is smaller than the factor, so any wrapping on the way cancels.
    long carry = nanos * Math.floorDiv(factor, Units.BILLION) + fine / Units.BILLION;
    long low = seconds * factor + carry;
    if (!(isSmall(seconds) && isSmall(factor))) {
      long high =
          Math.multiplyHigh(seconds, factor)
              + (carry >> 63)
              + (Intrinsics.lessUnsigned(low, carry) ? 1 : 0);
      if (high != low >> 63) {
        throw new ArithmeticException();
      }
    }
    return new Duration(low, (int) (fine % Units.BILLION));
  }

  private static boolean isSmall(long value) {
    return value >= Integer.MIN_VALUE && value <= Integer.MAX_VALUE;
  }

  /** It divides the sizes, as unsigned, and so rounds towards zero. */
  public Duration dividedBy(long divisor) {
    if (divisor == 0) {
      throw new ArithmeticException();
    }
    long size = Math.abs(divisor);
    long whole = seconds >= 0 ? seconds : ~seconds + (nanos == 0 ? 1 : 0);
    int part = seconds >= 0 ? nanos : Units.carried(-nanos);
    long quotient = Intrinsics.divideUnsigned(whole, size);
    long rest = Intrinsics.remainderUnsigned(whole, size);
    int fraction =
        isSmall(divisor)
            ? (int) Intrinsics.divideUnsigned(rest * Units.BILLION + part, size)
            : fractionOf(rest, part, size);
    if (seconds < 0 != divisor < 0) {
      return ofDifferences(-quotient, -fraction);
    }
    if (divisor == -1 && seconds == Long.MIN_VALUE && nanos == 0) {
      throw new ArithmeticException();
    }
    return new Duration(quotient, fraction);
  }

  /** The nanos in {@code rest} seconds and {@code part} nanos, over a size that passes both. */
  private static int fractionOf(long rest, int part, long size) {
    int quotient = 0;
    long left = 0;
    for (int bit = 1 << 29; bit > 0; bit >>= 1) {
      quotient <<= 1;
      left += left + ((part & bit) != 0 ? 1 : 0);
      quotient += Intrinsics.lessUnsigned(left, size) ? 0 : 1;
      left -= Intrinsics.lessUnsigned(left, size) ? 0 : size;
      if ((Units.BILLION & bit) != 0) {
        left += rest;
        quotient += Intrinsics.lessUnsigned(left, size) ? 0 : 1;
        left -= Intrinsics.lessUnsigned(left, size) ? 0 : size;
      }
    }
    return quotient;
  }

  /**
   * Towards zero. But as in the JDK, a negative duration just short of whole days is rounded down.
   */
  public Duration truncatedTo(TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    int inDay = (int) (seconds % Units.SECONDS_IN_DAY);
    if (inDay >= 0) {
      return new Duration(seconds - inDay % known.seconds, Units.truncated(nanos, known));
    }
    Duration size = new Duration(inDay, nanos).negated();
    return new Duration(seconds - inDay, 0)
        .moved(-(size.seconds - size.seconds % known.seconds), -Units.truncated(size.nanos, known));
  }

  public Temporal addTo(Temporal time) {
    Temporal moved = seconds == 0 ? time : time.plus(seconds, ChronoUnit.SECONDS);
    return nanos == 0 ? moved : moved.plus(nanos, ChronoUnit.NANOS);
  }

  public Temporal subtractFrom(Temporal time) {
    Temporal moved = seconds == 0 ? time : time.minus(seconds, ChronoUnit.SECONDS);
    return nanos == 0 ? moved : moved.minus(nanos, ChronoUnit.NANOS);
  }

  public long toDays() {
    return seconds / Units.SECONDS_IN_DAY;
  }

  public long toHours() {
    return seconds / 3600;
  }

  public long toMinutes() {
    return seconds / 60;
  }

  public long toSeconds() {
    return seconds;
  }

  public long toMillis() {
    return Units.count(seconds, nanos, ChronoUnit.MILLIS);
  }

  public long toNanos() {
    return Units.count(seconds, nanos, ChronoUnit.NANOS);
  }

  public long toDaysPart() {
    return toDays();
  }

  public int toHoursPart() {
    return (int) (toHours() % 24);
  }

  public int toMinutesPart() {
    return (int) (toMinutes() % 60);
  }

  public int toSecondsPart() {
    return (int) (seconds % 60);
  }

  public int toMillisPart() {
    return nanos / 1_000_000;
  }

  public int toNanosPart() {
    return nanos;
  }

  public int compareTo(Duration other) {
    int byNanos = Civil.withSignOf(nanos, other.nanos, nanos - other.nanos);
    return seconds < other.seconds ? -1 : seconds == other.seconds ? byNanos : 1;
  }

  public boolean equals(Object other) {
    return other instanceof Duration
        && seconds == ((Duration) other).seconds & nanos == ((Duration) other).nanos;
  }

  public int hashCode() {
    return Long.hashCode(seconds) + 51 * nanos;
  }

  public long[] keyWords() {
    return new long[] {seconds, nanos};
  }

  public String toString() {
    boolean borrows = seconds < 0 & nanos > 0;
    long whole = seconds + (borrows ? 1 : 0);
    long hours = whole / 3600;
    int minutes = (int) (whole % 3600) / 60;
    int rest = (int) (whole % 3600) % 60;
    String last =
        (borrows & rest == 0 ? "-" : "")
            + rest
            + IsoText.fraction(borrows ? Units.BILLION - nanos : nanos, 1)
            + "S";
    return "PT"
        + (hours == 0 ? "" : hours + "H")
        + (minutes == 0 ? "" : minutes + "M")
        + (rest == 0 & nanos == 0 & whole != 0 ? "" : last);
  }
}
