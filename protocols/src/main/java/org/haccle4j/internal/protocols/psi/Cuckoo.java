package org.haccle4j.internal.protocols.psi;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.JoinShape;

/**
 * Cuckoo hashing with no stash. An <em>entry</em> is an item with one of its three choices, and has
 * the number {@code 3 × item + choice}.
 */
final class Cuckoo {
  static final int EMPTY = -1;
  private static final int CHOICES = JoinShape.CHOICES;

  private Cuckoo() {}

  /** The bin of each entry. Those of an item differ, and any three are as likely as any others. */
  static int[] binsOf(long[] items, int bins) {
    int[] chosen = new int[items.length / 2 * CHOICES];
    Oracle oracle = new Oracle(Oracle.Use.BINS, 2);
    long[] drawn = new long[CHOICES];
    for (int item = 0; item < items.length / 2; item++) {
      oracle.withPair(items, item).hash(drawn, 0, CHOICES);
      int first = Oracle.below(drawn[0], bins);
      int second = Oracle.below(drawn[1], bins - 1);
      int third = Oracle.below(drawn[2], bins - 2);
      second += second >= first ? 1 : 0;
      third += third >= Math.min(first, second) ? 1 : 0;
      third += third >= Math.max(first, second) ? 1 : 0;
      chosen[CHOICES * item] = first;
      chosen[CHOICES * item + 1] = second;
      chosen[CHOICES * item + 2] = third;
    }
    return chosen;
  }

  /**
   * For each bin its entry, or {@link #EMPTY}. The search is exhaustive, so it fails only if there
   * is no way at all, which is the event that the number of bins is sized against.
   */
  static int[] place(int[] binsOf, int bins) {
    int[] table = new int[bins];
    int[] seenBy = new int[bins];
    Arrays.fill(table, EMPTY);
    Arrays.fill(seenBy, EMPTY);
    // A search's entries, and for each the place in this queue of the one that would evict it.
    int[] queue = new int[bins];
    int[] evictors = new int[bins];
    for (int item = 0; item < binsOf.length / CHOICES; item++) {
      int end = 0;
      int head = EMPTY;
      for (int moving = item; moving != EMPTY; ) {
        for (int entry = CHOICES * moving; entry < CHOICES * (moving + 1); entry++) {
          if (seenBy[binsOf[entry]] != item) {
            seenBy[binsOf[entry]] = item;
            evictors[end] = head;
            queue[end++] = entry;
          }
        }
        if (++head == end) {
          throw Unlucky.in("its keys did not fit their bins");
        }
        int tenant = table[binsOf[queue[head]]];
        moving = tenant == EMPTY ? EMPTY : tenant / CHOICES;
      }
      for (int step = head; step != EMPTY; step = evictors[step]) {
        table[binsOf[queue[step]]] = queue[step];
      }
    }
    return table;
  }
}
