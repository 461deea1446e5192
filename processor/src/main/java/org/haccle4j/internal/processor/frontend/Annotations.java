package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Bound;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.haccle4j.internal.processor.frontend.JType.Wildcard;
import org.jspecify.annotations.Nullable;

/** Reads haccle4j's annotations from source, where those on local variables are too. */
final class Annotations {
  static final String SEC = "Sec";
  static final String BOUND = "Bound";
  static final String ENTRY_POINT = "EntryPoint";

  private static final String PACKAGE = "org.haccle4j.annotations.";

  private Annotations() {}

  static boolean is(AnnotationExpr annotation, String simpleName, Scope scope) {
    if (!annotation.getName().getIdentifier().equals(simpleName)) {
      return false;
    }
    JType type = Names.typeNamed(annotation.getName(), scope);
    if (type == null) {
      throw Unresolved.invalid("the type " + simpleName + " is missing").at(scope.span(annotation));
    }
    return type.isClass(PACKAGE + simpleName);
  }

  static @Nullable AnnotationExpr find(
      NodeWithAnnotations<?> node, String simpleName, Scope scope) {
    for (AnnotationExpr annotation : node.getAnnotations()) {
      if (is(annotation, simpleName, scope)) {
        return annotation;
      }
    }
    return null;
  }

  static Marks marks(NodeWithAnnotations<?> node, Scope scope) {
    if (node.getAnnotations().isEmpty()) {
      return Marks.NONE;
    }
    AnnotationExpr decimal = find(node, "Decimal", scope);
    AnnotationExpr ascii = find(node, "Ascii", scope);
    AnnotationExpr width = find(node, "IntWidth", scope);
    AnnotationExpr random = find(node, "SecRandom", scope);
    return new Marks(
        sec(node, scope),
        parties(find(node, "Reveal", scope), "value", scope),
        lengths(find(node, "Length", scope), scope),
        width == null ? null : width(width, scope),
        random == null ? null : scope.span(random),
        lengths(find(node, "MaxLength", scope), scope),
        ascii == null ? null : scope.span(ascii),
        decimal == null ? null : digits(decimal, scope));
  }

  private static Marks.@Nullable Lengths lengths(@Nullable AnnotationExpr annotation, Scope scope) {
    return annotation == null
        ? null
        : new Marks.Lengths(integers(annotation, scope), scope.span(annotation));
  }

  private static Marks.Digits digits(AnnotationExpr annotation, Scope scope) {
    List<Object> precision = values(annotation, "precision", Prim.INT, scope);
    List<Object> scale = values(annotation, "scale", Prim.INT, scope);
    if (precision.size() != 1 || scale.size() != 1) {
      throw Unresolved.invalid("@Decimal needs a precision and a scale").at(scope.span(annotation));
    }
    return new Marks.Digits((int) precision.get(0), (int) scale.get(0), scope.span(annotation));
  }

  static Marks.@Nullable Parties sec(NodeWithAnnotations<?> node, Scope scope) {
    return parties(find(node, SEC, scope), "value", scope);
  }

  /** A pattern variable's annotations hang on its type. */
  static Marks.@Nullable Parties sec(TypePatternExpr pattern, Scope scope) {
    AnnotationExpr annotation =
        pattern
            .getType()
            .findFirst(AnnotationExpr.class, found -> is(found, SEC, scope))
            .orElse(null);
    return parties(annotation, "value", scope);
  }

  static Marks.@Nullable Parties entryPoint(NodeWithAnnotations<?> node, Scope scope) {
    return parties(find(node, ENTRY_POINT, scope), "parties", scope);
  }

  private static Marks.@Nullable Parties parties(
      @Nullable AnnotationExpr annotation, String element, Scope scope) {
    if (annotation == null) {
      return null;
    }
    List<String> each = strings(annotation, "each", scope);
    return new Marks.Parties(
        strings(annotation, element, scope),
        each.isEmpty() ? "" : each.get(0),
        scope.span(annotation));
  }

  private static Marks.Width width(AnnotationExpr annotation, Scope scope) {
    List<Integer> bits = integers(annotation, scope);
    if (bits.size() != 1) {
      throw Unresolved.invalid("@IntWidth needs one value").at(scope.span(annotation));
    }
    boolean isSigned = !values(annotation, "signed", Prim.BOOLEAN, scope).contains(false);
    return new Marks.Width(bits.get(0), isSigned, scope.span(annotation));
  }

  /** A malformed one is reported, and counts as zero so that its loop is not reported too. */
  static Bound bound(AnnotationExpr annotation, Scope scope) {
    Span span = scope.span(annotation);
    int value = integers(annotation, scope).stream().findFirst().orElse(-1);
    String text = String.join("", strings(annotation, "expr", scope));
    if (text.isEmpty() ? value < 0 : value != -1) {
      refuse(
          "This @Bound",
          "Give either a number that is 0 or more, as in @Bound(8), or an expression, as in"
              + " @Bound(expr = \"a.length\").",
          span,
          scope);
      return new Bound(Trees.integer(0, span), span);
    }
    if (text.isEmpty()) {
      return new Bound(Trees.integer(value, span), span);
    }
    try {
      Expression node = Parsing.expression(text);
      if (node.findFirst(Expression.class, Annotations::assigns).isPresent()) {
        throw Unresolved.invalid("it assigns a variable");
      }
      return new Bound(Expressions.assigned(node, Prim.INT, scope.fixedAt(span)), span);
    } catch (Unresolved e) {
      refuse(
          "The bound \"" + text + "\" (" + e.getMessage() + ")",
          "Write a Java int expression over the variables in scope.",
          span,
          scope);
      return new Bound(Trees.integer(0, span), span);
    }
  }

  private static boolean assigns(Expression node) {
    return node instanceof AssignExpr
        || (node instanceof UnaryExpr unary && Assignments.isIncrement(unary));
  }

  static void refuse(String what, String advice, Span span, Scope scope) {
    scope.unit.findings.add(Message.UNSUPPORTED.at(span, what, advice));
  }

  private static List<Integer> integers(AnnotationExpr annotation, Scope scope) {
    return values(annotation, "value", Prim.INT, scope).stream().map(Integer.class::cast).toList();
  }

  private static List<String> strings(AnnotationExpr annotation, String element, Scope scope) {
    JType string = scope.symbols().string();
    return values(annotation, element, string, scope).stream().map(String.class::cast).toList();
  }

  private static List<Object> values(
      AnnotationExpr annotation, String element, JType type, Scope scope) {
    Expression written = null;
    if (annotation instanceof SingleMemberAnnotationExpr single && element.equals("value")) {
      written = single.getMemberValue();
    } else if (annotation instanceof NormalAnnotationExpr normal) {
      for (MemberValuePair pair : normal.getPairs()) {
        written = pair.getNameAsString().equals(element) ? pair.getValue() : written;
      }
    }
    List<Object> values = new ArrayList<>();
    if (written != null) {
      Scope quiet = scope.fixedAt(scope.span(annotation));
      for (Expression node :
          written instanceof ArrayInitializerExpr array ? array.getValues() : List.of(written)) {
        Object value = Constants.valueOf(new Value(type, Expressions.assigned(node, type, quiet)));
        if (value == null) {
          throw Unresolved.invalid("an annotation needs a constant").at(scope.span(annotation));
        }
        values.add(value);
      }
    }
    return values;
  }

  static Declaration declaration(String name, JType type, Marks marks, Span span) {
    return new Declaration(name, generic(type, List.of()), marks, span);
  }

  /** {@code variables} are those of the record whose component has this type. */
  static Declaration.Generic generic(JType type, List<TypeVar> variables) {
    if (type instanceof Wildcard wildcard) {
      return generic(wildcard.bound(), variables);
    }
    List<JType> arguments =
        type instanceof Array array
            ? List.of(array.element())
            : type instanceof Declared declared ? declared.arguments() : List.of();
    return new Declaration.Generic(
        type.erasure(),
        arguments.stream().map(argument -> generic(argument, variables)).toList(),
        type instanceof TypeVar variable ? variables.indexOf(variable) + 1 : 0);
  }
}
