package org.haccle4j.internal.codegen.mpspdz.rolled;

/** Hands out the addresses of one of the interpreter's memories. */
final class Arena {
  /** Every address is an int of the table, and the table itself lies above the numbers. */
  static final long MOST_CELLS = 1 << 30;

  private long size;
  private int scratchStart;
  private long scratchSize;
  private long scratchUsed;

  /** The first cells have fixed meanings. */
  Arena(int reserved) {
    size = reserved;
  }

  /**
   * For the whole run. Past {@link #MOST_CELLS} the addresses are void, and the plan is refused.
   */
  int keep(long cells) {
    long first = size;
    size += cells;
    return (int) Math.min(first, MOST_CELLS);
  }

  /** Until the step ends. The cells hold what an earlier step left. */
  int borrow(long cells) {
    if (scratchUsed + cells > scratchSize) {
      scratchSize = scratchUsed + Math.max(cells, scratchSize);
      scratchStart = keep(scratchSize);
      scratchUsed = 0;
    }
    scratchUsed += cells;
    return (int) (scratchStart + scratchUsed - cells);
  }

  void endStep() {
    scratchUsed = 0;
  }

  long size() {
    return size;
  }
}
