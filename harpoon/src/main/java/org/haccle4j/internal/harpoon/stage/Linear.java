package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * A constant plus multiples of nodes, such as {@code length - i - 1}, in exact arithmetic. A sum
 * that may wrap around stays one node. Every factor is a small multiple of a power of two, so the
 * doubles lose nothing.
 */
record Linear(double constant, Map<Integer, Double> factors) {
  static final Linear ZERO = new Linear(0, Map.of());

  private static final int MODEST = 1 << 29;
  private static final int MOST_NODES = 2_048;
  private static final int MOST_FACTOR = 1 << 10;

  /** Of a node no wider than an int, read as signed. */
  static Linear of(Graph graph, int node) {
    return of(graph, node, new int[] {MOST_NODES});
  }

  private static Linear of(Graph graph, int node, int[] budget) {
    if (graph.isConstant(node)) {
      return ZERO.plus((double) graph.min(node));
    }
    Op op = graph.op(node);
    if ((op == Op.ADD || op == Op.SUB) && graph.width(node) == Integer.SIZE && budget[0]-- > 0) {
      int left = graph.operand(node, 0);
      int right = graph.operand(node, 1);
      if (isModest(graph, left) && isModest(graph, right)) {
        Linear sum = of(graph, left, budget).plus(of(graph, right, budget), op == Op.ADD ? 1 : -1);
        if (sum.isExact()) {
          return sum;
        }
      }
    }
    return new Linear(0, Map.of(node, 1.0));
  }

  private static boolean isModest(Graph graph, int node) {
    return graph.min(node) > -MODEST && graph.max(node) < MODEST;
  }

  /** Whether its factors are still far from what a double would round. */
  boolean isExact() {
    return factors.values().stream()
        .allMatch(f -> Math.abs(f) <= MOST_FACTOR && f * MOST_FACTOR * MOST_FACTOR % 1 == 0);
  }

  /**
   * Adds, for each comparison of ints that this outcome of a condition needs, a form that is then 0
   * or more.
   */
  static void addGaps(Graph graph, int condition, boolean holds, int depth, List<Linear> gaps) {
    Op op = graph.op(condition);
    if (op == Op.NOT) {
      addGaps(graph, graph.operand(condition, 0), !holds, depth, gaps);
    } else if (depth > 0 && op == (holds ? Op.AND : Op.OR)) {
      addGaps(graph, graph.operand(condition, 0), holds, depth - 1, gaps);
      addGaps(graph, graph.operand(condition, 1), holds, depth - 1, gaps);
    } else if (op == Op.LT && graph.width(graph.operand(condition, 0)) == Integer.SIZE) {
      Linear low = of(graph, graph.operand(condition, 0));
      Linear high = of(graph, graph.operand(condition, 1));
      gaps.add(holds ? high.plus(low, -1).plus(-1) : low.plus(high, -1));
    }
  }

  Linear plus(double more) {
    return new Linear(constant + more, factors);
  }

  Linear plus(Linear other, double times) {
    Map<Integer, Double> sum = new TreeMap<>(factors);
    other.factors.forEach((node, factor) -> sum.merge(node, factor * times, Double::sum));
    sum.values().removeIf(factor -> factor == 0);
    return new Linear(constant + other.constant * times, sum);
  }

  /** With another form in the place of one of its nodes. */
  Linear with(int node, Linear instead) {
    double factor = factors.getOrDefault(node, 0.0);
    return plus(new Linear(0, Map.of(node, 1.0)), -factor).plus(instead, factor);
  }

  /** By the ranges of its nodes. */
  double max(Graph graph) {
    double sum = constant;
    for (Map.Entry<Integer, Double> term : factors.entrySet()) {
      int node = term.getKey();
      sum += term.getValue() * (term.getValue() > 0 ? graph.max(node) : graph.min(node));
    }
    return sum;
  }
}
