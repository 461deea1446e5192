package org.haccle4j.internal.protocols.psi;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.haccle4j.internal.protocols.crypto.Prg;

/**
 * One party's keys as distinct <em>items</em> of two longs, one for each row. The last valid row of
 * a key has the key's hash. Every other row has a random item, which matches nothing.
 */
final class Items {
  private final long[] longs;
  private final int[] leaders;

  /**
   * @param seed of two longs. It was drawn after the keys were fixed, so no key can aim at it.
   * @param keys a column for each word
   */
  Items(long[] seed, long[][] keys, IntPredicate isValid) {
    int rows = keys[0].length;
    longs = new long[2 * rows];
    leaders = new int[rows];
    Oracle oracle = new Oracle(Oracle.Use.ITEM, 2 + keys.length).withPair(seed, 0);
    long[] dummies = Prg.fresh().words(2 * rows);
    int[] slots = new int[2 * rows];
    Arrays.fill(slots, -1);
    for (int row = rows - 1; row >= 0; row--) {
      for (int word = 0; word < keys.length; word++) {
        oracle.with(2 + word, keys[word][row]);
      }
      oracle.hash(longs, 2 * row, 2);
      boolean counts = isValid.test(row);
      leaders[row] = counts ? enter(slots, row) : row;
      if (!counts || leaders[row] != row) {
        System.arraycopy(dummies, 2 * row, longs, 2 * row, 2);
      }
    }
  }

  /** Gives the row that was entered first with this row's hash. */
  private int enter(int[] slots, int row) {
    int slot = Oracle.below(longs[2 * row], slots.length);
    for (; slots[slot] >= 0; slot = (slot + 1) % slots.length) {
      int other = slots[slot];
      if (longs[2 * other] == longs[2 * row] && longs[2 * other + 1] == longs[2 * row + 1]) {
        return other;
      }
    }
    slots[slot] = row;
    return row;
  }

  long[] longs() {
    return longs;
  }

  /** For each valid row, the row that has its key's hash. */
  int[] leaders() {
    return leaders;
  }
}
