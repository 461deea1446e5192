package org.haccle4j.internal.codegen.mpspdz.rolled;

/** So many lanes as chunks of one size, of which the last may be padded. */
record Cutting(long total, int lanes) {
  static Cutting evenly(long total, int most) {
    return new Cutting(total, (int) Math.max(1, ceiling(total, Math.max(1, ceiling(total, most)))));
  }

  /** A plane is a power of two of bits in one cell, or whole cells. */
  static Cutting intoPlanes(long total, int most) {
    int lanes = evenly(total, Math.max(1, most / Assembly.BLOCK) * Assembly.BLOCK).lanes;
    return new Cutting(
        total,
        lanes > Assembly.BLOCK
            ? Assembly.blocks(lanes) * Assembly.BLOCK
            : Integer.highestOneBit(2 * lanes - 1));
  }

  private static long ceiling(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  long chunks() {
    return ceiling(total, lanes);
  }

  int blocks() {
    return Assembly.blocks(lanes);
  }
}
