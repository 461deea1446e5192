package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.jspecify.annotations.Nullable;

/**
 * {@code format} and {@code printf}. No circuit checks a pattern, so it must be unable to throw.
 */
final class Formats {
  private static final String FORMAT = "format(java.lang.String,java.lang.Object[])";
  private static final String IN_LOCALE =
      "format(java.util.Locale,java.lang.String,java.lang.Object[])";
  private static final String WHAT = "A format that is not constant, or may not fit its arguments,";
  private static final String ADVICE =
      "Use a constant pattern with %d for integers, %f for floats, %c for a char and one %s for"
          + " each object, or join the parts with +.";

  /** Hash codes, dates and huge widths are left out. */
  static final Pattern SPECIFIER =
      Pattern.compile(
          "%(\\d{1,3}\\$)?([-#+ 0,(<]*)(\\d{0,3})(?:\\.(\\d{1,3}))?([bBsScCdoxXeEfgG%n])");

  private Formats() {}

  static boolean isFormatting(MethodSymbol method) {
    return method.owner.rawType().isString()
        && List.of(FORMAT, IN_LOCALE, "formatted(java.lang.Object[])").contains(method.selector());
  }

  /** The text, from a pattern and its arguments, before which may stand a locale. */
  static Value text(List<Operand> operands, Span span, Scope scope) {
    List<Value> all = operands.stream().map(operand -> operand.complete(null)).toList();
    // The model has only locales that write digits as ROOT does.
    boolean hasLocale = !all.isEmpty() && all.get(0).type().isClass("java.util.Locale");
    List<Value> values = all.subList(hasLocale ? 1 : 0, all.size());
    if (values.isEmpty()
        || !(Constants.valueOf(values.get(0)) instanceof String pattern)
        || !cannotThrow(pattern, values.subList(1, values.size()))) {
      List<Expr> parts = all.stream().map(Value::expr).toList();
      Expr refusal = new Expr.Opaque(Type.STRING, WHAT, ADVICE, false, parts, span);
      return new Value(scope.symbols().string(), refusal);
    }
    List<Value> arguments = values.subList(1, values.size());
    Expr text = readable(pattern, arguments, hasLocale, span, scope);
    if (text == null) {
      List<Expr> boxed =
          arguments.stream()
              .map(value -> Conversions.assign(value, scope.symbols().object(), scope))
              .toList();
      Expr array = new Expr.ArrayOf(new Type.ArrayType(Type.OBJECT), boxed, span);
      text =
          Calls.jdk(Type.STRING.name(), FORMAT, List.of(values.get(0).expr(), array), span, scope);
    }
    return new Value(
        scope.symbols().string(), hasLocale ? Trees.after(all.get(0).expr(), text, span) : text);
  }

  /** All arguments are evaluated before the first is converted. */
  private static @Nullable Expr readable(
      String pattern, List<Value> arguments, boolean hasLocale, Span span, Scope scope) {
    List<Stmt> stores = new ArrayList<>();
    List<Value> stored = new ArrayList<>();
    for (Value argument : arguments) {
      Local local = scope.frame.temporary(argument.type().erasure(), span);
      stores.add(
          Trees.set(local, Conversions.coerce(argument.expr(), argument.type(), scope), span));
      stored.add(new Value(argument.type(), Trees.get(local, span)));
    }
    Expr text = new FormatPieces(stored, hasLocale, span, scope).join(pattern);
    return text == null ? null : new Expr.Sequence(new Stmt.Block(stores), text, span);
  }

  private static boolean cannotThrow(String pattern, List<Value> arguments) {
    if (SPECIFIER.matcher(pattern).replaceAll("").contains("%")
        || arguments.stream().anyMatch(Formats::mayBeTheArgumentArray)
        || !convertsEachObjectOnce(pattern, arguments)) {
      return false;
    }
    // A specifier reads one argument, so the arguments need not be tried in every combination.
    return fits(pattern, arguments.stream().map(Formats::worstSample).toArray())
        && fits(pattern, new Object[arguments.size()]);
  }

  private static boolean mayBeTheArgumentArray(Value argument) {
    return argument.type().upper() instanceof Array || argument.type().equals(JType.Null.TYPE);
  }

  /** An object's {@code toString} is the user's code, and the model calls each once, in order. */
  private static boolean convertsEachObjectOnce(String pattern, List<Value> arguments) {
    List<MatchResult> specifiers =
        SPECIFIER.matcher(pattern).results().filter(s -> !"%n".contains(s.group(5))).toList();
    boolean isInOrder =
        specifiers.stream().allMatch(s -> s.group(1) == null && !s.group(2).contains("<"));
    for (int i = 0; i < arguments.size(); i++) {
      JType type = arguments.get(i).type();
      boolean isText =
          isInOrder && i < specifiers.size() && "sS".contains(specifiers.get(i).group(5));
      if (!isText && !type.isString() && Symbols.unboxed(type) == null) {
        return false;
      }
    }
    return true;
  }

  /** Only {@code %c} throws for some values of a type and not for others: it takes no negative. */
  private static Object worstSample(Value argument) {
    Object constant = Constants.valueOf(argument);
    Primitive primitive = Symbols.unboxed(argument.type());
    if (constant != null || primitive == null) {
      return constant != null ? constant : "";
    }
    long bits = primitive.scalar().isSignedInteger() ? -1 : 0;
    return Constants.boxed(new Expr.Literal(primitive, bits, argument.span()));
  }

  private static boolean fits(String pattern, Object[] samples) {
    try {
      String unused = String.format(Locale.ROOT, pattern, samples);
      return true;
    } catch (IllegalFormatException misfit) {
      return false;
    }
  }
}
