package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Adding to a list in a rolled loop. The model's {@code Buffer.add} visits every place that a
 * secret size may name, and doubles its array, so no two rounds of it look alike. This stands in
 * for it. Where the size follows from counters, it stores the item in an array that was made long
 * enough before the loop; where a secret decides the size, in an {@link AppendLog}.
 */
final class Appends {
  private static final int MOST_ITEMS = 1 << 28;

  private final Machine machine;
  private final Wires wires;
  private final Map<Obj, AppendLog> logs = new HashMap<>();

  Appends(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
  }

  /** Whether this has done the work of the call. */
  boolean standIn(MethodId method, List<Value> arguments) {
    if (!method.owner().equals(Buffers.NAME)
        || !machine.scopes.isOn()
        || Buffers.COUNTING.contains(method.name())) {
      return false;
    }
    if (method.name().equals("add") && arguments.get(0) instanceof Obj buffer) {
      return add(buffer, arguments.get(1));
    }
    for (Value argument : arguments) {
      if (!logs.isEmpty()
          && argument instanceof Ref ref
          && Candidates.of(ref, wires).guards().keySet().stream().anyMatch(logs::containsKey)) {
        throw Hindrance.GROWTH.at(wires.site);
      }
    }
    return false;
  }

  private boolean add(Obj buffer, Value item) {
    Num size = (Num) machine.memory.getField(buffer, Buffers.SIZE);
    Preparations loop = Preparations.before(buffer, machine.scopes.current);
    AppendLog log = logs.get(buffer);
    if (log != null && loop != null) {
      int needed = room(log.nextSlot());
      if (log.capacity() < needed) {
        throw loop.addLog(buffer, needed);
      }
      log.add(item);
    } else if (loop != null && !wires.isCounted(size)) {
      // Other references to a row would not know of its log.
      throw buffer.place == null ? loop.addLog(buffer, 1) : Hindrance.GROWTH.at(wires.site);
    } else if (!wires.isCounted(size) || !store(buffer, size, item, loop)) {
      return false;
    }
    machine.effects.checkElement(buffer);
    increment(buffer, Buffers.CHANGES);
    increment(buffer, Buffers.SIZE);
    machine.memory.setField(buffer, Buffers.IS_EMPTY, Num.FALSE);
    return true;
  }

  private boolean store(Obj buffer, Num size, Value item, @Nullable Preparations loop) {
    Obj items =
        machine.memory.getField(buffer, Buffers.ITEMS) instanceof Obj array && array.place != null
            ? array
            : null;
    if (items == null && loop == null) {
      return false;
    }
    int needed = room(size);
    if (items == null || items.size < needed) {
      if (loop != null) {
        throw loop.addRoom(buffer, needed);
      }
      items = grow(buffer, 2 * needed);
    }
    machine.placed.write(items, size, Num.TRUE, item);
    return true;
  }

  private int room(Num slot) {
    if (!wires.isCounted(slot) || wires.min(slot) < 0 || wires.max(slot) >= MOST_ITEMS) {
      throw Hindrance.GROWTH.at(wires.site);
    }
    return (int) wires.max(slot) + 1;
  }

  private void increment(Obj buffer, Field field) {
    Num before = (Num) machine.memory.getField(buffer, field);
    machine.memory.setField(buffer, field, wires.binary(Op.ADD, before, Num.ofInt(1)));
  }

  Obj grow(Obj buffer, int capacity) {
    Obj items = itemsOf(buffer);
    Obj grown = machine.placed.vacant(Buffers.OBJECTS, Math.max(capacity, items.size));
    Storage storage = Objects.requireNonNull(grown.place).parts().get(0);
    machine.placed.copy(items, mostIn(buffer), storage, Num.ofInt(0), Num.TRUE);
    machine.memory.setField(buffer, Buffers.ITEMS, grown);
    return grown;
  }

  void openLog(Obj buffer, int capacity) {
    Num size = (Num) machine.memory.getField(buffer, Buffers.SIZE);
    logs.put(buffer, new AppendLog(machine, itemsOf(buffer), size, mostIn(buffer), capacity));
    machine.scopes.undo.add(() -> logs.remove(buffer));
  }

  void closeLog(Obj buffer) {
    AppendLog log = Objects.requireNonNull(logs.remove(buffer));
    Obj items = machine.placed.array(Buffers.OBJECTS, log.capacity(), log.closeGaps());
    machine.memory.setField(buffer, Buffers.ITEMS, items);
    Num size = (Num) machine.memory.getField(buffer, Buffers.SIZE);
    machine.memory.setField(buffer, Buffers.SIZE, Buffers.atMost(wires, size, log.capacity()));
  }

  private Obj itemsOf(Obj buffer) {
    if (machine.memory.getField(buffer, Buffers.ITEMS) instanceof Obj items) {
      return items;
    }
    throw Hindrance.GROWTH.at(wires.site);
  }

  private int mostIn(Obj buffer) {
    long most = wires.max((Num) machine.memory.getField(buffer, Buffers.SIZE));
    return (int) Math.max(0, Math.min(itemsOf(buffer).size, most));
  }
}
