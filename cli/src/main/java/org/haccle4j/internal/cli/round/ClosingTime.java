package org.haccle4j.internal.cli.round;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.haccle4j.internal.cli.shell.BadCall;

/** When a round is to close. */
public record ClosingTime(Instant instant) {
  /** The clock may be set, or the machine sleep, so it is read again this often. */
  private static final long GLANCE_MILLIS = 1000;

  @SuppressWarnings("UnusedException") // That one quotes the argument.
  public static ClosingTime parse(String text) {
    try {
      return new ClosingTime(
          text.equals("now")
              ? Instant.now().truncatedTo(ChronoUnit.SECONDS)
              : OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      throw new BadCall(
          "--close-at takes now, or a time with its offset, such as 2027-03-31T17:00+02:00 or 2027-03-31T15:00Z.");
    }
  }

  public boolean hasCome() {
    return !Instant.now().isBefore(instant);
  }

  void await() throws InterruptedException {
    while (!hasCome()) {
      Duration left = Duration.between(Instant.now(), instant);
      Thread.sleep(left.toSeconds() > 0 ? GLANCE_MILLIS : Math.max(1, left.toMillis()));
    }
  }
}
