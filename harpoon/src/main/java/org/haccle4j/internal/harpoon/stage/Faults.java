package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** Exceptions and passed bounds. What nothing catches becomes a term of the fault bit. */
final class Faults {
  private final Machine machine;
  private final Control control;
  private final Wires wires;
  private final List<Circuit.FaultSite> sites = new ArrayList<>();
  private final Map<Integer, Term> terms = new LinkedHashMap<>();

  /** {@code isCheat}: only a party that breaks the input's encoding can bring it about. */
  record Term(Num condition, Span site, boolean isCheat) {}

  Faults(Machine machine, Control control, Wires wires) {
    this.machine = machine;
    this.control = control;
    this.wires = wires;
  }

  /** One of the JVM's own checks. */
  void require(Num condition, JvmException otherwise) {
    Num holds = control.decide(condition);
    if (control.path().proves(holds, wires.graph)) {
      return;
    }
    if (control.frame.isUnchecked) {
      if (holds.is(0)) {
        throw control.unreachable();
      }
      return;
    }
    Type type = otherwise.type();
    if (holds.is(0) || catcher(type) != null) {
      control.branch(holds, () -> Ref.VOID, () -> raise(machine.memory.newObject(type)));
      control.ifAlive(Ref.VOID);
    } else {
      add(wires.and(control.path().guard(wires), wires.not(holds)), kind(type), false);
    }
  }

  /** Whether the current path proves the condition. */
  boolean passes(Num condition) {
    return control.path().proves(control.decide(condition), wires.graph);
  }

  void requireNonNull(Ref ref) {
    if (ref.mayBeNull()) {
      require(wires.not(machine.references.isNull(ref)), JvmException.NULL_POINTER);
    }
  }

  /** Throws an exception that is not null, which ends the path. */
  Value raise(Ref exception) {
    return machine.references.byClass(
        exception,
        type -> type,
        (type, narrowed) -> {
          Target catcher = catcher(type);
          if (catcher == null) {
            fault(control.path(), kind(type));
          } else {
            control.park(catcher, narrowed);
          }
          return Ref.VOID;
        });
  }

  /** Every run that took {@code path} faults, and the current path ends. */
  void fault(Path path, String kind) {
    add(path.guard(wires), kind, false);
    control.endPath();
  }

  void rejectInput(Num malformed, String kind) {
    add(malformed, kind, true);
  }

  private void add(Num condition, String kind, boolean isCheat) {
    if (!condition.is(0)) {
      int node = wires.node(condition);
      Span site = wires.site;
      if (terms.putIfAbsent(node, new Term(condition, site, isCheat)) == null) {
        sites.add(new Circuit.FaultSite(node, kind, site.file(), site.line()));
        if (machine.scopes.tactic.rolls()) {
          machine.scopes.emit(new Statement.Fault(node, kind, site.file(), site.line()));
        }
      }
    }
  }

  private @Nullable Target catcher(Type thrown) {
    for (Handler handler = control.handlers; handler != null; handler = handler.outer()) {
      if (handler instanceof Handler.Finally last && last.thrown() != null) {
        return last.thrown();
      }
      if (handler instanceof Handler.Catches catches) {
        for (int i = 0; i < catches.clauses().size(); i++) {
          for (Type caught : catches.clauses().get(i).types()) {
            if (machine.program.isSubtype(thrown, caught)) {
              return catches.targets().get(i);
            }
          }
        }
      }
    }
    return null;
  }

  private static String kind(Type type) {
    String name = type.text();
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }

  List<Circuit.FaultSite> sites() {
    return List.copyOf(sites);
  }

  /** The nodes of the last so many terms. */
  List<Integer> latest(int count) {
    return sites.subList(Math.max(0, sites.size() - count), sites.size()).stream()
        .map(Circuit.FaultSite::node)
        .toList();
  }

  int count() {
    return sites.size();
  }

  /** Forgets the terms of a round that is staged again. */
  void keepFirst(int count) {
    while (sites.size() > count) {
      terms.remove(sites.remove(sites.size() - 1).node());
    }
  }

  /** Whether every run in which the condition holds has faulted, as far as can be proved. */
  boolean exclude(Num condition) {
    return !condition.isConstant()
        && Exclusion.isProved(wires.graph, condition.node(), List.copyOf(terms.keySet()));
  }

  List<Term> terms() {
    return List.copyOf(terms.values());
  }

  /** Whether any term holds, as a balanced tree. */
  Num any() {
    Deque<Num> pending = new ArrayDeque<>();
    terms.values().forEach(term -> pending.add(term.condition()));
    while (pending.size() > 1) {
      pending.add(wires.or(pending.remove(), pending.remove()));
    }
    return pending.isEmpty() ? Num.FALSE : pending.remove();
  }
}
