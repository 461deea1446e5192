package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Stmt;

/**
 * Refuses a side effect in code that a model calls in another order than the JDK, as a sorting
 * network calls a comparator.
 */
final class Effects {
  private final Machine machine;
  private final Map<Expr.SetField, Boolean> harmless = new HashMap<>();

  Effects(Machine machine) {
    this.machine = machine;
  }

  /** Until the method at hand returns. */
  void forbid(String what) {
    Frame frame = machine.control.frame;
    frame.purity = new Purity(frame.purity, what, new HashSet<>());
  }

  Obj made(Obj object) {
    for (Purity scope = machine.control.frame.purity; scope != null; scope = scope.outer()) {
      scope.made().add(object);
    }
    return object;
  }

  void checkField(Ref object, Expr.SetField write) {
    Purity scope = machine.control.frame.purity;
    if (scope != null
        && isOlder(object, scope)
        && !harmless.computeIfAbsent(write, this::isHarmless)) {
      throw refusal(scope);
    }
  }

  void checkElement(Ref array) {
    Purity scope = machine.control.frame.purity;
    if (scope != null && isOlder(array, scope)) {
      throw refusal(scope);
    }
  }

  void checkStatic() {
    Purity scope = machine.control.frame.purity;
    if (scope != null) {
      throw refusal(scope);
    }
  }

  private boolean isOlder(Ref ref, Purity scope) {
    return !scope.made().containsAll(Candidates.of(ref, machine.wires).guards().keySet());
  }

  private Stop refusal(Purity scope) {
    return Stop.unsupported(
        machine.wires.site,
        "A side effect in " + scope.what(),
        "The secure run does not call it as often as the JDK, or in the same order, so make the"
            + " change in a loop of your own.");
  }

  /** Whether nothing reads the field, or only the {@code hashCode} that keeps its result there. */
  private boolean isHarmless(Expr.SetField write) {
    return machine.program.methods().values().stream()
        .filter(method -> reads(method, write.field()))
        .allMatch(method -> isCaching(method, write));
  }

  private static boolean reads(MethodDef method, Field field) {
    return Nodes.find(method.body(), Expr.GetField.class).stream()
        .anyMatch(read -> read.field().equals(field));
  }

  /** As in {@code if (hash == 0) hash = …}. */
  private static boolean isCaching(MethodDef method, Expr.SetField write) {
    return method.id().selector().equals("hashCode()")
        && Nodes.find(method.body(), Stmt.If.class).stream()
            .anyMatch(branch -> Nodes.find(branch, Expr.SetField.class).contains(write));
  }
}
