package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.processor.frontend.Translation;
import org.junit.jupiter.api.Test;

/**
 * Random programs with every loop rolled that can be. Most come from the grammar of loops, and some
 * from that of the whole language. A long run: {@code -Dhaccle.loopPrograms=20000 -Dhaccle.seed=1}.
 */
final class RandomLoopsTest {
  private static final int PROGRAMS = Integer.getInteger("haccle.loopPrograms", 40);
  private static final int WHOLE_LANGUAGE_EVERY = 8;

  private final Grammar ofLoops = Grammar.ofLoops();
  private final Grammar whole = Grammar.load().withoutStatics();
  private long loops;
  private long rolled;

  @Test
  void rolledCircuitsAgreeWithTheJvm() {
    new Campaign(this::grammar, this::judgeAndCount).run(PROGRAMS);

    System.out.println(rolled + " of the " + loops + " loops in the programs' own text rolled");
    assertThat(rolled).as("loops that rolled, of %d", loops).isGreaterThan(loops / 2);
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
}
