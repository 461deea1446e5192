package java.time;

import haccle.Zoned;

public final class OffsetDateTime extends Zoned {
  private OffsetDateTime(LocalDateTime local, ZoneId zone) {
    super(local, zone);
  }

  public static OffsetDateTime of(LocalDateTime local, ZoneOffset zone) {
    return new OffsetDateTime(local, zone);
  }

  public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
    return new OffsetDateTime(LocalDateTime.ofInstant(instant, zone), zone);
  }
}
