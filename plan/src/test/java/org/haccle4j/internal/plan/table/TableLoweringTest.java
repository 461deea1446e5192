package org.haccle4j.internal.plan.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.fixtures.RandomTables;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.LoopVerifier;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.outline.Outliner;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.junit.jupiter.api.Test;

class TableLoweringTest {
  private static final int SEEDS = Integer.getInteger("haccle.planSeeds", 240);
  private static final int RUNS = 3;

  private static Target target(int seed) {
    Target.Suppliers suppliers =
        seed % 11 == 0 ? Target.Suppliers.MALICIOUS_PLAYERS : Target.Suppliers.PLAYERS;
    Tiles tiles = seed % 4 == 0 ? Tiles.WIDE : Tiles.TINY;
    return new Target("test", tiles, suppliers, seed % 7 != 0, 1, null)
        .withTables(List.of(Target.Tables.values()).get(seed % 3));
  }

  @Test
  void everyLoweringKeepsTheResultsAndTheRules() {
    for (int seed = 0; seed < SEEDS; seed++) {
      LoopCircuit circuit = RandomTables.circuit(seed, seed % 4 == 0 ? 60 : 6);
      LoopCircuit given =
          seed % 5 == 0 ? circuit : LoopOptimizer.optimize(circuit, Options.DEFAULT);
      int nodes = given.graph().size();
      LoopCircuit lowered = TableLowering.run(given, target(seed), Options.DEFAULT);
      assertThat(given.graph().size()).isEqualTo(nodes);
      LoopVerifier.verify(lowered);
      for (int run = 0; run < RUNS; run++) {
        long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
        assertThat(Simulator.runCheckingRanges(lowered, leaves).outputs())
            .as("seed %d", seed)
            .isEqualTo(Simulator.run(circuit, leaves).outputs());
      }
    }
  }

  @Test
  void aPlanAgreesAndHasOnlyTheStepsOfItsEngine() {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      LoopCircuit circuit = RandomTables.circuit(seed, seed % 8 == 0 ? 20 : 4);
      Target target = target(seed);
      Plan plan = planOf(circuit, target);
      tableSteps(plan).forEach(kind -> met.add(kind + " on " + target.tables()));
      for (ClearWork work : plan.clearWork()) {
        tableSteps(work.plan()).forEach(kind -> met.add(kind + " in the clear"));
        assertThat(work.owner() == Graph.PUBLIC || target.suppliers() == Target.Suppliers.PLAYERS)
            .isTrue();
      }
      for (int run = 0; run < RUNS; run++) {
        long[] leaves = RandomLoops.leaves(circuit, seed * 100L + run);
        assertThat(ClearRun.of(plan, leaves).outputs())
            .as("seed %d", seed)
            .isEqualTo(Simulator.run(circuit, leaves).outputs());
      }
    }
    assertThat(met)
        .containsExactly(
            "Join on JOINS",
            "Move in the clear",
            "Move on SHUFFLES",
            "Order in the clear",
            "Order on SHUFFLES");
  }

  private static Plan planOf(LoopCircuit circuit, Target target) {
    LoopCircuit optimized = LoopOptimizer.optimize(circuit, Options.DEFAULT);
    Plan plan = Outliner.outline(optimized, Options.DEFAULT, target).plan();
    PlanChecker.check(plan);
    return plan;
  }

  private static List<String> tableSteps(Plan plan) {
    return Occurrence.in(plan.steps()).stream()
        .map(occurrence -> occurrence.step().getClass().getSimpleName())
        .filter(Set.of("Order", "Move", "Join")::contains)
        .toList();
  }
}
