package haccle;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;

/** A date and a time at a fixed offset: the step between an instant and a date. */
public abstract class Zoned {
  private final LocalDateTime local;
  private final ZoneOffset offset;

  public Zoned(LocalDateTime local, ZoneId zone) {
    this.local = Objects.requireNonNull(local);
    offset = offsetOf(zone);
  }

  /** No other kind of zone can be made. */
  public static ZoneOffset offsetOf(ZoneId zone) {
    return (ZoneOffset) Objects.requireNonNull(zone);
  }

  public LocalDateTime toLocalDateTime() {
    return local;
  }

  public LocalDate toLocalDate() {
    return local.toLocalDate();
  }

  public LocalTime toLocalTime() {
    return local.toLocalTime();
  }

  public ZoneOffset getOffset() {
    return offset;
  }

  public Instant toInstant() {
    return local.toInstant(offset);
  }

  public long toEpochSecond() {
    return local.toEpochSecond(offset);
  }

  public int getYear() {
    return local.getYear();
  }

  public int getMonthValue() {
    return local.getMonthValue();
  }

  public Month getMonth() {
    return local.getMonth();
  }

  public int getDayOfMonth() {
    return local.getDayOfMonth();
  }

  public int getDayOfYear() {
    return local.getDayOfYear();
  }

  public DayOfWeek getDayOfWeek() {
    return local.getDayOfWeek();
  }

  public int getHour() {
    return local.getHour();
  }

  public int getMinute() {
    return local.getMinute();
  }

  public int getSecond() {
    return local.getSecond();
  }

  public int getNano() {
    return local.getNano();
  }

  public String toString() {
    return local + "" + offset;
  }
}
