package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.jspecify.annotations.Nullable;

/** String conversion, concatenation and printing. */
final class Strings {
  private static final Set<String> STREAMS = Set.of("System.out", "System.err");
  private static final Set<String> PRINTING =
      Set.of("print", "println", "printf", "format", "flush");
  private static final Set<String> FORMATTING = Set.of("printf", "format");

  private Strings() {}

  static Value concatenate(Value left, Value right, Span span, Scope scope) {
    Object a = Constants.valueOf(left);
    Object b = Constants.valueOf(right);
    if (a != null && b != null) {
      return Constants.of(String.valueOf(a) + b, span, scope);
    }
    List<Expr> parts = new ArrayList<>();
    for (Value value : List.of(left, right)) {
      if (value.expr() instanceof Expr.Concat nested) {
        parts.addAll(nested.parts());
      } else {
        parts.add(part(value, scope));
      }
    }
    return new Value(scope.symbols().string(), new Expr.Concat(parts, span));
  }

  /** A primitive or a string. */
  static Expr part(Value value, Scope scope) {
    if (value.type().equals(Prim.VOID)) {
      throw value.misuse("void has no value");
    }
    if (value.type() instanceof Prim || value.type().isString()) {
      return Conversions.coerce(value.expr(), value.type(), scope);
    }
    if (value.expr() instanceof Expr.Null) {
      return new Expr.Text("null", value.span());
    }
    Expr className = ClassObjects.textOf(value, scope);
    if (className != null) {
      return className;
    }
    String selector = "valueOf(java.lang.Object)";
    return Calls.jdk(Type.STRING.name(), selector, List.of(value.expr()), value.span(), scope);
  }

  static boolean isPrinting(@Nullable Value receiver, String method) {
    return receiver != null
        && receiver.type().isClass("java.io.PrintStream")
        && receiver.expr() instanceof Expr.Opaque stream
        && STREAMS.contains(stream.what())
        && PRINTING.contains(method);
  }

  static Value print(String method, List<Operand> arguments, Span span, Scope scope) {
    List<Expr> operands =
        FORMATTING.contains(method)
            ? List.of(Formats.text(arguments, true, span, scope).expr())
            : arguments.stream().map(a -> printed(method, a.complete(null), scope)).toList();
    return new Value(Prim.VOID, new Expr.Print(operands, span));
  }

  private static Expr printed(String method, Value value, Scope scope) {
    if (value.type() instanceof Array array) {
      boolean isText = array.element().erasure() == Type.Primitive.CHAR;
      return isText ? Conversions.nonNull(value.expr(), scope) : value.expr();
    }
    if (Symbols.unboxed(value.type()) != null) {
      return value.expr();
    }
    Expr text = part(value, scope);
    // Unlike println, print throws if an object's toString gives null.
    boolean mayThrow = method.equals("print") && !value.type().isString();
    return mayThrow ? Conversions.nonNull(text, scope) : text;
  }
}
