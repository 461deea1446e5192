package org.haccle4j.runtime;

/**
 * There is no circuit for this call: an open entry point cannot be compiled at its sizes, or a
 * static field no longer holds what was compiled in. The message has the form of the compiler's. No
 * secret has been sent.
 */
public final class StagingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With the whole message. */
  public StagingException(String message) {
    super(message);
  }
}
