package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * How far the rounds of rolled loops raise a count, as {@code if (x > 0) count++} does. Storage
 * widens its range to that of an int, but {@code new int[count]} needs to know better.
 */
final class Counts {
  static final long UNKNOWN = Integer.MAX_VALUE;

  private static final int DEEPEST = 64;

  /** A load after a loop lies from the value before that loop to so much above it. */
  private record Rise(int from, long most) {}

  private final Graph graph;
  private final Map<Integer, Rise> rises = new HashMap<>();

  Counts(Graph graph) {
    this.graph = graph;
  }

  void note(int loaded, int from, long most) {
    rises.put(loaded, new Rise(from, most));
  }

  /** The most that has been added to the start, if nothing else has been done to it. */
  long rise(int start, int node) {
    return rise(start, node, DEEPEST, new HashMap<>());
  }

  private long rise(int start, int node, int depth, Map<Integer, Long> known) {
    if (node <= start || depth == 0) {
      return node == start ? 0 : UNKNOWN;
    }
    Long most = known.get(node);
    if (most == null) {
      most = Math.min(UNKNOWN, byOperands(node, next -> rise(start, next, depth - 1, known)));
      known.put(node, most);
    }
    return most;
  }

  private long byOperands(int node, IntToLongFunction riseOf) {
    Rise loop = rises.get(node);
    if (loop != null) {
      return riseOf.applyAsLong(loop.from) + loop.most;
    }
    if (graph.op(node) == Op.MUX) {
      return Math.max(
          riseOf.applyAsLong(graph.operand(node, 1)), riseOf.applyAsLong(graph.operand(node, 2)));
    }
    long most = UNKNOWN;
    for (int side = 0; side < 2 && graph.op(node) == Op.ADD; side++) {
      int added = graph.operand(node, side);
      if (graph.min(added) >= 0) {
        most = Math.min(most, riseOf.applyAsLong(graph.operand(node, 1 - side)) + graph.max(added));
      }
    }
    return most;
  }
}
