package org.haccle4j.internal.protocols.crypto;

/** Sixty-four rows of 64 bits. */
public final class BitSquare {
  private BitSquare() {}

  /** By swapping ever smaller off-diagonal squares: three sizes at a time, on eight rows. */
  public static void transpose(long[] square) {
    for (int first = 0; first < 8; first++) {
      swapEight(
          square, first, 8, 0x0000_0000_FFFF_FFFFL, 0x0000_FFFF_0000_FFFFL, 0x00FF_00FF_00FF_00FFL);
    }
    for (int first = 0; first < Long.SIZE; first += 8) {
      swapEight(
          square, first, 1, 0x0F0F_0F0F_0F0F_0F0FL, 0x3333_3333_3333_3333L, 0x5555_5555_5555_5555L);
    }
  }

  private static void swapEight(long[] rows, int first, int step, long four, long two, long one) {
    for (int i = 0; i < 4; i++) {
      swap(rows, first + i * step, 4 * step, four);
    }
    for (int i = 0; i < 2; i++) {
      swap(rows, first + i * step, 2 * step, two);
      swap(rows, first + (4 + i) * step, 2 * step, two);
    }
    for (int i = 0; i < 8; i += 2) {
      swap(rows, first + i * step, step, one);
    }
  }

  private static void swap(long[] rows, int row, int size, long mask) {
    long swapped = ((rows[row] >>> size) ^ rows[row + size]) & mask;
    rows[row] ^= swapped << size;
    rows[row + size] ^= swapped;
  }
}
