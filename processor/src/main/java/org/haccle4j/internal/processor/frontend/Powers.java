package org.haccle4j.internal.processor.frontend;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** {@code Math.pow} of integers, whose ranges are lost once they are doubles. */
final class Powers {
  private Powers() {}

  /** Null for any other call. */
  static @Nullable Expr ofWholeNumbers(
      MethodSymbol method, List<Expr> arguments, Span span, Scope scope) {
    if (scope.inModel()
        || !method.owner.name.equals("java.lang.Math")
        || !method.name.equals("pow")) {
      return null;
    }
    Expr base = whole(arguments.get(0));
    Expr exponent = whole(arguments.get(1));
    return base == null || exponent == null
        ? null
        : Calls.jdk("haccle.WholePowers", "of(long,long)", List.of(base, exponent), span, scope);
  }

  private static @Nullable Expr whole(Expr operand) {
    if (operand instanceof Expr.Literal literal) {
      long value = (long) Double.longBitsToDouble(literal.bits());
      return Double.doubleToLongBits((double) value) == literal.bits()
          ? new Expr.Literal(Primitive.LONG, value, literal.span())
          : null;
    }
    return operand instanceof Expr.Convert widened
            && widened.operand().type() != Primitive.FLOAT
            && widened.operand().type() != Primitive.DOUBLE
        ? Conversions.convert(widened.operand(), Primitive.LONG)
        : null;
  }
}
