package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Uses of maps that break an assumption of their logs, and must be exact all the same. */
final class TableTrapsTest {
  private static final int ROWS = 6;
  private static final int TRIALS = 16;
  private static final Limits ROLLED = new Limits(2_000_000, 4_000, Limits.Loops.ROLLED);

  @TestFactory
  Stream<DynamicTest> eachTrapAgreesWithTheJvm() {
    List<String[]> traps =
        Arrays.stream(Grammar.resource("table-traps.txt").split("\n\n", -1))
            .skip(1)
            .map(text -> text.split("\n", 2))
            .toList();
    List<TableJob> jobs = TableJob.of(traps.stream().map(trap -> trap[1]).toList());
    return IntStream.range(0, jobs.size())
        .mapToObj(i -> DynamicTest.dynamicTest(traps.get(i)[0], () -> check(jobs.get(i))));
  }

  private static void check(TableJob job) throws ReflectiveOperationException {
    Staging staging = job.stage(ROWS, ROLLED);
    assertThat(staging).isInstanceOf(Staging.Done.class);
    for (int trial = 0; trial < TRIALS; trial++) {
      long[] leaves = TableJob.draw(ROWS, 1 + trial / 2, new SplittableRandom(trial));
      Simulator.Result result = Simulator.run(((Staging.Done) staging).hir(), leaves);
      try {
        assertThat(result.outputs()).as("trial %d", trial).isEqualTo(job.onJvm(leaves));
        assertThat(result.fault()).as("fault in trial %d", trial).isFalse();
      } catch (InvocationTargetException thrown) {
        assertThat(result.fault()).as("%s in trial %d", thrown.getCause(), trial).isTrue();
      }
    }
  }
}
