package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Type;

/** The intrinsics of the JDK models. */
record Builtins(Machine machine, Operators operators) {
  private static final int MOST_UNROLLED = 1024;

  Value apply(Expr.Builtin builtin, List<Value> arguments) {
    if (builtin.intrinsic().isExact()) {
      return new ExactBuiltins(machine, arguments).apply(builtin.intrinsic());
    }
    if (builtin.intrinsic().isPattern()) {
      return new PatternBuiltins(machine, arguments).apply(builtin.intrinsic());
    }
    Control control = machine.control;
    Wires wires = machine.wires;
    Value first = arguments.isEmpty() ? Ref.VOID : arguments.get(0);
    Value last = arguments.isEmpty() ? Ref.VOID : arguments.get(arguments.size() - 1);
    return switch (builtin.intrinsic()) {
      case NEW_ARRAY_LIKE -> {
        machine.faults.requireNonNull((Ref) first);
        yield control.ifAlive(
            machine.references.byClass(
                (Ref) first,
                type -> (Type.ArrayType) type,
                (type, like) -> machine.allocations.create(type, List.of((Num) last))));
      }
      // No secure run reports a message.
      case EXCEPTION_MESSAGE -> Ref.VOID;
      case IS_SECRET -> Num.of(first.isSecret() && !((Num) first).isConstant());
      case UNROLLED -> {
        control.frame.isUnrolled = wires.max((Num) first) <= MOST_UNROLLED;
        yield first;
      }
      case UNREADABLE, UNREADABLE_IF_STAGED ->
          machine.texts.unreadable(first, text(builtin, 1), text(builtin, 2));
      case REFUSE -> {
        if (!machine.statics.passesRefusalOf(control.frame.method)) {
          throw Stop.unsupported(wires.site, text(builtin, 0), text(builtin, 1));
        }
        yield Ref.VOID;
      }
      case PUBLIC_SIZE ->
          Num.ofInt(Stop.unlessFixed((Num) first, wires.site, "a size in this call"));
      case LOWEST -> Num.of(((Num) first).width(), wires.min(tight(first)));
      case HIGHEST -> Num.of(((Num) first).width(), wires.max(tight(first)));
      case HIGHEST_HERE -> Num.of(Integer.SIZE, machine.givens.max(tight(first)));
      case LESS_UNSIGNED ->
          machine.elements.provesIndex((Num) first, (Num) last)
              ? Num.TRUE
              : operators.intrinsic(builtin.intrinsic(), (Num) first, (Num) last);
      case WITHIN ->
          operators.narrowed((Num) first, wires.min((Num) arguments.get(1)), wires.max((Num) last));
      case UNCHECKED -> {
        control.frame.isUnchecked = true;
        yield Ref.VOID;
      }
      case VACANT -> Ref.VACANT;
      case VACANCIES, VACANT_TEXTS ->
          machine.allocations.vacancies((Type.ArrayType) builtin.type(), (Num) first);
      case FORMAT_PLAN ->
          new FormatPlan(machine, (Ref) first, (Ref) arguments.get(1), ((Num) last).is(1)).steps();
      case HAS_CHARS -> Num.of(machine.texts.hasChars(first));
      case CAPACITY -> Num.ofInt(machine.elements.capacity((Ref) first));
      case CHAR_OR_ZERO, ITEM_OR_VACANT -> machine.elements.padded((Ref) first, (Num) last);
      case PREFIX -> machine.elements.prefix((Ref) first, (Num) last);
      case OCCUPIED -> {
        if (Ref.isVacant(first)) {
          throw control.unreachable();
        }
        yield first;
      }
      case NOT_NULL -> machine.references.narrow((Ref) first, ((Ref) first).classes(), false);
      case SCRAMBLED -> machine.elements.scrambled();
      case IS_HANDLED -> Num.of(control.handlers != null);
      case PURE -> {
        machine.effects.forbid(text(builtin, 0));
        yield Ref.VOID;
      }
      case GIVE_UP -> {
        machine.faults.fault(control.path(), "IllegalArgumentException");
        throw new PathEnded();
      }
      default -> operators.intrinsic(builtin.intrinsic(), (Num) first, (Num) last);
    };
  }

  /** A model sizes its loops by a range, which must not be that of a whole type. */
  private Num tight(Value value) {
    if ((value.taint() & Value.WIDENED) != 0 && machine.wires.max((Num) value) > 1 << 20) {
      throw Hindrance.GROWTH.at(machine.wires.site);
    }
    return (Num) value;
  }

  private static String text(Expr.Builtin builtin, int position) {
    return ((Expr.Text) builtin.arguments().get(position)).value();
  }
}
