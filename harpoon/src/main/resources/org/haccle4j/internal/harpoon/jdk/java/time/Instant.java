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
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

public final class Instant implements Keyed.InOrder {
  public static final long FIRST_SECOND = -31_557_014_167_219_200L;
  public static final long LAST_SECOND = 31_556_889_864_403_199L;
  public static final Instant EPOCH = new Instant(0, 0);
  public static final Instant MIN = new Instant(FIRST_SECOND, 0);
  public static final Instant MAX = new Instant(LAST_SECOND, Units.BILLION - 1);

  private final long seconds;
  private final int nanos;

  /** The caller vouches for the ranges. */
  public Instant(long seconds, int nanos) {
    this.seconds = Intrinsics.within(seconds, FIRST_SECOND, LAST_SECOND);
    this.nanos = (int) Intrinsics.within(nanos, 0, Units.BILLION - 1);
  }

  public static Instant ofEpochSecond(long seconds) {
    return new Instant(TimeChecks.inRange(seconds, FIRST_SECOND, LAST_SECOND), 0);
  }

  public static Instant ofEpochSecond(long seconds, long nanos) {
    long carry = Math.floorDiv(nanos, Units.BILLION);
    return new Instant(
        TimeChecks.sumInRange(carry, seconds, FIRST_SECOND, LAST_SECOND),
        Math.floorMod(nanos, Units.BILLION));
  }

  public static Instant ofEpochMilli(long millis) {
    return new Instant(Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000);
  }

  public static Instant from(TemporalAccessor time) {
    if (time instanceof Zoned) {
      return ((Zoned) time).toInstant();
    }
    if (!(time instanceof Instant)) {
      throw TimeChecks.wrongKind(time);
    }
    return (Instant) time;
  }

  public static Instant parse(CharSequence text) {
    return IsoText.parseInstant(text);
  }

  public long getEpochSecond() {
    return seconds;
  }

  public int getNano() {
    return nanos;
  }

  public long toEpochMilli() {
    // Rounded down first, so that the count has nothing to round.
    return Units.count(seconds, Units.truncated(nanos, ChronoUnit.MILLIS), ChronoUnit.MILLIS);
  }

  public Instant plus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    return moved(Units.seconds(amount, known), Units.nanos(amount, known));
  }

  public Instant minus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    if (known.perSecond == 1) {
      return plus(TimeChecks.negated(amount), known);
    }
    return moved(-Units.seconds(amount, known), -Units.nanos(amount, known));
  }

  private Instant moved(long moreSeconds, int moreNanos) {
    int sum = nanos + moreNanos;
    long carried = seconds + Units.carry(sum);
    return new Instant(
        TimeChecks.sumInRange(carried, moreSeconds, FIRST_SECOND, LAST_SECOND), Units.carried(sum));
  }

  public Instant plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public Instant plusMillis(long millis) {
    return plus(millis, ChronoUnit.MILLIS);
  }

  public Instant plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public Instant minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public Instant minusMillis(long millis) {
    return minus(millis, ChronoUnit.MILLIS);
  }

  public Instant minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  public Instant plus(TemporalAmount amount) {
    return (Instant) amount.addTo(this);
  }

  public Instant minus(TemporalAmount amount) {
    return (Instant) amount.subtractFrom(this);
  }

  public Instant truncatedTo(TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    return new Instant(
        seconds - Math.floorMod(seconds, known.seconds), Units.truncated(nanos, known));
  }

  public long until(Temporal end, TemporalUnit unit) {
    Instant last = from(end);
    ChronoUnit known = Units.upToDays(unit);
    if (known == ChronoUnit.NANOS) {
      return Units.sum(TimeChecks.times(last.seconds - seconds, Units.BILLION), last.nanos - nanos);
    }
    if (known.perSecond > 1) {
      Intrinsics.refuse(
          "Counting the MILLIS or MICROS between two instants",
          "JDKs round them differently, so write Duration.between(a, b).toMillis().");
    }
    return Units.count(last.seconds - seconds, last.nanos - nanos, known);
  }

  public OffsetDateTime atOffset(ZoneOffset offset) {
    return OffsetDateTime.ofInstant(this, offset);
  }

  public ZonedDateTime atZone(ZoneId zone) {
    return ZonedDateTime.ofInstant(this, zone);
  }

  public boolean isBefore(Instant other) {
    return seconds < other.seconds | seconds == other.seconds & nanos < other.nanos;
  }

  public boolean isAfter(Instant other) {
    return other.isBefore(this);
  }

  public int compareTo(Instant other) {
    int byNanos = Civil.withSignOf(nanos, other.nanos, nanos - other.nanos);
    return seconds < other.seconds ? -1 : seconds == other.seconds ? byNanos : 1;
  }

  public boolean equals(Object other) {
    return other instanceof Instant
        && seconds == ((Instant) other).seconds & nanos == ((Instant) other).nanos;
  }

  public int hashCode() {
    return Long.hashCode(seconds) + 51 * nanos;
  }

  public long[] keyWords() {
    return new long[] {seconds, nanos};
  }

  public String toString() {
    // The first and the last year of an instant lie beyond those of a date, so 400 are taken off.
    long day = Math.floorDiv(seconds, Units.SECONDS_IN_DAY);
    int cycles = day < 0 ? -1 : 1;
    Civil date = new Civil(day - cycles * 146_097L);
    int second = Math.floorMod(seconds, Units.SECONDS_IN_DAY);
    return IsoText.year(date.year + 400 * cycles, true)
        + "-"
        + IsoText.padded(date.month, 2)
        + "-"
        + IsoText.padded(date.day, 2)
        + "T"
        + IsoText.time(second, nanos, true)
        + "Z";
  }
}
