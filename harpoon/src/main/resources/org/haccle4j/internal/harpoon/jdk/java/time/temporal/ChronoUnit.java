package java.time.temporal;

import haccle.Units;
import java.time.Duration;

public enum ChronoUnit implements TemporalUnit {
  NANOS("Nanos", 1, 1_000_000_000),
  MICROS("Micros", 1, 1_000_000),
  MILLIS("Millis", 1, 1000),
  SECONDS("Seconds", 1, 1),
  MINUTES("Minutes", 60, 1),
  HOURS("Hours", 3600, 1),
  HALF_DAYS("HalfDays", 43_200, 1),
  DAYS("Days", 86_400, 1),
  WEEKS("Weeks", 604_800, 1),
  MONTHS("Months", 2_629_746, 1),
  YEARS("Years", 31_556_952, 1),
  DECADES("Decades", 315_569_520, 1),
  CENTURIES("Centuries", 3_155_695_200L, 1),
  MILLENNIA("Millennia", 31_556_952_000L, 1),
  ERAS("Eras", 31_556_952_000_000_000L, 1),
  FOREVER("Forever", Long.MAX_VALUE, 1);

  private final String text;

  /** The unit lasts {@code seconds / perSecond} seconds, and one of the two is 1. */
  public final long seconds;

  public final int perSecond;

  ChronoUnit(String text, long seconds, int perSecond) {
    this.text = text;
    this.seconds = seconds;
    this.perSecond = perSecond;
  }

  public Duration getDuration() {
    if (perSecond > 1) {
      return new Duration(0, Units.BILLION / perSecond);
    }
    return new Duration(seconds, this == FOREVER ? Units.BILLION - 1 : 0);
  }

  public boolean isDurationEstimated() {
    return ordinal() >= DAYS.ordinal();
  }

  public boolean isDateBased() {
    return isDurationEstimated() & this != FOREVER;
  }

  public boolean isTimeBased() {
    return !isDurationEstimated();
  }

  public <R extends Temporal> R addTo(R time, long amount) {
    return (R) time.plus(amount, this);
  }

  public long between(Temporal start, Temporal end) {
    return start.until(end, this);
  }

  public String toString() {
    return text;
  }
}
