package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.testing.RandomPlan;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmwTest {
  /** Layers then end inside a batch, and span several. */
  private static final int SMALL_BATCH = 3072;

  @ParameterizedTest
  @CsvSource({"3, false", "1, true", "2, true", "3, true"})
  void triplesComeInBatchesAndNoMoreThanTheRunNeeds(int players, boolean silent) {
    Table table = new Table(new Gmw(new Supply.Limits(SMALL_BATCH, 1), silent), players);
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Plan plan = RandomPlan.of(random, players);
      if (seed % 2 == 0) {
        table.assertOwnersAgree(plan, random);
      } else {
        table.play(plan, Progress.Listener.NONE, Computation::prepare);
        table.assertServersAgree(plan, random);
      }
      assertThat(table.play(plan, Progress.Listener.NONE, run -> run.committee().spareTriples()))
          .allMatch(spare -> spare < 3 * Long.SIZE);
    }
  }
}
