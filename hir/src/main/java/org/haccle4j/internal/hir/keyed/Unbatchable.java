package org.haccle4j.internal.hir.keyed;

/** The table or array that has this column must be staged in another way. */
public final class Unbatchable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int column;

  Unbatchable(int column) {
    super("column " + column, null, false, false);
    this.column = column;
  }
}
