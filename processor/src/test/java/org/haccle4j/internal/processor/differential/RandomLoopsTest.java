package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.processor.differential.Verdict.Kind;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Random programs with every loop rolled that can be. Most come from the grammar of loops, and some
 * from that of the whole language. A long run: {@code -Dhaccle.loopPrograms=20000 -Dhaccle.seed=1}.
 */
final class RandomLoopsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.loopPrograms", 40);
  private static final long SEED = Long.getLong("haccle.seed", 0);
  private static final boolean SHRINKS = !Boolean.getBoolean("haccle.noShrinking");
  private static final int BATCH = 200;
  private static final int WHOLE_LANGUAGE_EVERY = 8;

  private final Grammar ofLoops = Grammar.ofLoops();
  private final Grammar whole = Grammar.load().withoutStatics();
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();
  private long loops;
  private long rolled;

  @Test
  void rolledCircuitsAgreeWithTheJvm() {
    List<Long> seeds = LongStream.range(SEED, SEED + PROGRAMS).boxed().toList();
    long agreed = 0;
    long returned = 0;
    for (List<Long> batch : Lists.partition(seeds, BATCH)) {
      List<Verdict> verdicts =
          new Batch(batch.stream().map(seed -> program(seed).text()).toList())
              .verdicts(this::judgeAndCount);
      for (int i = 0; i < batch.size(); i++) {
        note(batch.get(i), verdicts.get(i));
        agreed += verdicts.get(i).kind() == Kind.AGREES ? 1 : 0;
        returned += verdicts.get(i).returned();
      }
    }
    counts.forEach((summary, count) -> System.out.println(count + " " + summary));
    System.out.println(rolled + " of the " + loops + " loops in the programs' own text rolled");
    System.out.println(returned + " of " + agreed * Comparison.TRIALS + " runs gave a result");

    assertThat(failures).isEmpty();
    assertThat(agreed).as("programs that compile: %s", counts).isGreaterThan(PROGRAMS * 8 / 10);
    assertThat(returned).as("runs with no fault").isGreaterThan(agreed * Comparison.TRIALS / 2);
    assertThat(rolled).as("loops that rolled, of %d", loops).isGreaterThan(loops / 2);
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
              ? Shrinker.report(grammar(seed), program(seed), verdict, RandomLoopsTest::judge)
              : verdict.detail();
      failures.add("seed " + seed + ": " + report);
    }
  }

  private static List<Verdict> judge(Batch batch) {
    return batch.verdicts(
        (translation, run) -> Comparison.rolled(translation, run, done -> {}).verdict());
  }

  private Verdict judgeAndCount(Translation translation, Method run)
      throws ReflectiveOperationException {
    return Comparison.rolled(translation, run, done -> count(translation.program(), run, done))
        .verdict();
  }

  /** A loop that no run reaches, or that has one round, counts as not rolled. */
  private void count(Program program, Method run, Staging.Done done) {
    List<Span> spans =
        done.loops().stream().filter(fate -> fate.trips() > 0).map(LoopFate::span).toList();
    String file = run.getDeclaringClass().getName() + ".java";
    for (MethodDef method : program.methods().values()) {
      if (method.span().file().equals(file) && !method.id().name().startsWith("<")) {
        for (Stmt.Loop loop : Nodes.find(method.body(), Stmt.Loop.class)) {
          loops++;
          rolled += spans.contains(loop.span()) ? 1 : 0;
        }
      }
    }
  }

  private Grammar grammar(long seed) {
    return seed % WHOLE_LANGUAGE_EVERY == 0 ? whole : ofLoops;
  }

  private Derivation program(long seed) {
    return new Generator(grammar(seed), seed).program();
  }
}
