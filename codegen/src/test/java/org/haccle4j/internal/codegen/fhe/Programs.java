package org.haccle4j.internal.codegen.fhe;

import static org.haccle4j.internal.hir.circuit.ScalarType.BOOLEAN;
import static org.haccle4j.internal.hir.circuit.ScalarType.BYTE;
import static org.haccle4j.internal.hir.circuit.ScalarType.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.testing.Sketch;

/** Programs in which alice owns every secret and receives every result. */
final class Programs {
  private static final int PUBLIC = Circuit.Input.PUBLIC;

  private Programs() {}

  static Sketch binary(Op op, ScalarType type) {
    Sketch sketch = new Sketch("alice");
    int result = sketch.graph.binary(op, sketch.input(type, 0), sketch.input(type, 0));
    return sketch.output(sketch.graph.width(result) == 1 ? BOOLEAN : type, result, 0);
  }

  /** By one multiplication after another. */
  static Sketch power(int exponent) {
    Sketch sketch = new Sketch("alice");
    int base = sketch.input(INT, 0);
    int power = base;
    for (int i = 1; i < exponent; i++) {
      power = sketch.graph.binary(Op.MUL, power, base);
    }
    return sketch.output(INT, power, 0);
  }

  static Sketch matrixTimes(int rows, int... vector) {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    for (int row = 0; row < rows; row++) {
      int sum = graph.constant(32, 0);
      for (int factor : vector) {
        int term = graph.binary(Op.MUL, sketch.input(INT, 0), graph.constant(32, factor));
        sum = graph.binary(Op.ADD, sum, term);
      }
      sketch.output(INT, sum, 0);
    }
    return sketch;
  }

  /** Of two vectors of bytes, plus a public number. */
  static Sketch dotProduct(int length, int secondSupplier) {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int sum = sketch.input(INT, PUBLIC);
    for (int i = 0; i < length; i++) {
      int product = graph.binary(Op.MUL, widened(sketch, 0), widened(sketch, secondSupplier));
      sum = graph.binary(Op.ADD, sum, product);
    }
    return sketch.output(INT, sum, 0);
  }

  /**
   * A multiple of an input, or of a product of two, plus a constant: a long, with a range of just
   * this many bits.
   */
  static Sketch wide(int bits, boolean multiplies) {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int value = graph.convert(Op.SIGN_EXTEND, sketch.input(INT, 0), 64);
    if (multiplies) {
      int factor = graph.convert(Op.SIGN_EXTEND, sketch.input(BYTE, 0), 64);
      value = graph.binary(Op.MUL, value, factor);
    }
    long scale = (1L << (bits - (multiplies ? 39 : 32))) - 1;
    value = graph.binary(Op.MUL, value, graph.constant(64, scale));
    value = graph.binary(Op.ADD, value, graph.constant(64, 0x3123_4567_89AB_CDEFL));
    return sketch.output(ScalarType.LONG, value, 0);
  }

  /** {@code in0 / in1 + in2} in bytes, of which the last is public. */
  static Sketch division() {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int dividend = sketch.input(BYTE, 0);
    int divisor = sketch.input(BYTE, 0);
    sketch.faultIf(graph.binary(Op.EQ, divisor, graph.constant(8, 0)));
    int quotient = graph.binary(Op.DIV, dividend, divisor);
    return sketch.output(BYTE, graph.binary(Op.ADD, quotient, sketch.input(BYTE, PUBLIC)), 0);
  }

  /** The lesser of two bytes, plus a public one: it needs every kind of gate, and few of them. */
  static Sketch minimum() {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int a = sketch.input(BYTE, 0);
    int b = sketch.input(BYTE, 0);
    int least = graph.mux(graph.binary(Op.LT, a, b), a, b);
    sketch.output(BYTE, graph.binary(Op.ADD, a, b), 0);
    return sketch.output(BYTE, graph.binary(Op.ADD, least, sketch.input(BYTE, PUBLIC)), 0);
  }

  /** The same tangle in several lanes, with inputs and constants that are their own or shared. */
  static Sketch polynomial(Random random) {
    return tangle(random, List.of(Op.ADD, Op.ADD, Op.SUB, Op.MUL, Op.MUL));
  }

  static Sketch anything(Random random) {
    return tangle(random, List.of(Op.ADD, Op.SUB, Op.MUL, Op.XOR, Op.OR, Op.LT, Op.EQ));
  }

  private static Sketch tangle(Random random, List<Op> ops) {
    Sketch sketch = new Sketch("alice");
    Graph graph = sketch.graph;
    int weight = graph.binary(Op.XOR, widened(sketch, PUBLIC), graph.constant(32, 5));
    List<Integer> shared = List.of(widened(sketch, 0), weight);
    long seed = random.nextLong();
    int total = weight;
    boolean sums = random.nextInt(3) == 0;
    for (int lanes = sums ? 34 : 1 + random.nextInt(7); lanes > 0; lanes--) {
      List<Integer> nodes = new ArrayList<>(shared);
      nodes.add(graph.constant(32, random.nextInt(9) - 4));
      lane(sketch, new Random(seed), ops, nodes);
      int last = nodes.get(nodes.size() - 1);
      total = graph.binary(Op.ADD, total, last);
      if (!sums) {
        sketch.output(INT, last, 0);
        sketch.output(BYTE, graph.convert(Op.TRUNCATE, nodes.get(nodes.size() - 3), 8), 0);
      }
    }
    return sketch.output(INT, sums ? total : weight, 0);
  }

  private static void lane(Sketch sketch, Random plan, List<Op> ops, List<Integer> nodes) {
    Graph graph = sketch.graph;
    nodes.add(widened(sketch, PUBLIC));
    nodes.add(plan.nextBoolean() ? sketch.input(INT, 0) : widened(sketch, 0));
    nodes.add(widened(sketch, 0));
    IntSupplier any = () -> nodes.get(plan.nextInt(nodes.size()));
    for (int steps = 2 + plan.nextInt(6); steps > 0; steps--) {
      int last = nodes.get(nodes.size() - 1);
      int node =
          switch (plan.nextInt(10)) {
            case 0 -> graph.unary(plan.nextBoolean() ? Op.NEG : Op.NOT, last);
            case 1 -> graph.binary(Op.SHL, last, graph.constant(32, plan.nextInt(12)));
            case 2 ->
                graph.mux(sketch.input(BOOLEAN, -plan.nextInt(2)), any.getAsInt(), any.getAsInt());
            default -> graph.binary(ops.get(plan.nextInt(ops.size())), last, any.getAsInt());
          };
      nodes.add(graph.width(node) == 1 ? graph.mux(node, last, any.getAsInt()) : node);
    }
  }

  private static int widened(Sketch sketch, int supplier) {
    return sketch.graph.convert(Op.SIGN_EXTEND, sketch.input(BYTE, supplier), 32);
  }

  /** Each input at its least, its greatest, or all ones. */
  static long[] edges(Sketch sketch, Random random) {
    return sketch.circuit().inputs().stream()
        .mapToLong(input -> 1L << (input.leaf().bits() - 1))
        .map(least -> new long[] {least, least - 1, 2 * least - 1}[random.nextInt(3)])
        .toArray();
  }
}
