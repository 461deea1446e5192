package java.time;

import haccle.Civil;
import haccle.DateAdjuster;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;

public enum Month implements TemporalAccessor, TemporalAdjuster {
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER;

  public static Month of(int month) {
    return values()[Civil.checkMonth(month) - 1];
  }

  public static Month from(TemporalAccessor time) {
    if (time instanceof MonthDay) {
      return ((MonthDay) time).getMonth();
    }
    return time instanceof Month ? (Month) time : YearMonth.from(time).getMonth();
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public Month plus(long months) {
    return values()[(ordinal() + (int) (months % 12) + 12) % 12];
  }

  public Month minus(long months) {
    return plus(-(months % 12));
  }

  public int length(boolean isLeap) {
    return Civil.lengthOfMonth(getValue(), isLeap);
  }

  public int minLength() {
    return length(false);
  }

  public int maxLength() {
    return length(true);
  }

  public int firstDayOfYear(boolean isLeap) {
    int month = ordinal();
    return month < 2 ? 1 + 31 * month : (153 * (month - 2) + 2) / 5 + (isLeap ? 61 : 60);
  }

  public Month firstMonthOfQuarter() {
    return values()[ordinal() / 3 * 3];
  }

  public Temporal adjustInto(Temporal time) {
    if (time instanceof YearMonth) {
      return ((YearMonth) time).withMonth(getValue());
    }
    return DateAdjuster.adjust(time, date -> date.withMonth(getValue()));
  }
}
