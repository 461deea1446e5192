package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.UnionType;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;

/** The try statement, with or without resources (JLS 14.20). */
final class Tries {
  static final Type.ClassType THROWABLE = new Type.ClassType("java.lang.Throwable");

  private Tries() {}

  static Stmt translate(TryStmt node, Scope scope) {
    Stmt body = withResources(node.getResources(), node.getTryBlock(), scope);
    List<Stmt.Catch> catches = node.getCatchClauses().stream().map(c -> handler(c, scope)).toList();
    Stmt finalizer = node.getFinallyBlock().map(b -> Statements.translate(b, scope)).orElse(null);
    return catches.isEmpty() && finalizer == null ? body : new Stmt.Try(body, catches, finalizer);
  }

  private static Stmt.Catch handler(CatchClause node, Scope scope) {
    Parameter parameter = node.getParameter();
    Span span = scope.span(parameter.getName());
    List<JType> types =
        parameter.getType() instanceof UnionType union
            ? TypeNames.resolveAll(union.getElements(), scope)
            : List.of(TypeNames.resolve(parameter.getType(), scope));
    Variable variable =
        scope.frame.variable(
            parameter.getNameAsString(),
            Lattice.lub(types, scope.symbols()),
            Annotations.sec(parameter, scope),
            span);
    Stmt body = Statements.translate(node.getBody(), scope.with(variable));
    if (variable.local().sec() != null) {
      // An assignment is what applies the mark.
      body =
          Trees.block(Trees.set(variable.local(), Trees.get(variable.local(), span), span), body);
    }
    return new Stmt.Catch(
        types.stream().map(type -> new Type.ClassType(type.erasure().text())).toList(),
        variable.local(),
        body);
  }

  private static Stmt withResources(List<Expression> resources, BlockStmt block, Scope outer) {
    if (resources.isEmpty()) {
      return Statements.translate(block, outer);
    }
    Expression node = resources.get(0);
    Span span = outer.span(node);
    List<Stmt> out = new ArrayList<>();
    Scope scope = outer;
    Value opened;
    if (node instanceof VariableDeclarationExpr declaration) {
      scope = Statements.addExpression(declaration, outer, out);
      opened = Names.read(scope.innermost(Variable.class, any -> true), span, scope);
    } else {
      opened = Expressions.value(node, scope);
    }
    Local resource = scope.frame.temporary(opened.expr().type(), span);
    out.add(Trees.set(resource, opened.expr(), span));
    Value held = new Value(opened.type(), Trees.get(resource, span));
    Stmt close =
        new Stmt.If(
            Trees.isNull(held.expr(), span),
            Trees.NOTHING,
            new Stmt.Evaluate(Calls.on(held, "close", List.of(), span, scope).expr()));
    Stmt body = withResources(resources.subList(1, resources.size()), block, scope);
    out.add(closing(body, close, span, scope.frame));
    return new Stmt.Block(out);
  }

  private static Stmt refuseIfSame(Expr primary, Expr secondary, Span span) {
    String what = "A resource whose close() may throw the same object as the body";
    String advice =
        "javac then throws IllegalArgumentException, and ecj does not, so throw a new exception.";
    List<Expr> texts = List.of(new Expr.Text(what, span), new Expr.Text(advice, span));
    return new Stmt.If(
        new Expr.Same(primary, secondary, span),
        new Stmt.Evaluate(new Expr.Builtin(Primitive.VOID, Intrinsic.REFUSE, texts, span)),
        Trees.NOTHING);
  }

  /** If the body throws, its exception wins over that of {@code close}. */
  private static Stmt closing(Stmt body, Stmt close, Span span, Frame frame) {
    Local failed = frame.temporary(Primitive.BOOLEAN, span);
    Local primary = frame.temporary(THROWABLE, span);
    Local secondary = frame.temporary(THROWABLE, span);
    Stmt note =
        Trees.block(
            Trees.set(failed, Trees.bool(true, span), span),
            new Stmt.Throw(Trees.get(primary, span), span));
    Stmt suppress =
        new Stmt.If(
            Trees.get(failed, span),
            refuseIfSame(Trees.get(primary, span), Trees.get(secondary, span), span),
            new Stmt.Throw(Trees.get(secondary, span), span));
    Stmt finalizer =
        new Stmt.Try(close, List.of(new Stmt.Catch(List.of(THROWABLE), secondary, suppress)), null);
    return Trees.block(
        Trees.set(failed, Trees.bool(false, span), span),
        new Stmt.Try(body, List.of(new Stmt.Catch(List.of(THROWABLE), primary, note)), finalizer));
  }
}
