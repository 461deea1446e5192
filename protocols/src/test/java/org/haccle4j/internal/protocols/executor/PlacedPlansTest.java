package org.haccle4j.internal.protocols.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomArithmetic;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.fixtures.RandomSorts;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.protocols.net.Tally;
import org.haccle4j.internal.protocols.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each engine runs the plan that is placed for it, and agrees with the simulator. */
class PlacedPlansTest {
  /** {@code -Dplans=500} tries more. */
  private static final int PLANS = Integer.getInteger("plans", 8);

  @ParameterizedTest
  @CsvSource({"yao, 2", "gmw, 2", "rep3, 3"})
  void randomProgramsAgree(String engine, int players) {
    Table table = new Table(engine, players);
    for (int seed = 0; seed < 2 * PLANS; seed++) {
      LoopCircuit circuit =
          seed % 4 == 0 ? RandomLoops.circuit(seed) : RandomArithmetic.circuit(seed);
      Limits.Loops mode = seed % 8 == 1 ? Limits.Loops.AUTO : Limits.Loops.ROLLED;
      Hir hir = seed % 8 == 4 ? Expander.expand(circuit) : circuit;
      assertAgrees(table, placed(engine, hir, mode, Spec.DEFAULT), circuit, seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"yao, 2, 12", "gmw, 2, 20", "rep3, 3, 200"})
  void randomSortsAgree(String engine, int players, int mostRows) {
    Table table = new Table(engine, players);
    for (int seed = 0; seed < PLANS; seed++) {
      LoopCircuit circuit = RandomSorts.circuit(seed, new int[] {1, 9, mostRows}[seed % 3], true);
      Limits.Loops mode = seed % 2 == 1 ? Limits.Loops.ROLLED : Limits.Loops.AUTO;
      assertAgrees(table, placed(engine, circuit, mode, Spec.DEFAULT), circuit, seed);
    }
  }

  @Test
  void serversOfRep3ReshareWhatClientsSent() {
    Table table = new Table("rep3", 3);
    Spec spec = Spec.DEFAULT.withServers(Spec.numberedServers(3));
    int inRings = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Plan plan = placed("rep3", RandomArithmetic.circuit(seed), Limits.Loops.ROLLED, spec);
      table.assertServersAgree(plan, new Random(seed));
      inRings += plan.rings().columns().isEmpty() ? 0 : 1;
    }
    assertThat(inRings).isPositive();
  }

  /** Each size passes a block's edge by a little, and the last sends more than a link holds. */
  @ParameterizedTest
  @CsvSource({
    "32, 1, 259, 3, 1027",
    "64, 1, 9, 1091, 70",
    "16, 3, 41, 41, 41",
    "32, 5, 1, 70001, 1",
    "64, 1, 600, 2, 1100"
  })
  void matrixProductsAreOneStep(int width, int batches, int rows, int inner, int columns) {
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, width, batches * rows * inner);
    int b = builder.input(LoopBuilder.BOB, width, batches * inner * columns);
    int c = builder.output(width, batches * rows * columns);
    loop(
        builder,
        batches,
        n ->
            loop(
                builder,
                rows,
                i ->
                    loop(
                        builder,
                        columns,
                        j ->
                            loop(
                                builder,
                                inner,
                                k -> {
                                  int row = builder.cell(n, rows, i);
                                  int x = builder.load(a, builder.cell(row, inner, k));
                                  int y =
                                      builder.load(
                                          b, builder.cell(builder.cell(n, inner, k), columns, j));
                                  int cell = builder.cell(row, columns, j);
                                  builder.store(
                                      c,
                                      cell,
                                      builder.op(
                                          Op.ADD, builder.load(c, cell), builder.op(Op.MUL, x, y)));
                                }))));
    LoopCircuit circuit = builder.build();
    Plan plan = placed("rep3", circuit, Limits.Loops.AUTO, Spec.DEFAULT);
    Table table = new Table("rep3", 3);
    Tally cost = table.cost(() -> assertAgrees(table, plan, circuit, 3));
    // A word for each input, and two for each of the two receivers of a result.
    long words = batches * ((long) rows * inner + (long) inner * columns + 4L * rows * columns);
    assertThat(cost.bytesSent()).isBetween(words * width / 8, words * width / 8 + 4);
    assertThat(PlanCounts.of(plan).ands()).isZero();
  }

  private static void loop(LoopBuilder builder, int trips, IntConsumer round) {
    if (trips == 1) {
      round.accept(builder.constant(0));
    } else {
      builder.loop(trips, round);
    }
  }

  private static Plan placed(String engine, Hir hir, Limits.Loops mode, Spec spec) {
    Compilation compilation = new Compilation(hir, Options.DEFAULT, mode, List.of());
    Deployment deployment = Deployment.of(Engines.schemes(engine).get(0), spec, hir.signature());
    return Embedded.placed(compilation, deployment).plan();
  }

  /** A party has noise in place of the others' inputs. The third has no input and gets nothing. */
  private static void assertAgrees(Table table, Plan plan, LoopCircuit circuit, int seed) {
    long[] leaves = RandomLoops.leaves(circuit, seed);
    Simulator.Result expected = Simulator.run(circuit, leaves);
    List<Computation.Opened> opened =
        table.play(
            plan,
            Progress.Listener.NONE,
            run -> run.amongOwners(seenBy(run.committee().self(), plan, leaves), List.of(0, 1)));
    for (int player = 0; player < opened.size(); player++) {
      long[] outputs = player < 2 ? expected.outputs() : new long[expected.outputs().length];
      assertThat(Arrays.mismatch(opened.get(player).outputs(), outputs))
          .as("seed " + seed)
          .isEqualTo(-1);
      assertThat(opened.get(player).fault())
          .as("seed " + seed)
          .isEqualTo(player < 2 && expected.fault());
    }
  }

  private static long[] seenBy(int player, Plan plan, long[] leaves) {
    long[] seen = new Random(player).longs(leaves.length).toArray();
    for (Port port : plan.signature().inputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        if (port.supplierAt(cell) == player || port.supplierAt(cell) == Holders.PUBLIC) {
          seen[port.leafAt(cell)] = leaves[port.leafAt(cell)];
        }
      }
    }
    return seen;
  }
}
