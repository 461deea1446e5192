package org.haccle4j.internal.hir.graph;

import java.util.List;

/**
 * The facts of nodes, given how a condition came out. This is what lets the analysis see through a
 * minimum, a clamp, an absolute value or a conditional subtraction.
 */
final class Assumption {
  /** How many operations above a compared node are looked at again. */
  private static final int REACH = 2;

  /** How many levels of AND, OR and NOT in the condition are looked into. */
  private static final int CONDITION_DEPTH = 3;

  private final Graph graph;
  private final int[] nodes;
  private final Facts[] narrowed;
  private int count;
  private int earliest = Integer.MAX_VALUE;
  private boolean impossible;

  Assumption(Graph graph, int condition, boolean holds) {
    this(graph, 1);
    assume(condition, holds, CONDITION_DEPTH);
  }

  private Assumption(Graph graph, int conditions) {
    this.graph = graph;
    nodes = new int[conditions * (2 << CONDITION_DEPTH)];
    narrowed = new Facts[nodes.length];
  }

  static boolean implies(Graph graph, List<Integer> conditions, int question) {
    Assumption all = ofAll(graph, conditions);
    // The question's own comparison and negation come on top.
    return all.impossible || !all.factsOf(question, REACH + 2).admits(0);
  }

  static long max(Graph graph, List<Integer> conditions, int node) {
    return ofAll(graph, conditions).factsOf(node, REACH + 2).max();
  }

  private static Assumption ofAll(Graph graph, List<Integer> conditions) {
    Assumption all = new Assumption(graph, conditions.size());
    conditions.forEach(condition -> all.assume(condition, true, CONDITION_DEPTH));
    return all;
  }

  boolean isImpossible() {
    return impossible;
  }

  Facts factsOf(int node) {
    return factsOf(node, REACH);
  }

  private Facts factsOf(int node, int reach) {
    for (int i = count - 1; i >= 0; i--) {
      if (nodes[i] == node) {
        return narrowed[i];
      }
    }
    Facts plain = graph.facts(node);
    Op op = graph.op(node);
    int operands = graph.operandCount(node);
    if (reach == 0 || node < earliest || operands == 0 || op == Op.MUX || op == Op.SELECT) {
      return plain;
    }
    int left = graph.operand(node, 0);
    int right = graph.operand(node, operands - 1);
    // Extensions fold into each other, so they are few and can go uncounted.
    int rest = op == Op.SIGN_EXTEND || op == Op.ZERO_EXTEND ? reach : reach - 1;
    Facts a = factsOf(left, rest);
    Facts b = right == left ? a : factsOf(right, rest);
    if (a.equals(graph.facts(left)) && b.equals(graph.facts(right))) {
      return plain;
    }
    Facts better = plain.meet(Transfer.of(op, plain.width(), a, b));
    return better.isEmpty() ? plain : better;
  }

  private void assume(int condition, boolean holds, int depth) {
    Op op = graph.op(condition);
    if (op == Op.EQ || op == Op.LT || op == Op.ULT) {
      compare(op, graph.operand(condition, 0), graph.operand(condition, 1), holds);
    } else if (depth > 0 && op == Op.NOT) {
      assume(graph.operand(condition, 0), !holds, depth - 1);
    } else if (depth > 0 && op == (holds ? Op.AND : Op.OR)) {
      assume(graph.operand(condition, 0), holds, depth - 1);
      assume(graph.operand(condition, 1), holds, depth - 1);
    }
  }

  private void compare(Op op, int left, int right, boolean holds) {
    Facts a = factsOf(left, 0);
    Facts b = factsOf(right, 0);
    if (impossible || !Transfer.of(op, 1, a, b).admits(holds ? 1 : 0)) {
      impossible = true;
    } else if (op == Op.EQ) {
      narrow(left, holds ? a.meet(b) : without(a, b));
      narrow(right, holds ? a.meet(b) : without(b, a));
    } else if (op == Op.LT) {
      narrow(left, holds ? a.within(a.min(), b.max() - 1) : a.within(b.min(), a.max()));
      narrow(right, holds ? b.within(a.min() + 1, b.max()) : b.within(b.min(), a.max()));
    } else {
      narrow(left, holds ? a.withinUnsigned(0, b.umax() - 1) : a.withinUnsigned(b.umin(), -1));
      narrow(right, holds ? b.withinUnsigned(a.umin() + 1, -1) : b.withinUnsigned(0, a.umax()));
    }
  }

  private static Facts without(Facts a, Facts excluded) {
    if (!excluded.isConstant() || a.isConstant()) {
      return a;
    }
    return a.within(
            a.min() + (a.min() == excluded.min() ? 1 : 0),
            a.max() - (a.max() == excluded.min() ? 1 : 0))
        .withinUnsigned(
            a.umin() + (a.umin() == excluded.umin() ? 1 : 0),
            a.umax() - (a.umax() == excluded.umin() ? 1 : 0));
  }

  private void narrow(int node, Facts facts) {
    if (facts.isEmpty()) {
      impossible = true;
    } else if (!facts.equals(graph.facts(node))) {
      nodes[count] = node;
      narrowed[count++] = facts;
      earliest = Math.min(earliest, node);
    }
  }
}
