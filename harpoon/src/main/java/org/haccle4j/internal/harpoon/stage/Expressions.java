package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Evaluates expressions on the current path. If no run completes one, it throws {@link PathEnded}.
 */
final class Expressions {
  private final Machine machine;
  private final Control control;
  private final Wires wires;
  private final Operators operators;
  private final Builtins builtins;

  Expressions(Machine machine, Control control, Wires wires) {
    this.machine = machine;
    this.control = control;
    this.wires = wires;
    this.operators = new Operators(wires);
    this.builtins = new Builtins(machine, operators);
  }

  Value evaluate(Expr expr) {
    if (expr instanceof Expr.GetLocal e) {
      // Java proves definite assignment by path, so only a path that no run takes finds none.
      Value value = control.frame.locals[e.local().slot()];
      return value == null ? Value.defaultOf(e.type()) : value;
    } else if (expr instanceof Expr.Literal e) {
      return Num.of(e.type().scalar().width(), e.bits());
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.SetLocal e) {
      Value value = evaluate(e.value());
      control.frame.locals[e.local().slot()] = value;
      return value;
    } else if (expr instanceof Expr.Sequence e) {
      control.ifAlive(machine.statements.execute(e.first()));
      return evaluate(e.result());
    } else if (expr instanceof Expr.Conditional e) {
      Num condition = (Num) operand(e.condition(), e);
      if (isAtom(e.ifTrue()) && isAtom(e.ifFalse())) {
        // Neither arm has an effect, so there are no states to fork and merge.
        return wires.choose(control.decide(condition), evaluate(e.ifTrue()), evaluate(e.ifFalse()));
      }
      return control.ifAlive(
          control.branch(condition, () -> evaluate(e.ifTrue()), () -> evaluate(e.ifFalse())));
    } else if (expr instanceof Expr.Convert e) {
      return operators.convert(
          (Type.Primitive) e.operand().type(), e.type(), (Num) operand(e.operand(), e));
    } else if (expr instanceof Expr.Unary e) {
      return operators.unary(e.op(), e.type(), (Num) operand(e.operand(), e));
    }
    return access(expr);
  }

  private static boolean isAtom(Expr expr) {
    return expr instanceof Expr.GetLocal || expr instanceof Expr.Literal;
  }

  private Value access(Expr expr) {
    if (expr instanceof Expr.GetElement e) {
      Ref array = (Ref) evaluate(e.array());
      return machine.elements.get(array, (Num) operand(e.index(), e));
    } else if (expr instanceof Expr.SetElement e) {
      Ref array = (Ref) evaluate(e.array());
      Num index = (Num) evaluate(e.index());
      Value value = operand(e.value(), e);
      machine.elements.set(array, index, value);
      return value;
    } else if (expr instanceof Expr.ArrayLength e) {
      return machine.elements.length((Ref) operand(e.array(), e));
    } else if (expr instanceof Expr.GetField e) {
      return machine.memory.getField((Ref) operand(e.object(), e), e.field());
    } else if (expr instanceof Expr.SetField e) {
      Ref object = (Ref) evaluate(e.object());
      Value value = operand(e.value(), e);
      machine.effects.checkField(object, e);
      machine.memory.setField(object, e.field(), value);
      return value;
    } else if (expr instanceof Expr.GetStatic e) {
      control.at(e.span());
      return machine.statics.get(e.field());
    } else if (expr instanceof Expr.SetStatic e) {
      Value value = operand(e.value(), e);
      machine.effects.checkStatic();
      machine.statics.set(e.field(), value);
      return value;
    }
    return call(expr);
  }

  private Value call(Expr expr) {
    if (expr instanceof Expr.Call e) {
      return machine.calls.invoke(machine.program.method(e.method()), operands(e.arguments(), e));
    } else if (expr instanceof Expr.Dispatch e) {
      return machine.calls.dispatch(e.selector(), operands(e.arguments(), e));
    } else if (expr instanceof Expr.New e) {
      return machine.calls.construct(e, operands(e.arguments(), e));
    } else if (expr instanceof Expr.Builtin e) {
      return builtins.apply(e, operands(e.arguments(), e));
    } else if (expr instanceof Expr.Print e) {
      machine.sinks.check("printing", operands(e.operands(), e), true);
      return Ref.VOID;
    } else if (expr instanceof Expr.Opaque e) {
      List<Value> operands = operands(e.operands(), e);
      if (e.isCall()) {
        machine.sinks.check("a call that the compiler cannot see into", operands, true);
      }
      throw Stop.unsupported(wires.site, e.what(), e.advice());
    }
    return reference(expr);
  }

  private Value reference(Expr expr) {
    References references = machine.references;
    if (expr instanceof Expr.Cast e) {
      Ref ref = (Ref) operand(e.operand(), e);
      Set<Type> fitting = references.subtypes(ref, e.type());
      if (fitting.size() < ref.classes().size()) {
        Num passes = wires.xor(references.isNull(ref), references.isOneOf(ref, fitting));
        machine.faults.require(passes, JvmException.CLASS_CAST);
      }
      return references.narrow(ref, fitting, true);
    } else if (expr instanceof Expr.InstanceOf e) {
      Ref ref = (Ref) operand(e.operand(), e);
      return references.isOneOf(ref, references.subtypes(ref, e.tested()));
    } else if (expr instanceof Expr.Same e) {
      Ref left = (Ref) evaluate(e.left());
      return same(left, (Ref) operand(e.right(), e), e.span());
    } else if (expr instanceof Expr.NewArray e) {
      return machine.allocations.create(
          e.type(), operands(e.lengths(), e).stream().map(Num.class::cast).toList());
    } else if (expr instanceof Expr.ArrayOf e) {
      return machine.elements.of(e.type(), operands(e.elements(), e));
    } else if (expr instanceof Expr.Text e) {
      return machine.memory.literal(e.value());
    } else if (expr instanceof Expr.Concat e) {
      return machine.texts.join(e);
    } else if (expr instanceof Expr.Null) {
      return Ref.NULL;
    }
    throw new IllegalArgumentException("cannot stage " + expr.getClass().getSimpleName());
  }

  /**
   * Evaluates the last operand of {@code parent}, and moves to the parent's place in the source.
   */
  private Value operand(Expr operand, Expr parent) {
    Value value = evaluate(operand);
    control.at(parent.span());
    return value;
  }

  private List<Value> operands(List<Expr> operands, Expr parent) {
    List<Value> values = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      values.add(evaluate(operand));
    }
    control.at(parent.span());
    return values;
  }

  private Num binary(Expr.Binary e) {
    Num left = (Num) evaluate(e.left());
    Num right = (Num) operand(e.right(), e);
    Type type = e.left().type();
    if ((e.op() == Expr.BinaryOp.DIVIDE || e.op() == Expr.BinaryOp.REMAINDER)
        && !Operators.isFloating(type)) {
      machine.faults.require(isNonZero(right), JvmException.ARITHMETIC);
    }
    return operators.binary(e.op(), type, left, right);
  }

  private Num isNonZero(Num value) {
    Num zero = Num.of(value.width(), 0);
    boolean hasSign =
        machine.faults.passes(wires.binary(Op.LT, zero, value))
            || machine.faults.passes(wires.binary(Op.LT, value, zero));
    return hasSign ? Num.TRUE : wires.not(wires.binary(Op.EQ, value, zero));
  }

  private Num same(Ref left, Ref right, Span span) {
    machine.texts.checkIdentity(left, right);
    if (!span.inModel() && machine.references.mayCompareValues(left, right)) {
      throw Stop.unsupported(
          span, "== on boxes or strings", "Its answer depends on the JVM's caches, so use equals.");
    }
    if (machine.references.mayCompareTwinLambdas(left, right)) {
      throw Stop.unsupported(
          wires.site,
          "Comparing two lambdas of one expression",
          "The JVM may share them or not, so keep one in a variable and compare with that.");
    }
    if (left instanceof Choice && right instanceof Choice && isOneEnum(left, right)) {
      return wires.binary(
          Op.EQ,
          (Num) machine.memory.getField(left, Field.ENUM_ORDINAL),
          (Num) machine.memory.getField(right, Field.ENUM_ORDINAL));
    }
    Num sameRow = machine.placed.same(left, right);
    return sameRow != null ? sameRow : machine.references.same(left, right);
  }

  private boolean isOneEnum(Ref left, Ref right) {
    if (left.mayBeNull()
        || right.mayBeNull()
        || left.classes().size() > 1
        || !left.classes().equals(right.classes())) {
      return false;
    }
    ClassDef definition = machine.program.classes().get(left.classes().iterator().next().text());
    return definition != null && definition.enumConstants() != null;
  }
}
