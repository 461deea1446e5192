package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a loop needs in storage before its first round: short arrays that a counter indexes, and
 * room in the lists that it adds to. The need shows only in the middle of a round, which then
 * starts again.
 */
final class Preparations {
  /** Leaves the rounds in between, for the loop whose preparations have grown. */
  static final class Grown extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Preparations preparations;

    private Grown(Preparations preparations) {
      super(null, null, false, false);
      this.preparations = preparations;
    }
  }

  private final Machine machine;
  private final Set<Obj> arrays = new LinkedHashSet<>();
  private final Map<Obj, Integer> capacities = new LinkedHashMap<>();
  private final Map<Obj, Integer> logs = new LinkedHashMap<>();

  Preparations(Machine machine) {
    this.machine = machine;
  }

  /** Those of the outermost loop that began after the object was made. */
  static @Nullable Preparations before(Obj object, Scope innermost) {
    return inside(object.depth, innermost);
  }

  /** Those of the outermost loop inside the open block of this depth. */
  static @Nullable Preparations inside(int depth, Scope innermost) {
    Preparations found = null;
    for (Scope scope = innermost; scope != null && scope.depth > depth; ) {
      found = scope.preparations == null ? found : scope.preparations;
      scope = scope.outer;
    }
    return found;
  }

  RuntimeException addArray(Obj array) {
    return arrays.add(array) ? new Grown(this) : Hindrance.SHAPE.at(machine.wires.site);
  }

  RuntimeException addRoom(Obj buffer, int capacity) {
    return raise(capacities, buffer, capacity);
  }

  RuntimeException addLog(Obj buffer, int capacity) {
    capacities.remove(buffer);
    return raise(logs, buffer, capacity);
  }

  private RuntimeException raise(Map<Obj, Integer> sizes, Obj buffer, int capacity) {
    if (capacity <= sizes.getOrDefault(buffer, 0)) {
      return Hindrance.GROWTH.at(machine.wires.site);
    }
    sizes.put(buffer, capacity);
    return new Grown(this);
  }

  boolean hasLogs() {
    return !logs.isEmpty();
  }

  void make() {
    capacities.forEach(machine.appends::grow);
    logs.forEach(machine.appends::openLog);
    for (Obj array : arrays) {
      Type element = ((Type.ArrayType) array.type).element();
      Storage storage = Storage.of(machine, machine.scopes.here(), element, array.size);
      machine.placed.copy(array, array.size, storage, Num.ofInt(0), Num.TRUE);
      machine.placed.relocate(array, Place.owning(storage));
      array.isWrittenInPlace = false;
    }
  }

  /** After the loop the arrays are cells again, since other paths still see them so. */
  void putBack() {
    logs.keySet().forEach(machine.appends::closeLog);
    for (Obj array : arrays) {
      if (!array.isReplaced) {
        List<Value> elements = new ArrayList<>();
        for (int i = 0; array.isWrittenInPlace && i < array.size; i++) {
          elements.add(machine.placed.read(array, Num.ofInt(i)));
        }
        machine.placed.relocate(array, null);
        for (int i = 0; i < elements.size(); i++) {
          machine.memory.setCell(array, i, Num.TRUE, elements.get(i));
        }
      }
    }
  }
}
