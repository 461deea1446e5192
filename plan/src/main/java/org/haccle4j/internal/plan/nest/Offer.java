package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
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
        BitSet others = new BitSet();
        int replaces = replaces(graph, value, load.node(), carrying, others, new HashMap<>());
        if (others.cardinality() != 1 || carrying.get(others.nextSetBit(0))) {
          return null;
        }
        markCarrying(graph, replaces, carrying, new BitSet());
        literals.or(Literals.conjuncts(graph, Literals.of(replaces, true)));
        value = others.nextSetBit(0);
      }
    }
    BitSet tests = new BitSet();
    literals.stream().filter(next -> carrying.get(Literals.node(next))).forEach(tests::set);
    literals.andNot(tests);
    int test = tests.isEmpty() ? Literals.NONE : tests.nextSetBit(0);
    if (tests.cardinality() > 1) {
      test = Literals.of(Literals.all(graph, tests), true);
    }
    return new Offer(load, store, value, literals, test);
  }

  /**
   * Whether a tree of choices gives another value than the cell's, and which those are. For {@code
   * any ? max(best, x) : x} that is {@code !any || best < x}.
   */
  private static int replaces(
      Graph graph,
      int node,
      int cell,
      BitSet carrying,
      BitSet others,
      Map<Integer, Integer> known) {
    Integer found = known.get(node);
    if (found != null) {
      return found;
    }
    if (graph.op(node) == Op.MUX && carrying.get(node)) {
      int ifTrue = replaces(graph, graph.operand(node, 1), cell, carrying, others, known);
      int ifFalse = replaces(graph, graph.operand(node, 2), cell, carrying, others, known);
      int replaces = graph.mux(graph.operand(node, 0), ifTrue, ifFalse);
      known.put(node, replaces);
      return replaces;
    }
    others.set(node, node != cell);
    return graph.constant(1, node == cell ? 0 : 1);
  }

  /** For a condition that has just been made. */
  private static boolean markCarrying(Graph graph, int node, BitSet carrying, BitSet seen) {
    if (!seen.get(node) && !carrying.get(node) && graph.width(node) == 1) {
      seen.set(node);
      for (int i = 0; i < graph.operandCount(node); i++) {
        if (markCarrying(graph, graph.operand(node, i), carrying, seen)) {
          carrying.set(node);
        }
      }
    }
    return carrying.get(node);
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
