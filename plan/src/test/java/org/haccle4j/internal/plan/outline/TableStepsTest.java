package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomSorts;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.place.RingPrices;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.junit.jupiter.api.Test;

/** Sorts, moves and joins pass through the nest, and end in the domain that they must. */
class TableStepsTest {
  private static final int SEEDS = Integer.getInteger("haccle.planSeeds", 60);

  private static Target target(Tiles tiles, Target.Suppliers suppliers) {
    RingPrices rings = new RandomPlacementsTest.Prices(2, 1, 0.2);
    return new Target("tables", tiles, suppliers, true, 0.3, rings);
  }

  @Test
  void randomSortsAgree() {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      boolean joins = seed % 3 > 0;
      Target target =
          target(
              RandomPlansTest.tiles(new SplittableRandom(seed)),
              joins ? Target.Suppliers.PLAYERS : Target.Suppliers.CLIENTS);
      LoopCircuit circuit = RandomSorts.circuit(seed, new int[] {1, 2, 7, 19}[seed % 4], joins);
      Plan plan =
          Plans.checked(
                  circuit, Outliner.ofLowered(circuit, Options.DEFAULT, target), "seed " + seed)
              .plan();
      for (Occurrence each : Occurrence.in(plan.steps())) {
        met.add(each.step().getClass().getSimpleName() + (each.times() > 1 ? " in a loop" : ""));
        if (each.step() instanceof Step.Move move && move.to().size() > 1) {
          met.add("several moved");
        }
      }
      for (ClearWork work : plan.clearWork()) {
        for (Occurrence each : Occurrence.in(work.plan().steps())) {
          met.add("clear " + each.step().getClass().getSimpleName());
        }
      }
    }
    assertThat(met)
        .contains("Order", "Move", "Join", "Order in a loop", "several moved", "clear Order");
  }

  @Test
  void aJoinWhoseOnlySecretValuesAreUnusedStillRuns() {
    LoopBuilder builder = new LoopBuilder();
    int keys = builder.input(Graph.PUBLIC, 2, 9);
    int valid = builder.input(Graph.PUBLIC, 1, 9);
    int values = builder.input(LoopBuilder.BOB, 8, 9);
    int asked = builder.input(LoopBuilder.ALICE, 2, 5);
    int found = builder.column(1, 5);
    List<Integer> answers = List.of(builder.column(8, 5));
    int output = builder.output(1, 5);
    builder.add(
        new Statement.Lookup(
            List.of(keys), valid, List.of(values), List.of(asked), found, answers, "Test.java", 1));
    builder.loop(5, i -> builder.store(output, i, builder.load(found, i)));
    LoopCircuit circuit = builder.build();
    Target target = target(Tiles.TINY, Target.Suppliers.PLAYERS);

    Plan plan =
        Plans.checked(circuit, Outliner.ofLowered(circuit, Options.DEFAULT, target), "join").plan();

    assertThat(plan.steps()).anyMatch(Step.Join.class::isInstance);
  }

  /** Hiding all these cells would pass the limit on what a party hands over. */
  @Test
  void aPartysOwnSortIsNeverHidden() {
    int rows = 1 << 19;
    LoopBuilder builder = new LoopBuilder();
    int keys = builder.input(LoopBuilder.ALICE, 8, rows);
    int order = builder.column(Integer.SIZE, rows);
    builder.add(new Statement.Order(order, List.of(keys), "Test.java", 1));
    for (int copy = 0; copy < 10; copy++) {
      int moved = builder.column(8, rows);
      int output = builder.output(8, rows);
      builder.add(new Statement.Move(order, keys, moved, false));
      builder.loop(rows, i -> builder.store(output, i, builder.load(moved, i)));
    }
    Target target = target(Tiles.WIDE, Target.Suppliers.PLAYERS);

    Plan plan = Outliner.outline(builder.build(), Options.DEFAULT, target).plan();

    assertThat(Occurrence.in(plan.steps())).allMatch(each -> each.step() instanceof Step.Apply);
    assertThat(plan.clearWork().get(0).plan().steps()).anyMatch(Step.Order.class::isInstance);
  }
}
