package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Bound;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.jspecify.annotations.Nullable;

/** Translates one loop. */
final class Loops {
  private final Statement node;
  private final Scope outer;
  private final Frame frame;
  private final Span span;
  private final Scope.Jump jump;

  Loops(Statement node, List<String> names, Scope outer) {
    this.node = node;
    this.outer = outer;
    this.frame = outer.frame;
    this.span = outer.span(node);
    this.jump = new Scope.Jump(names, true, frame.newLabel(), frame.newLabel());
  }

  /** Adds the loop, and gives the scope after it. */
  Scope add(List<Stmt> out) {
    if (node instanceof ForEachStmt loop) {
      out.add(forEach(loop));
      return outer;
    }
    Scope scope = outer;
    Expression test;
    List<Expression> updates = List.of();
    VariableDeclarationExpr declaration = null;
    if (node instanceof ForStmt loop) {
      for (Expression initialiser : loop.getInitialization()) {
        scope = Statements.addExpression(initialiser, scope, out);
        declaration = initialiser instanceof VariableDeclarationExpr variables ? variables : null;
      }
      test = loop.getCompare().orElse(null);
      updates = loop.getUpdate();
    } else {
      test = ((NodeWithCondition<?>) node).getCondition();
    }
    Conditions.Condition condition =
        test == null
            ? new Conditions.Condition(Trees.bool(true, span), List.of(), List.of())
            : Conditions.translate(test, scope);
    boolean testFirst = !(node instanceof DoStmt);
    Scope inside = testFirst ? scope.withAll(condition.whenTrue()) : scope;
    Stmt body = body(inside);
    Stmt update =
        new Stmt.Block(updates.stream().map(step -> Expressions.statement(step, inside)).toList());
    Bound bound = bound(declaration, scope);
    out.add(
        new Stmt.Loop(
            jump.breakLabel(),
            testFirst,
            condition.test(),
            body,
            update,
            bound,
            declaration != null,
            span));
    return frame.isUsed(jump.breakLabel()) ? outer : outer.withAll(condition.whenFalse());
  }

  private Stmt body(Scope scope) {
    Stmt body = Statements.translate(((NodeWithBody<?>) node).getBody(), scope.with(jump));
    return frame.labelled(jump.continueLabel(), body);
  }

  private @Nullable Bound bound(@Nullable VariableDeclarationExpr declaration, Scope scope) {
    AnnotationExpr annotation =
        declaration == null
            ? frame.inheritedBound()
            : Annotations.find(declaration, Annotations.BOUND, scope);
    return annotation == null ? null : Annotations.bound(annotation, scope);
  }

  private Stmt forEach(ForEachStmt loop) {
    Value source = Expressions.value(loop.getIterable(), outer);
    Span at = source.span();
    Bound bound = bound(loop.getVariable(), outer);
    if (source.type().upper() instanceof Array type) {
      Local array = frame.temporary(type.erasure(), at);
      Local index = frame.temporary(Primitive.INT, at);
      Expr element =
          new Expr.GetElement(
              type.element().erasure(), Trees.get(array, at), Trees.get(index, at), at);
      Stmt body = each(loop, new Value(Lattice.capture(type.element()), element));
      Expr length = new Expr.ArrayLength(Trees.get(array, at), at);
      return Trees.block(
          Trees.set(array, Conversions.coerce(source.expr(), type, outer), at),
          Trees.count(jump.breakLabel(), index, length, body, bound, span));
    }
    Value start = Calls.on(source, "iterator", List.of(), at, outer);
    Local local = frame.temporary(start.expr().type(), at);
    Value iterator = new Value(start.type(), Trees.get(local, at));
    Expr more = Calls.on(iterator, "hasNext", List.of(), at, outer).expr();
    Stmt body = each(loop, Calls.on(iterator, "next", List.of(), at, outer));
    return Trees.block(
        Trees.set(local, Refills.iterator(loop, source, start.expr(), outer), at),
        new Stmt.Loop(jump.breakLabel(), true, more, body, Trees.NOTHING, bound, true, span));
  }

  private Stmt each(ForEachStmt loop, Value element) {
    Variable variable =
        Statements.variable(
            loop.getVariable(), loop.getVariableDeclarator(), element.type(), outer);
    Expr value = Conversions.assign(element, variable.type(), outer);
    return Trees.block(
        Trees.set(variable.local(), value, variable.local().span()), body(outer.with(variable)));
  }
}
