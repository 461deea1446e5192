package org.haccle4j.internal.cli.shell;

/** The command was called wrongly. The message is for the user, as it stands. */
public final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadCall(String message) {
    super(message);
  }
}
