package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.rewrite.Tiles;

/** Outlines a circuit, and holds the plan to the checker and to the simulator. */
final class Plans {
  private static final int RUNS = 4;

  private Plans() {}

  static Outline checked(LoopCircuit circuit, Options options, Tiles tiles, String name) {
    return checked(circuit, options, Target.BITS.withTiles(tiles), name);
  }

  static Outline checked(LoopCircuit circuit, Options options, Target target, String name) {
    return checked(circuit, Outliner.outline(circuit, options, target), name);
  }

  static Outline checked(LoopCircuit circuit, Outline outline, String name) {
    PlanChecker.check(outline.plan());
    for (int run = 0; run < RUNS; run++) {
      long[] leaves = RandomLoops.leaves(circuit, name.hashCode() * 31L + run);
      Simulator.Result expected = Simulator.run(circuit, leaves);
      ClearRun.Result actual = ClearRun.of(outline.plan(), leaves);
      assertThat(actual.fault()).as(name).isEqualTo(expected.fault());
      assertThat(actual.outputs()).as(name).isEqualTo(expected.outputs());
    }
    return outline;
  }
}
