package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Writes a value as "old value, operator, term". For {@code c ? old + x : old} and ADD, the term is
 * {@code c ? x : 0}.
 */
final class Terms {
  static final int NONE = -1;

  private final Workspace space;
  private final Graph graph;
  private final int old;
  private final Operator operator;

  /** For each node that depends on the old value, its term or NONE. */
  private final Map<Integer, Integer> terms = new HashMap<>();

  private int top = NONE;

  private Terms(Workspace space, int old, Operator operator) {
    this.space = space;
    this.graph = space.graph();
    this.old = old;
    this.operator = operator;
  }

  /** NONE if the value has no such form. */
  static int of(Workspace space, int value, int old, Operator operator) {
    int term = new Terms(space, old, operator).find(value);
    return term == NONE
            && isFlag(space, old)
            && (operator == Operator.OR || operator == Operator.AND)
        ? ofFlag(space, value, old, operator == Operator.OR ? 1 : 0)
        : term;
  }

  /** As {@link #of} for MAX, where ranges have folded {@code max(old, 2)} to 2. */
  static int ofRaise(Workspace space, int value, int old) {
    Terms terms = new Terms(space, old, Operator.MAX);
    terms.top = space.graph().constant(space.graph().width(old), space.graph().max(old));
    return terms.find(value);
  }

  /** A flag that never changes once it is {@code last}, as in {@code done | (!done & c)}. */
  private static int ofFlag(Workspace space, int value, int old, int last) {
    Graph graph = space.graph();
    int settled = graph.constant(graph.width(old), last);
    if (space.substitute(value, Map.of(old, settled)) != settled) {
      return NONE;
    }
    int term = space.substitute(value, Map.of(old, graph.constant(graph.width(old), 1L - last)));
    return isFlag(space, term) ? term : NONE;
  }

  private static boolean isFlag(Workspace space, int node) {
    return space.graph().unsignedMax(node) >>> 1 == 0;
  }

  private int find(int value) {
    terms.put(old, graph.constant(graph.width(old), operator.neutral(space.range(old))));
    BitSet cone = space.cone(value);
    for (int node = cone.nextSetBit(old + 1); node >= 0; node = cone.nextSetBit(node + 1)) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        if (depends(graph.operand(node, i))) {
          space.at(node);
          terms.put(node, derive(node));
          break;
        }
      }
    }
    return term(value);
  }

  private int derive(int node) {
    Op op = graph.op(node);
    int first = graph.operand(node, 0);
    int last = graph.operand(node, graph.operandCount(node) - 1);
    if (op == Op.MUX) {
      return depends(first)
          ? choice(node)
          : guarded(first, term(graph.operand(node, 1)), term(last));
    }
    if (operator.chooses()) {
      return NONE;
    }
    if (isResize(op)) {
      return term(first) == NONE || graph.width(node) < graph.width(old)
          ? NONE
          : graph.convert(op, term(first), graph.width(node));
    }
    if (op == operator.op() && term(last) != NONE && !depends(first)) {
      return graph.binary(op, term(last), first);
    }
    boolean continues = op == operator.op() || (op == Op.SUB && operator == Operator.ADD);
    return continues && term(first) != NONE && !depends(last)
        ? graph.binary(op, term(first), last)
        : NONE;
  }

  /** The form {@code guard && kept < offered ? offered : kept}, however it is turned. */
  private int choice(int mux) {
    boolean holds = depends(graph.operand(mux, 2));
    int kept = graph.operand(mux, holds ? 2 : 1);
    int offered = graph.operand(mux, holds ? 1 : 2);
    if (!operator.chooses() || term(kept) == NONE || depends(offered)) {
      return NONE;
    }
    int guard = graph.constant(1, 1);
    int test = graph.operand(mux, 0);
    while (graph.op(test) != Op.LT) {
      if (graph.op(test) == Op.NOT) {
        holds = !holds;
        test = graph.operand(test, 0);
        continue;
      }
      if (graph.op(test) != (holds ? Op.AND : Op.OR)) {
        return NONE;
      }
      int side = depends(graph.operand(test, 0)) ? 0 : 1;
      int other = graph.operand(test, 1 - side);
      if (depends(other)) {
        return NONE;
      }
      guard = graph.binary(Op.AND, guard, holds ? other : graph.unary(Op.NOT, other));
      test = graph.operand(test, side);
    }
    int keptSide = holds == (operator == Operator.MAX) ? 0 : 1;
    if (graph.operand(test, keptSide) != kept || graph.operand(test, 1 - keptSide) != offered) {
      return NONE;
    }
    int better = kept == old ? offered : operator.apply(graph, term(kept), offered);
    return guarded(guard, better, term(kept));
  }

  private int guarded(int condition, int ifTrue, int ifFalse) {
    return ifTrue == NONE || ifFalse == NONE ? NONE : graph.mux(condition, ifTrue, ifFalse);
  }

  private static boolean isResize(Op op) {
    return op == Op.TRUNCATE || op == Op.SIGN_EXTEND || op == Op.ZERO_EXTEND;
  }

  private boolean depends(int node) {
    return terms.containsKey(node);
  }

  private int term(int node) {
    return terms.getOrDefault(node, node == top ? top : NONE);
  }
}
