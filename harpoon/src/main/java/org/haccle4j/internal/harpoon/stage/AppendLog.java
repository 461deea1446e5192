package org.haccle4j.internal.harpoon.stage;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * What a rolled loop adds to a list under secret conditions. Each {@code add} has a slot of its
 * own, whether a run takes it or not, and notes how far its item must move to close the gaps before
 * it. After the loop the items move by the bits of that distance, the lowest first, in n log n
 * steps. The distances never fall along the list, so no two items meet.
 */
final class AppendLog {
  private static final Type.ArrayType INTS = new Type.ArrayType(Type.Primitive.INT);

  private final Machine machine;
  private final Wires wires;

  /** Holds the next free slot, as a {@link Value#TICK}. */
  private final Obj next;

  private final int capacity;
  private Storage items;

  /** Zero in a slot that holds no item. */
  private Numbers distances;

  /** Starts with the first {@code count} elements of an array, which stay where they are. */
  AppendLog(Machine machine, Obj array, int count, int capacity) {
    this.machine = machine;
    this.wires = machine.wires;
    this.capacity = Math.max(capacity, count);
    next = machine.memory.allocate(INTS, 1, i -> Num.ofInt(count).tainted(Value.TICK));
    items = newItems();
    distances = newDistances();
    machine.placed.copy(array, count, items, Num.ofInt(0), Num.TRUE);
  }

  int capacity() {
    return capacity;
  }

  Num nextSlot() {
    return ((Num) Objects.requireNonNull(machine.memory.cell(next, 0))).without(Value.TICK);
  }

  /** {@code index} is the item's place in the list. */
  void add(Value item, Num index) {
    Num slot = nextSlot();
    items.write(slot, Num.TRUE, item);
    distances.write(slot, Num.TRUE, wires.resize(wires.binary(Op.SUB, slot, index), bits(), false));
    Num after = wires.binary(Op.ADD, slot, Num.ofInt(1));
    machine.memory.setCell(next, 0, Num.TRUE, after.tainted(Value.TICK));
  }

  /** Gives the storage with the items at its start, in order. */
  Storage closeGaps() {
    for (int bit = 0; 1L << bit < capacity; bit++) {
      moveBy(bit);
    }
    return items;
  }

  private void moveBy(int bit) {
    int step = 1 << bit;
    Storage movedItems = newItems();
    Numbers movedDistances = newDistances();
    Num later = Num.of(bits(), -2L << bit);
    BiConsumer<Num, @Nullable Num> fill =
        (slot, from) -> {
          Num own = distances.read(slot);
          Value item = items.read(slot);
          Value distance =
              wires.choose(wires.bit(own, bit), Num.of(bits(), 0), wires.and(own, later));
          if (from != null) {
            Num other = distances.read(from);
            Num arrives = wires.bit(other, bit);
            item = wires.choose(arrives, items.read(from), item);
            distance = wires.choose(arrives, wires.and(other, later), distance);
          }
          movedItems.write(slot, Num.TRUE, item);
          movedDistances.write(slot, Num.TRUE, distance);
        };
    machine.scopes.repeat(
        capacity - step, i -> fill.accept(i, wires.binary(Op.ADD, i, Num.ofInt(step))));
    machine.scopes.repeat(
        step, i -> fill.accept(wires.binary(Op.ADD, i, Num.ofInt(capacity - step)), null));
    items = movedItems;
    distances = movedDistances;
  }

  private int bits() {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(capacity - 1));
  }

  private Storage newItems() {
    return Storage.of(machine, machine.scopes.here(), Type.OBJECT, capacity);
  }

  private Numbers newDistances() {
    return new Numbers(machine, machine.scopes.here(), bits(), capacity);
  }
}
