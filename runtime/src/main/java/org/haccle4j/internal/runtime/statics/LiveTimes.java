package org.haccle4j.internal.runtime.statics;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;

/** Takes dates, times and UUIDs apart into the fields that their models have, in order. */
final class LiveTimes {
  private LiveTimes() {}

  /** These are values, whose identity a circuit never asks for. */
  static boolean covers(String className) {
    return className.startsWith("java.time.") || className.equals(UUID.class.getName());
  }

  @SuppressWarnings("JavaLocalTimeGetNano") // The second of the day stands beside it.
  static List<Object> partsOf(Object live) {
    if (live instanceof LocalDate date) {
      return List.of(date.toEpochDay());
    } else if (live instanceof LocalTime time) {
      return List.of(time.toSecondOfDay(), time.getNano());
    } else if (live instanceof LocalDateTime both) {
      return List.of(both.toLocalDate(), both.toLocalTime());
    } else if (live instanceof YearMonth month) {
      return List.of(month.getYear(), month.getMonthValue());
    } else if (live instanceof MonthDay day) {
      return List.of(day.getMonthValue(), day.getDayOfMonth());
    } else if (live instanceof Year year) {
      return List.of(year.getValue());
    } else if (live instanceof Period period) {
      return List.of(period.getYears(), period.getMonths(), period.getDays());
    } else if (live instanceof Instant instant) {
      return List.of(instant.getEpochSecond(), instant.getNano());
    } else if (live instanceof Duration duration) {
      return List.of(duration.getSeconds(), duration.getNano());
    } else if (live instanceof ZoneOffset offset) {
      return List.of(offset.getTotalSeconds());
    } else if (live instanceof ZonedDateTime zoned) {
      return List.of(zoned.toLocalDateTime(), zoned.getZone());
    } else if (live instanceof OffsetDateTime zoned) {
      return List.of(zoned.toLocalDateTime(), zoned.getOffset());
    }
    UUID id = (UUID) live;
    return List.of(id.getMostSignificantBits(), id.getLeastSignificantBits());
  }
}
