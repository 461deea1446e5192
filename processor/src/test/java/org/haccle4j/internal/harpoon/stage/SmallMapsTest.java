package org.haccle4j.internal.harpoon.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unrolled, n changes of a collection with secret keys take n² gates. */
class SmallMapsTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        record Pair(int a, int b) {}

        @EntryPoint @Reveal
        public static int m(@Sec("a") @Length(%d) int[] keys, @Sec("b") int wanted) {
          var c = new %s();
          for (int k : keys) { %s; }
          return %s;
        }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HashMap<Integer, Integer>       | c.merge(k, k, Integer::sum)                     | c.getOrDefault(wanted, 0)
          HashMap<Integer, Integer>       | if (k != wanted) c.merge(k, 1, Integer::sum)    | c.getOrDefault(1, 0)
          LinkedHashMap<Integer, Integer> | c.put(k, c.getOrDefault(k + 1, 1) + k)          | c.getOrDefault(wanted, 0)
          HashMap<Integer, Integer>       | if (c.remove(k) == null) c.put(k, k)            | c.getOrDefault(wanted, 0)
          HashMap<Pair, Integer>          | c.merge(new Pair(k, k >> 1), k, Integer::sum)   | c.getOrDefault(new Pair(wanted, 0), 0)
          HashMap<Integer, int[]>         | c.computeIfAbsent(k, x -> new int[1])[0]++      | c.getOrDefault(wanted, keys)[0]
          TreeMap<Integer, Integer>       | c.merge(k, k, Integer::sum)                     | c.firstEntry().getValue()
          HashSet<Integer>                | c.add(k)                                        | c.size()
          LinkedHashSet<Integer>          | if (!c.add(k)) c.remove(k + 1)                  | c.size()
          TreeSet<Integer>                | c.add(k)                                        | c.last()
          ArrayList<Integer>              | int i = c.indexOf(k); if (i < 0) c.add(k); else c.set(i, -k) | c.get(c.size() / 2)
          """)
  void twiceTheKeysTakeAboutFourTimesTheGates(String type, String change, String result) {
    long few = gates(16, type, change, result);
    long many = gates(32, type, change, result);
    assertThat((double) many / few).isLessThan(4.6);
  }

  private static long gates(int keys, String type, String change, String result) {
    CompiledMethod entry =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=unrolled"),
                SOURCE.formatted(keys, type, change, result))
            .assertSucceeds()
            .entry("A.m");
    assertThat(entry.assertAgrees(new Random(1).ints(keys, 0, keys).toArray(), 1)).isTrue();
    return entry.bits().andGates();
  }
}
