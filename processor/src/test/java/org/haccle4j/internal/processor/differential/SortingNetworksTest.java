package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A network that sorts every input of zeros and ones sorts every input (the 0-1 principle). */
final class SortingNetworksTest {
  private static final int[] FEWEST_KNOWN = {
    0, 0, 1, 3, 5, 9, 12, 16, 19, 25, 29, 35, 39, 45, 51, 56, 60, 71, 77, 85, 91, 99, 106, 114, 120,
    130, 138, 147, 155, 164, 172, 180, 185
  };
  private static final String RECORDER =
      """
      package haccle;
      import java.util.*;
      public class Recorder extends Network implements java.util.function.IntFunction<List<int[]>> {
        private List<int[]> pairs;
        void exchange(int low, int high) { pairs.add(new int[] {low, high}); }
        public List<int[]> apply(int count) {
          pairs = new ArrayList<>();
          sort(0, count);
          return pairs;
        }
      }
      """;

  private static IntFunction<List<int[]>> networks;

  @BeforeAll
  @SuppressWarnings("unchecked")
  static void compileTheModel() throws IOException, ReflectiveOperationException {
    Compiled compiled = Compiled.of(model("Network"), model("SmallNetworks"), RECORDER);
    networks =
        (IntFunction<List<int[]>>) compiled.load("haccle.Recorder").getConstructor().newInstance();
  }

  private static String model(String name) throws IOException {
    String path = "org/haccle4j/internal/harpoon/jdk/haccle/" + name + ".java";
    // Only the model of String has that method.
    return Resources.toString(Resources.getResource(path), StandardCharsets.UTF_8)
        .replace("uncheckedCharAt", "charAt");
  }

  @Test
  void smallNetworksSortAndAreTheSmallestKnown() {
    for (int count = 1; count < FEWEST_KNOWN.length; count++) {
      List<int[]> network = networks.apply(count);
      assertThat(network).hasSize(FEWEST_KNOWN[count]);
      assertThat(outputs(count, network)).as("%d items", count).containsExactly(sorted(count));
    }
  }

  @Test
  void theProofNoticesAMissingComparator() {
    assertThat(outputs(16, networks.apply(16).subList(0, 59)).length).isGreaterThan(17);
  }

  /** By induction the halves are sorted, so each is given by its count of zeros. */
  @Test
  void largerNetworksMergeEverySortedPairOfHalves() {
    for (int count = 33; count <= 100; count++) {
      int half = count / 2;
      List<int[]> network = networks.apply(count);
      List<int[]> merge =
          network.subList(
              networks.apply(half).size() + networks.apply(count - half).size(), network.size());
      for (int zerosLeft = 0; zerosLeft <= half; zerosLeft++) {
        // Bit z of each wire is the run in which the right half has z zeros.
        long[] wires = new long[count];
        for (int i = 0; i < count; i++) {
          wires[i] = i >= half ? (2L << (i - half)) - 1 : i >= zerosLeft ? -1 : 0;
        }
        for (int[] pair : merge) {
          long both = wires[pair[0]] & wires[pair[1]];
          wires[pair[1]] |= wires[pair[0]];
          wires[pair[0]] = both;
        }
        assertThat(IntStream.range(1, count).allMatch(i -> (wires[i - 1] & ~wires[i]) == 0))
            .as("%d items", count)
            .isTrue();
      }
    }
  }

  @Test
  void fourThousandItemsNeedFewerComparatorsThanBatchersSort() {
    assertThat(networks.apply(4096)).hasSize(139_263 - 128 * (191 - 185));
  }

  private static long[] sorted(int count) {
    return LongStream.rangeClosed(0, count)
        .map(ones -> (1L << count) - (1L << (count - ones)))
        .toArray();
  }

  /**
   * Every output for zeros and ones. Wires stay in separate groups until a comparator joins them.
   */
  private static long[] outputs(int count, List<int[]> network) {
    long[][] groups = new long[count][];
    Arrays.setAll(groups, wire -> new long[] {0, 1L << wire});
    for (int[] pair : network) {
      long[] first = groups[pair[0]];
      long[] second = groups[pair[1]];
      long both = (1L << pair[0]) | (1L << pair[1]);
      LongStream states =
          first == second
              ? Arrays.stream(first)
              : Arrays.stream(first).flatMap(a -> Arrays.stream(second).map(b -> a | b));
      long[] after =
          states
              .map(state -> (state & both) == 1L << pair[0] ? state ^ both : state)
              .sorted()
              .toArray();
      long[] distinct =
          IntStream.range(0, after.length)
              .filter(i -> i == 0 || after[i] != after[i - 1])
              .mapToLong(i -> after[i])
              .toArray();
      Arrays.setAll(
          groups,
          wire -> groups[wire] == first || groups[wire] == second ? distinct : groups[wire]);
    }
    return groups[0];
  }
}
