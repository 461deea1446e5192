package haccle;

import java.time.Instant;

/** An Instant at the boundary. */
public final class InstantParts {
  public static Instant of(long seconds, int nanos) {
    return new Instant(
        TimeChecks.clamped(seconds, Instant.FIRST_SECOND, Instant.LAST_SECOND),
        (int) TimeChecks.clamped(nanos, 0, Units.BILLION - 1));
  }

  public static long seconds(Instant instant) {
    return instant.getEpochSecond();
  }

  public static int nanos(Instant instant) {
    return instant.getNano();
  }
}
