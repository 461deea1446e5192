package java.time;

import haccle.DateAdjuster;
import haccle.TimeChecks;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;

public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY;

  public static DayOfWeek of(int day) {
    return values()[(int) TimeChecks.inRange(day, 1, 7) - 1];
  }

  public static DayOfWeek from(TemporalAccessor time) {
    return time instanceof DayOfWeek ? (DayOfWeek) time : LocalDate.from(time).getDayOfWeek();
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public DayOfWeek plus(long days) {
    return values()[(ordinal() + (int) (days % 7) + 7) % 7];
  }

  public DayOfWeek minus(long days) {
    return plus(-(days % 7));
  }

  public Temporal adjustInto(Temporal time) {
    return DateAdjuster.adjust(time, date -> date.plusDays(ordinal() - date.daysSinceMonday()));
  }
}
