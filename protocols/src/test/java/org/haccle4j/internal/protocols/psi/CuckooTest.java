package org.haccle4j.internal.protocols.psi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.junit.jupiter.api.Test;

class CuckooTest {
  @Test
  void everyOrderOfThreeDistinctBinsIsAsLikely() {
    int[] binsOf = Cuckoo.binsOf(new Random(0).longs(2 * 24_000).toArray(), 4);
    Map<Integer, Integer> counts = new HashMap<>();
    for (int at = 0; at < binsOf.length; at += 3) {
      assertThat(Arrays.copyOfRange(binsOf, at, at + 3)).doesNotHaveDuplicates();
      counts.merge(16 * binsOf[at] + 4 * binsOf[at + 1] + binsOf[at + 2], 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(24).allMatch(count -> Math.abs(count - 1000) < 130);
  }

  /** The bound on failure counts on a search that gives up only where Hall's condition fails. */
  @Test
  void failsJustWhereNoPlacementExists() {
    int failures = 0;
    for (int seed = 0; seed < 300; seed++) {
      int[] binsOf = Cuckoo.binsOf(new Random(seed).longs(2 * 10).toArray(), 10);
      if (IntStream.range(0, 1 << 10).anyMatch(items -> isCrowded(items, binsOf))) {
        failures++;
        assertThatThrownBy(() -> Cuckoo.place(binsOf, 10)).isInstanceOf(RunAborted.class);
      } else {
        int[] table = Cuckoo.place(binsOf, 10);
        assertThat(Arrays.stream(table).map(entry -> entry / 3)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 10)).allMatch(bin -> binsOf[table[bin]] == bin);
      }
    }
    assertThat(failures).isBetween(10, 290);
  }

  private static boolean isCrowded(int items, int[] binsOf) {
    int bins = 0;
    for (int entry = 0; entry < binsOf.length; entry++) {
      bins |= ((items >> (entry / 3)) & 1) << binsOf[entry];
    }
    return Integer.bitCount(bins) < Integer.bitCount(items);
  }
}
