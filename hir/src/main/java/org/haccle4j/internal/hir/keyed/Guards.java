package org.haccle4j.internal.hir.keyed;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** Conditions, as logic on tests that are taken as unrelated. */
final class Guards {
  private Guards() {}

  /** One of the tests that a condition is made of: {@code x < y}, for {@code !(x < y && z)}. */
  static int atomOf(Graph graph, int condition) {
    int node = condition;
    while (isLogic(graph.op(node))) {
      node = graph.operand(node, 0);
    }
    return node;
  }

  private static boolean isLogic(Op op) {
    return op == Op.NOT || op == Op.AND || op == Op.OR || op == Op.XOR || op == Op.MUX;
  }
}
