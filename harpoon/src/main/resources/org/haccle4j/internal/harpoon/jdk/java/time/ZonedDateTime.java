package java.time;

import haccle.Zoned;

public final class ZonedDateTime extends Zoned {
  private ZonedDateTime(LocalDateTime local, ZoneId zone) {
    super(local, zone);
  }

  public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
    return new ZonedDateTime(local, zone);
  }

  public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
    return new ZonedDateTime(LocalDateTime.ofInstant(instant, zone), zone);
  }
}
