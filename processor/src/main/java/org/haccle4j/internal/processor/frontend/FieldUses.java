package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.WildcardType;
import java.util.regex.Pattern;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.jspecify.annotations.Nullable;

/** Tells from its syntax what one mention of a field does to the field and to what is in it. */
@SuppressWarnings("ReferenceEquality") // Nodes that look alike are equal.
final class FieldUses {
  private static final Pattern CONTAINER =
      Pattern.compile(
          ".*(List|Map|Set|Collection|Queue|Deque|Stack|Iterable|Optional|Entry|Statistics)"
              + "|Atomic.*|StringBuilder|CharSequence|Number|Object|Serializable|[A-Z]");
  private static final Pattern TAKES_ITEM =
      Pattern.compile("get|getOrDefault|getFirst|getLast|peek");
  private static final Pattern VIEW = Pattern.compile("values|keySet|entrySet|subList");
  private static final Pattern SHOWS_ITEMS = Pattern.compile("stream|forEach|clone|toArray");
  private static final Pattern ASKS =
      Pattern.compile("size|isEmpty|length|contains.*|indexOf|lastIndexOf");
  private static final Pattern ONLY_READS =
      Pattern.compile("Arrays\\.stream\\(|Collections\\.unmodifiable|(List|Set|Map)\\.copyOf\\(");
  private static final Pattern CHANGES =
      Pattern.compile(
          "(add|put|set|remove|retain|replace|compute|offer|poll).*|merge|clear|sort|push|pop");
  private static final Pattern CHANGES_ARGUMENT =
      Pattern.compile("fill|setAll|swap|sort|reverse|shuffle|rotate|addAll|replaceAll|arraycopy");

  private FieldUses() {}

  /** How many arrays and collections lie around the items: 2 for {@code List<int[]>}. */
  static int levelsOf(Type type) {
    if (type instanceof ArrayType array) {
      return 1 + levelsOf(array.getComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getExtendedType().map(FieldUses::levelsOf).orElse(1);
    }
    if (type instanceof ClassOrInterfaceType named
        && CONTAINER.matcher(named.getNameAsString()).matches()) {
      return 1
          + named.getTypeArguments().stream()
              .flatMap(arguments -> arguments.stream().map(FieldUses::levelsOf))
              .reduce(0, Math::max);
    }
    return 0;
  }

  /** KEPT for {@code T[i]}, CHANGED for {@code T[i] = 0}, and SHARED for {@code return T}. */
  static Custody effectOf(Expression use, int levels) {
    Node parent = use.getParentNode().orElseThrow();
    if (parent instanceof EnclosedExpr enclosed) {
      return effectOf(enclosed, levels);
    }
    if ((parent instanceof AssignExpr assignment && assignment.getTarget() == use)
        || (parent instanceof UnaryExpr unary && Assignments.isIncrement(unary))) {
      return Custody.CHANGED;
    }
    if (levels == 0 || (parent instanceof FieldAccessExpr length && isLength(length))) {
      return Custody.KEPT;
    }
    if (parent instanceof ArrayAccessExpr element && element.getName() == use) {
      return effectOf(element, levels - 1);
    }
    if (parent instanceof MethodCallExpr call) {
      return call.getScope().orElse(null) == use
          ? effectOfCall(call, levels)
          : effectOfPassing(call, levels);
    }
    return parent instanceof ForEachStmt && levels == 1 ? Custody.KEPT : Custody.SHARED;
  }

  private static boolean isLength(FieldAccessExpr access) {
    return access.getNameAsString().equals("length");
  }

  private static Custody effectOfCall(MethodCallExpr call, int levels) {
    if (isNamed(call, TAKES_ITEM)) {
      return effectOf(call, levels - 1);
    }
    if (isNamed(call, VIEW)) {
      return effectOf(call, levels);
    }
    if (isNamed(call, ASKS) || (levels == 1 && isNamed(call, SHOWS_ITEMS))) {
      return Custody.KEPT;
    }
    return isNamed(call, CHANGES) ? Custody.CHANGED : Custody.SHARED;
  }

  private static Custody effectOfPassing(MethodCallExpr call, int levels) {
    if (call.getNameAsString().equals("asList")) {
      return effectOf(call, levels);
    }
    if (levels == 1 && ONLY_READS.matcher(call.toString()).lookingAt()) {
      return Custody.KEPT;
    }
    return isNamed(call, CHANGES_ARGUMENT) ? Custody.CHANGED : Custody.SHARED;
  }

  private static boolean isNamed(MethodCallExpr call, Pattern names) {
    return names.matcher(call.getNameAsString()).matches();
  }

  /** The {@code CONFIG} of {@code CONFIG.rules[0].add(…)}; null for {@code this}, said or not. */
  static @Nullable Expression receiverOf(Expression use) {
    Expression receiver = null;
    for (Expression next = scopeOf(use); next != null; next = scopeOf(next)) {
      receiver = next;
    }
    return receiver == null || receiver.isThisExpr() ? null : receiver;
  }

  private static @Nullable Expression scopeOf(Expression node) {
    if (node instanceof ArrayAccessExpr element) {
      return element.getName();
    } else if (node instanceof FieldAccessExpr access) {
      return access.getScope();
    }
    return node instanceof MethodCallExpr call ? call.getScope().orElse(null) : null;
  }

  static boolean isFunction(Expression node) {
    return node instanceof LambdaExpr
        || node instanceof MethodReferenceExpr
        || (node instanceof ObjectCreationExpr made && made.getAnonymousClassBody().isPresent());
  }

  /** Whether a function goes straight into an array or a collection. */
  static boolean isStoredFunction(Expression node) {
    Node parent = isFunction(node) ? node.getParentNode().orElse(null) : null;
    return (parent instanceof AssignExpr assignment && assignment.getTarget().isArrayAccessExpr())
        || (parent instanceof MethodCallExpr call
            && call.getNameAsString().matches("add|put|set|setValue|fill"));
  }
}
