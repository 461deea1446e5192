package org.haccle4j.internal.harpoon.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Operands are evaluated in the order of the record's components, and then the node
 * makes the JVM's own checks (null, index, zero divisor, cast, store). Every conversion is
 * explicit. The value of an assignment is the value assigned.
 */
public sealed interface Expr {
  Type type();

  Span span();

  /** {@code bits} is the value cast to long, 0 or 1 for a boolean, or a float's raw pattern. */
  record Literal(Type.Primitive type, long bits, Span span) implements Expr {}

  record Null(Type type, Span span) implements Expr {}

  /** A constant string; equal ones are one object. */
  record Text(String value, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /**
   * A new string made from primitives and strings. It cannot be read if a part is a float or a
   * double, or if the program is from a release that had no {@link #JOIN}.
   */
  record Concat(List<Expr> parts, Span span) implements Expr {
    public static final MethodId JOIN =
        new MethodId("haccle.Texts", "join(java.lang.String,java.lang.String)");

    public static final String OF_FLOATS = "Reading the text of a float or a double";
    public static final String FLOATS_ADVICE =
        "JDKs differ in its digits, so round it to a long, or return the number.";

    /** The model that gives a part's text. Null for a float or a double. */
    public static @Nullable MethodId textOf(Type.Primitive part) {
      return switch (part) {
        case FLOAT, DOUBLE -> null;
        case BOOLEAN, CHAR -> new MethodId(JOIN.owner(), "of(" + part.text() + ")");
        default -> new MethodId(JOIN.owner(), "of(long)");
      };
    }

    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  record GetLocal(Local local, Span span) implements Expr {
    @Override
    public Type type() {
      return local.type();
    }
  }

  record SetLocal(Local local, Expr value, Span span) implements Expr {
    @Override
    public Type type() {
      return local.type();
    }
  }

  record GetField(Expr object, Field field, Span span) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }
  }

  record SetField(Expr object, Field field, Expr value, Span span) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }
  }

  /** A constant variable (JLS 4.12.4) is a literal instead. */
  record GetStatic(Field field, Span span) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }
  }

  record SetStatic(Field field, Expr value, Span span) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }
  }

  record GetElement(Type type, Expr array, Expr index, Span span) implements Expr {}

  record SetElement(Type type, Expr array, Expr index, Expr value, Span span) implements Expr {}

  record ArrayLength(Expr array, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.INT;
    }
  }

  /** {@code new int[a][b][]}. */
  record NewArray(Type.ArrayType type, List<Expr> lengths, Span span) implements Expr {}

  record ArrayOf(Type.ArrayType type, List<Expr> elements, Span span) implements Expr {}

  /** Allocates an object with default fields, and calls the constructor on it and the arguments. */
  record New(Type.ClassType type, MethodId constructor, List<Expr> arguments, Span span)
      implements Expr {}

  /** NOT is {@code !} on a boolean and {@code ~} on an int or long. */
  enum UnaryOp {
    NEGATE,
    NOT
  }

  record Unary(Type.Primitive type, UnaryOp op, Expr operand, Span span) implements Expr {}

  enum BinaryOp {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL
  }

  /** Both operands have one promoted type, except that a shift count is an int or a long. */
  record Binary(Type.Primitive type, BinaryOp op, Expr left, Expr right, Span span)
      implements Expr {}

  /** A cast between numeric types. */
  record Convert(Type.Primitive type, Expr operand, Span span) implements Expr {}

  /** {@code ?:}, and so {@code &&} and {@code ||}. */
  record Conditional(Type type, Expr condition, Expr ifTrue, Expr ifFalse, Span span)
      implements Expr {}

  /** {@code ==} on references. */
  record Same(Expr left, Expr right, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.BOOLEAN;
    }
  }

  record InstanceOf(Expr operand, Type tested, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.BOOLEAN;
    }
  }

  /** A checked reference cast, written or implied by erasure. */
  record Cast(Type type, Expr operand, Span span) implements Expr {}

  /** A call of a static method, or of {@code super} or another constructor on {@code this}. */
  record Call(Type type, MethodId method, List<Expr> arguments, Span span) implements Expr {}

  /**
   * A call of an instance method on the first argument, which is checked for null.
   *
   * @param selector the key in {@link ClassDef#dispatch}; that of a private or package-private
   *     method is qualified, so that only what overrides it shares the key
   */
  record Dispatch(Type type, String selector, List<Expr> arguments, Span span) implements Expr {}

  record Builtin(Type type, Intrinsic intrinsic, List<Expr> arguments, Span span) implements Expr {}

  /** Runs a statement, which no {@code Break} or {@code Return} leaves, then gives the result. */
  record Sequence(Stmt first, Expr result, Span span) implements Expr {
    @Override
    public Type type() {
      return result.type();
    }
  }

  /**
   * Printing to standard output or error: a void sink. It is dropped once its operands have run.
   */
  record Print(List<Expr> operands, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.VOID;
    }
  }

  /**
   * What is not compiled.
   *
   * @param what its name, as the subject of a sentence
   * @param advice a sentence on what to write instead
   * @param isCall whether its operands go to code that the compiler cannot see, which is a sink
   */
  record Opaque(
      Type type, String what, String advice, boolean isCall, List<Expr> operands, Span span)
      implements Expr {}
}
