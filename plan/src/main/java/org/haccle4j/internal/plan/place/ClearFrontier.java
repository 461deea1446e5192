package org.haccle4j.internal.plan.place;

import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Range;

/**
 * Finds the words at which work in the clear ends: the last that one party can compute alone, where
 * hiding the word costs less than the gates that it saves. In {@code c[i] > limit && a[i] < c[i]}
 * that is the first comparison.
 */
final class ClearFrontier {
  /** What the caller knows of its graph. */
  interface Words {
    /** A party's number or {@link Graph#PUBLIC}; {@link Graph#SEVERAL} if it must be hidden. */
    int owner(int node);

    /** Whether to hide the node as an input. The caller then does. */
    boolean takes(int node);
  }

  private ClearFrontier() {}

  /** Offers each such word that the roots need, from the last on, and looks below those refused. */
  static void find(Graph graph, BitSet roots, Words words) {
    BitSet needed = (BitSet) roots.clone();
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      boolean isTaken =
          !graph.isConstant(node)
              && words.owner(node) != Graph.SEVERAL
              && !widensForNothing(graph, node)
              && words.takes(node);
      for (int i = 0; !isTaken && i < graph.operandCount(node); i++) {
        needed.set(graph.operand(node, i));
      }
    }
  }

  static int unite(int owner, int other) {
    if (owner == other || other == Graph.PUBLIC) {
      return owner;
    }
    return owner == Graph.PUBLIC ? other : Graph.SEVERAL;
  }

  /** The ANDs of the node alone, if it is hidden. */
  static long ands(Graph graph, int node) {
    boolean isWiring =
        graph.op(node) == Op.MUX
            && graph.isConstant(graph.operand(node, 1))
            && graph.isConstant(graph.operand(node, 2));
    return isWiring ? 0 : Effort.ofOperation(graph, node);
  }

  /** It takes no AND, and its operands have no more bits than it has. */
  private static boolean widensForNothing(Graph graph, int node) {
    int bits = 0;
    for (int i = 0; i < graph.operandCount(node); i++) {
      int operand = graph.operand(node, i);
      bits += graph.isConstant(operand) ? 0 : encoding(graph, operand).bits();
    }
    return bits > 0 && bits <= encoding(graph, node).bits() && ands(graph, node) == 0;
  }

  /** A boolean is unsigned, so that it enters a ring as 0 or 1. */
  static Encoding encoding(Graph graph, int node) {
    return graph.width(node) == 1 ? new Encoding(1, false) : Encoding.of(Range.of(graph, node));
  }

  /** The result of this owner's work that has these cells, and the next leaves. */
  static Port port(int owner, Encoding encoding, int firstLeaf, int cells) {
    Shape.Leaf leaf = new Shape.Scalar(ScalarType.LONG, encoding.bits(), encoding.signed(), false);
    return cells == 1
        ? new Port("local", leaf, firstLeaf, List.of(), List.of(owner))
        : new Port("local[]", leaf, firstLeaf, List.of(new Port.Axis(cells, 1, 0)), List.of(owner));
  }

  static Signature withPorts(Signature signature, List<Port> inputs, List<Port> outputs) {
    return new Signature(
        signature.name(),
        signature.parties(),
        signature.parameters(),
        signature.result(),
        inputs,
        outputs);
  }
}
