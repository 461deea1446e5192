package org.haccle4j.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomArithmetic;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.GmwJoin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped model of {@code gmw} on plans with rings and joins: to the byte and the round. */
class GmwEstimateTest {
  /** {@code -Dplans=500} tries more. */
  private static final int PLANS = Integer.getInteger("plans", 12);

  @Test
  void randomArithmeticAmongOwnersAndServers() {
    int inRings = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Compilation compilation =
          new Compilation(
              RandomArithmetic.circuit(seed), Options.DEFAULT, Limits.Loops.ROLLED, List.of());
      if (seed % 3 == 0) {
        compilation = compilation.withSpec(Spec.DEFAULT.withServers(List.of("x", "y", "z")));
      }
      assertExact(compilation);
      inRings += hasRing(compilation) ? 1 : 0;
    }
    assertThat(inRings).isPositive();
  }

  /** Matrices, and pairs in several slices on either kind of transfer, and with conversions. */
  @ParameterizedTest
  @CsvSource({
    "3, 5, 1030, false, 1000",
    "1, 7000, 1, false, 1000",
    "1, 7000, 1, false, 40000",
    "1, 3500, 1, true, 1000"
  })
  void products(int rows, int depth, int columns, boolean mixes, int megabits) {
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, 32, rows * depth);
    int b = builder.input(LoopBuilder.BOB, 32, depth * columns);
    int c = builder.output(32, rows * columns);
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
                        depth,
                        k -> {
                          int x = builder.load(a, builder.cell(i, depth, k));
                          int y = builder.load(b, builder.cell(k, columns, j));
                          int product = builder.op(Op.MUL, x, mixes ? builder.op(Op.XOR, x, y) : y);
                          int cell = builder.cell(i, columns, j);
                          builder.store(
                              c, cell, builder.op(Op.ADD, builder.load(c, cell), product));
                        })));
    Compilation compilation =
        new Compilation(builder.build(), Options.DEFAULT)
            .withSpec(Spec.DEFAULT.withNetwork(new Spec.Network(1, megabits)));
    assertThat(hasRing(compilation)).isTrue();
    assertExact(compilation);
  }

  /** On either kind of transfer, with and without values, and in one slice or several. */
  @ParameterizedTest
  @CsvSource({"0, 300, 300, 0, 1000", "1, 900, 3000, 3, 1000", "0, 2000, 1000, 1, 40000"})
  void joins(int holder, int held, int asked, int values, int megabits) {
    LoopBuilder builder = new LoopBuilder();
    List<Integer> answers = new ArrayList<>();
    List<Integer> given = new ArrayList<>();
    for (int value = 0; value < values; value++) {
      given.add(builder.input(holder, 64, held));
      answers.add(builder.column(64, asked));
    }
    int found = builder.column(1, asked);
    builder.add(
        new Statement.Lookup(
            List.of(builder.input(holder, 64, held)),
            builder.input(holder, 1, held),
            given,
            List.of(builder.input(1 - holder, 64, asked)),
            found,
            answers,
            "Test.java",
            1));
    for (int column : Stream.concat(Stream.of(found), answers.stream()).toList()) {
      int any = builder.output(builder.shapeOf(column).width(), 1);
      builder.loop(
          asked,
          row ->
              builder.store(any, builder.op(Op.OR, builder.load(any), builder.load(column, row))));
    }
    Compilation compilation =
        new Compilation(builder.build(), Options.DEFAULT)
            .withSpec(Spec.DEFAULT.withNetwork(new Spec.Network(1, megabits)));
    assertThat(GmwJoin.in(planOf(compilation))).hasSize(1);
    assertExact(compilation);
  }

  private static void loop(LoopBuilder builder, int trips, IntConsumer round) {
    if (trips == 1) {
      round.accept(builder.constant(0));
    } else {
      builder.loop(trips, round);
    }
  }

  private static boolean hasRing(Compilation compilation) {
    return !planOf(compilation).rings().columns().isEmpty();
  }

  private static Plan planOf(Compilation compilation) {
    return Embedded.placed(compilation, Engines.deploy(Engines.schemes("gmw"), compilation)).plan();
  }

  private static void assertExact(Compilation compilation) {
    Estimate.Run estimated =
        Estimates.price("gmw", compilation, CircuitSize.of(compilation), CostModels.shipped())
            .run();
    Measured measured = Stopwatch.once("gmw", compilation, null);
    assertThat(estimated.bytes()).isEqualTo(measured.bytes());
    assertThat(estimated.rounds()).isEqualTo(measured.rounds());
  }
}
