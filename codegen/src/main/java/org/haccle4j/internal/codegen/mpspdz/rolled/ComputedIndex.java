package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.floats.FloatLowering;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.plan.program.Index;

/** Works out an {@link Index.Computed} with {@link LaneMath}. Each value is zero-extended. */
final class ComputedIndex {
  private final LaneMath math;

  ComputedIndex(LaneMath math) {
    this.math = math;
  }

  /** The index as a circuit with no floats. An input's path is its counter's number. */
  static Circuit circuit(Index.Computed index) {
    Graph graph = new Graph();
    List<Circuit.Input> inputs = new ArrayList<>();
    int[] nodes = new int[index.operations().size()];
    for (int i = 0; i < nodes.length; i++) {
      Index.Operation operation = index.operations().get(i);
      Op op = operation.op();
      int width = operation.width();
      int[] in = operation.operands().stream().mapToInt(operand -> nodes[operand]).toArray();
      nodes[i] =
          switch (op.form()) {
            case INPUT -> graph.input(width, Graph.PUBLIC);
            case CONSTANT -> graph.constant(width, operation.value());
            case UNARY -> graph.unary(op, in[0]);
            case BINARY, SHIFT, COMPARISON -> graph.binary(op, in[0], in[1]);
            case CONVERSION -> graph.convert(op, in[0], width);
            case MUX -> graph.mux(in[0], in[1], in[2]);
            case SELECT -> graph.select(in[0], Arrays.copyOfRange(in, 1, in.length));
          };
      if (op == Op.INPUT) {
        inputs.add(
            new Circuit.Input(
                Long.toString(operation.value()), Fragments.leaf(width), Graph.PUBLIC, nodes[i]));
      }
    }
    return FloatLowering.lower(Fragments.circuit(graph, inputs, List.of(nodes[nodes.length - 1])));
  }

  Vec evaluate(Index.Computed index, IntFunction<Vec> counters) {
    Circuit circuit = circuit(index);
    Graph graph = circuit.graph();
    Vec[] values = new Vec[graph.size()];
    circuit
        .inputs()
        .forEach(input -> values[input.node()] = counters.apply(Integer.parseInt(input.path())));
    int root = circuit.outputs().get(0).node();
    for (int node = 0; node <= root; node++) {
      if (graph.isConstant(node)) {
        values[node] = math.of(graph.constantValue(node));
      } else if (graph.op(node) != Op.INPUT) {
        List<Vec> in = new ArrayList<>();
        for (int i = 0; i < graph.operandCount(node); i++) {
          in.add(values[graph.operand(node, i)]);
        }
        values[node] =
            operation(graph.op(node), graph.width(graph.operand(node, 0)), graph.width(node), in);
      }
    }
    return values[root];
  }

  /** The width is the first operand's. */
  private Vec operation(Op op, int width, int resultWidth, List<Vec> in) {
    Vec a = in.get(0);
    Vec b = in.get(in.size() - 1);
    return switch (op) {
      case NOT -> math.sub(math.of(Semantics.mask(width)), a);
      case AND -> math.and(a, b);
      case OR -> math.sub(math.add(a, b), math.and(a, b));
      case XOR -> math.sub(math.add(a, b), math.mul(math.and(a, b), math.of(2)));
      case NEG -> cut(math.sub(math.of(0), a), width);
      case ADD -> cut(math.add(a, b), width);
      case SUB -> cut(math.sub(a, b), width);
      case MUL -> cut(math.mul(a, b), width);
      case DIV -> cut(quotient(signed(a, width), signed(b, width)), width);
      case REM -> remainder(a, b, quotient(signed(a, width), signed(b, width)), width);
      case UDIV -> unsignedQuotient(a, b, width);
      case UREM -> remainder(a, b, unsignedQuotient(a, b, width), width);
      case SHL -> cut(math.mul(a, power(b)), width);
      case USHR -> unsignedQuotient(a, power(b), Long.SIZE);
      case SHR -> cut(shiftRight(signed(a, width), b), width);
      case BIT_COUNT -> bitCount(a, width);
      case TRAILING_ZEROS ->
          bitCount(math.and(math.sub(a, math.of(1)), math.sub(math.of(-1), a)), width);
      case LEADING_ZEROS -> sum(width, bit -> below(a, math.of(1L << bit), Long.SIZE));
      case EQ -> math.equal(a, b);
      case LT -> math.less(signed(a, width), signed(b, width));
      case ULT -> below(a, b, width);
      case TRUNCATE -> cut(a, resultWidth);
      case ZERO_EXTEND -> a;
      case SIGN_EXTEND -> cut(signed(a, width), resultWidth);
      case MUX -> math.choose(a, in.get(1), b);
      case SELECT -> select(a, in.subList(1, in.size()));
      default -> throw new IllegalArgumentException(op + " is left in an index");
    };
  }

  private Vec cut(Vec a, int width) {
    return math.and(a, math.of(Semantics.mask(width)));
  }

  private Vec signed(Vec a, int width) {
    return width == Long.SIZE
        ? a
        : math.sub(a, math.mul(math.and(a, math.of(1L << (width - 1))), math.of(2)));
  }

  private Vec below(Vec a, Vec b, int width) {
    Vec flip = math.of(width == Long.SIZE ? Long.MIN_VALUE : 0);
    return math.less(math.add(a, flip), math.add(b, flip));
  }

  /** The processor traps on a divisor of 0, and on one of -1 with the least dividend. */
  private Vec quotient(Vec a, Vec b) {
    Vec traps = math.add(math.equal(b, math.of(0)), math.equal(b, math.of(-1)));
    return math.mul(
        math.div(a, math.choose(traps, math.of(1), b)), math.choose(traps, b, math.of(1)));
  }

  private Vec remainder(Vec a, Vec b, Vec quotient, int width) {
    return cut(math.mul(math.sub(a, math.mul(quotient, b)), isNotZero(b)), width);
  }

  /** At 64 bits, twice the quotient of half the dividend is at most one too small. */
  private Vec unsignedQuotient(Vec a, Vec b, int width) {
    if (width < Long.SIZE) {
      return quotient(a, b);
    }
    Vec half = math.and(math.div(math.and(a, math.of(-2)), math.of(2)), math.of(Long.MAX_VALUE));
    Vec guess = math.mul(quotient(half, b), math.mul(math.less(math.of(0), b), math.of(2)));
    Vec isExact = below(math.sub(a, math.mul(guess, b)), b, width);
    return math.mul(math.sub(math.add(guess, math.of(1)), isExact), isNotZero(b));
  }

  private Vec isNotZero(Vec a) {
    return math.sub(math.of(1), math.equal(a, math.of(0)));
  }

  /** Two to this power, which is zero from 64 on. */
  private Vec power(Vec count) {
    Vec power = below(count, math.of(Long.SIZE), Long.SIZE);
    for (int bit = 1; bit < Long.SIZE; bit *= 2) {
      Vec isSet = isNotZero(math.and(count, math.of(bit)));
      power = math.mul(power, math.choose(isSet, math.of(1L << bit), math.of(1)));
    }
    return power;
  }

  /** A negative number is shifted as its complement. */
  private Vec shiftRight(Vec a, Vec count) {
    Vec isNegative = math.less(a, math.of(0));
    Vec sign = math.choose(isNegative, math.of(-1), math.of(1));
    Vec shifted = quotient(math.sub(math.mul(a, sign), isNegative), power(count));
    return math.sub(math.mul(shifted, sign), isNegative);
  }

  private Vec bitCount(Vec a, int width) {
    return sum(width, bit -> isNotZero(math.and(a, math.of(1L << bit))));
  }

  private Vec sum(int count, IntFunction<Vec> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(math.of(0), math::add);
  }

  private Vec select(Vec index, List<Vec> choices) {
    Vec chosen = choices.get(choices.size() - 1);
    for (int i = 0; i < choices.size() - 1; i++) {
      chosen = math.choose(math.equal(index, math.of(i)), choices.get(i), chosen);
    }
    return chosen;
  }
}
