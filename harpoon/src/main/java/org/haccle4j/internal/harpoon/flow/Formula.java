package org.haccle4j.internal.harpoon.flow;

import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Type;

/** An operation on named values. Computed twice, as a length often is, it gets the same name. */
record Formula(Expr.BinaryOp op, Type.Primitive type, Term left, Term right) {
  Formula {
    boolean commutes = op == Expr.BinaryOp.ADD || op == Expr.BinaryOp.MULTIPLY;
    if (commutes && left.compareTo(right) > 0) {
      Term first = right;
      right = left;
      left = first;
    }
  }

  /** No comparison has a formula, so its operator is free to stand for this. */
  static Formula lengthOf(Term array) {
    return new Formula(Expr.BinaryOp.EQUAL, Type.Primitive.INT, array, array);
  }

  /** The one array of a string or of a list of fixed size. */
  static Formula cellsOf(Term holder) {
    return new Formula(Expr.BinaryOp.NOT_EQUAL, Type.Primitive.INT, holder, holder);
  }

  boolean isNamed() {
    return !left.equals(Term.ANY) && !right.equals(Term.ANY);
  }

  Formula map(UnaryOperator<Term> change) {
    return new Formula(op, type, change.apply(left), change.apply(right));
  }
}
