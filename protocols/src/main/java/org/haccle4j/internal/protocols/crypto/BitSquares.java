package org.haccle4j.internal.protocols.crypto;

/**
 * Many squares of 64 by 64 bits, side by side: square {@code s} is long {@code s} of each row. So
 * they are transposed by vector instructions, which a single {@link BitSquare} is not.
 */
public final class BitSquares {
  /** So many fit the second-level cache. */
  private static final int MOST = 512;

  private static final long[] ZEROS = new long[MOST];

  private final long[][] rows;

  /** With room for the wanted number, if that is not too many. */
  public BitSquares(int wanted) {
    rows = new long[Long.SIZE][Math.max(1, Math.min(MOST, wanted))];
  }

  public int capacity() {
    return rows[0].length;
  }

  public long[] row(int number) {
    return rows[number];
  }

  /** Transposes the first squares. Only so many rows of the result mean anything. */
  public void transposeToFirst(int wantedRows, int squares) {
    for (int size = Long.SIZE / 2; size > 0; size /= 2) {
      swapAll(size, wantedRows, squares);
    }
  }

  /** Transposes the first squares, as if they were zero after so many rows. */
  public void transposeFromFirst(int givenRows, int squares) {
    for (int row = givenRows; row < Long.SIZE; row++) {
      System.arraycopy(ZEROS, 0, rows[row], 0, squares);
    }
    for (int size = 1; size < Long.SIZE; size *= 2) {
      swapAll(size, givenRows, squares);
    }
  }

  /** Swaps the off-diagonal squares of this size, in each band that meets the first rows. */
  private void swapAll(int size, int firstRows, int squares) {
    long mask = Long.divideUnsigned(-1L, (1L << size) + 1);
    int end = (firstRows + 2 * size - 1) & -(2 * size);
    for (int row = 0; row < end; row = (row + size + 1) & ~size) {
      swap(rows[row], rows[row + size], size, mask, squares);
    }
  }

  private static void swap(long[] upper, long[] lower, int size, long mask, int squares) {
    for (int i = 0; i < squares; i++) {
      long up = upper[i];
      long down = lower[i];
      long swapped = ((up >>> size) ^ down) & mask;
      upper[i] = up ^ (swapped << size);
      lower[i] = down ^ swapped;
    }
  }
}
