package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** A method's opening {@code if (a == b) return true} on two texts, as {@code haccle.Shortcut}. */
final class Shortcuts {
  private static final String MODEL = "haccle.Shortcut";
  private static final String PAIR = "(java.lang.Object,java.lang.Object)";
  private static final String REST = "a method that starts with == on strings";

  private Shortcuts() {}

  /** Null for any other {@code if}. */
  @SuppressWarnings("ReferenceEquality") // Nodes that look alike are equal.
  static @Nullable Stmt translate(IfStmt node, Scope scope) {
    if (scope.inModel()
        || node.getElseStmt().isPresent()
        || !(node.getCondition() instanceof BinaryExpr test)
        || test.getOperator() != BinaryExpr.Operator.EQUALS
        || !(node.getParentNode().orElse(null) instanceof BlockStmt body)
        || body.getStatement(0) != node
        || !(body.getParentNode().orElse(null) instanceof MethodDeclaration method)) {
      return null;
    }
    Expression answer = answerOf(node.getThenStmt(), method.getTypeAsString());
    if (answer == null
        || !isComparedText(test.getLeft(), method, scope)
        || !isComparedText(test.getRight(), method, scope)) {
      return null;
    }
    Span span = scope.span(test);
    List<Expr> pair =
        List.of(
            Expressions.value(test.getLeft(), scope).expr(),
            Expressions.value(test.getRight(), scope).expr());
    Expr promised = Expressions.value(answer, scope).expr();
    Stmt exit = Statements.translate(node.getThenStmt(), scope);
    Expr pure =
        new Expr.Builtin(Primitive.VOID, Intrinsic.PURE, List.of(new Expr.Text(REST, span)), span);
    Local mayBeTaken = scope.frame.temporary(Primitive.BOOLEAN, span);
    String check = "checked(%1$s,%1$s,boolean)".formatted(method.getTypeAsString());
    scope.frame.resultCheck =
        result ->
            Calls.jdk(
                MODEL, check, List.of(result, promised, Trees.get(mayBeTaken, span)), span, scope);
    return Trees.block(
        new Stmt.If(Calls.jdk(MODEL, "isTaken" + PAIR, pair, span, scope), exit, Trees.NOTHING),
        Trees.set(mayBeTaken, Calls.jdk(MODEL, "mayBeTaken" + PAIR, pair, span, scope), span),
        new Stmt.If(
            Calls.jdk(MODEL, "isOpen" + PAIR, pair, span, scope),
            new Stmt.Evaluate(pure),
            Trees.NOTHING));
  }

  /** The literal that the statement returns, if it is a boolean or an int as the method's type. */
  private static @Nullable Expression answerOf(Statement then, String type) {
    Statement only =
        then instanceof BlockStmt block && block.getStatements().size() == 1
            ? block.getStatement(0)
            : then;
    Expression answer = only instanceof ReturnStmt exit ? exit.getExpression().orElse(null) : null;
    return answer != null
            && ((type.equals("boolean") && answer.isBooleanLiteralExpr())
                || (type.equals("int") && answer.isIntegerLiteralExpr()))
        ? answer
        : null;
  }

  /** A parameter that the rest of the method looks at too. Else {@code ==} is no mere shortcut. */
  private static boolean isComparedText(Expression operand, MethodDeclaration method, Scope scope) {
    if (!(operand instanceof NameExpr name)
        || method.getParameterByName(name.getNameAsString()).isEmpty()
        || method
                .findAll(
                    NameExpr.class, use -> use.getNameAsString().equals(name.getNameAsString()))
                .size()
            < 2) {
      return false;
    }
    JType type = Expressions.value(operand, scope).type();
    return type.isString() || type.isClass("java.lang.CharSequence");
  }
}
