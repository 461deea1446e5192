package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** A format as a {@code +} of its pieces, where every default locale gives the same text. */
final class FormatPieces {
  private static final String MODEL = "haccle.Formatting";

  private final List<Value> arguments;
  private final boolean hasLocale;
  private final Span span;
  private final Scope scope;
  private int next;
  private int latest;

  /** The pattern is known to fit the arguments, which can be read again at no effect. */
  FormatPieces(List<Value> arguments, boolean hasLocale, Span span, Scope scope) {
    this.arguments = arguments;
    this.hasLocale = hasLocale;
    this.span = span;
    this.scope = scope;
  }

  /** Null if the text can only be printed. */
  @Nullable Expr join(String pattern) {
    List<Expr> parts = new ArrayList<>();
    int end = 0;
    for (MatchResult specifier : Formats.SPECIFIER.matcher(pattern).results().toList()) {
      Expr piece = piece(specifier);
      if (piece == null) {
        return null;
      }
      parts.add(new Expr.Text(pattern.substring(end, specifier.start()), span));
      parts.add(piece);
      end = specifier.end();
    }
    parts.add(new Expr.Text(pattern.substring(end), span));
    return new Expr.Concat(parts, span);
  }

  private @Nullable Expr piece(MatchResult specifier) {
    char conversion = specifier.group(5).charAt(0);
    String flags = specifier.group(2).replace("<", "");
    if (conversion == '%' || conversion == 'n') {
      return specifier.group().equals("%%") ? new Expr.Text("%", span) : null;
    }
    if (!List.of("", "-", "0").contains(flags)) {
      return null;
    }
    int width = specifier.group(3).isEmpty() ? 0 : Integer.parseInt(specifier.group(3));
    Expr text = converted(argument(specifier), conversion, flags.equals("0") ? width : 0);
    if (text == null || flags.equals("0") || (width == 0 && specifier.group(4) == null)) {
      return text;
    }
    int precision =
        specifier.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(specifier.group(4));
    return call(
        "fitted(java.lang.String,int,int)",
        new Expr.Concat(List.of(new Expr.Text("", span), text), span),
        Trees.integer(precision, span),
        Trees.integer(flags.equals("-") ? -width : width, span));
  }

  private Value argument(MatchResult specifier) {
    if (!specifier.group(2).contains("<")) {
      String index = specifier.group(1);
      latest = index == null ? next++ : Integer.parseInt(index.replace("$", "")) - 1;
    }
    return arguments.get(latest);
  }

  /** A string or a primitive. */
  private @Nullable Expr converted(Value argument, char conversion, int zeros) {
    Primitive type = Symbols.unboxed(argument.type());
    boolean isBox = !(argument.type() instanceof JType.Prim);
    Expr object = Conversions.assign(argument, scope.symbols().object(), scope);
    if (conversion == 's' || (conversion == 'c' && type == Primitive.CHAR)) {
      return isBox ? call("text(java.lang.Object)", object) : argument.expr();
    } else if (conversion == 'b') {
      return call("truth(java.lang.Object)", object);
    } else if (type == null
        || !("xXo".indexOf(conversion) >= 0 || (conversion == 'd' && hasLocale))) {
      return null;
    }
    long mask = conversion == 'd' ? -1 : -1L >>> (Long.SIZE - type.scalar().width());
    return call(
        "number(java.lang.Object,long,char,int)",
        object,
        new Expr.Literal(Primitive.LONG, mask, span),
        new Expr.Literal(Primitive.CHAR, conversion, span),
        Trees.integer(zeros, span));
  }

  private Expr call(String selector, Expr... operands) {
    return Calls.jdk(MODEL, selector, List.of(operands), span, scope);
  }
}
