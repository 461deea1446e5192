package java.time;

import haccle.Civil;
import haccle.DateAdjuster;
import haccle.Intrinsics;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Units;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

public final class YearMonth implements Keyed.InOrder {
  private final int year;
  private final int month;

  private YearMonth(int year, int month) {
    this.year = year;
    this.month = month;
  }

  public static YearMonth of(int year, int month) {
    return new YearMonth(Civil.checkYear(year), Civil.checkMonth(month));
  }

  public static YearMonth of(int year, Month month) {
    return of(year, month.getValue());
  }

  public static YearMonth from(TemporalAccessor time) {
    if (time instanceof YearMonth) {
      return (YearMonth) time;
    }
    Civil date = new Civil(LocalDate.from(time).toEpochDay());
    return new YearMonth(date.year, date.month);
  }

  public static YearMonth parse(CharSequence text) {
    return IsoText.parseMonth(text);
  }

  public int getYear() {
    return Civil.shown(year);
  }

  public int getMonthValue() {
    return month;
  }

  public Month getMonth() {
    return Month.of(month);
  }

  public boolean isLeapYear() {
    return Civil.isLeap(year);
  }

  public boolean isValidDay(int day) {
    return day >= 1 & day <= lengthOfMonth();
  }

  public int lengthOfMonth() {
    return Civil.lengthOfMonth(month, isLeapYear());
  }

  public int lengthOfYear() {
    return isLeapYear() ? 366 : 365;
  }

  public LocalDate atDay(int day) {
    return new LocalDate(
        Civil.epochDay(year, month, (int) TimeChecks.inRange(day, 1, lengthOfMonth())));
  }

  LocalDate atDayOrEnd(int day) {
    return new LocalDate(Civil.epochDay(year, month, Math.min(day, lengthOfMonth())));
  }

  public LocalDate atEndOfMonth() {
    return new LocalDate(Civil.epochDay(year, month, lengthOfMonth()));
  }

  public YearMonth withYear(int year) {
    return of(year, month);
  }

  public YearMonth withMonth(int month) {
    return new YearMonth(year, Civil.checkMonth(month));
  }

  public YearMonth plusYears(long years) {
    return new YearMonth(Civil.checkYear(year + years), month);
  }

  /** The year stays out of the division, which is then as narrow as the amount. */
  public YearMonth plusMonths(long months) {
    int sum = month + (int) Math.floorMod(months, 12L);
    long years = Math.floorDiv(months, 12L) + (sum > 12 ? 1 : 0);
    return new YearMonth(
        Civil.checkYear(year + years), (int) Intrinsics.within(sum > 12 ? sum - 12 : sum, 1, 12));
  }

  public YearMonth plus(long amount, TemporalUnit unit) {
    ChronoUnit known = Units.from(ChronoUnit.MONTHS, ChronoUnit.ERAS, unit);
    if (known == ChronoUnit.MONTHS) {
      return plusMonths(amount);
    }
    if (known == ChronoUnit.ERAS) {
      return withYear(Civil.plusEras(year, amount));
    }
    return plusYears(TimeChecks.times(amount, Units.months(known) / 12));
  }

  public YearMonth minusYears(long years) {
    return plusYears(TimeChecks.negated(years));
  }

  public YearMonth minusMonths(long months) {
    return plusMonths(TimeChecks.negated(months));
  }

  public YearMonth minus(long amount, TemporalUnit unit) {
    return plus(TimeChecks.negated(amount), unit);
  }

  public YearMonth plus(TemporalAmount amount) {
    return (YearMonth) amount.addTo(this);
  }

  public YearMonth minus(TemporalAmount amount) {
    return (YearMonth) amount.subtractFrom(this);
  }

  public YearMonth with(TemporalAdjuster adjuster) {
    return (YearMonth) adjuster.adjustInto(this);
  }

  public Temporal adjustInto(Temporal time) {
    return time instanceof YearMonth
        ? of(year, month)
        : DateAdjuster.adjust(time, date -> date.sameDayIn(this));
  }

  public long until(Temporal end, TemporalUnit unit) {
    YearMonth last = from(end);
    ChronoUnit known = Units.from(ChronoUnit.MONTHS, ChronoUnit.ERAS, unit);
    if (known == ChronoUnit.ERAS) {
      return (last.year >= 1 ? 1 : 0) - (year >= 1 ? 1 : 0);
    }
    return (12 * ((long) last.year - year) + last.month - month) / Units.months(known);
  }

  private long rank() {
    return 16L * year + month;
  }

  public boolean isBefore(YearMonth other) {
    return rank() < other.rank();
  }

  public boolean isAfter(YearMonth other) {
    return rank() > other.rank();
  }

  public int compareTo(YearMonth other) {
    return Civil.withSignOf(
        rank(), other.rank(), year != other.year ? year - other.year : month - other.month);
  }

  public boolean equals(Object other) {
    return other instanceof YearMonth && rank() == ((YearMonth) other).rank();
  }

  public int hashCode() {
    return year ^ month << 27;
  }

  public long[] keyWords() {
    return new long[] {rank()};
  }

  public String toString() {
    return IsoText.year(year, false) + "-" + IsoText.padded(month, 2);
  }
}
