package java.time;

import haccle.Civil;
import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;
import java.time.temporal.TemporalAccessor;

public final class MonthDay implements Keyed.InOrder {
  private final int month;
  private final int day;

  private MonthDay(int month, int day) {
    this.month = month;
    this.day = day;
  }

  public static MonthDay of(int month, int day) {
    int checked = Civil.checkMonth(month);
    return new MonthDay(
        checked, (int) TimeChecks.inRange(day, 1, Civil.lengthOfMonth(checked, true)));
  }

  public static MonthDay of(Month month, int day) {
    return of(month.getValue(), day);
  }

  public static MonthDay from(TemporalAccessor time) {
    if (time instanceof MonthDay) {
      return (MonthDay) time;
    }
    Civil date = new Civil(LocalDate.from(time).toEpochDay());
    return new MonthDay(date.month, date.day);
  }

  public int getMonthValue() {
    return month;
  }

  public Month getMonth() {
    return Month.of(month);
  }

  public int getDayOfMonth() {
    return day;
  }

  public boolean isValidYear(int year) {
    return month != 2 | day != 29 | Civil.isLeap(year);
  }

  public LocalDate atYear(int year) {
    return LocalDate.of(year, month, isValidYear(year) ? day : 28);
  }

  private int rank() {
    return 32 * month + day;
  }

  public boolean isBefore(MonthDay other) {
    return rank() < other.rank();
  }

  public boolean isAfter(MonthDay other) {
    return rank() > other.rank();
  }

  public int compareTo(MonthDay other) {
    return Civil.withSignOf(
        rank(), other.rank(), month != other.month ? month - other.month : day - other.day);
  }

  public boolean equals(Object other) {
    return other instanceof MonthDay && rank() == ((MonthDay) other).rank();
  }

  public int hashCode() {
    return (month << 6) + day;
  }

  public long[] keyWords() {
    return new long[] {rank()};
  }

  public String toString() {
    return "--" + IsoText.padded(month, 2) + "-" + IsoText.padded(day, 2);
  }
}
