package org.haccle4j.internal.protocols.gmw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.testing.RandomPlan;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.api.Test;

class GmwTest {
  /** Layers then end inside a batch, and span several. */
  private static final int SMALL_BATCH = 3072;

  @Test
  void triplesComeInBatchesAndNoMoreThanTheRunNeeds() {
    Table table = new Table(new Gmw(SMALL_BATCH), 3);
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Plan plan = RandomPlan.of(random, 3);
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
