package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Bound;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Inlines calls. */
final class Calls {
  private final Machine machine;
  private final Control control;

  /** For each method on the stack, its innermost activation. */
  private final Map<MethodId, Repetition> active = new HashMap<>();

  Calls(Machine machine, Control control) {
    this.machine = machine;
    this.control = control;
  }

  Value dispatch(String selector, List<Value> arguments) {
    Ref receiver = (Ref) arguments.get(0);
    machine.faults.requireNonNull(receiver);
    Span site = machine.wires.site;
    return control.ifAlive(
        machine.references.byClass(
            receiver,
            type ->
                machine
                    .program
                    .dispatch(type, selector)
                    .orElseThrow(() -> opaque(type, selector, arguments)),
            (method, narrowed) -> {
              List<Value> passed = new ArrayList<>(arguments);
              passed.set(0, narrowed);
              machine.wires.site = site;
              return invoke(machine.program.method(method), passed);
            }));
  }

  private Stop opaque(Type receiver, String selector, List<Value> arguments) {
    machine.sinks.check("a call that the compiler cannot see into", arguments, true);
    return Stop.unsupported(
        machine.wires.site,
        Program.describe(receiver, selector),
        "Write it as a method of your own.");
  }

  Value construct(Expr.New creation, List<Value> arguments) {
    Obj object = machine.memory.newObject(creation.type());
    List<Value> passed = new ArrayList<>(arguments);
    passed.add(0, object);
    int waiting = control.waiting();
    invoke(machine.program.method(creation.constructor()), passed);
    // A path that threw out of the constructor may still see the object half built.
    object.built = control.waiting() == waiting;
    return object;
  }

  Value invoke(MethodDef method, List<Value> arguments) {
    Value stoodIn = machine.tables.standIn(method.id(), arguments);
    stoodIn = stoodIn != null ? stoodIn : machine.groupLists.standIn(method.id(), arguments);
    if (stoodIn != null) {
      return stoodIn;
    }
    if (machine.appends.standIn(method.id(), arguments)
        || new Sorts(machine).standIn(method.id(), arguments)) {
      return Ref.VOID;
    }
    new GrownArrays(machine).joinFor(method.id(), arguments);
    Span site = machine.wires.site;
    Frame caller = control.frame;
    machine.statics.noteCall(method);
    Repetition outer = active.get(method.id());
    Repetition recursion = outer == null ? null : outer.nestedAt(site);
    if (recursion != null) {
      beginRound(recursion);
      machine.budget.enter(recursion);
    }
    try {
      machine.budget.checkDepth(caller.depth + 1);
      control.frame = new Frame(site, caller.depth + 1, method.slots());
      control.frame.purity = caller.purity;
      return control.ifAlive(run(method, arguments, recursion));
    } finally {
      control.frame = caller;
      machine.wires.site = site;
      if (outer == null) {
        active.remove(method.id());
      } else {
        active.put(method.id(), outer);
        machine.budget.leave();
      }
    }
  }

  private Value run(MethodDef method, List<Value> arguments, @Nullable Repetition recursion) {
    Frame frame = control.frame;
    frame.method = method;
    for (int i = 0; i < arguments.size(); i++) {
      frame.locals[i] = arguments.get(i);
    }
    frame.bound = method.bound() == null ? null : evaluateBound(method.bound());
    active.put(
        method.id(),
        recursion != null
            ? recursion
            : new Repetition(
                frame.callSite, method.id().name(), false, frame.bound, control.path()));
    Target returned = control.open(Target.RETURN);
    machine.statements.execute(method.body());
    control.at(method.span());
    return control.close(returned, Ref.VOID);
  }

  Num evaluateBound(Bound bound) {
    BooleanSupplier hasChanged = control.watchHeap();
    long stores = machine.scopes.stores;
    Num value = (Num) machine.expressions.evaluate(bound.value());
    if (hasChanged.getAsBoolean() || machine.scopes.stores != stores) {
      throw Stop.unsupported(
          bound.span(),
          "A @Bound whose expression changes an array or an object",
          "Plain Java does not run it, so make the change in a statement.");
    }
    if (value.isSecret() && !value.isConstant()) {
      throw Stop.refuse(Message.SECRET_BOUND.at(bound.span()));
    }
    return value;
  }

  /** Begins a round of a loop or a recursion, or ends the path if that passes the bound. */
  void beginRound(Repetition repetition) {
    Path overrun = repetition.begin(control.path(), machine.wires.graph);
    if (overrun != null) {
      machine.wires.site = repetition.span;
      machine.faults.fault(overrun, "@Bound passed");
      throw new PathEnded();
    }
  }
}
