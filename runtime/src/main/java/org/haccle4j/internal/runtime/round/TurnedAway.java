package org.haccle4j.internal.runtime.round;

import org.jspecify.annotations.Nullable;

/** A {@link RoundDesk} has turned a request away. The message may be shown to whoever sent it. */
public final class TurnedAway extends Exception {
  private static final long serialVersionUID = 1L;

  public enum Reason {
    MALFORMED,
    /** Not signed by a client of the round. */
    STRANGER,
    /** Signed by a client, and unfit; sending it again does not help. */
    REFUSED,
    CLOSED,
    NO_RESULT,
    /** It may be sent again later. */
    BUSY
  }

  private final Reason reason;

  TurnedAway(Reason reason, String message) {
    this(reason, message, null);
  }

  /** The cause is for the server's operator alone. */
  TurnedAway(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
