package org.haccle4j.internal.protocols.testing;

import org.haccle4j.internal.protocols.crypto.Blocks;

/** Pearson's test, with a bound that uniform bits pass all but once in 10¹² times. */
public final class Uniformity {
  private static final double LOG_ODDS = Math.log(1e12);

  private Uniformity() {}

  /** Whether the bits that equally long rows have at one place are uniform together. */
  public static boolean holdsFor(long[]... rows) {
    long[] counts = new long[1 << rows.length];
    for (int bit = 0; bit < Long.SIZE * rows[0].length; bit++) {
      int cell = 0;
      for (long[] row : rows) {
        cell = 2 * cell + (int) ((row[bit / Long.SIZE] >>> bit) & 1);
      }
      counts[cell]++;
    }
    return isLevel(counts, (long) Long.SIZE * rows[0].length);
  }

  public static boolean holdsFor(byte[] bytes) {
    long[] counts = new long[256];
    for (byte each : bytes) {
      counts[each & 0xFF]++;
    }
    return isLevel(counts, bytes.length);
  }

  public static long[] words(byte[] bytes, int offset, int count) {
    long[] words = new long[count];
    for (int word = 0; word < count; word++) {
      words[word] = Blocks.get(bytes, offset + word * Long.BYTES);
    }
    return words;
  }

  /** The bound is Laurent and Massart's on the tail of χ². */
  private static boolean isLevel(long[] counts, long samples) {
    double expected = (double) samples / counts.length;
    if (expected < 20) {
      throw new IllegalArgumentException("Too few samples: " + samples);
    }
    double sum = 0;
    for (long count : counts) {
      sum += (count - expected) * (count - expected) / expected;
    }
    return sum < counts.length + 2 * Math.sqrt(counts.length * LOG_ODDS) + 2 * LOG_ODDS;
  }
}
