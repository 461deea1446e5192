package java.time;

import haccle.Civil;
import haccle.Keyed;
import haccle.TimeChecks;
import java.time.temporal.TemporalAccessor;

public final class Year implements Keyed.InOrder {
  private final int year;

  private Year(int year) {
    this.year = year;
  }

  public static boolean isLeap(long year) {
    return Civil.isLeap(year);
  }

  public static Year of(int year) {
    return new Year(Civil.checkYear(year));
  }

  public static Year from(TemporalAccessor time) {
    return time instanceof Year ? (Year) time : new Year(YearMonth.from(time).getYear());
  }

  public int getValue() {
    return year;
  }

  public boolean isLeap() {
    return Civil.isLeap(year);
  }

  public int length() {
    return isLeap() ? 366 : 365;
  }

  public Year plusYears(long years) {
    return new Year(Civil.checkYear(year + years));
  }

  public Year minusYears(long years) {
    return plusYears(TimeChecks.negated(years));
  }

  public LocalDate atDay(int day) {
    return LocalDate.ofYearDay(year, day);
  }

  public YearMonth atMonth(int month) {
    return YearMonth.of(year, month);
  }

  public YearMonth atMonth(Month month) {
    return YearMonth.of(year, month);
  }

  public boolean isBefore(Year other) {
    return year < other.year;
  }

  public boolean isAfter(Year other) {
    return year > other.year;
  }

  public int compareTo(Year other) {
    return year - other.year;
  }

  public boolean equals(Object other) {
    return other instanceof Year && year == ((Year) other).year;
  }

  public int hashCode() {
    return year;
  }

  public long[] keyWords() {
    return new long[] {year};
  }

  public String toString() {
    return "" + year;
  }
}
