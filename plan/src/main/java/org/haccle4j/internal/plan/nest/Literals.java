package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** A <em>literal</em> is a boolean node or its negation: twice the node, plus one if negated. */
final class Literals {
  static final int NONE = -1;

  private Literals() {}

  static int of(int node, boolean holds) {
    return 2 * node + (holds ? 0 : 1);
  }

  static int node(int literal) {
    return literal >> 1;
  }

  static boolean holds(int literal) {
    return (literal & 1) == 0;
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  /** Those that all hold just when this one does. */
  static BitSet conjuncts(Graph graph, int literal) {
    BitSet open = new BitSet();
    open.set(literal);
    for (int next = literal; next >= 0; next = open.previousSetBit(next - 1)) {
      int node = node(next);
      boolean negates = graph.op(node) == Op.NOT;
      if (negates || graph.op(node) == (holds(next) ? Op.AND : Op.OR)) {
        open.clear(next);
        for (int i = 0; i < graph.operandCount(node); i++) {
          open.set(of(graph.operand(node, i), holds(next) != negates));
        }
      }
    }
    return open;
  }

  /** The node that is true when all hold. */
  static int all(Graph graph, BitSet literals) {
    int all = graph.constant(1, 1);
    for (int next = literals.nextSetBit(0); next >= 0; next = literals.nextSetBit(next + 1)) {
      all = graph.binary(Op.AND, all, holds(next) ? node(next) : graph.unary(Op.NOT, node(next)));
    }
    return all;
  }
}
