package org.haccle4j.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.RandomLoops;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Occurrence;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped model of {@code rep3} against what it really sends: to the byte and the round. */
class Rep3EstimateTest {
  @Test
  void circuitsWithHelpersAndWithServers() {
    for (int seed = 0; seed < 8; seed++) {
      assertExact(Sketch.random(new Random(seed), 1 + seed % 4).compilation());
    }
  }

  @Test
  void randomLoops() {
    for (int seed = 0; seed < 40; seed++) {
      Compilation compilation = new Compilation(RandomLoops.circuit(seed, 40), Options.DEFAULT);
      Spec servers = Spec.DEFAULT.withServers(List.of("x", "y", "z"));
      assertExact(seed % 4 == 0 ? compilation.withSpec(servers) : compilation);
    }
  }

  @Test
  void severalChunksAndMessagesOfSeveralPieces() {
    int length = 150_001;
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, 64, length);
    int b = builder.input(LoopBuilder.BOB, 64, length);
    int c = builder.output(64, length);
    builder.loop(
        length,
        i -> builder.store(c, i, builder.op(Op.AND, builder.load(a, i), builder.load(b, i))));
    assertExact(new Compilation(builder.build(), Options.DEFAULT));
  }

  /** Each product is compared, and the outcome multiplied again: into the ring, out and back. */
  @Test
  void ringsAndConversions() {
    int length = 3_001;
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, 32, length);
    int b = builder.input(LoopBuilder.BOB, 32, length);
    int factors = builder.input(Graph.PUBLIC, 32, length);
    int c = builder.output(32, length);
    builder.loop(
        length,
        i -> {
          int x = builder.load(a, i);
          int y = builder.load(b, i);
          int scaled = builder.op(Op.MUL, builder.op(Op.MUL, x, y), builder.load(factors, i));
          int least = builder.min(scaled, y);
          builder.store(c, i, builder.op(Op.MUL, builder.op(Op.MUL, least, x), y));
        });
    Compilation compilation = new Compilation(builder.build(), Options.DEFAULT);

    for (Spec spec : List.of(Spec.DEFAULT, Spec.DEFAULT.withServers(Spec.numberedServers(3)))) {
      Compilation under = compilation.withSpec(spec);
      Plan plan = Embedded.placed(under, Engines.deploy(Engines.schemes("rep3"), under)).plan();
      assertThat(Occurrence.in(plan.steps()))
          .flatMap(Occurrence::operands)
          .hasAtLeastOneElementOfType(Operand.Summand.class)
          .hasAtLeastOneElementOfType(Operand.Rest.class);
      assertExact(under);
    }
  }

  /** These take one level of comparisons or a radix sort, whose messages have fixed sizes. */
  @ParameterizedTest
  @CsvSource({"1, 8", "2, 64", "90, 32", "1001, 1", "5000, 2"})
  void shufflesAndShortSorts(int rows, int keyBits) {
    Compilation compilation = sort(rows, keyBits);
    assertExact(compilation);
    assertExact(compilation.withSpec(Spec.DEFAULT.withServers(Spec.numberedServers(3))));
  }

  @Test
  void aLongSortIsNearItsExpectedTraffic() {
    Compilation compilation = sort(70_000, 16);
    Estimate.Run estimated = estimate(compilation);
    Measured measured = Stopwatch.once("rep3", compilation, null);

    assertThat((double) measured.bytes() / estimated.bytes()).isBetween(0.95, 1.05);
    assertThat((double) measured.rounds() / estimated.rounds()).isBetween(0.85, 1.15);
  }

  private static Compilation sort(int rows, int keyBits) {
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, keyBits, rows);
    int b = builder.input(LoopBuilder.BOB, keyBits, rows);
    int c = builder.output(keyBits, rows);
    int keys = builder.column(keyBits, rows);
    int order = builder.column(Integer.SIZE, rows);
    int there = builder.column(keyBits, rows);
    int back = builder.column(keyBits, rows);
    IntConsumer mix =
        i -> builder.store(keys, i, builder.op(Op.XOR, builder.load(a, i), builder.load(b, i)));
    eachRow(builder, rows, mix);
    builder.add(new Statement.Order(order, List.of(keys), "Test.java", 1));
    builder.add(new Statement.Move(order, a, there, false));
    builder.add(new Statement.Move(order, there, back, true));
    eachRow(builder, rows, i -> builder.store(c, i, builder.load(back, i)));
    return new Compilation(builder.build(), Options.DEFAULT);
  }

  private static void eachRow(LoopBuilder builder, int rows, IntConsumer round) {
    if (rows == 1) {
      round.accept(builder.constant(0));
    } else {
      builder.loop(rows, round);
    }
  }

  private static Estimate.Run estimate(Compilation compilation) {
    Compilation placed =
        Embedded.placed(compilation, Engines.deploy(Engines.schemes("rep3"), compilation));
    return Estimates.price("rep3", placed, CircuitSize.of(placed), CostModels.shipped()).run();
  }

  private static void assertExact(Compilation compilation) {
    Estimate.Run estimated = estimate(compilation);
    Measured measured = Stopwatch.once("rep3", compilation, null);
    assertThat(estimated.bytes()).isEqualTo(measured.bytes());
    assertThat(estimated.rounds()).isEqualTo(measured.rounds());
  }
}
