package org.haccle4j.internal.cli.input;

/** An input cannot be used. The message is for the user, and quotes no value. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadInput(String place, String cause) {
    // With no stack trace, since trying a reading may raise one for each of a million rows.
    super(place + ": " + cause, null, false, false);
  }

  /** The same complaint, with one more sentence. */
  BadInput(BadInput complaint, String advice) {
    super(complaint.getMessage() + " " + advice, complaint);
  }
}
