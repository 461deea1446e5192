package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;

/**
 * Reads from a loop's test how many rounds it may allow. No result rests on the answer: a rolled
 * round still makes the test, and after the rolled rounds the loop goes on as any other.
 */
final class TripCount {
  /** The most rounds that are rolled at once, and the answer where the test does not tell. */
  static final int UNKNOWN = 1 << 30;

  private static final int DEPTH_SEARCHED = 8;

  private final Wires wires;
  private final Graph graph;
  private final int counter;

  private TripCount(Wires wires, int counter) {
    this.wires = wires;
    this.graph = wires.graph;
    this.counter = counter;
  }

  static int of(Num test, Num counter, Wires wires) {
    return test.isConstant()
        ? test.is(0) ? 0 : UNKNOWN
        : (int) new TripCount(wires, counter.node()).whileIs(test.node(), true, DEPTH_SEARCHED);
  }

  private long whileIs(int node, boolean value, int depth) {
    Op op = graph.op(node);
    if (op == Op.NOT) {
      return whileIs(graph.operand(node, 0), !value, depth);
    }
    if (depth > 0 && op == (value ? Op.AND : Op.OR)) {
      return Math.min(
          whileIs(graph.operand(node, 0), value, depth - 1),
          whileIs(graph.operand(node, 1), value, depth - 1));
    }
    if (op != Op.LT && op != Op.ULT && (op != Op.EQ || value)) {
      return UNKNOWN;
    }
    Affine left = wires.affine(graph.operand(node, 0));
    Affine right = wires.affine(graph.operand(node, 1));
    if (left == null || right == null) {
      return UNKNOWN;
    }
    Affine gap = right.minus(left);
    if (op == Op.EQ) {
      return whilePositive(gap.factorOf(counter) < 0 ? gap : gap.times(-1));
    }
    return whilePositive(value ? gap : Affine.of(1).minus(gap));
  }

  /** For the values of the outer counters that allow the most. */
  private long whilePositive(Affine gap) {
    long step = -(long) gap.factorOf(counter);
    long start = Math.max(0, gap.without(counter).max(graph));
    return step <= 0 ? UNKNOWN : Math.min(UNKNOWN, (start + step - 1) / step);
  }
}
