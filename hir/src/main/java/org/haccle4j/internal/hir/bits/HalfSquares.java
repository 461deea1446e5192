package org.haccle4j.internal.hir.bits;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Half of a square, rounded down, in words: {@code (x >> 1) * (x + (x & 1))}. Unlike {@code x * x >>
 * 1} it keeps the top bit. A product of this form is lowered as a square.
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

  static void rewrite(Plan plan) {
    Graph graph = plan.graph();
    for (int node = 0; node < plan.size(); node++) {
      for (int side = 0; side < 2 && graph.op(node) == Op.MUL && plan.isAsWritten(node); side++) {
        int half = graph.operand(node, side);
        int even = graph.operand(node, 1 - side);
        if (isByOne(graph, half, Op.SHR) && isRoundedUp(graph, even, graph.operand(half, 0))) {
          plan.rewrite(node, new Plan.HalfSquare(graph.operand(half, 0)));
        }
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
