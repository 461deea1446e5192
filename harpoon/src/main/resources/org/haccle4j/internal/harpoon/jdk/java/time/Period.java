package java.time;

import haccle.Keyed;
import haccle.TimeChecks;
import haccle.Zoned;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.Objects;

public final class Period implements Keyed {
  public static final Period ZERO = new Period(0, 0, 0);

  private final int years;
  private final int months;
  private final int days;

  private Period(int years, int months, int days) {
    this.years = years;
    this.months = months;
    this.days = days;
  }

  public static Period of(int years, int months, int days) {
    return new Period(years, months, days);
  }

  public static Period ofYears(int years) {
    return of(years, 0, 0);
  }

  public static Period ofMonths(int months) {
    return of(0, months, 0);
  }

  public static Period ofWeeks(int weeks) {
    return ofDays(Math.multiplyExact(weeks, 7));
  }

  public static Period ofDays(int days) {
    return of(0, 0, days);
  }

  public static Period between(LocalDate start, LocalDate end) {
    return start.until(end);
  }

  public int getYears() {
    return years;
  }

  public int getMonths() {
    return months;
  }

  public int getDays() {
    return days;
  }

  public long toTotalMonths() {
    return 12L * years + months;
  }

  public boolean isZero() {
    return years == 0 & months == 0 & days == 0;
  }

  public boolean isNegative() {
    return years < 0 | months < 0 | days < 0;
  }

  public Period withYears(int years) {
    return of(years, months, days);
  }

  public Period withMonths(int months) {
    return of(years, months, days);
  }

  public Period withDays(int days) {
    return of(years, months, days);
  }

  public Period plusYears(long more) {
    return withYears(Math.toIntExact(years + more));
  }

  public Period plusMonths(long more) {
    return withMonths(Math.toIntExact(months + more));
  }

  public Period plusDays(long more) {
    return withDays(Math.toIntExact(days + more));
  }

  public Period minusYears(long less) {
    return withYears(Math.toIntExact(years - less));
  }

  public Period minusMonths(long less) {
    return withMonths(Math.toIntExact(months - less));
  }

  public Period minusDays(long less) {
    return withDays(Math.toIntExact(days - less));
  }

  public Period plus(TemporalAmount amount) {
    Period more = known(amount);
    return plusYears(more.years).plusMonths(more.months).plusDays(more.days);
  }

  public Period minus(TemporalAmount amount) {
    Period less = known(amount);
    return minusYears(less.years).minusMonths(less.months).minusDays(less.days);
  }

  private static Period known(TemporalAmount amount) {
    if (amount instanceof Duration) {
      throw new DateTimeException(null);
    }
    if (!(Objects.requireNonNull(amount) instanceof Period)) {
      TimeChecks.refuseOwn();
    }
    return (Period) amount;
  }

  private static Temporal known(Temporal time) {
    if (!(Objects.requireNonNull(time) instanceof Keyed || time instanceof Zoned)) {
      TimeChecks.refuseOwn();
    }
    return time;
  }

  public Period multipliedBy(int factor) {
    return of(
        Math.multiplyExact(years, factor),
        Math.multiplyExact(months, factor),
        Math.multiplyExact(days, factor));
  }

  public Period negated() {
    return multipliedBy(-1);
  }

  public Period normalized() {
    return of(Math.toIntExact(toTotalMonths() / 12), (int) (toTotalMonths() % 12), days);
  }

  public Temporal addTo(Temporal time) {
    Temporal moved = known(time);
    if (toTotalMonths() != 0) {
      moved =
          months == 0
              ? time.plus(years, ChronoUnit.YEARS)
              : time.plus(toTotalMonths(), ChronoUnit.MONTHS);
    }
    return days == 0 ? moved : moved.plus(days, ChronoUnit.DAYS);
  }

  public Temporal subtractFrom(Temporal time) {
    Temporal moved = known(time);
    if (toTotalMonths() != 0) {
      moved =
          months == 0
              ? time.minus(years, ChronoUnit.YEARS)
              : time.minus(toTotalMonths(), ChronoUnit.MONTHS);
    }
    return days == 0 ? moved : moved.minus(days, ChronoUnit.DAYS);
  }

  public boolean equals(Object other) {
    if (!(other instanceof Period)) {
      return false;
    }
    Period that = (Period) other;
    return years == that.years & months == that.months & days == that.days;
  }

  public int hashCode() {
    return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
  }

  public long[] keyWords() {
    return new long[] {years, months, days};
  }

  public String toString() {
    return "P"
        + (years == 0 ? "" : years + "Y")
        + (months == 0 ? "" : months + "M")
        + (days == 0 & !isZero() ? "" : days + "D");
  }
}
