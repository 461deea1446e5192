package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.codegen.field.FieldProgram;
import org.haccle4j.internal.codegen.field.Step;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;

class FieldProgramTest {
  private static final List<ScalarType> TYPES =
      List.of(ScalarType.BOOLEAN, ScalarType.BYTE, ScalarType.INT, ScalarType.LONG);
  private static final List<Op> INTEGER_OPS =
      Arrays.stream(Op.values()).skip(2).filter(op -> !op.isFloating()).toList();

  @Test
  void randomGraphsGiveWhatTheSimulatorGives() {
    for (int seed = 0; seed < Integer.getInteger("haccle.fieldSeeds", 120); seed++) {
      Random random = new Random(seed);
      Sketch sketch = new Sketch("alice");
      Graph graph = sketch.graph;
      List<Integer> nodes = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        nodes.add(sketch.input(pick(TYPES, random), 0));
      }
      nodes.add(graph.constant(64, edgy(random)));
      for (int i = 0; i < 14; i++) {
        nodes.add(randomNode(graph, nodes, random));
      }
      for (int node : nodes.subList(nodes.size() - 5, nodes.size())) {
        int width = graph.width(node);
        sketch.output(
            TYPES.stream().filter(type -> type.width() == width).findAny().orElseThrow(), node, 0);
      }
      assertAgrees(sketch, random, "seed " + seed);
    }
  }

  private static int randomNode(Graph graph, List<Integer> nodes, Random random) {
    int width = pick(TYPES, random).width();
    IntUnaryOperator any = bits -> resized(graph, pick(nodes, random), bits, random);
    Op op =
        pick(random.nextBoolean() ? INTEGER_OPS : List.of(Op.MUL, Op.SUB, Op.LT, Op.MUX), random);
    int a = any.applyAsInt(width);
    int b = any.applyAsInt(width);
    return switch (op.form()) {
      case UNARY -> graph.unary(op, a);
      case SHIFT ->
          graph.binary(op, a, random.nextBoolean() ? b : graph.constant(8, random.nextInt(70)));
      case MUX -> graph.mux(any.applyAsInt(1), a, b);
      case SELECT -> graph.select(any.applyAsInt(2), new int[] {a, b, any.applyAsInt(width), a});
      case CONVERSION -> a;
      default -> {
        boolean divides = List.of(Op.DIV, Op.REM, Op.UDIV, Op.UREM).contains(op);
        yield graph.binary(op, a, divides ? graph.binary(Op.OR, b, graph.constant(width, 1)) : b);
      }
    };
  }

  private static int resized(Graph graph, int node, int width, Random random) {
    Op extension = random.nextBoolean() ? Op.SIGN_EXTEND : Op.ZERO_EXTEND;
    return graph.convert(width < graph.width(node) ? Op.TRUNCATE : extension, node, width);
  }

  @Test
  void floatsAreExact() {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int a = sketch.input(ScalarType.DOUBLE, 0);
    int b = sketch.input(ScalarType.DOUBLE, 0);
    for (Op op : List.of(Op.FLOAT_ADD, Op.FLOAT_MUL, Op.FLOAT_DIV, Op.FLOAT_MIN)) {
      sketch.output(ScalarType.DOUBLE, graph.unary(Op.FLOAT_CANONICAL, graph.binary(op, a, b)), 0);
    }
    sketch.output(ScalarType.INT, graph.convert(Op.FLOAT_TO_INT, a, 32), 0);
    assertAgrees(sketch, new Random(1), "floats");
  }

  @Test
  void longChainsOfProductsAreReducedBeforeTheyOutgrowTheField() {
    Sketch sketch = new Sketch("alice");
    int x = sketch.input(ScalarType.LONG, 0);
    int power = x;
    for (int i = 0; i < 6; i++) {
      power = sketch.graph.binary(Op.SUB, sketch.graph.binary(Op.MUL, power, power), x);
    }
    assertAgrees(sketch.output(ScalarType.LONG, power, 0), new Random(2), "powers");
  }

  @Test
  void divisionTruncatesAndStaysHiddenForAZeroDivisor() {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int a = sketch.input(ScalarType.BYTE, 0);
    int b = sketch.input(ScalarType.BYTE, 0);
    sketch.faultIf(graph.binary(Op.EQ, b, graph.constant(8, 0)));
    for (Op op : List.of(Op.DIV, Op.REM, Op.UDIV, Op.UREM)) {
      sketch.output(ScalarType.BYTE, graph.binary(op, a, b), 0);
    }
    for (int seed = 0; seed < 30; seed++) {
      assertAgrees(sketch, new Random(seed), "seed " + seed);
    }
  }

  @Test
  void atLeastCostsOneComparisonAndNoMore() {
    FieldProgram less = comparison((graph, ab) -> graph.binary(Op.LT, ab[0], ab[1]));
    FieldProgram atLeast =
        comparison((graph, ab) -> graph.unary(Op.NOT, graph.binary(Op.LT, ab[0], ab[1])));

    assertThat(atLeast.count(Step.OPEN)).isOne();
    assertThat(atLeast.count(Step.PRODUCT)).isEqualTo(less.count(Step.PRODUCT)).isLessThan(64);
    assertThat(atLeast.count(Step.ROUND)).isEqualTo(less.count(Step.ROUND)).isEqualTo(7);
  }

  private static FieldProgram comparison(BiFunction<Graph, int[], Integer> encoding) {
    Sketch sketch = new Sketch("alice", "bob");
    int[] operands = {sketch.input(ScalarType.INT, 0), sketch.input(ScalarType.INT, 1)};
    sketch.output(ScalarType.BOOLEAN, encoding.apply(sketch.graph, operands), 0);
    return FieldProgram.of(sketch.compilation(), 3);
  }

  @Test
  void aDotProductIsReducedOnce() {
    Sketch sketch = new Sketch("alice", "bob");
    int sum = sketch.graph.constant(32, 0);
    for (int i = 0; i < 100; i++) {
      int product =
          sketch.graph.binary(
              Op.MUL, sketch.input(ScalarType.INT, 0), sketch.input(ScalarType.INT, 1));
      sum = sketch.graph.binary(Op.ADD, sum, product);
    }
    FieldProgram program = FieldProgram.of(sketch.output(ScalarType.INT, sum, 0).compilation(), 3);

    assertThat(program.count(Step.OPEN)).isOne();
    assertThat(program.count(Step.PRODUCT)).isBetween(100, 200);
  }

  private static void assertAgrees(Sketch sketch, Random random, String description) {
    Circuit circuit = sketch.circuit();
    Map<Integer, BigInteger> disclosed = new HashMap<>();
    for (int trial = 0; trial < 6; trial++) {
      long[] inputs =
          circuit.inputs().stream()
              .mapToLong(in -> edgy(random) >>> (64 - in.leaf().bits()))
              .toArray();
      long[] expected = Simulator.run(circuit, inputs).outputs();
      List<BigInteger> actual = ClearRun.of(sketch, inputs, random);
      for (int i = 0; i < expected.length; i++) {
        int width = circuit.outputs().get(i).leaf().bits();
        BigInteger element = actual.get(i);
        assertThat(element.mod(BigInteger.TWO.pow(width)).longValue())
            .as(description)
            .isEqualTo(expected[i]);
        // What has wrapped around would tell more than the result does.
        BigInteger first = disclosed.computeIfAbsent(i, key -> element);
        assertThat(element.subtract(first).abs().bitLength())
            .as(description)
            .isLessThanOrEqualTo(width);
      }
    }
  }

  private static long edgy(Random random) {
    return pick(
        List.of(
            0L,
            -1L,
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            random.nextLong(),
            random.nextLong(),
            random.nextLong()),
        random);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
