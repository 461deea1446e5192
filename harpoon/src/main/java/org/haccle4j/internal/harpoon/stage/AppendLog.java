package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/**
 * What a rolled loop adds to a list under secret conditions. Each {@code add} has a slot of its
 * own, whether a run takes it or not. After the loop a sort by whether a slot was taken closes the
 * gaps.
 */
final class AppendLog {
  private static final Type.ArrayType INTS = new Type.ArrayType(Type.Primitive.INT);

  /** A list up to this long is cheap enough unrolled, where its items can still change. */
  private static final int MOST_UNROLLED = 256;

  private final Machine machine;
  private final Wires wires;

  /** Holds the next free slot, as a {@link Value#TICK}. */
  private final Obj next;

  private final int capacity;
  private final Storage items;
  private final Numbers isTaken;

  /** Starts with the first {@code size} elements of an array, which are at most {@code count}. */
  AppendLog(Machine machine, Obj array, Num size, int count, int capacity) {
    this.machine = machine;
    this.wires = machine.wires;
    this.capacity = Math.max(capacity, count);
    next = machine.memory.allocate(INTS, 1, i -> Num.ofInt(count).tainted(Value.TICK));
    items = Storage.of(machine, machine.scopes.here(), Type.OBJECT, this.capacity);
    isTaken = new Numbers(machine, machine.scopes.here(), 1, this.capacity);
    machine.placed.copy(array, count, items, Num.ofInt(0), Num.TRUE);
    machine.scopes.repeat(
        count, slot -> isTaken.write(slot, Num.TRUE, wires.binary(Op.LT, slot, size)));
  }

  int capacity() {
    return capacity;
  }

  Num nextSlot() {
    return ((Num) Objects.requireNonNull(machine.memory.cell(next, 0))).without(Value.TICK);
  }

  void add(Value item) {
    Num slot = nextSlot();
    items.write(slot, Num.TRUE, item);
    isTaken.write(slot, Num.TRUE, Num.TRUE);
    Num after = wires.binary(Op.ADD, slot, Num.ofInt(1));
    machine.memory.setCell(next, 0, Num.TRUE, after.tainted(Value.TICK));
  }

  /** Gives the storage with the items at its start, in order. */
  Storage closeGaps() {
    if (capacity < 2) {
      return items;
    }
    Packed packed = Packed.of(machine, capacity, items::read);
    if (packed.layout().copiesRows()
        && capacity <= MOST_UNROLLED
        && !machine.scopes.tactic.isEager()) {
      throw Hindrance.ALIAS.at(wires.site);
    }
    return packed.zeroUnless(isTaken).moved(Permutation.by(machine, List.of(isTaken))).toStorage();
  }
}
