package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * A point to which staging can go back, to try a round again or to unroll it. What is known of
 * storage does not go back: it only widens, which is safe.
 */
final class Checkpoint {
  final Heap.Node heap;
  final @Nullable Value[] locals;
  final Control.Position position;

  private final Machine machine;
  private final Span site;
  private final Scope scope;
  private final Tally.Work work;
  private final int addresses;
  private final int statements;
  private final int changes;
  private final int faults;

  Checkpoint(Machine machine) {
    this.machine = machine;
    heap = machine.heap.snapshot();
    locals = machine.control.frame.locals.clone();
    position = machine.control.position();
    site = machine.wires.site;
    scope = machine.scopes.current;
    work = machine.wires.tally.work();
    addresses = machine.memory.addresses();
    statements = scope.statements.size();
    changes = machine.scopes.undo.size();
    faults = machine.faults.count();
  }

  void restore() {
    List<Runnable> undo = machine.scopes.undo;
    while (undo.size() > changes) {
      undo.remove(undo.size() - 1).run();
    }
    machine.scopes.current = scope;
    scope.statements.subList(statements, scope.statements.size()).clear();
    scope.known.clear();
    machine.faults.keepFirst(faults);
    machine.wires.tally.restore(work);
    restoreValues();
  }

  /** Keeps the statements and faults that were made since. */
  void restoreValues() {
    machine.heap.restore(heap);
    machine.control.moveTo(position);
    machine.control.frame.locals = locals.clone();
    machine.references.forget();
    machine.wires.site = site;
  }

  Tally.Work workSince() {
    return machine.wires.tally.work().since(work);
  }

  /** The addresses of the cells from before this point that differ in a later heap. */
  List<Integer> changedCells(Heap.Node later) {
    List<Integer> changed = new ArrayList<>();
    Heap.compare(
        later,
        heap,
        (address, value) -> {
          if (address < addresses && Heap.get(heap, address) != null) {
            changed.add(address);
          }
        });
    return changed;
  }
}
