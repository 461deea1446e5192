package org.haccle4j.internal.harpoon.flow;

import org.haccle4j.internal.harpoon.tree.Expr;

/** A comparison of two primitives: whether it can hold, and what is known once it does. */
record Comparison(Expr.BinaryOp op, Value left, Value right) {
  static boolean isComparison(Expr.BinaryOp op) {
    return switch (op) {
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
      default -> false;
    };
  }

  /** Wrong for a NaN, but nothing is concluded about floating point. */
  Comparison negated() {
    Expr.BinaryOp opposite =
        switch (op) {
          case EQUAL -> Expr.BinaryOp.NOT_EQUAL;
          case NOT_EQUAL -> Expr.BinaryOp.EQUAL;
          case LESS -> Expr.BinaryOp.GREATER_OR_EQUAL;
          case LESS_OR_EQUAL -> Expr.BinaryOp.GREATER;
          case GREATER -> Expr.BinaryOp.LESS_OR_EQUAL;
          default -> Expr.BinaryOp.LESS;
        };
    return new Comparison(opposite, left, right);
  }

  Label label() {
    return left.label().union(right.label());
  }

  /** As in {@code @Sec int pin = 42}: the source shows the value, yet asks that it be secret. */
  boolean isOfSecretConstants() {
    return label().isSecret() && left.range().isConstant() && right.range().isConstant();
  }

  boolean mayHold() {
    if (left.range().isFloating()) {
      return true;
    }
    return switch (op) {
      case LESS -> !Arithmetic.provesLess(right, left, true);
      case LESS_OR_EQUAL -> !Arithmetic.provesLess(right, left, false);
      case GREATER -> !Arithmetic.provesLess(left, right, true);
      case GREATER_OR_EQUAL -> !Arithmetic.provesLess(left, right, false);
      case EQUAL -> !differs(left, right) && !differs(right, left);
      default ->
          !Arithmetic.provesLess(left, right, true) || !Arithmetic.provesLess(right, left, true);
    };
  }

  private static boolean differs(Value a, Value b) {
    return Arithmetic.provesLess(a, b, false) || (isZero(a) && !b.range().mayBeZero());
  }

  private static boolean isZero(Value value) {
    return value.range().isConstant() && value.range().min() == 0;
  }

  /** Only if it may hold. */
  void assume(State state) {
    if (left.range().isFloating()) {
      return;
    }
    switch (op) {
      case LESS -> assumeLess(state, left, right, 1);
      case LESS_OR_EQUAL -> assumeLess(state, left, right, 0);
      case GREATER -> assumeLess(state, right, left, 1);
      case GREATER_OR_EQUAL -> assumeLess(state, right, left, 0);
      case EQUAL -> {
        assumeLess(state, left, right, 0);
        assumeLess(state, right, left, 0);
        state.learn(Fact.of(left, Fact.Kind.EQUALS, right));
        state.learn(Fact.of(right, Fact.Kind.EQUALS, left));
      }
      default -> {
        assumeDifferent(state, left, right);
        assumeDifferent(state, right, left);
      }
    }
  }

  private static void assumeDifferent(State state, Value a, Value b) {
    if (Arithmetic.provesLess(a, b, true)) {
      assumeLess(state, a, b, 1);
    } else if (isZero(b)) {
      state.learn(a, a.range().withoutZero());
    }
  }

  private static void assumeLess(State state, Value a, Value b, int gap) {
    state.learn(
        a,
        a.range()
            .within(Long.MIN_VALUE, b.range().max() - gap)
            .below(b.ceilings(), -gap)
            .looseIf(a.label().isSecret() && b.isLoose()));
    state.learn(b, b.range().within(a.range().min() + gap, Long.MAX_VALUE));
  }

  /** After a check that the index lies below the length, which may pass. */
  static void assumeIndex(State state, Value index, Value length) {
    assumeLess(state, index.withContent(index.range().within(0, Long.MAX_VALUE)), length, 1);
    state.learn(index, index.range().within(0, Long.MAX_VALUE));
  }
}
