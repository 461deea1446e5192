package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * The loops of a static block that only fill one table from another, as in {@code CODES.forEach((k,
 * v) -> LETTERS.put(v, k))}. The model {@code haccle.Refill} checks that their order cannot show.
 */
final class Refills {
  private static final String MODEL = "haccle.Refill";
  private static final String FOR_EACH = "forEach(java.util.function.BiConsumer)";

  private Refills() {}

  /** {@code start} is the loop's plain call of {@code iterator}. */
  static Expr iterator(ForEachStmt loop, Value source, Expr start, Scope scope) {
    String item = loop.getVariableDeclarator().getNameAsString();
    Set<String> parts = new HashSet<>(Set.of(item));
    NameExpr map = null;
    if (loop.getIterable() instanceof MethodCallExpr view
        && view.getScope().orElse(null) instanceof NameExpr name) {
      if (view.getNameAsString().equals("entrySet")) {
        parts.addAll(Set.of(item + ".getKey()", item + ".getValue()"));
        map = name;
      } else if (view.getNameAsString().equals("keySet")) {
        parts.add(name + ".get(" + item + ")");
        map = name;
      }
    }
    NameExpr target = targetOf(loop.getBody(), parts);
    if (target == null || !isVariable(target, scope) || (map != null && !isVariable(map, scope))) {
      return start;
    }
    Expr holder =
        map == null
            ? new Expr.Null(Type.OBJECT, start.span())
            : Expressions.value(map, scope).expr();
    List<Expr> arguments = List.of(source.expr(), holder, Expressions.value(target, scope).expr());
    String selector = "iterator(java.lang.Iterable,java.lang.Object,java.lang.Object)";
    return Calls.jdk(MODEL, selector, arguments, start.span(), scope);
  }

  /** The call as it is, unless it is such a {@code forEach}. */
  static Operand forEach(MethodCallExpr node, Operand call, Scope scope) {
    if (!node.getNameAsString().equals("forEach")
        || node.getArguments().size() != 1
        || !(node.getArgument(0) instanceof LambdaExpr action)) {
      return call;
    }
    List<String> names = action.getParameters().stream().map(Parameter::getNameAsString).toList();
    NameExpr target = targetOf(action.getBody(), Set.copyOf(names));
    if (target == null
        || !isVariable(target, scope)
        || !(call instanceof Value value && value.expr() instanceof Expr.Dispatch plain)
        || !plain.selector().equals(FOR_EACH)) {
      return call;
    }
    List<Expr> arguments =
        List.of(
            plain.arguments().get(0),
            plain.arguments().get(1),
            Expressions.value(target, scope).expr());
    String selector = "forEach(java.util.Map,java.util.function.BiConsumer,java.lang.Object)";
    return new Value(value.type(), Calls.jdk(MODEL, selector, arguments, plain.span(), scope));
  }

  /**
   * The {@code T} of a body that is just {@code T.put(a, b)} or {@code T.add(a)}, of these parts.
   */
  private static @Nullable NameExpr targetOf(Statement body, Set<String> parts) {
    Statement only =
        body instanceof BlockStmt block && block.getStatements().size() == 1
            ? block.getStatement(0)
            : body;
    return only instanceof ExpressionStmt step
            && step.getExpression() instanceof MethodCallExpr call
            && Set.of("put", "add").contains(call.getNameAsString())
            && call.getScope().orElse(null) instanceof NameExpr target
            && !parts.contains(target.getNameAsString())
            && isInStaticBlock(body)
            && call.getArguments().stream().allMatch(argument -> isPlain(argument, parts))
        ? target
        : null;
  }

  /** And not a class with such a static method. */
  private static boolean isVariable(NameExpr name, Scope scope) {
    return Names.prefix(name, scope).value() != null;
  }

  private static boolean isPlain(Expression argument, Set<String> parts) {
    return argument.isLiteralExpr() || parts.contains(argument.toString());
  }

  private static boolean isInStaticBlock(Node node) {
    return node.findAncestor(InitializerDeclaration.class)
        .filter(InitializerDeclaration::isStatic)
        .isPresent();
  }
}
