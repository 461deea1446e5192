package org.haccle4j.internal.hir.pass;

import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * A quotient or remainder of counters by a constant, taken apart. {@code (8 * i + j + 9) / 8} has
 * the whole part {@code i + 1} and the rest {@code j + 1}. The rest is never negative.
 */
record CounterDivision(int divisor, Affine whole, Affine rest, boolean isQuotient) {
  /** Of a node that depends on counters alone; null if it is no such division. */
  static @Nullable CounterDivision of(Graph graph, int node) {
    if (graph.width(node) != Integer.SIZE
        || graph.operandCount(node) != 2
        || !graph.isConstant(graph.operand(node, 1))) {
      return null;
    }
    Op op = graph.op(node);
    long divisor = divisor(op, graph.constantValue(graph.operand(node, 1)));
    if (divisor < 2 || divisor > Integer.MAX_VALUE) {
      return null;
    }
    Affine dividend = Affine.of(graph, graph.operand(node, 0), counter -> true);
    if (dividend == null
        || dividend.min(graph) < 0
        || dividend.max(graph) > Integer.MAX_VALUE / 2) {
      return null;
    }
    SortedMap<Integer, Integer> multiples = new TreeMap<>();
    for (var term : dividend.factors().entrySet()) {
      if (term.getValue() % divisor == 0) {
        multiples.put(term.getKey(), term.getValue() / (int) divisor);
      }
    }
    long least = dividend.minus(new Affine(0, multiples).times((int) divisor)).min(graph);
    Affine whole = new Affine((int) (least / divisor), multiples);
    boolean isQuotient = op != Op.REM && op != Op.UREM && op != Op.AND;
    return new CounterDivision(
        (int) divisor, whole, dividend.minus(whole.times((int) divisor)), isQuotient);
  }

  private static long divisor(Op op, long constant) {
    return switch (op) {
      case DIV, REM, UDIV, UREM -> constant;
      case SHR, USHR -> constant >= 0 && constant < Integer.SIZE ? 1L << constant : 0;
      case AND -> Long.bitCount(constant + 1) == 1 ? constant + 1 : 0;
      default -> 0;
    };
  }

  /** A node of the same value, with no division in it if the rest is below the divisor. */
  int rebuild(Graph graph) {
    Op op = isQuotient ? Op.UDIV : Op.UREM;
    int part = graph.binary(op, node(graph, rest), graph.constant(Integer.SIZE, divisor));
    return isQuotient ? graph.binary(Op.ADD, node(graph, whole), part) : part;
  }

  private static int node(Graph graph, Affine value) {
    int sum = graph.constant(Integer.SIZE, 0);
    for (var term : value.factors().entrySet()) {
      int factor = graph.constant(Integer.SIZE, term.getValue());
      sum = graph.binary(Op.ADD, sum, graph.binary(Op.MUL, term.getKey(), factor));
    }
    return graph.binary(Op.ADD, sum, graph.constant(Integer.SIZE, value.constant()));
  }
}
