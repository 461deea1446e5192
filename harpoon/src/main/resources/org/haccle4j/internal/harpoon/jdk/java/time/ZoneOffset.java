package java.time;

import haccle.IsoText;
import haccle.Keyed;
import haccle.TimeChecks;

public final class ZoneOffset extends ZoneId implements Keyed {
  private static final int MOST_SECONDS = 18 * 3600;
  public static final ZoneOffset UTC = new ZoneOffset(0);
  public static final ZoneOffset MIN = new ZoneOffset(-MOST_SECONDS);
  public static final ZoneOffset MAX = new ZoneOffset(MOST_SECONDS);

  private final int seconds;

  private ZoneOffset(int seconds) {
    this.seconds = seconds;
  }

  public static ZoneOffset ofTotalSeconds(int seconds) {
    return new ZoneOffset((int) TimeChecks.inRange(seconds, -MOST_SECONDS, MOST_SECONDS));
  }

  public static ZoneOffset ofHours(int hours) {
    return ofHoursMinutes(hours, 0);
  }

  public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
    long seconds =
        3600 * TimeChecks.inRange(hours, -18, 18)
            + 60 * TimeChecks.inRange(minutes, hours > 0 ? 0 : -59, hours < 0 ? 0 : 59);
    return ofTotalSeconds((int) seconds);
  }

  public int getTotalSeconds() {
    return seconds;
  }

  public boolean equals(Object other) {
    return other instanceof ZoneOffset && seconds == ((ZoneOffset) other).seconds;
  }

  public int hashCode() {
    return seconds;
  }

  public long[] keyWords() {
    return new long[] {seconds};
  }

  public String getId() {
    return seconds == 0
        ? "Z"
        : (seconds < 0 ? "-" : "+") + IsoText.time(Math.abs(seconds), 0, false);
  }

  public String toString() {
    return getId();
  }
}
