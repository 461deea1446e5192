package org.haccle4j.internal.codegen.cost;

/**
 * What one player sends and reads in a stretch of a run.
 *
 * @param rounds the reads that follow a write, which is how a run counts them
 */
record Talk(long bytes, long rounds, Act first, Act last) {
  enum Act {
    NONE,
    WRITE,
    READ
  }

  static final Talk NONE = new Talk(0, 0, Act.NONE, Act.NONE);

  /** Players who write at once take turns to write and to read this many bytes on a link. */
  private static final long PIECE = 1 << 20;

  /** One exchange. Its longest message out and its longest in decide the number of pieces. */
  static Talk of(long bytes, long longestOut, long longestIn) {
    long writes = (longestOut + PIECE - 1) / PIECE;
    long reads = (longestIn + PIECE - 1) / PIECE;
    if (writes + reads == 0) {
      return NONE;
    }
    return new Talk(
        bytes,
        Math.min(writes, reads),
        writes > 0 ? Act.WRITE : Act.READ,
        writes > reads ? Act.WRITE : Act.READ);
  }

  Talk then(Talk next) {
    if (first == Act.NONE || next.first == Act.NONE) {
      return first == Act.NONE ? next : this;
    }
    return new Talk(bytes + next.bytes, rounds + next.rounds + seam(next), first, next.last);
  }

  Talk times(long count) {
    return count == 0
        ? NONE
        : new Talk(bytes * count, rounds * count + seam(this) * (count - 1), first, last);
  }

  private int seam(Talk next) {
    return last == Act.WRITE && next.first == Act.READ ? 1 : 0;
  }
}
