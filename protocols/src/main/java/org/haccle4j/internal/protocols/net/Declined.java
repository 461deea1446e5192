package org.haccle4j.internal.protocols.net;

/** This party will not make the run, for a reason that its peers may be told. */
public final class Declined extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** None depends on a secret. */
  public enum Reason {
    MEMORY("has too little memory for this run; its own error says more."),
    LENGTH("takes no input this long; its own error gives its maxLength (--max-length)."),
    TIME("cut the call, which took longer than its maxRunTime."),
    SHUTDOWN("is shutting down, and cut the call.");

    final String text;

    Reason(String text) {
      this.text = text;
    }

    /** As it stands in an {@link Abort}, where no party can have this name. */
    String token() {
      return "!" + name();
    }
  }

  private final Reason reason;

  public Declined(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
