package org.haccle4j.internal.processor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

/** Lists of secret size roll by default at a few thousand rows, where unrolling takes too long. */
final class FilteredListsTest {
  private static final int ROWS = 2_100;
  private static final Limits BRIEF = new Limits(12_000_000, 4_000, Limits.Loops.AUTO);

  @Test
  void aStreamIsFilteredThenSorted() throws ReflectiveOperationException {
    check(
        """
        List<Row> kept = left.stream().filter(r -> r.id() != 0)
            .sorted(Comparator.comparingInt(r -> 900 / r.id())).toList();
        for (Row r : kept) out[0] = 31 * out[0] + r.cents();
        """);
  }

  private static void check(String body) throws ReflectiveOperationException {
    TableJob job = TableJob.of(List.of(body)).get(0);
    Staging staging = job.stage(ROWS, BRIEF);
    assertThat(staging).isInstanceOf(Staging.Done.class);
    for (int seed = 0; seed < 3; seed++) {
      long[] leaves = TableJob.draw(ROWS, 4 << (3 * seed), new SplittableRandom(seed));
      Simulator.Result result = Simulator.run(((Staging.Done) staging).hir(), leaves);
      assertThat(result.fault()).isFalse();
      assertThat(result.outputs()).isEqualTo(job.onJvm(leaves));
    }
  }
}
