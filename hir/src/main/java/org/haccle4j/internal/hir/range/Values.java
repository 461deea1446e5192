package org.haccle4j.internal.hir.range;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of nodes, given those of their variables. Intervals come from copying each node into a
 * scratch graph, whose own analysis knows every operation. Lines are carried through the operations
 * that keep a bound linear, where the intervals show that nothing wraps round.
 */
final class Values {
  private final Graph graph;
  private final Scopes scopes;
  private final Graph scratch = new Graph();
  private final int[] images;
  private final IntUnaryOperator imageOf = this::image;
  private final @Nullable Bounds[] sloped;
  private long work;

  Values(Graph graph, Scopes scopes) {
    this.graph = graph;
    this.scopes = scopes;
    this.images = new int[graph.size()];
    this.sloped = new Bounds[graph.size()];
  }

  /** How many times a node has been looked at. */
  long work() {
    return work;
  }

  Bounds of(int node) {
    Bounds bounds = sloped[node];
    return bounds != null ? bounds : interval(node);
  }

  void define(int variable, Bounds bounds) {
    images[variable] =
        scratch.variable(graph.width(variable), Graph.PUBLIC, bounds.min(), bounds.max());
    sloped[variable] = bounds.isSloped() ? bounds : null;
    for (int node : scopes.anchoredAt(variable)) {
      images[node] = scratch.copy(graph, node, imageOf);
      Bounds exact = hasSlopedOperand(node) ? withoutWrapping(node) : null;
      Bounds met =
          exact != null && exact.fits(graph.width(node)) ? exact.meet(interval(node)) : null;
      sloped[node] = met != null && met.isSloped() && !met.isEmpty() ? met : null;
    }
    work += 1 + scopes.anchoredAt(variable).length;
  }

  private boolean hasSlopedOperand(int node) {
    for (int i = 0; i < graph.operandCount(node); i++) {
      if (sloped[graph.operand(node, i)] != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Bounds withoutWrapping(int node) {
    Bounds a = of(graph.operand(node, 0));
    Bounds b = of(graph.operand(node, graph.operandCount(node) - 1));
    boolean isByConstant = b.min() == b.max();
    return switch (graph.op(node)) {
      case ADD -> a.plus(b);
      case SUB -> a.plus(b.negate());
      case NEG -> a.negate();
      case MUL -> isByConstant ? a.times(BigInteger.valueOf(b.min())) : null;
      case SHL ->
          isByConstant && b.min() >= 0 && b.min() < Long.SIZE
              ? a.times(BigInteger.ONE.shiftLeft((int) b.min()))
              : null;
      case TRUNCATE, SIGN_EXTEND -> a;
      case ZERO_EXTEND -> a.min() >= 0 ? a : null;
      case MUX -> choice(graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2));
      case SELECT -> {
        Bounds any = b;
        for (int i = graph.operandCount(node) - 2; i > 0; i--) {
          any = any.join(of(graph.operand(node, i)));
        }
        yield any;
      }
      default -> null;
    };
  }

  private Bounds choice(int test, int ifTrue, int ifFalse) {
    if (scratch.isConstant(image(test))) {
      return of(scratch.constantValue(image(test)) != 0 ? ifTrue : ifFalse);
    }
    if (isTest(test, ifTrue, ifFalse)) {
      return of(ifTrue).lesser(of(ifFalse));
    }
    return isTest(test, ifFalse, ifTrue)
        ? of(ifTrue).greater(of(ifFalse))
        : of(ifTrue).join(of(ifFalse));
  }

  private boolean isTest(int test, int less, int greater) {
    return graph.op(test) == Op.LT
        && graph.operand(test, 0) == less
        && graph.operand(test, 1) == greater;
  }

  private Bounds interval(int node) {
    return Bounds.of(scratch.min(image(node)), scratch.max(image(node)));
  }

  private int image(int node) {
    return graph.isConstant(node)
        ? scratch.constant(graph.width(node), graph.constantValue(node))
        : images[node];
  }
}
