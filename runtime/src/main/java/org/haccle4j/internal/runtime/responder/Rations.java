package org.haccle4j.internal.runtime.responder;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A responder's limits. {@code Responder.Builder} says what each means. */
public record Rations(Run run, Places places, Lines lines) {
  /** What one run may take. */
  public record Run(int length, long gates, long memory, Duration time) {}

  /**
   * How many runs there may be.
   *
   * @param period over which the quota counts; null for the responder's life
   */
  public record Places(
      int inAll, int perCaller, Duration patience, long quota, @Nullable Duration period) {}

  /** How many connections there may be, and how long each may be silent. */
  public record Lines(
      int inAll,
      int perCaller,
      int handshakes,
      Duration handshakeTime,
      Duration timeout,
      Duration keepIdle) {}
}
