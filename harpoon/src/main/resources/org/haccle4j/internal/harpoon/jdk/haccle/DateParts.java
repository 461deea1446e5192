package haccle;

import java.time.LocalDate;

/** A LocalDate at the boundary. */
public final class DateParts {
  public static LocalDate of(long epochDay) {
    return new LocalDate(TimeChecks.clamped(epochDay, Civil.FIRST_DAY, Civil.LAST_DAY));
  }

  public static long epochDay(LocalDate date) {
    return date.toEpochDay();
  }
}
