package org.haccle4j.internal.plan.engine;

/** An engine cannot run, or failed. Users get the message in an {@code EngineException}. */
public final class EngineFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public EngineFailure(String message) {
    super(message);
  }

  public EngineFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
