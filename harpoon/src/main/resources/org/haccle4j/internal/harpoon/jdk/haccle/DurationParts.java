package haccle;

import java.time.Duration;

/** A Duration at the boundary. */
public final class DurationParts {
  public static Duration of(long seconds, int nanos) {
    return new Duration(seconds, (int) TimeChecks.clamped(nanos, 0, Units.BILLION - 1));
  }

  public static long seconds(Duration duration) {
    return duration.getSeconds();
  }

  public static int nanos(Duration duration) {
    return duration.getNano();
  }
}
