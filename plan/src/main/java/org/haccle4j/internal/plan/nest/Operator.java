package org.haccle4j.internal.plan.nest;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** An associative and commutative operation on words. */
public enum Operator {
  ADD(Op.ADD),
  OR(Op.OR),
  AND(Op.AND),
  XOR(Op.XOR),
  MAX(Op.LT),
  MIN(Op.LT);

  private final Op op;

  Operator(Op op) {
    this.op = op;
  }

  Op op() {
    return op;
  }

  boolean chooses() {
    return op == Op.LT;
  }

  public int apply(Graph graph, int a, int b) {
    return switch (this) {
      case MAX -> graph.mux(graph.binary(Op.LT, a, b), b, a);
      case MIN -> graph.mux(graph.binary(Op.LT, b, a), b, a);
      default -> graph.binary(op, a, b);
    };
  }

  /** A value that changes no operand in this range. */
  public long neutral(Range operands) {
    return switch (this) {
      case ADD, OR, XOR -> 0;
      case AND -> -1;
      case MAX -> operands.min();
      case MIN -> operands.max();
    };
  }

  /** What a value can be after up to {@code count} terms, in any order. */
  public Range after(Range start, long count, Range term, int width) {
    Range both = start.union(term);
    if (this == ADD) {
      return start.plusUpTo(count, term, width);
    }
    Range sameBits = Range.full(both.signedBits());
    return chooses() ? both : both.min() >= 0 ? new Range(0, sameBits.max()) : sameBits;
  }

  /** The most terms for one kernel. A chain of choices is as deep as it is long; a sum is not. */
  public int mostTerms() {
    return switch (this) {
      case ADD, XOR -> Integer.MAX_VALUE;
      case OR, AND -> 16;
      case MAX, MIN -> 4;
    };
  }
}
