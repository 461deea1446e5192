package org.haccle4j.runtime;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call on a {@link Responder} was not made. No secret moved, and the caller can go on calling.
 */
public final class CallRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why. Later releases may add more. */
  public enum Reason {
    /** The caller's key is not among the responder's clients. */
    STRANGER,
    /** The responder has not registered this entry point. */
    UNKNOWN_ENTRY_POINT,
    /** The responder's peers file does not let the caller play this party. */
    WRONG_ROLE,
    /** The two have different programs, specs or releases of haccle4j. */
    OTHER_BUILD,
    /** The public inputs are no values to the responder, or a length that both give differs. */
    INVALID_INPUTS,
    /** The handler refused, returned without running, or threw. */
    REFUSED,
    /** An input is past the other side's {@code maxLength}. */
    TOO_LONG,
    /** The run is past {@code maxGates} or {@code maxMemory}, or too large to stage. */
    TOO_LARGE,
    /** The responder's handler got a {@link StagingException} that is not about size. */
    NO_CIRCUIT,
    /** The responder is at its {@code maxConcurrentRuns} or {@code maxConnections}. */
    BUSY,
    /** The caller is at the responder's {@code maxConcurrentRunsPerCaller}. */
    TOO_MANY_RUNS,
    /** The caller has used up the responder's {@code maxRunsPerCaller}. */
    QUOTA,
    /** The caller is at the responder's {@code maxConnectionsPerCaller}. */
    TOO_MANY_CONNECTIONS,
    /** The responder takes no more calls. */
    SHUTTING_DOWN
  }

  private final Reason reason;
  private final @Nullable Duration retryAfter;

  /** With the whole message; {@code retryAfter} is null if it is not known. */
  public CallRefusedException(Reason reason, String message, @Nullable Duration retryAfter) {
    super(message);
    this.reason = Objects.requireNonNull(reason, "reason");
    this.retryAfter = retryAfter;
  }

  /** Why the call was not made. */
  public Reason reason() {
    return reason;
  }

  /** For a quota with a period: how long it is until the caller has a run again. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
