package org.haccle4j.internal.codegen.mpspdz;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** What the planning asks about a circuit's nodes, whichever way they are computed. */
final class Nodes {
  /** The low bits that hold a value; the rest are zeros, or copies of the highest. */
  record Digits(int count, boolean signed) {}

  final Graph graph;
  private final Circuit circuit;
  private final int[] uses;
  private final BitSet resultNodes = new BitSet();
  private final Map<Integer, Integer> inputNumbers = new HashMap<>();

  Nodes(Circuit circuit, List<Result> results) {
    this.circuit = circuit;
    graph = circuit.graph();
    uses = new int[graph.size()];
    results.forEach(result -> uses[result.node()]++);
    results.forEach(result -> resultNodes.set(result.node()));
    for (int node = uses.length - 1; node >= 0; node--) {
      for (int i = 0; uses[node] > 0 && i < graph.operandCount(node); i++) {
        uses[graph.operand(node, i)]++;
      }
    }
    circuit.inputs().forEach(input -> inputNumbers.put(input.node(), inputNumbers.size()));
  }

  /** Zero if no result depends on the node. */
  int uses(int node) {
    return uses[node];
  }

  boolean isResult(int node) {
    return resultNodes.get(node);
  }

  int inputNumber(int node) {
    return Objects.requireNonNull(inputNumbers.get(node));
  }

  boolean isSignedInput(int node) {
    return graph.op(node) == Op.INPUT
        && circuit.inputs().get(inputNumber(node)).leaf() instanceof Shape.Scalar scalar
        && scalar.signed();
  }

  /** An input that is widened just as an honest party widens it to a word of the ring. */
  boolean isWidenedInput(int node) {
    Op op = graph.op(node);
    return (op == Op.SIGN_EXTEND || op == Op.ZERO_EXTEND)
        && graph.op(graph.operand(node, 0)) == Op.INPUT
        && isSignedInput(graph.operand(node, 0)) == (op == Op.SIGN_EXTEND);
  }

  /** A constant or a public input, which the players have in the clear in either domain. */
  boolean isClear(int node) {
    return graph.isConstant(node)
        || (graph.isPublic(node) && (graph.op(node) == Op.INPUT || isWidenedInput(node)));
  }

  Digits digits(int node) {
    if (graph.op(node) == Op.INPUT) {
      return new Digits(graph.width(node), isSignedInput(node));
    }
    int unsigned = Math.max(1, length(graph.unsignedMax(node)));
    int signed =
        1 + Math.max(length(magnitude(graph.min(node))), length(magnitude(graph.max(node))));
    return signed < unsigned ? new Digits(signed, true) : new Digits(unsigned, false);
  }

  private static long magnitude(long value) {
    return value < 0 ? ~value : value;
  }

  private static int length(long bits) {
    return Long.SIZE - Long.numberOfLeadingZeros(bits);
  }
}
