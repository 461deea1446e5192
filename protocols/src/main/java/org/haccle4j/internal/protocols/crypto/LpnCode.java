package org.haccle4j.internal.protocols.crypto;

/**
 * The public matrix of learning parity with noise. Each column names ten rows, drawn with
 * replacement. The columns come from one stream that only goes forward, so none serves twice.
 */
final class LpnCode {
  static final int WEIGHT = 10;

  /** A row is the low bits of a little-endian int. */
  private static final int COLUMN_BYTES = WEIGHT * Integer.BYTES;

  /** So many columns at a time leave the nearest cache to the blocks. */
  private static final int COLUMNS = 64;

  private final Prg stream;
  private final int lastRow;
  private final byte[] columns = new byte[COLUMNS * COLUMN_BYTES];

  /** The rows are a power of two. */
  LpnCode(byte[] seed, int rows) {
    stream = new Prg(seed);
    lastRow = rows - 1;
  }

  /** XORs into each block the blocks of the secret that the next column names. */
  void addTo(long[] blocks, long[] secret) {
    for (int first = 0; first < blocks.length; first += 2 * COLUMNS) {
      int count = Math.min(COLUMNS, (blocks.length - first) / 2);
      stream.fill(columns, 0, count * COLUMN_BYTES);
      add(blocks, first, count, secret);
    }
  }

  private void add(long[] blocks, int first, int count, long[] secret) {
    for (int column = 0; column < count; column++) {
      long low = 0;
      long high = 0;
      for (int pair = 0; pair < WEIGHT / 2; pair++) {
        long rows = Blocks.get(columns, column * COLUMN_BYTES + pair * Long.BYTES);
        int one = 2 * ((int) rows & lastRow);
        int other = 2 * ((int) (rows >>> Integer.SIZE) & lastRow);
        low ^= secret[one] ^ secret[other];
        high ^= secret[one + 1] ^ secret[other + 1];
      }
      blocks[first + 2 * column] ^= low;
      blocks[first + 2 * column + 1] ^= high;
    }
  }
}
