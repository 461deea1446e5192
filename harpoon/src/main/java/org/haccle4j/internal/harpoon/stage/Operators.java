package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/** Java's operators, casts and arithmetic intrinsics, as HIR. None of them throws here. */
final class Operators {
  private final Wires wires;

  Operators(Wires wires) {
    this.wires = wires;
  }

  static boolean isFloating(Type type) {
    return type == Type.Primitive.FLOAT || type == Type.Primitive.DOUBLE;
  }

  Num unary(Expr.UnaryOp op, Type type, Num a) {
    if (op == Expr.UnaryOp.NOT) {
      return wires.not(a);
    }
    return isFloating(type) ? wires.xor(a, signBit(a)) : wires.unary(Op.NEG, a);
  }

  /** {@code type} is that of the left operand. */
  Num binary(Expr.BinaryOp op, Type type, Num a, Num b) {
    boolean floating = isFloating(type);
    return switch (op) {
      case ADD -> wires.binary(floating ? Op.FLOAT_ADD : Op.ADD, a, b);
      case SUBTRACT ->
          floating
              ? wires.binary(Op.FLOAT_ADD, a, wires.xor(b, signBit(b)))
              : wires.binary(Op.SUB, a, b);
      case MULTIPLY -> wires.binary(floating ? Op.FLOAT_MUL : Op.MUL, a, b);
      case DIVIDE -> wires.binary(floating ? Op.FLOAT_DIV : Op.DIV, a, b);
      case REMAINDER -> wires.binary(floating ? Op.FLOAT_REM : Op.REM, a, b);
      case AND -> wires.and(a, b);
      case OR -> wires.or(a, b);
      case XOR -> wires.xor(a, b);
      case SHIFT_LEFT -> shift(Op.SHL, a, b);
      case SHIFT_RIGHT -> shift(Op.SHR, a, b);
      case SHIFT_RIGHT_UNSIGNED -> shift(Op.USHR, a, b);
      case EQUAL -> wires.binary(floating ? Op.FLOAT_EQ : Op.EQ, a, b);
      case NOT_EQUAL -> wires.not(binary(Expr.BinaryOp.EQUAL, type, a, b));
      case LESS -> wires.binary(floating ? Op.FLOAT_LT : Op.LT, a, b);
      case GREATER -> binary(Expr.BinaryOp.LESS, type, b, a);
      case LESS_OR_EQUAL ->
          floating ? wires.binary(Op.FLOAT_LE, a, b) : wires.not(wires.binary(Op.LT, b, a));
      case GREATER_OR_EQUAL -> binary(Expr.BinaryOp.LESS_OR_EQUAL, type, b, a);
    };
  }

  private Num shift(Op op, Num a, Num count) {
    Num sized = wires.resize(count, a.width(), false);
    return wires.binary(op, a, wires.and(sized, Num.of(a.width(), a.width() - 1)));
  }

  Num convert(Type.Primitive from, Type.Primitive to, Num a) {
    if (from == to) {
      return a;
    }
    int width = to.scalar().width();
    if (isFloating(from)) {
      return isFloating(to)
          ? wires.convert(Op.FLOAT_TO_FLOAT, a, width)
          : wires.resize(
              wires.convert(Op.FLOAT_TO_INT, a, Math.max(width, Integer.SIZE)), width, true);
    }
    boolean signed = from.scalar().isSignedInteger();
    return isFloating(to)
        ? wires.convert(
            Op.INT_TO_FLOAT, wires.resize(a, Math.max(a.width(), Integer.SIZE), signed), width)
        : wires.resize(a, width, signed);
  }

  /** An intrinsic of one argument gets it twice. */
  Num intrinsic(Intrinsic intrinsic, Num a, Num b) {
    return switch (intrinsic) {
      case BIT_COUNT -> count(Op.BIT_COUNT, a);
      case LEADING_ZEROS -> count(Op.LEADING_ZEROS, a);
      case TRAILING_ZEROS -> count(Op.TRAILING_ZEROS, a);
      case DIVIDE_UNSIGNED -> wires.binary(Op.UDIV, a, b);
      case REMAINDER_UNSIGNED -> wires.binary(Op.UREM, a, b);
      case LESS_UNSIGNED -> wires.binary(Op.ULT, a, b);
      case SQRT -> wires.unary(Op.FLOAT_SQRT, a);
      case FLOOR -> wires.unary(Op.FLOAT_FLOOR, a);
      case CEIL -> wires.unary(Op.FLOAT_CEIL, a);
      case RINT -> wires.unary(Op.FLOAT_RINT, a);
      case ROUND -> wires.unary(Op.FLOAT_ROUND, a);
      case ABS -> wires.and(a, wires.not(signBit(a)));
      case MIN -> wires.binary(Op.FLOAT_MIN, a, b);
      case MAX -> wires.binary(Op.FLOAT_MAX, a, b);
      case TO_BITS -> wires.unary(Op.FLOAT_CANONICAL, a);
      case FROM_BITS -> a;
      default -> throw new IllegalArgumentException(intrinsic + " is not arithmetic");
    };
  }

  /** A long with the bits dropped that no value in the range needs, which costs no gate. */
  Num narrowed(Num a, long least, long most) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(most, ~Math.min(least, -1)));
    long mask = (1L << bits) - 1;
    if (wires.min(a) >= (least < 0 ? ~mask : 0) && wires.max(a) <= mask) {
      return a;
    }
    Num spare = Num.of(Long.SIZE, Long.SIZE - 1 - bits);
    return least < 0
        ? wires.binary(Op.SHR, wires.binary(Op.SHL, a, spare), spare)
        : wires.and(a, Num.of(Long.SIZE, mask));
  }

  private Num count(Op op, Num a) {
    return wires.resize(wires.unary(op, a), Integer.SIZE, false);
  }

  private static Num signBit(Num a) {
    return Num.of(a.width(), 1L << (a.width() - 1));
  }
}
