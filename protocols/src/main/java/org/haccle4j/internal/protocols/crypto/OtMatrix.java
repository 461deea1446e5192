package org.haccle4j.internal.protocols.crypto;

/** The 128 bit columns of one batch of extended transfers, read out as rows of one block each. */
final class OtMatrix {
  /** A cache line between columns, so that a row's words do not all fall into one cache set. */
  private static final int PADDING = 64;

  final byte[] bytes;
  private final int stride;

  OtMatrix(int maxWords) {
    stride = maxWords * Long.BYTES + PADDING;
    bytes = new byte[Blocks.BITS * stride];
  }

  int columnStart(int column) {
    return column * stride;
  }

  /** Puts the rows of this word, unhashed, at a word of blocks, with these as their lowest bits. */
  void copyRows(int word, long lowestBits, long[] blocks, int toWord) {
    long[] low = new long[Long.SIZE];
    long[] high = new long[Long.SIZE];
    readRows(word, low, high);
    for (int row = 0; row < Long.SIZE; row++) {
      int at = 2 * (toWord * Long.SIZE + row);
      blocks[at] = (low[row] & ~1L) | ((lowestBits >>> row) & 1);
      blocks[at + 1] = high[row];
    }
  }

  /** Puts the 64 rows of this word into the two arrays, half of each row into each. */
  void readRows(int word, long[] low, long[] high) {
    for (int column = 0; column < Long.SIZE; column++) {
      low[column] = Blocks.get(bytes, columnStart(column) + word * Long.BYTES);
      high[column] = Blocks.get(bytes, columnStart(Long.SIZE + column) + word * Long.BYTES);
    }
    BitSquare.transpose(low);
    BitSquare.transpose(high);
  }
}
