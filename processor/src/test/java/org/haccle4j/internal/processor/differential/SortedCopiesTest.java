package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.internal.processor.testing.CompiledMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hash table may be copied into a list that is sorted at once, unless its order could show. */
final class SortedCopiesTest {
  private static final String PROGRAM =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        @EntryPoint @Reveal
        public static int run(@Sec("alice") @Length(4) int[] xs) {
          Map<Integer, Integer> m = new HashMap<>();
          for (int x : xs) m.merge(x, 1, Integer::sum);
          %s
        }

        static final List<Integer> BY_SIZE = bySize(Set.of(-7, 2, 30));

        static List<Integer> bySize(Set<Integer> all) {
          List<Integer> c = new ArrayList<>(all);
          c.sort(Comparator.comparing(Math::abs));
          return c;
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "List<Integer> c = new ArrayList<>(m.keySet()); Collections.sort(c); return c.hashCode();",
        "var c = new ArrayList<>(m.values()); c.sort(Comparator.reverseOrder()); return c.hashCode();",
        "var s = new HashSet<>(List.of(xs[0], xs[1])); var c = new ArrayList<>(s); c.sort(null);"
            + " return c.stream().mapToInt(x -> x * c.indexOf(x)).sum();",
        "var c = new ArrayList<>(m.entrySet()); Collections.sort(c, Map.Entry.<Integer, Integer>"
            + "comparingByValue().thenComparing(Map.Entry.comparingByKey())); return c.get(0).getKey();",
        "var c = new ArrayList<>(m.keySet()); c.sort(Comparator.comparing((Integer k) -> k % 3)"
            + ".thenComparing(Comparator.reverseOrder())); return c.hashCode();",
        "return BY_SIZE.get(xs[0] & 1);",
        "Set<Integer> s = new LinkedHashSet<>(List.of(xs[0], xs[1], xs[2])); var c = new ArrayList<>(s);"
            + " c.sort(Comparator.comparing(k -> k & 1)); return c.hashCode();"
      })
  void agreesWithTheJvm(String body) {
    CompiledMethod run = Compiled.of(PROGRAM.formatted(body)).entry("A.run");
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      int[] xs = random.ints(4, -3, 4).map(x -> 21 * x).toArray();
      assertThat(run.assertAgrees((Object) xs)).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leaves it open | var c = new ArrayList<>(m.keySet()); c.sort(Comparator.comparing(m::get)); return c.get(0);
          leaves it open | var c = new ArrayList<>(m.entrySet()); c.sort(Map.Entry.comparingByValue()); return c.get(0).getKey();
          leaves it open | var c = new ArrayList<>(m.keySet()); int x = c.get(0); c.sort(null); return x;
          leaves it open | var d = new ArrayList<Integer>(); var c = new ArrayList<>(m.keySet()); d.sort(null); return c.get(0);
          leaves it open | var c = new ArrayList<>(m.keySet()); c.sort(c.get(0) > 0 ? null : Comparator.reverseOrder()); return c.get(0);
          leaves it open | var c = new ArrayList<>(m.keySet()); c.sort(Comparator.<Integer>comparingInt(c::indexOf).thenComparing(Comparator.naturalOrder())); return c.get(0);
          leaves it open | return bySize(m.keySet()).get(0);
          leaves it open | try { var c = new ArrayList<>(m.keySet()); c.sort(null); return c.get(1); } catch (RuntimeException e) { return 0; }
          the order of a sort | int[] last = {0}; var c = new ArrayList<>(Set.of(1, 2)); c.sort(Comparator.<Integer>comparingInt(k -> last[0] = k).thenComparing(Comparator.naturalOrder())); return last[0];
          """)
  void isRefusedWhereTheOrderCouldShow(String reason, String body) {
    assertThat(Compiled.of(PROGRAM.formatted(body)).errors().toString()).contains(reason);
  }

  @Test
  void eachCopyIsAsSecretAsItsSource() {
    String program =
        PROGRAM
            .replace("@Reveal", "")
            .formatted(
                "var hidden = new ArrayList<>(m.keySet()); hidden.sort(null);"
                    + " var open = new ArrayList<>(Set.of(3, 1)); open.sort(null); return ANSWER;");
    assertThat(Compiled.of(program.replace("ANSWER", "open.get(0)")).errors()).isEmpty();
    assertThat(Compiled.of(program.replace("ANSWER", "hidden.get(0)")).errors().toString())
        .contains("haccle:leak");
  }
}
