package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.junit.jupiter.api.Test;

class RandomPlansTest {
  private static final int FIRST = Integer.getInteger("haccle.planFirstSeed", 0);
  private static final int SEEDS = Integer.getInteger("haccle.planSeeds", 200);

  @Test
  void plansAgreeWithTheSimulator() {
    Set<LoopForm.Kind> kinds = EnumSet.noneOf(LoopForm.Kind.class);
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LoopCircuit circuit = RandomLoops.circuit(seed, new int[] {4, 6, 9, 40}[random.nextInt(4)]);
      if (random.nextBoolean()) {
        circuit = LoopOptimizer.optimize(circuit, Options.DEFAULT);
      }
      Options options =
          random.nextInt(8) == 0 ? new Options(Options.Goal.DEPTH, Set.of()) : Options.DEFAULT;
      Plans.checked(circuit, options, tiles(random), "seed " + seed)
          .loops()
          .forEach(loop -> kinds.add(loop.kind()));
    }
    assertThat(kinds).containsExactly(LoopForm.Kind.values());
  }

  static Tiles tiles(SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> Tiles.WIDE;
      case 1 -> Tiles.TINY;
      default ->
          new Tiles(
              random.nextInt(1, 2000),
              random.nextInt(4),
              random.nextInt(1, 5),
              random.nextInt(2, 9),
              1L << random.nextInt(6, 16),
              random.nextInt(2, 40),
              random.nextInt(1, 3));
    };
  }
}
