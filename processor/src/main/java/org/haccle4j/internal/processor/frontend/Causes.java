package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import java.util.Set;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.jspecify.annotations.Nullable;

/**
 * {@code initCause} on an exception that has just been made with no cause. It cannot throw, and no
 * compiled code can ask for the cause, so it does nothing.
 */
final class Causes {
  private static final Set<String> PACKAGES = Set.of("java.lang", "java.util");

  private Causes() {}

  static boolean isFirst(MethodCallExpr call, MethodSymbol method, Scope scope) {
    if (!method.name.equals("initCause")
        || !method.owner.name.equals(Tries.THROWABLE.name())
        || !(call.getArgument(0) instanceof NameExpr cause)) {
      return false;
    }
    Expression exception = call.getScope().orElse(null);
    if (exception instanceof NameExpr name) {
      exception = name.toString().equals(cause.toString()) ? null : declaredBefore(call, name);
    }
    return exception instanceof ObjectCreationExpr made
        && made.getAnonymousClassBody().isEmpty()
        && made.getArguments().size() <= 1
        && made.getArguments().stream().allMatch(Causes::isText)
        && TypeNames.resolve(made.getType(), scope) instanceof Declared type
        && leavesCauseOpen(type.symbol());
  }

  private static boolean isText(Expression argument) {
    return argument.isStringLiteralExpr() || argument.isBinaryExpr();
  }

  private static boolean leavesCauseOpen(ClassSymbol type) {
    return type.name.equals("java.io.IOException")
        || (PACKAGES.contains(type.packageName) && type.isSubclassOf("java.lang.RuntimeException"));
  }

  /** The variable's value, if the statement just before the call declares it. */
  @SuppressWarnings("ReferenceEquality") // Nodes that look alike are equal.
  private static @Nullable Expression declaredBefore(MethodCallExpr call, NameExpr name) {
    if (!(call.getParentNode().orElse(null) instanceof ExpressionStmt statement)
        || !(statement.getParentNode().orElse(null) instanceof BlockStmt block)) {
      return null;
    }
    for (int i = 1; i < block.getStatements().size(); i++) {
      if (block.getStatement(i) == statement
          && block.getStatement(i - 1) instanceof ExpressionStmt before
          && before.getExpression() instanceof VariableDeclarationExpr declaration) {
        VariableDeclarator last = declaration.getVariable(declaration.getVariables().size() - 1);
        return last.getNameAsString().equals(name.getNameAsString())
            ? last.getInitializer().orElse(null)
            : null;
      }
    }
    return null;
  }
}
