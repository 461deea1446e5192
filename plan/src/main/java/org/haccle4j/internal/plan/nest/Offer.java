package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * A store that either keeps its cell or replaces it: {@code if (guard && test) best = offered}.
 *
 * @param guard literals that do not depend on what the loop carries
 * @param test the one literal that does, if any
 */
public record Offer(Run.Load load, Run.Store store, int offered, BitSet guard, int test) {
  /** Null if the store has no such form. {@code carrying} are the nodes that depend on the past. */
  static @Nullable Offer of(Graph graph, Run.Load load, Run.Store store, BitSet carrying) {
    BitSet literals = new BitSet();
    int value = store.value();
    while (carrying.get(value)) {
      Op op = graph.op(value);
      if (op == Op.MUX && either(graph, value, 1, load.node())) {
        boolean onTrue = graph.operand(value, 2) == load.node();
        literals.or(Literals.conjuncts(graph, Literals.of(graph.operand(value, 0), onTrue)));
        value = graph.operand(value, onTrue ? 1 : 2);
      } else if ((op == Op.OR || op == Op.AND)
          && graph.width(value) == 1
          && either(graph, value, 0, load.node())) {
        int other = graph.operand(value, graph.operand(value, 0) == load.node() ? 1 : 0);
        literals.or(Literals.conjuncts(graph, Literals.of(other, op == Op.OR)));
        value = graph.constant(1, op == Op.OR ? 1 : 0);
      } else {
        return null;
      }
    }
    int test = Literals.NONE;
    for (int next = literals.nextSetBit(0); next >= 0; next = literals.nextSetBit(next + 1)) {
      if (carrying.get(Literals.node(next))) {
        if (test != Literals.NONE) {
          return null;
        }
        test = next;
        literals.clear(next);
      }
    }
    return new Offer(load, store, value, literals, test);
  }

  private static boolean either(Graph graph, int node, int first, int operand) {
    return graph.operand(node, first) == operand || graph.operand(node, first + 1) == operand;
  }

  /** For a flag that is set to a constant, the literal which says that it has not been yet. */
  int unset(Graph graph) {
    return graph.width(offered) == 1 && graph.isConstant(offered)
        ? Literals.of(load.node(), graph.constantValue(offered) == 0)
        : Literals.NONE;
  }
}
