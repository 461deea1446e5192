package org.haccle4j.internal.harpoon.stage;

import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;

/**
 * Whether a staged round tests for being the loop's first or last, as {@code if (i == 0)} does.
 * With that one round unrolled, the test is a constant in all others.
 */
record OddRounds(boolean first, boolean last) {
  /** Looks at the conditions on counters that these nodes pay gates for. */
  static OddRounds of(List<Integer> unfolded, Num counter, int trips, Wires wires) {
    Graph graph = wires.graph;
    boolean first = false;
    boolean last = false;
    BitSet pending = new BitSet();
    unfolded.forEach(pending::set);
    for (int node = pending.length() - 1;
        node > counter.node();
        node = pending.previousSetBit(node - 1)) {
      Op op = graph.op(node);
      for (int i = 0; i < graph.operandCount(node); i++) {
        int operand = graph.operand(node, i);
        if (graph.width(operand) == 1 && wires.tally.isCounted(operand)) {
          pending.set(operand);
        }
      }
      if ((op != Op.EQ && op != Op.LT && op != Op.ULT) || !wires.tally.isCounted(node)) {
        continue;
      }
      Affine left = wires.affine(graph.operand(node, 0));
      Affine right = wires.affine(graph.operand(node, 1));
      if (left != null && right != null) {
        Affine gap = right.minus(left);
        long step = gap.factorOf(counter.node());
        if (step != 0 && gap.factors().size() == 1) {
          long end = gap.constant() + step * (trips - 1);
          first |= isOdd(op, gap.constant(), gap.constant() + step);
          last |= isOdd(op, end, end - step);
        }
      }
    }
    return new OddRounds(first, last);
  }

  private static boolean isOdd(Op op, long gap, long neighbour) {
    return op == Op.EQ ? gap == 0 : gap > 0 != neighbour > 0;
  }
}
