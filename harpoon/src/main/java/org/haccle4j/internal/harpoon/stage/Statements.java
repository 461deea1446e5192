package org.haccle4j.internal.harpoon.stage;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Stmt;

/** Runs statements on the current path. Afterwards there may be no path. */
final class Statements {
  private final Machine machine;
  private final Control control;
  private final IdentityHashMap<Stmt, Boolean> finalizersThatJump = new IdentityHashMap<>();

  Statements(Machine machine, Control control) {
    this.machine = machine;
    this.control = control;
  }

  Value execute(Stmt statement) {
    if (control.isAlive()) {
      machine.budget.spend(1);
      try {
        run(statement);
      } catch (PathEnded ended) {
        return Ref.VOID;
      }
    }
    return Ref.VOID;
  }

  private void run(Stmt statement) {
    if (statement instanceof Stmt.Evaluate s) {
      evaluate(s.expression());
    } else if (statement instanceof Stmt.Block s) {
      for (int i = 0; i < s.statements().size() && control.isAlive(); i++) {
        execute(s.statements().get(i));
      }
    } else if (statement instanceof Stmt.If s) {
      Num condition = (Num) evaluate(s.condition());
      control.at(s.condition().span());
      control.branch(condition, () -> execute(s.ifTrue()), () -> execute(s.ifFalse()));
    } else if (statement instanceof Stmt.Return s) {
      control.jump(Target.RETURN, s.value() == null ? Ref.VOID : evaluate(s.value()));
    } else if (statement instanceof Stmt.Labelled s) {
      Target target = control.open(s.label());
      execute(s.body());
      control.close(target, Ref.VOID);
    } else if (statement instanceof Stmt.Break s) {
      control.jump(s.label(), Ref.VOID);
    } else if (statement instanceof Stmt.Loop s) {
      loopByIterator(s);
    } else if (statement instanceof Stmt.Throw s) {
      Ref exception = (Ref) evaluate(s.exception());
      control.at(s.span());
      machine.faults.requireNonNull(exception);
      machine.faults.raise(exception);
    } else {
      tryStatement((Stmt.Try) statement);
    }
  }

  private Value evaluate(Expr expr) {
    return machine.expressions.evaluate(expr);
  }

  /**
   * With a choice of iterators, as from {@code map.getOrDefault(k, List.of())}, no position is a
   * counter. So each class gets the loop to itself.
   */
  private void loopByIterator(Stmt.Loop loop) {
    if (machine.scopes.isOn()
        && loop.condition() instanceof Expr.Dispatch test
        && test.arguments().get(0) instanceof Expr.GetLocal local
        && control.frame.locals[local.local().slot()] instanceof Choice iterator
        && iterator.classes().size() > 1
        && !iterator.mayBeNull()) {
      machine.references.byClass(
          iterator,
          type -> type,
          (type, narrowed) -> {
            control.frame.locals[local.local().slot()] = narrowed;
            loop(loop);
            return Ref.VOID;
          });
    } else {
      loop(loop);
    }
  }

  private void loop(Stmt.Loop loop) {
    Num bound = loop.declaresVariable() ? null : control.frame.bound;
    if (loop.bound() != null) {
      bound = machine.calls.evaluateBound(loop.bound());
    }
    control.at(loop.span());
    String subject =
        loop.span().inModel()
            ? "the variable of a for loop in place of this call"
            : loop.declaresVariable() ? "its variable" : "the method";
    Repetition repetition =
        new Repetition(machine.wires.site, subject, true, bound, control.path());
    Target exit = control.open(loop.label());
    machine.budget.enter(repetition);
    try {
      control.attempt(() -> unroll(loop, repetition, exit));
    } finally {
      machine.budget.leave();
      machine.roller.noteEnd(repetition);
    }
    control.at(loop.span());
    control.close(exit, Ref.VOID);
  }

  private Value unroll(Stmt.Loop loop, Repetition repetition, Target exit) {
    Progress progress = new Progress(machine);
    for (boolean tests = loop.testFirst(); control.isAlive(); tests = true) {
      if (tests) {
        machine.roller.offer(loop, repetition, exit);
        Num test = (Num) evaluate(loop.condition());
        boolean needsAnEnd = needsAnEnd(test, repetition);
        boolean isOver = repetition.isOver || (needsAnEnd && progress.rulesOut(test));
        long parameters = test.taint() & Value.INPUTS & ~Value.SECRET;
        if (needsAnEnd
            && parameters != 0
            && repetition.rounds > 0
            && progress.awaitsPublicInputs(test)) {
          repetition.publicExits |= parameters;
        }
        control.leaveUnless(isOver ? Num.FALSE : test, exit);
      }
      if (control.isAlive()) {
        machine.calls.beginRound(repetition);
        machine.budget.checkRounds(repetition);
        execute(loop.body());
        execute(loop.update());
      }
    }
    return Ref.VOID;
  }

  private boolean needsAnEnd(Num test, Repetition repetition) {
    return !test.isConstant()
        && test.isSecret()
        && repetition.bound == null
        && !machine.budget.isAimless(repetition);
  }

  private void tryStatement(Stmt.Try statement) {
    Stmt finalizer = statement.finalizer();
    if (finalizer == null) {
      tryCatch(statement);
      return;
    }
    Target end = control.open(Target.UNLABELLED);
    Handler outer = control.handlers;
    // The finalizer can save a throwing path by jumping, or by throwing what something catches.
    boolean maySave =
        outer != null || finalizersThatJump.computeIfAbsent(finalizer, Statements::jumps);
    Target thrown = maySave ? control.aside() : null;
    Map<Target, Target> jumps = new LinkedHashMap<>();
    control.handlers = new Handler.Finally(outer, control.frame, end.depth, jumps, thrown);
    tryCatch(statement);
    control.handlers = outer;
    finish(finalizer, end, Ref.VOID);
    jumps.forEach((target, waiting) -> finish(finalizer, target, control.resume(waiting)));
    if (thrown != null) {
      Ref exception = (Ref) control.resume(thrown);
      execute(finalizer);
      if (control.isAlive()) {
        machine.faults.raise(exception);
      }
    }
    control.close(end, Ref.VOID);
  }

  private void finish(Stmt finalizer, Target next, Value value) {
    execute(finalizer);
    if (control.isAlive()) {
      control.jump(next, value);
    }
  }

  private static boolean jumps(Stmt finalizer) {
    return Nodes.find(finalizer, Stmt.class).stream()
        .anyMatch(statement -> statement instanceof Stmt.Return || statement instanceof Stmt.Break);
  }

  private void tryCatch(Stmt.Try statement) {
    Target end = control.open(Target.UNLABELLED);
    Handler outer = control.handlers;
    List<Stmt.Catch> clauses = statement.catches();
    List<Target> targets = clauses.stream().map(clause -> control.aside()).toList();
    control.handlers = clauses.isEmpty() ? outer : new Handler.Catches(outer, clauses, targets);
    execute(statement.body());
    control.handlers = outer;
    for (int i = 0; i < clauses.size(); i++) {
      if (!targets.get(i).states.isEmpty()) {
        if (control.isAlive()) {
          control.park(end, Ref.VOID);
        }
        Value exception = control.resume(targets.get(i));
        control.frame.locals[clauses.get(i).exception().slot()] = exception;
        execute(clauses.get(i).body());
      }
    }
    control.close(end, Ref.VOID);
  }
}
