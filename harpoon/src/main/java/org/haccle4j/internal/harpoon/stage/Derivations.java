package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Sorts or maps every list of some {@link GroupItems} at once, ahead of the loops that are open.
 * Sorting is one sort by list and key. That is right only for a function that has no effect, cannot
 * throw, and reads nothing but an item that cannot change; for others each method gives null.
 */
final class Derivations {
  private static final int DEEPEST = 8;

  private final Machine machine;
  private final Wires wires;
  private final Map<GroupItems, Object> ordersInPlace = new HashMap<>();
  private final Map<Object, Refs> made = new HashMap<>();

  Derivations(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
  }

  @Nullable Refs mapped(GroupItems group, Refs from, Ref mapper) {
    return derive(group, from, "mapped", mapper, fresh(group), to -> map(group, from, mapper, to));
  }

  @Nullable Refs sorted(GroupItems group, Refs from, Ref order) {
    return derive(group, from, "sorted", order, fresh(group), to -> sort(group, from, order, to));
  }

  /** Fills the group's sorted items. A second order would have to break its ties by the first. */
  boolean sortInPlace(GroupItems group, Ref order) {
    Object code = codeOf(order, 0);
    Refs from = group.items;
    return code != null
        && code.equals(ordersInPlace.computeIfAbsent(group, unused -> code))
        && derive(
                group,
                from,
                "in place",
                order,
                group.sortedItems,
                to -> sort(group, from, order, to))
            != null;
  }

  private Refs fresh(GroupItems group) {
    return new Refs(machine, group.space.home, 1, 0);
  }

  private @Nullable Refs derive(
      GroupItems group, Refs from, String kind, Ref function, Refs to, Consumer<Refs> fill) {
    Object code = codeOf(function, 0);
    if (code == null
        || group.hasStrayItems
        || group.space.capacity() < 2
        || !from.holdsOnlyValues()) {
      return null;
    }
    // If the sort in place stands later in this loop, its items are not there yet.
    if (from == group.sortedItems && !made.containsValue(from)) {
      return null;
    }
    Object key = List.of(kind, from, code, group.space.epoch);
    if (!made.containsKey(key)) {
      if (!ahead(group.space.home, () -> fill.accept(to)) || !to.holdsOnlyValues()) {
        return null;
      }
      made.put(key, to);
      machine.scopes.undo.add(() -> made.remove(key));
    }
    return made.get(key);
  }

  /** Equal for functions that do the same, such as one lambda in two rounds. */
  private @Nullable Object codeOf(Value value, int depth) {
    if (value instanceof Num number) {
      return number.isConstant() ? number.without(-1) : null;
    }
    if (!(value instanceof Obj object) || object.constantCells != null) {
      return value instanceof Choice ? null : value;
    }
    if (depth == DEEPEST || !machine.placed.isValue(object)) {
      return null;
    }
    List<Object> parts = new ArrayList<>(List.of(object.type));
    for (int i = 0; i < object.size; i++) {
      Value cell = machine.memory.cell(object, i);
      Object part = cell == null ? null : codeOf(cell, depth + 1);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts;
  }

  /** Stages the code at the end of the home's block so far, which is before every open loop. */
  private boolean ahead(Storage.Home home, Runnable code) {
    Checkpoint here = new Checkpoint(machine);
    Scope open = machine.scopes.current;
    machine.scopes.current = home.scope();
    machine.control.assume(new State(home.path(), here.heap, here.locals, Ref.VOID));
    Checkpoint there = new Checkpoint(machine);
    Target thrown = machine.control.aside();
    machine.control.handlers = Handler.catchingAll(machine.control.frame, thrown);
    machine.effects.forbid("a function of a group's items");
    int faults = machine.faults.count();
    boolean isDone;
    try {
      code.run();
      isDone = thrown.states.isEmpty() && machine.faults.count() == faults;
    } catch (Unrollable | PathEnded | Stop declined) {
      isDone = false;
    }
    if (!isDone) {
      there.restore();
    }
    machine.scopes.current = open;
    here.restoreValues();
    return isDone;
  }

  private Num entry(GroupItems group, Num row) {
    return group.space.slotAt(row, Num.ofInt(group.space.capacity()), false);
  }

  private void map(GroupItems group, Refs from, Ref mapper, Refs to) {
    machine.scopes.repeat(
        group.space.capacity(),
        row -> {
          Value item = from.read(entry(group, row));
          Value image = machine.calls.dispatch("apply(java.lang.Object)", List.of(mapper, item));
          to.write(entry(group, row), Num.TRUE, image);
        });
  }

  /** The rows stand list by list, so a sort that keeps each list's rows gives each its place. */
  private void sort(GroupItems group, Refs from, Ref order, Refs to) {
    int rows = group.space.capacity();
    Function<Num, Value> itemAt = row -> from.read(entry(group, row));
    SortKeys keys = SortKeys.of(machine, order, rows, itemAt, row -> Num.TRUE);
    if (keys == null || keys.mayThrow()) {
      throw Hindrance.SHAPE.at(wires.site);
    }
    List<Numbers> columns =
        new ArrayList<>(Packed.columns(machine, rows, row -> List.of(startOf(group, row, rows))));
    columns.addAll(keys.columns());
    Packed sorted = Packed.of(machine, rows, itemAt).moved(Permutation.by(machine, columns));
    machine.scopes.repeat(rows, row -> to.write(entry(group, row), Num.TRUE, sorted.read(row)));
  }

  /** The first row of this row's list. A row past the last item is a list of its own. */
  private Num startOf(GroupItems group, Num row, int rows) {
    Num slot = entry(group, row);
    Num start = wires.binary(Op.SUB, row, group.positions.read(slot));
    return Buffers.atMost(
        wires, (Num) wires.choose(group.space.present.read(slot), start, row), rows);
  }
}
