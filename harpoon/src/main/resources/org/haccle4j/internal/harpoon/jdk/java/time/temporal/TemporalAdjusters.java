package java.time.temporal;

import haccle.DateAdjuster;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.UnaryOperator;

public final class TemporalAdjusters {
  public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> change) {
    return new DateAdjuster(Objects.requireNonNull(change));
  }

  public static TemporalAdjuster firstDayOfMonth() {
    return new DateAdjuster(date -> date.withDayOfMonth(1));
  }

  public static TemporalAdjuster lastDayOfMonth() {
    return new DateAdjuster(date -> endOfMonth(date));
  }

  public static TemporalAdjuster firstDayOfNextMonth() {
    return new DateAdjuster(date -> endOfMonth(date).plusDays(1));
  }

  public static TemporalAdjuster firstDayOfYear() {
    return new DateAdjuster(date -> date.withDayOfYear(1));
  }

  public static TemporalAdjuster lastDayOfYear() {
    return new DateAdjuster(date -> endOfYear(date));
  }

  public static TemporalAdjuster firstDayOfNextYear() {
    return new DateAdjuster(date -> endOfYear(date).plusDays(1));
  }

  private static LocalDate endOfMonth(LocalDate date) {
    return new LocalDate(date.toEpochDay() - date.getDayOfMonth() + date.lengthOfMonth());
  }

  private static LocalDate endOfYear(LocalDate date) {
    return new LocalDate(date.toEpochDay() - date.getDayOfYear() + date.lengthOfYear());
  }

  public static TemporalAdjuster firstInMonth(DayOfWeek day) {
    return dayOfWeekInMonth(1, day);
  }

  public static TemporalAdjuster lastInMonth(DayOfWeek day) {
    return dayOfWeekInMonth(-1, day);
  }

  public static TemporalAdjuster dayOfWeekInMonth(int count, DayOfWeek day) {
    int wanted = day.ordinal();
    return new DateAdjuster(
        date -> {
          LocalDate start = count >= 0 ? date.withDayOfMonth(1) : endOfMonth(date);
          int here = start.daysSinceMonday();
          // The days wrap round as an int, as the JDK's do.
          return start.plusDays(
              count >= 0
                  ? daysFrom(here, wanted) + 7 * (count - 1)
                  : 7 * (count + 1) - daysFrom(wanted, here));
        });
  }

  public static TemporalAdjuster next(DayOfWeek day) {
    int wanted = day.ordinal();
    return new DateAdjuster(date -> date.plusDays(7 - daysFrom(wanted, date.daysSinceMonday())));
  }

  public static TemporalAdjuster nextOrSame(DayOfWeek day) {
    int wanted = day.ordinal();
    return new DateAdjuster(date -> date.plusDays(daysFrom(date.daysSinceMonday(), wanted)));
  }

  public static TemporalAdjuster previous(DayOfWeek day) {
    int wanted = day.ordinal();
    return new DateAdjuster(date -> date.minusDays(7 - daysFrom(date.daysSinceMonday(), wanted)));
  }

  public static TemporalAdjuster previousOrSame(DayOfWeek day) {
    int wanted = day.ordinal();
    return new DateAdjuster(date -> date.minusDays(daysFrom(wanted, date.daysSinceMonday())));
  }

  /** From one day of the week on to another: 0 to 6. */
  private static int daysFrom(int first, int second) {
    return (second - first + 7) % 7;
  }
}
