package java.time;

import haccle.Civil;
import haccle.DateAdjuster;
import haccle.Intrinsics;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Units;
import java.time.chrono.ChronoLocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** It holds its epoch day, so that comparing, adding days and counting days need no calendar. */
public final class LocalDate implements Keyed.InOrder {
  public static final LocalDate MIN = new LocalDate(Civil.FIRST_DAY);
  public static final LocalDate MAX = new LocalDate(Civil.LAST_DAY);
  public static final LocalDate EPOCH = new LocalDate(0);

  private final long epochDay;

  /** The caller vouches for the range. */
  public LocalDate(long epochDay) {
    this.epochDay = Intrinsics.within(epochDay, Civil.FIRST_DAY, Civil.LAST_DAY);
  }

  public static LocalDate of(int year, int month, int day) {
    return YearMonth.of(year, month).atDay(day);
  }

  public static LocalDate of(int year, Month month, int day) {
    return of(Civil.checkYear(year), month.getValue(), day);
  }

  public static LocalDate ofEpochDay(long epochDay) {
    return new LocalDate(TimeChecks.inRange(epochDay, Civil.FIRST_DAY, Civil.LAST_DAY));
  }

  public static LocalDate ofYearDay(int year, int day) {
    long first = Civil.epochDay(Civil.checkYear(year), 1, 1);
    return new LocalDate(first + TimeChecks.inRange(day, 1, Civil.isLeap(year) ? 366 : 365) - 1);
  }

  public static LocalDate ofInstant(Instant instant, ZoneId zone) {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  public static LocalDate from(TemporalAccessor time) {
    return time instanceof LocalDate ? (LocalDate) time : LocalDateTime.from(time).toLocalDate();
  }

  public static LocalDate parse(CharSequence text) {
    return IsoText.parseDate(text);
  }

  public long toEpochDay() {
    return epochDay;
  }

  public int getYear() {
    return Civil.shown(new Civil(epochDay).year);
  }

  public int getMonthValue() {
    return new Civil(epochDay).month;
  }

  public Month getMonth() {
    return Month.of(getMonthValue());
  }

  public int getDayOfMonth() {
    return new Civil(epochDay).day;
  }

  public int getDayOfYear() {
    return new Civil(epochDay).dayOfYear();
  }

  public DayOfWeek getDayOfWeek() {
    return DayOfWeek.values()[daysSinceMonday()];
  }

  public int daysSinceMonday() {
    return (int) Intrinsics.within(Math.floorMod(epochDay + 3, 7L), 0, 6);
  }

  public boolean isLeapYear() {
    return Civil.isLeap(new Civil(epochDay).year);
  }

  public int lengthOfMonth() {
    return YearMonth.from(this).lengthOfMonth();
  }

  public int lengthOfYear() {
    return isLeapYear() ? 366 : 365;
  }

  public LocalDate withYear(int year) {
    return sameDayIn(YearMonth.of(year, getMonthValue()));
  }

  public LocalDate withMonth(int month) {
    return sameDayIn(YearMonth.from(this).withMonth(month));
  }

  public LocalDate withDayOfMonth(int day) {
    return new LocalDate(epochDay - getDayOfMonth() + TimeChecks.inRange(day, 1, lengthOfMonth()));
  }

  public LocalDate withDayOfYear(int day) {
    return new LocalDate(epochDay - getDayOfYear() + TimeChecks.inRange(day, 1, lengthOfYear()));
  }

  LocalDate sameDayIn(YearMonth month) {
    return month.atDayOrEnd(getDayOfMonth());
  }

  public LocalDate plusDays(long days) {
    return new LocalDate(TimeChecks.sumInRange(epochDay, days, Civil.FIRST_DAY, Civil.LAST_DAY));
  }

  public LocalDate plusWeeks(long weeks) {
    return plusDays(TimeChecks.times(weeks, 7));
  }

  public LocalDate plusMonths(long months) {
    return sameDayIn(YearMonth.from(this).plusMonths(months));
  }

  public LocalDate plusYears(long years) {
    return sameDayIn(YearMonth.from(this).plusYears(years));
  }

  public LocalDate plus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.from(ChronoUnit.DAYS, ChronoUnit.ERAS, unit);
    if (known == ChronoUnit.DAYS) {
      return plusDays(amount);
    }
    return known == ChronoUnit.WEEKS
        ? plusWeeks(amount)
        : sameDayIn(YearMonth.from(this).plus(amount, known));
  }

  public LocalDate minusDays(long days) {
    return plusDays(TimeChecks.negated(days));
  }

  public LocalDate minusWeeks(long weeks) {
    return plusWeeks(TimeChecks.negated(weeks));
  }

  public LocalDate minusMonths(long months) {
    return plusMonths(TimeChecks.negated(months));
  }

  public LocalDate minusYears(long years) {
    return plusYears(TimeChecks.negated(years));
  }

  public LocalDate minus(long amount, TemporalUnit unit) {
    return plus(TimeChecks.negated(amount), unit);
  }

  public LocalDate plus(TemporalAmount amount) {
    return (LocalDate) amount.addTo(this);
  }

  public LocalDate minus(TemporalAmount amount) {
    return (LocalDate) amount.subtractFrom(this);
  }

  public LocalDate with(TemporalAdjuster adjuster) {
    return (LocalDate) adjuster.adjustInto(this);
  }

  public Temporal adjustInto(Temporal time) {
    return DateAdjuster.adjust(time, date -> this);
  }

  public long until(Temporal end, TemporalUnit unit) {
    LocalDate last = from(end);
    ChronoUnit known = Units.from(ChronoUnit.DAYS, ChronoUnit.ERAS, unit);
    if (known == ChronoUnit.DAYS) {
      return last.epochDay - epochDay;
    }
    if (known == ChronoUnit.WEEKS) {
      return (last.epochDay - epochDay) / 7;
    }
    if (known == ChronoUnit.ERAS) {
      return YearMonth.from(this).until(last, known);
    }
    return wholeMonthsUntil(last) / Units.months(known);
  }

  private long wholeMonthsUntil(LocalDate end) {
    long months = YearMonth.from(this).until(end, ChronoUnit.MONTHS);
    int days = end.getDayOfMonth() - getDayOfMonth();
    return months + (months > 0 & days < 0 ? -1 : months < 0 & days > 0 ? 1 : 0);
  }

  public Period until(ChronoLocalDate end) {
    LocalDate last = known(end);
    Civil to = new Civil(last.epochDay);
    int day = getDayOfMonth();
    int days = to.day - day;
    long months = YearMonth.from(this).until(last, ChronoUnit.MONTHS);
    if (months > 0 & days < 0) {
      int before = Civil.lengthOfMonth(to.month == 1 ? 12 : to.month - 1, Civil.isLeap(to.year));
      days = to.day + Math.max(before - day, 0);
    } else if (months < 0 & days > 0) {
      days -= last.lengthOfMonth();
    }
    long whole = wholeMonthsUntil(last);
    return Period.of((int) (whole / 12), (int) (whole % 12), days);
  }

  public Stream<LocalDate> datesUntil(LocalDate end) {
    if (end.epochDay < epochDay) {
      throw new IllegalArgumentException();
    }
    return LongStream.range(0, end.epochDay - epochDay)
        .mapToObj(days -> new LocalDate(epochDay + days));
  }

  public LocalDateTime atTime(LocalTime time) {
    return LocalDateTime.of(this, time);
  }

  public LocalDateTime atTime(int hour, int minute) {
    return atTime(LocalTime.of(hour, minute));
  }

  public LocalDateTime atTime(int hour, int minute, int second) {
    return atTime(LocalTime.of(hour, minute, second));
  }

  public LocalDateTime atTime(int hour, int minute, int second, int nano) {
    return atTime(LocalTime.of(hour, minute, second, nano));
  }

  public LocalDateTime atStartOfDay() {
    return atTime(0, 0);
  }

  public ZonedDateTime atStartOfDay(ZoneId zone) {
    return atStartOfDay().atZone(zone);
  }

  public long toEpochSecond(LocalTime time, ZoneOffset offset) {
    return atTime(time).toEpochSecond(offset);
  }

  private static LocalDate known(ChronoLocalDate date) {
    if (!(Objects.requireNonNull(date) instanceof LocalDate)) {
      TimeChecks.refuseOwn();
    }
    return (LocalDate) date;
  }

  public boolean isBefore(ChronoLocalDate other) {
    return epochDay < known(other).epochDay;
  }

  public boolean isAfter(ChronoLocalDate other) {
    return epochDay > known(other).epochDay;
  }

  public boolean isEqual(ChronoLocalDate other) {
    return epochDay == known(other).epochDay;
  }

  public int compareTo(ChronoLocalDate other) {
    Civil a = new Civil(epochDay);
    Civil b = new Civil(known(other).epochDay);
    int difference =
        a.year != b.year ? a.year - b.year : a.month != b.month ? a.month - b.month : a.day - b.day;
    return Civil.withSignOf(epochDay, known(other).epochDay, difference);
  }

  public boolean equals(Object other) {
    return other instanceof LocalDate && epochDay == ((LocalDate) other).epochDay;
  }

  public int hashCode() {
    Civil date = new Civil(epochDay);
    return (date.year & -2048) ^ ((date.year << 11) + (date.month << 6) + date.day);
  }

  public long[] keyWords() {
    return new long[] {epochDay};
  }

  public String toString() {
    Civil date = new Civil(epochDay);
    return IsoText.year(date.year, true)
        + "-"
        + IsoText.padded(date.month, 2)
        + "-"
        + IsoText.padded(date.day, 2);
  }
}
