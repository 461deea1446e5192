package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Random programs whose maps, sets and secret indices are batched at any size. A long run: {@code
 * -Dhaccle.tablePrograms=10000 -Dhaccle.seed=1}.
 */
final class RandomTablesTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.tablePrograms", 40);
  private static final long SEED = Long.getLong("haccle.seed", 0);
  private static final boolean SHRINKS = !Boolean.getBoolean("haccle.noShrinking");
  private static final int BATCH = 200;

  /** So many of the first programs also run on each embedded engine. */
  private static final int ON_ENGINES = Integer.getInteger("haccle.onEngines", 20);

  private final Grammar grammar = Grammar.ofTables();
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();
  private int batched;
  private int judged;

  @Test
  void batchedCircuitsAgreeWithTheJvm() {
    List<Long> seeds = LongStream.range(SEED, SEED + PROGRAMS).boxed().toList();
    long agreed = 0;
    long returned = 0;
    for (List<Long> batch : Lists.partition(seeds, BATCH)) {
      List<Verdict> verdicts =
          new Batch(batch.stream().map(seed -> program(seed).text()).toList())
              .verdicts(this::judge);
      for (int i = 0; i < batch.size(); i++) {
        note(batch.get(i), verdicts.get(i));
        agreed += verdicts.get(i).kind() == Kind.AGREES ? 1 : 0;
        returned += verdicts.get(i).returned();
      }
    }
    counts.forEach((summary, count) -> System.out.println(count + " " + summary));
    System.out.println(batched + " programs had a sort or a look-up");
    System.out.println(returned + " of " + agreed * Comparison.TRIALS + " runs gave a result");

    assertThat(failures).isEmpty();
    assertThat(agreed).as("programs that compile: %s", counts).isGreaterThan(PROGRAMS * 8 / 10);
    assertThat(returned).as("runs with no fault").isGreaterThan(agreed * Comparison.TRIALS / 2);
    assertThat(batched).as("programs with a sort or a look-up").isGreaterThan(PROGRAMS * 6 / 10);
  }

  private void note(long seed, Verdict verdict) {
    boolean isNew = counts.merge(verdict.summary(), 1, Integer::sum) == 1;
    if (verdict.kind() == Kind.AGREES || verdict.kind() == Kind.REFUSED) {
      return;
    }
    System.out.println("seed " + seed + ": " + verdict.summary());
    if (isNew) {
      String report =
          SHRINKS
              ? Shrinker.report(
                  grammar, program(seed), verdict, batch -> batch.verdicts(this::judge))
              : verdict.detail();
      failures.add("seed " + seed + ": " + report);
    }
  }

  private Verdict judge(Translation translation, Method run) throws ReflectiveOperationException {
    return Comparison.rolled(translation, run, this::count)
        .on(judged++ < ON_ENGINES ? List.of("yao", "gmw", "rep3") : List.of())
        .verdict();
  }

  private void count(Staging.Done done) {
    batched += done.hir() instanceof LoopCircuit loops && loops.body().hasBulk() ? 1 : 0;
  }

  private Derivation program(long seed) {
    return new Generator(grammar, seed).program();
  }
}
