package org.haccle4j.internal.processor.frontend;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.FormatPattern;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Array;

/** {@code format} and {@code printf}. The stager reads the pattern; a plain misfit shows here. */
final class Formats {
  private static final List<String> SELECTORS =
      List.of(
          "format(java.lang.String,java.lang.Object[])",
          "format(java.util.Locale,java.lang.String,java.lang.Object[])",
          "formatted(java.lang.Object[])");
  private static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);

  private Formats() {}

  static boolean isFormatting(MethodSymbol method) {
    return method.owner.rawType().isString() && SELECTORS.contains(method.selector());
  }

  /** The text, from a pattern and its arguments, before which may stand a locale. */
  static Value text(List<Operand> operands, boolean isPrinted, Span span, Scope scope) {
    List<Value> all = operands.stream().map(operand -> operand.complete(null)).toList();
    // The model has only locales that write digits as ROOT does.
    boolean hasLocale = !all.isEmpty() && all.get(0).type().isClass("java.util.Locale");
    List<Value> values = all.subList(hasLocale ? 1 : 0, all.size());
    if (values.isEmpty() || !mayFit(values.get(0), values.subList(1, values.size()))) {
      List<Expr> parts = all.stream().map(Value::expr).toList();
      return new Value(
          scope.symbols().string(),
          new Expr.Opaque(
              Type.STRING, FormatPattern.WHAT, FormatPattern.ADVICE, false, parts, span));
    }
    List<Expr> passed =
        List.of(
            Conversions.assign(values.get(0), scope.symbols().string(), scope),
            array(values.subList(1, values.size()), span, scope),
            Trees.bool(hasLocale, span),
            Trees.bool(isPrinted, span));
    String selector = "format(java.lang.String,java.lang.Object[],boolean,boolean)";
    Expr text = Calls.jdk("haccle.Formatting", selector, passed, span, scope);
    return new Value(
        scope.symbols().string(), hasLocale ? Trees.after(all.get(0).expr(), text, span) : text);
  }

  private static Expr array(List<Value> arguments, Span span, Scope scope) {
    if (arguments.size() == 1 && isTheArgumentArray(arguments.get(0))) {
      return Conversions.coerce(arguments.get(0).expr(), arguments.get(0).type(), scope);
    }
    List<Expr> boxed =
        arguments.stream()
            .map(value -> Conversions.assign(value, scope.symbols().object(), scope))
            .toList();
    return new Expr.ArrayOf(OBJECTS, boxed, span);
  }

  private static boolean isTheArgumentArray(Value argument) {
    return argument.type().equals(JType.Null.TYPE)
        || (argument.type().upper() instanceof Array array
            && !(array.element().erasure() instanceof Primitive));
  }

  private static boolean mayFit(Value pattern, List<Value> arguments) {
    if (!(Constants.valueOf(pattern) instanceof String text)) {
      return pattern.type().isString();
    }
    return (arguments.size() == 1 && isTheArgumentArray(arguments.get(0)))
        || new FormatPattern(text).fits(arguments.stream().map(Formats::samples).toList());
  }

  /** None for an object, whose class only the stager knows. */
  private static List<Object> samples(Value argument) {
    Primitive primitive = Symbols.unboxed(argument.type());
    if (primitive == null) {
      return argument.type().isString() ? List.of("") : List.of();
    }
    return List.of(Constants.boxed(new Expr.Literal(primitive, 0, argument.span())));
  }
}
