package org.haccle4j.internal.cli.output;

/** A result cannot be written as CSV. The message is for the user, and quotes no value. */
public final class NoTable extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NoTable(String cause) {
    super(
        "The result has no one form as a table: "
            + cause
            + ". Without --out it is printed as JSON.");
  }
}
