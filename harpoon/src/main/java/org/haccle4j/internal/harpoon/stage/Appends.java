package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Adding to a list in a rolled loop. The model's {@code Buffer.stage} visits every place that a
 * secret size may name, and doubles its array, so no two rounds of it look alike. Where the size
 * follows from counters, this stores the item instead, in an array that was made long enough before
 * the loop.
 */
final class Appends {
  private static final String BUFFER = "haccle.Buffer";
  private static final Type.ArrayType OBJECTS = new Type.ArrayType(Type.OBJECT);
  private static final Field ITEMS = new Field(BUFFER, "items", OBJECTS, false);
  private static final Field SIZE = new Field(BUFFER, "size", Type.Primitive.INT, false);
  private static final Field CHANGES = new Field(BUFFER, "changes", Type.Primitive.INT, false);
  private static final int MOST_ITEMS = 1 << 28;

  private final Machine machine;

  Appends(Machine machine) {
    this.machine = machine;
  }

  /** Whether this has done the work of the call. */
  boolean standIn(MethodId method, List<Value> arguments) {
    return method.owner().equals(BUFFER)
        && method.name().equals("stage")
        && machine.scopes.isOn()
        && arguments.get(0) instanceof Obj buffer
        && stage(buffer, arguments.get(1));
  }

  private boolean stage(Obj buffer, Value item) {
    Wires wires = machine.wires;
    Memory memory = machine.memory;
    Num size = (Num) memory.getField(buffer, SIZE);
    Ref items = (Ref) memory.getField(buffer, ITEMS);
    Preparations loop = Preparations.before(buffer, machine.scopes.current);
    boolean isPlaced = items instanceof Obj array && array.place != null;
    if (!wires.isCounted(size) || wires.min(size) < 0 || wires.max(size) >= MOST_ITEMS) {
      if (loop != null) {
        throw Hindrance.GROWTH.at(wires.site);
      }
      return false;
    }
    int needed = (int) wires.max(size) + 1;
    if (!isPlaced || ((Obj) items).size < needed) {
      if (loop != null) {
        throw loop.addRoom(buffer, needed);
      }
      if (!isPlaced) {
        return false;
      }
      items = grow(buffer, 2 * needed);
    }
    machine.effects.checkElement(items);
    machine.placed.write((Obj) items, size, Num.TRUE, item);
    Num changes = (Num) memory.getField(buffer, CHANGES);
    memory.setField(buffer, CHANGES, wires.binary(Op.ADD, changes, Num.ofInt(1)));
    return true;
  }

  Obj grow(Obj buffer, int capacity) {
    Num size = (Num) machine.memory.getField(buffer, SIZE);
    if (!machine.wires.isCounted(size)
        || !(machine.memory.getField(buffer, ITEMS) instanceof Obj items)) {
      throw Hindrance.GROWTH.at(machine.wires.site);
    }
    machine.effects.checkElement(items);
    int count = (int) Math.max(0, Math.min(items.size, machine.wires.max(size)));
    Obj grown = machine.placed.vacant(OBJECTS, Math.max(capacity, items.size));
    Storage storage = Objects.requireNonNull(grown.place).parts().get(0);
    machine.placed.copy(items, count, storage, Num.ofInt(0), Num.TRUE);
    machine.memory.setField(buffer, ITEMS, grown);
    return grown;
  }
}
