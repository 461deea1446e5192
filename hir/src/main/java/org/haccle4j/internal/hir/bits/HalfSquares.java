package org.haccle4j.internal.hir.bits;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Half of a square, rounded down, in words: {@code (x >> 1) * (x + (x & 1))}. Unlike {@code x * x
 * >> 1} it keeps the top bit. A product of this form is lowered as a square.
 */
public final class HalfSquares {
  private HalfSquares() {}

  public static int of(Graph graph, int x) {
    int one = graph.constant(graph.width(x), 1);
    int even = graph.binary(Op.ADD, x, graph.binary(Op.AND, x, one));
    return graph.binary(Op.MUL, graph.binary(Op.SHR, x, one), even);
  }

  /** About what the low {@code width} bits take, for a word of so many bits. */
  public static int roughAnds(int bits, int width) {
    int ands = 2 * bits <= width ? 2 * bits : bits;
    for (int j = 1; j < bits; j++) {
      ands += Math.max(0, Math.min(j, width - j));
    }
    return ands;
  }

  /** The word of which the node is the half square, or -1. */
  public static int rootOf(Graph graph, int node) {
    for (int side = 0; side < 2 && graph.op(node) == Op.MUL; side++) {
      int half = graph.operand(node, side);
      int even = graph.operand(node, 1 - side);
      if (isByOne(graph, half, Op.SHR) && isRoundedUp(graph, even, graph.operand(half, 0))) {
        return graph.operand(half, 0);
      }
    }
    return -1;
  }

  static void rewrite(Plan plan) {
    for (int node = 0; node < plan.size(); node++) {
      int root = plan.isAsWritten(node) ? rootOf(plan.graph(), node) : -1;
      if (root >= 0) {
        plan.rewrite(node, new Plan.HalfSquare(root));
      }
    }
  }

  private static boolean isRoundedUp(Graph graph, int node, int x) {
    if (graph.op(node) != Op.ADD || graph.operand(node, 0) != x) {
      return false;
    }
    int lowBit = graph.operand(node, 1);
    return isByOne(graph, lowBit, Op.AND) && graph.operand(lowBit, 0) == x;
  }

  private static boolean isByOne(Graph graph, int node, Op op) {
    return graph.op(node) == op
        && graph.isConstant(graph.operand(node, 1))
        && graph.constantValue(graph.operand(node, 1)) == 1;
  }
}
