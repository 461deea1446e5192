package java.time;

import haccle.Intrinsics;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Units;
import haccle.Zoned;
import java.time.chrono.ChronoLocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

public final class LocalDateTime implements Keyed.InOrder {
  public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
  public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

  private final LocalDate date;
  private final LocalTime time;

  private LocalDateTime(LocalDate date, LocalTime time) {
    this.date = date;
    this.time = time;
  }

  public static LocalDateTime of(LocalDate date, LocalTime time) {
    return new LocalDateTime(Objects.requireNonNull(date), Objects.requireNonNull(time));
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(
      int year, int month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(
      int year, Month month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime ofEpochSecond(long seconds, int nano, ZoneOffset offset) {
    long local = seconds + offset.getTotalSeconds();
    LocalTime time = new LocalTime(Math.floorMod(local, Units.SECONDS_IN_DAY), 0).withNano(nano);
    return of(LocalDate.ofEpochDay(Math.floorDiv(local, Units.SECONDS_IN_DAY)), time);
  }

  public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
    return ofEpochSecond(instant.getEpochSecond(), instant.getNano(), Zoned.offsetOf(zone));
  }

  public static LocalDateTime from(TemporalAccessor time) {
    if (time instanceof Zoned) {
      return ((Zoned) time).toLocalDateTime();
    }
    if (!(time instanceof LocalDateTime)) {
      throw TimeChecks.wrongKind(time);
    }
    return (LocalDateTime) time;
  }

  public static LocalDateTime parse(CharSequence text) {
    return IsoText.parseDateTime(text);
  }

  public LocalDate toLocalDate() {
    return date;
  }

  public LocalTime toLocalTime() {
    return time;
  }

  public int getYear() {
    return date.getYear();
  }

  public int getMonthValue() {
    return date.getMonthValue();
  }

  public Month getMonth() {
    return date.getMonth();
  }

  public int getDayOfMonth() {
    return date.getDayOfMonth();
  }

  public int getDayOfYear() {
    return date.getDayOfYear();
  }

  public DayOfWeek getDayOfWeek() {
    return date.getDayOfWeek();
  }

  public int getHour() {
    return time.getHour();
  }

  public int getMinute() {
    return time.getMinute();
  }

  public int getSecond() {
    return time.getSecond();
  }

  public int getNano() {
    return time.getNano();
  }

  public LocalDateTime withYear(int value) {
    return of(date.withYear(value), time);
  }

  public LocalDateTime withMonth(int value) {
    return of(date.withMonth(value), time);
  }

  public LocalDateTime withDayOfMonth(int value) {
    return of(date.withDayOfMonth(value), time);
  }

  public LocalDateTime withDayOfYear(int value) {
    return of(date.withDayOfYear(value), time);
  }

  public LocalDateTime withHour(int value) {
    return of(date, time.withHour(value));
  }

  public LocalDateTime withMinute(int value) {
    return of(date, time.withMinute(value));
  }

  public LocalDateTime withSecond(int value) {
    return of(date, time.withSecond(value));
  }

  public LocalDateTime withNano(int value) {
    return of(date, time.withNano(value));
  }

  public LocalDateTime truncatedTo(TemporalUnit unit) {
    return of(date, time.truncatedTo(unit));
  }

  public LocalDateTime plus(long amount, TemporalUnit unit) {
    return Units.known(unit).isTimeBased()
        ? moved(amount, unit, 1)
        : of(date.plus(amount, unit), time);
  }

  public LocalDateTime minus(long amount, TemporalUnit unit) {
    return Units.known(unit).isTimeBased()
        ? moved(amount, unit, -1)
        : of(date.minus(amount, unit), time);
  }

  private LocalDateTime moved(long amount, TemporalUnit unit, int sign) {
    if (unit == ChronoUnit.HALF_DAYS) {
      Intrinsics.refuse("Adding HALF_DAYS to a LocalDateTime", "Add hours.");
    }
    LocalDateTime near = time.moved(amount, unit, sign);
    long days = sign * (amount / Units.perDay(Units.known(unit))) + near.date.toEpochDay();
    return of(date.plusDays(days), near.time);
  }

  public LocalDateTime plusYears(long years) {
    return plus(years, ChronoUnit.YEARS);
  }

  public LocalDateTime plusMonths(long months) {
    return plus(months, ChronoUnit.MONTHS);
  }

  public LocalDateTime plusWeeks(long weeks) {
    return plus(weeks, ChronoUnit.WEEKS);
  }

  public LocalDateTime plusDays(long days) {
    return plus(days, ChronoUnit.DAYS);
  }

  public LocalDateTime plusHours(long hours) {
    return plus(hours, ChronoUnit.HOURS);
  }

  public LocalDateTime plusMinutes(long minutes) {
    return plus(minutes, ChronoUnit.MINUTES);
  }

  public LocalDateTime plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public LocalDateTime plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public LocalDateTime minusYears(long years) {
    return minus(years, ChronoUnit.YEARS);
  }

  public LocalDateTime minusMonths(long months) {
    return minus(months, ChronoUnit.MONTHS);
  }

  public LocalDateTime minusWeeks(long weeks) {
    return minus(weeks, ChronoUnit.WEEKS);
  }

  public LocalDateTime minusDays(long days) {
    return minus(days, ChronoUnit.DAYS);
  }

  public LocalDateTime minusHours(long hours) {
    return minus(hours, ChronoUnit.HOURS);
  }

  public LocalDateTime minusMinutes(long minutes) {
    return minus(minutes, ChronoUnit.MINUTES);
  }

  public LocalDateTime minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public LocalDateTime minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  public LocalDateTime plus(TemporalAmount amount) {
    return (LocalDateTime) amount.addTo(this);
  }

  public LocalDateTime minus(TemporalAmount amount) {
    return (LocalDateTime) amount.subtractFrom(this);
  }

  public LocalDateTime with(TemporalAdjuster adjuster) {
    return (LocalDateTime) adjuster.adjustInto(this);
  }

  public long until(Temporal end, TemporalUnit unit) {
    LocalDateTime last = from(end);
    if (Units.known(unit).isTimeBased()) {
      return Units.count(secondsTo(last), last.getNano() - getNano(), Units.known(unit));
    }
    int unfinished =
        last.date.isAfter(date) & last.time.isBefore(time)
            ? -1
            : last.date.isBefore(date) & last.time.isAfter(time) ? 1 : 0;
    return date.until(new LocalDate(last.date.toEpochDay() + unfinished), unit);
  }

  /** The nanos do not count. */
  long secondsTo(LocalDateTime end) {
    return (end.date.toEpochDay() - date.toEpochDay()) * Units.SECONDS_IN_DAY
        + end.time.toSecondOfDay()
        - time.toSecondOfDay();
  }

  public long toEpochSecond(ZoneOffset offset) {
    return date.toEpochDay() * Units.SECONDS_IN_DAY
        + time.toSecondOfDay()
        - offset.getTotalSeconds();
  }

  public Instant toInstant(ZoneOffset offset) {
    return new Instant(toEpochSecond(offset), getNano());
  }

  public OffsetDateTime atOffset(ZoneOffset offset) {
    return OffsetDateTime.of(this, offset);
  }

  public ZonedDateTime atZone(ZoneId zone) {
    return ZonedDateTime.of(this, zone);
  }

  private static LocalDateTime known(ChronoLocalDateTime<?> time) {
    if (!(Objects.requireNonNull(time) instanceof LocalDateTime)) {
      TimeChecks.refuseOwn();
    }
    return (LocalDateTime) time;
  }

  public boolean isBefore(ChronoLocalDateTime<?> other) {
    LocalDateTime that = known(other);
    return date.isBefore(that.date) | date.isEqual(that.date) & time.isBefore(that.time);
  }

  public boolean isAfter(ChronoLocalDateTime<?> other) {
    return known(other).isBefore(this);
  }

  public boolean isEqual(ChronoLocalDateTime<?> other) {
    return equals(known(other));
  }

  public int compareTo(ChronoLocalDateTime<?> other) {
    LocalDateTime that = known(other);
    return date.isEqual(that.date) ? time.compareTo(that.time) : date.compareTo(that.date);
  }

  public boolean equals(Object other) {
    return other instanceof LocalDateTime
        && date.equals(((LocalDateTime) other).date) & time.equals(((LocalDateTime) other).time);
  }

  public int hashCode() {
    return date.hashCode() ^ time.hashCode();
  }

  public long[] keyWords() {
    return new long[] {date.toEpochDay(), time.rank()};
  }

  public String toString() {
    return date + "T" + time;
  }
}
