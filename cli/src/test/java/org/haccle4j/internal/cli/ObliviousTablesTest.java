package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.runtime.engine.Drivers;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From Java to the links: the traffic of a join or a sort tells nothing of the keys. */
class ObliviousTablesTest {
  private static final String SOURCE =
      """
      import java.util.*;
      public class Keys {
        @EntryPoint @Reveal static int join(@Sec("a") int[] x, @Sec("b") int[] y) {
          Map<Integer, Integer> places = new HashMap<>();
          for (int i = 0; i < x.length; i++) places.put(x[i], i + 1);
          int sum = 0;
          for (int key : y) sum += places.getOrDefault(key, 0);
          return sum;
        }
        @EntryPoint @Reveal static int overflowing(@Sec("a") int[] x, @Sec("b") int[] y) {
          List<Integer> all = new ArrayList<>();
          for (int key : x) all.add(key);
          for (int key : y) all.add(key);
          all.sort((p, q) -> p - q);
          return all.get(x.length);
        }
      }
      """;

  @TempDir static Path folder;
  private static Path jar;
  private static Path rolled;

  /** The keys lie all round the ints, so that their differences overflow. */
  private enum Overlap {
    NO_MATCH,
    ALL_MATCH,
    ONE_KEY;

    long[] leaves(int rows) {
      return IntStream.range(0, 2 * rows)
          .map(row -> this == NO_MATCH ? row : this == ALL_MATCH ? row % rows : 1)
          .mapToLong(key -> Integer.toUnsignedLong(key * 0x9E3779B9))
          .toArray();
    }

    long joined(int rows) {
      return this == NO_MATCH ? 0 : this == ALL_MATCH ? rows * (rows + 1L) / 2 : (long) rows * rows;
    }
  }

  /** Each party's bytes and rounds. */
  private record Run(Outcome outcome, Map<String, List<Long>> traffic) {
    double bytes() {
      return traffic.values().stream().mapToLong(party -> party.get(0)).sum();
    }
  }

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.build(folder, "Keys", SOURCE);
    rolled = Jars.build(folder.resolve("rolled"), "Keys", SOURCE, "-Ahaccle.loops=rolled");
  }

  /** On {@code rep3} so few rows are sorted in one level. */
  @ParameterizedTest
  @CsvSource({"yao, 100", "gmw, 100", "rep3, 45"})
  void aJoinSendsTheSameForAllKeys(String engine, int rows) throws IOException {
    Compilation join = compiled(jar, "join", rows);
    assertThat(has(join, engine, Step.Join.class)).isEqualTo(engine.equals("gmw"));
    assertThat(has(join, engine, Step.Order.class)).isEqualTo(engine.equals("rep3"));
    Set<Object> traffic = new HashSet<>();
    for (Overlap overlap : Overlap.values()) {
      Run run = run(engine, join, overlap.leaves(rows));
      assertThat(((Outcome.Values) run.outcome()).outputs()).containsExactly(overlap.joined(rows));
      traffic.add(run.traffic());
    }
    assertThat(traffic).hasSize(1);
  }

  /** The means differ by less than ten standard errors. */
  @Test
  void aLongerJoinOnRep3SendsAlikeForAllKeys() throws IOException {
    int rows = 120;
    int runs = 12;
    Compilation join = compiled(jar, "join", rows);
    List<Double> means = new ArrayList<>();
    double variance = 0;
    for (Overlap overlap : Overlap.values()) {
      double[] bytes = new double[runs];
      Arrays.setAll(bytes, unused -> run("rep3", join, overlap.leaves(rows)).bytes());
      double mean = Arrays.stream(bytes).average().orElseThrow();
      means.add(mean);
      variance += Arrays.stream(bytes).map(each -> Math.pow(each - mean, 2)).sum() / (runs - 1) / 3;
    }
    assertThat(Collections.max(means) - Collections.min(means))
        .isLessThan(10 * Math.sqrt(2 * variance / runs));
  }

  /** Such a comparator has cycles, which opened comparisons would show. A fault shows no more. */
  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw", "rep3"})
  void aComparatorThatOverflowsOpensNothing(String engine) throws IOException {
    int rows = 6;
    Compilation sort = compiled(rolled, "overflowing", rows);
    assertThat(sort.isRolled()).isTrue();
    assertThat(has(sort, engine, Step.Order.class)).isFalse();
    Set<Object> traffic = new HashSet<>();
    for (Overlap overlap : Overlap.values()) {
      traffic.add(run(engine, sort, overlap.leaves(rows)).traffic());
    }
    assertThat(traffic).hasSize(1);
  }

  private static Compilation compiled(Path program, String method, int rows) throws IOException {
    return new Compilations(
            Programs.in(List.of(program)).entry("Keys." + method).shipped(),
            StaticsGuard.WITHOUT_CLASSES)
        .ready(new Sizes(Map.of("x", rows, "y", rows), Map.of()))
        .compilation();
  }

  private static boolean has(Compilation compilation, String engine, Class<? extends Step> kind) {
    Plan plan =
        Embedded.placed(compilation, Engines.deploy(Engines.schemes(engine), compilation)).plan();
    return Occurrence.in(plan.steps()).stream().anyMatch(each -> kind.isInstance(each.step()));
  }

  private static Run run(String engine, Compilation compilation, long[] leaves) {
    Map<String, List<Long>> traffic = new HashMap<>();
    Watcher watcher =
        new Watcher() {
          @Override
          public void finished(String party, long sent, long received, long rounds) {
            traffic.put(party, List.of(sent, received, rounds));
          }
        };
    Outcome outcome = Drivers.named(engine).run(compilation, leaves, watcher);
    assertThat(traffic).hasSizeGreaterThan(1);
    return new Run(outcome, traffic);
  }
}
