package org.haccle4j.internal.processor.frontend;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Bound;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Walks a method, and tells what it needs in the program. */
abstract class References {
  abstract void method(MethodId id);

  abstract void selector(String key);

  abstract void instantiated(String className);

  abstract void staticOwner(String className);

  abstract void mentioned(Type type);

  final void walk(MethodDef method) {
    walk(method.bound());
    walk(method.body());
  }

  private void walk(@Nullable Bound bound) {
    if (bound != null) {
      walk(bound.value());
    }
  }

  private void walk(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      block.statements().forEach(this::walk);
    } else if (statement instanceof Stmt.Evaluate evaluate) {
      walk(evaluate.expression());
    } else if (statement instanceof Stmt.If branch) {
      walk(branch.condition());
      walk(branch.ifTrue());
      walk(branch.ifFalse());
    } else if (statement instanceof Stmt.Labelled labelled) {
      walk(labelled.body());
    } else if (statement instanceof Stmt.Loop loop) {
      walk(loop.bound());
      walk(loop.condition());
      walk(loop.body());
      walk(loop.update());
    } else if (statement instanceof Stmt.Return exit) {
      walk(exit.value());
    } else if (statement instanceof Stmt.Throw exit) {
      walk(exit.exception());
    } else if (statement instanceof Stmt.Try attempt) {
      walk(attempt.body());
      for (Stmt.Catch handler : attempt.catches()) {
        handler.types().forEach(this::mentioned);
        walk(handler.body());
      }
      walk(attempt.finalizer());
    }
  }

  private void walk(@Nullable Expr expr) {
    if (expr == null) {
      return;
    }
    if (expr instanceof Expr.Text) {
      instantiated(Type.STRING.name());
    } else if (expr instanceof Expr.Concat concat) {
      method(Expr.Concat.JOIN);
      for (Expr part : concat.parts()) {
        MethodId text =
            part.type() instanceof Type.Primitive type ? Expr.Concat.textOf(type) : null;
        if (text != null) {
          method(text);
        }
      }
    } else if (expr instanceof Expr.GetStatic get) {
      staticOwner(get.field().owner());
    } else if (expr instanceof Expr.SetStatic set) {
      staticOwner(set.field().owner());
    } else if (expr instanceof Expr.NewArray
        || expr instanceof Expr.ArrayOf
        || expr instanceof Expr.Cast) {
      mentioned(expr.type());
    } else if (expr instanceof Expr.InstanceOf test) {
      mentioned(test.tested());
    } else if (expr instanceof Expr.New creation) {
      instantiated(creation.type().name());
      method(creation.constructor());
    } else if (expr instanceof Expr.Call call) {
      method(call.method());
    } else if (expr instanceof Expr.Dispatch call) {
      selector(call.selector());
    } else if (expr instanceof Expr.Sequence sequence) {
      walk(sequence.first());
    }
    operands(expr).forEach(this::walk);
  }

  private static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.SetLocal e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.GetField e) {
      return List.of(e.object());
    } else if (expr instanceof Expr.SetField e) {
      return List.of(e.object(), e.value());
    } else if (expr instanceof Expr.SetStatic e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.GetElement e) {
      return List.of(e.array(), e.index());
    } else if (expr instanceof Expr.SetElement e) {
      return List.of(e.array(), e.index(), e.value());
    } else if (expr instanceof Expr.ArrayLength e) {
      return List.of(e.array());
    } else if (expr instanceof Expr.NewArray e) {
      return e.lengths();
    } else if (expr instanceof Expr.ArrayOf e) {
      return e.elements();
    } else if (expr instanceof Expr.New e) {
      return e.arguments();
    } else if (expr instanceof Expr.Unary e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Convert e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Conditional e) {
      return List.of(e.condition(), e.ifTrue(), e.ifFalse());
    } else if (expr instanceof Expr.Same e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.InstanceOf e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Cast e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Call e) {
      return e.arguments();
    } else if (expr instanceof Expr.Dispatch e) {
      return e.arguments();
    } else if (expr instanceof Expr.Builtin e) {
      return e.arguments();
    } else if (expr instanceof Expr.Sequence e) {
      return List.of(e.result());
    } else if (expr instanceof Expr.Concat e) {
      return e.parts();
    } else if (expr instanceof Expr.Print e) {
      return e.operands();
    }
    return expr instanceof Expr.Opaque e ? e.operands() : List.of();
  }
}
