package org.haccle4j.runtime;

/**
 * An engine is not installed, cannot run this program here, or failed; or the run does not fit in
 * this JVM's heap.
 */
public final class EngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** With the whole message. */
  public EngineException(String message) {
    super(message);
  }

  /** With the whole message and what led to it. */
  public EngineException(String message, Throwable cause) {
    super(message, cause);
  }
}
