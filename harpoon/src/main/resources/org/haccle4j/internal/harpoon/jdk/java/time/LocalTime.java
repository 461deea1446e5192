package java.time;

import haccle.DateAdjuster;
import haccle.Intrinsics;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Units;
import haccle.Zoned;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

public final class LocalTime implements Keyed.InOrder {
  public static final LocalTime MIDNIGHT = new LocalTime(0, 0);
  public static final LocalTime MIN = MIDNIGHT;
  public static final LocalTime NOON = new LocalTime(Units.SECONDS_IN_DAY / 2, 0);
  public static final LocalTime MAX = new LocalTime(Units.SECONDS_IN_DAY - 1, Units.BILLION - 1);

  private final int seconds;
  private final int nanos;

  /** The caller vouches for the ranges. */
  LocalTime(int seconds, int nanos) {
    this.seconds = (int) Intrinsics.within(seconds, 0, Units.SECONDS_IN_DAY - 1);
    this.nanos = (int) Intrinsics.within(nanos, 0, Units.BILLION - 1);
  }

  public static LocalTime of(int hour, int minute) {
    return of(hour, minute, 0, 0);
  }

  public static LocalTime of(int hour, int minute, int second) {
    return of(hour, minute, second, 0);
  }

  public static LocalTime of(int hour, int minute, int second, int nano) {
    return new LocalTime(
        3600 * below(hour, 24) + 60 * below(minute, 60) + below(second, 60),
        below(nano, Units.BILLION));
  }

  private static int below(long value, int limit) {
    return (int) TimeChecks.inRange(value, 0, limit - 1);
  }

  public static LocalTime ofSecondOfDay(long seconds) {
    return new LocalTime(below(seconds, Units.SECONDS_IN_DAY), 0);
  }

  public static LocalTime ofNanoOfDay(long nanos) {
    long checked = TimeChecks.inRange(nanos, 0, (long) Units.SECONDS_IN_DAY * Units.BILLION - 1);
    return new LocalTime((int) (checked / Units.BILLION), (int) (checked % Units.BILLION));
  }

  public static LocalTime ofInstant(Instant instant, ZoneId zone) {
    return new LocalTime(
        Math.floorMod(
            instant.getEpochSecond() + Zoned.offsetOf(zone).getTotalSeconds(),
            Units.SECONDS_IN_DAY),
        instant.getNano());
  }

  public static LocalTime from(TemporalAccessor time) {
    return time instanceof LocalTime ? (LocalTime) time : LocalDateTime.from(time).toLocalTime();
  }

  public static LocalTime parse(CharSequence text) {
    return IsoText.parseTime(text);
  }

  public int getHour() {
    return Math.min(seconds / 60 / 60, 23);
  }

  public int getMinute() {
    return seconds / 60 % 60;
  }

  public int getSecond() {
    return seconds % 60;
  }

  public int getNano() {
    return nanos;
  }

  public int toSecondOfDay() {
    return seconds;
  }

  public long toNanoOfDay() {
    return (long) seconds * Units.BILLION + nanos;
  }

  public LocalTime withHour(int hour) {
    return new LocalTime(seconds + 3600 * (below(hour, 24) - getHour()), nanos);
  }

  public LocalTime withMinute(int minute) {
    return new LocalTime(seconds + 60 * (below(minute, 60) - getMinute()), nanos);
  }

  public LocalTime withSecond(int second) {
    return new LocalTime(seconds + below(second, 60) - getSecond(), nanos);
  }

  public LocalTime withNano(int nano) {
    return new LocalTime(seconds, below(nano, Units.BILLION));
  }

  public LocalTime truncatedTo(TemporalUnit unit) {
    ChronoUnit known = Units.upToDays(unit);
    return new LocalTime(seconds - (int) (seconds % known.seconds), Units.truncated(nanos, known));
  }

  public LocalTime plus(long amount, TemporalUnit unit) {
    return moved(amount, unit, 1).toLocalTime();
  }

  public LocalTime minus(long amount, TemporalUnit unit) {
    return moved(amount, unit, -1).toLocalTime();
  }

  /** Moves by what the amount has beyond whole days. The date is the epoch, or a day next to it. */
  LocalDateTime moved(long amount, TemporalUnit unit, int sign) {
    ChronoUnit known = Units.from(ChronoUnit.NANOS, ChronoUnit.HALF_DAYS, unit);
    long rest = sign * (amount % Units.perDay(known));
    int fine = nanos + Units.nanos(rest, known);
    int sum = seconds + (int) Units.seconds(rest, known) + Units.carry(fine);
    int days = sum < 0 ? -1 : sum >= Units.SECONDS_IN_DAY ? 1 : 0;
    int back =
        sum < 0 ? Units.SECONDS_IN_DAY : sum >= Units.SECONDS_IN_DAY ? -Units.SECONDS_IN_DAY : 0;
    return new LocalTime(sum + back, Units.carried(fine)).atDate(new LocalDate(days));
  }

  public LocalTime plusHours(long hours) {
    return plus(hours, ChronoUnit.HOURS);
  }

  public LocalTime plusMinutes(long minutes) {
    return plus(minutes, ChronoUnit.MINUTES);
  }

  public LocalTime plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public LocalTime plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public LocalTime minusHours(long hours) {
    return minus(hours, ChronoUnit.HOURS);
  }

  public LocalTime minusMinutes(long minutes) {
    return minus(minutes, ChronoUnit.MINUTES);
  }

  public LocalTime minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public LocalTime minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  public LocalTime plus(TemporalAmount amount) {
    return (LocalTime) amount.addTo(this);
  }

  public LocalTime minus(TemporalAmount amount) {
    return (LocalTime) amount.subtractFrom(this);
  }

  public LocalTime with(TemporalAdjuster adjuster) {
    return (LocalTime) adjuster.adjustInto(this);
  }

  public Temporal adjustInto(Temporal time) {
    if (time instanceof LocalDateTime) {
      return atDate(((LocalDateTime) time).toLocalDate());
    }
    if (!(Objects.requireNonNull(time) instanceof LocalTime)) {
      DateAdjuster.refuse();
    }
    return new LocalTime(seconds, nanos);
  }

  public long until(Temporal end, TemporalUnit unit) {
    LocalTime last = from(end);
    return Units.count(
        last.seconds - seconds,
        last.nanos - nanos,
        Units.from(ChronoUnit.NANOS, ChronoUnit.HALF_DAYS, unit));
  }

  public LocalDateTime atDate(LocalDate date) {
    return LocalDateTime.of(date, this);
  }

  long rank() {
    return ((long) seconds << 30) + nanos;
  }

  public boolean isBefore(LocalTime other) {
    return rank() < other.rank();
  }

  public boolean isAfter(LocalTime other) {
    return rank() > other.rank();
  }

  public int compareTo(LocalTime other) {
    return Long.compare(rank(), other.rank());
  }

  public boolean equals(Object other) {
    return other instanceof LocalTime && rank() == ((LocalTime) other).rank();
  }

  public int hashCode() {
    return Long.hashCode(toNanoOfDay());
  }

  public long[] keyWords() {
    return new long[] {rank()};
  }

  public String toString() {
    return IsoText.time(seconds, nanos, false);
  }
}
