package org.haccle4j.internal.protocols.crypto;

/**
 * Loops over the first so many longs of arrays. Compiling a loop can take a short run longer than
 * running it, so callers share these few and write none of their own.
 */
public final class Words {
  private Words() {}

  public static void xor(long[] target, long[] source, int count) {
    for (int i = 0; i < count; i++) {
      target[i] ^= source[i];
    }
  }

  public static void xorAnd(long[] target, long[] left, long[] right, int count) {
    for (int i = 0; i < count; i++) {
      target[i] ^= left[i] & right[i];
    }
  }

  /** Copies longs that lie a step apart, on either side. */
  public static void copy(
      long[] source, int from, int fromStep, long[] target, int to, int toStep, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i * toStep] = source[from + i * fromStep];
    }
  }

  /** Takes one word of each row that is listed from {@code first} on, in rows of so many words. */
  public static void pick(
      long[] table, int words, int word, int[] rows, int first, long[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = table[rows[first + i] * words + word];
    }
  }
}
