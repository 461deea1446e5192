package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Random programs whose maps, sets and secret indices are batched at any size. A long run: {@code
 * -Dhaccle.tablePrograms=10000 -Dhaccle.seed=1}.
 */
final class RandomTablesTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.tablePrograms", 40);

  /** So many of the first programs also run on each embedded engine. */
  private static final int ON_ENGINES = Integer.getInteger("haccle.onEngines", 20);

  private final Grammar grammar = Grammar.ofTables();
  private int batched;
  private int judged;

  @Test
  void batchedCircuitsAgreeWithTheJvm() {
    new Campaign(seed -> grammar, this::judge).run(PROGRAMS);

    System.out.println(batched + " programs had a sort or a look-up");
    assertThat(batched).as("programs with a sort or a look-up").isGreaterThan(PROGRAMS * 6 / 10);
  }

  private Verdict judge(Translation translation, Method run) throws ReflectiveOperationException {
    return Comparison.rolled(translation, run, this::count)
        .on(judged++ < ON_ENGINES ? List.of("yao", "gmw", "rep3") : List.of())
        .verdict();
  }

  private void count(Staging.Done done) {
    batched += done.hir() instanceof LoopCircuit loops && loops.body().hasBulk() ? 1 : 0;
  }
}
