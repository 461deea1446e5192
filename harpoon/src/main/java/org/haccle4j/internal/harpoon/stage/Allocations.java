package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;

/** New arrays. One whose length is secret gets a cell for each index that some run may have. */
record Allocations(Machine machine) {
  /** A secret length may reach this, or else a few times the longest array so far. */
  private static final int LONGEST_SECRET = 1 << 16;

  private static final int LONGEST_LIST = 1 << 28;

  Obj create(Type.ArrayType type, List<Num> lengths) {
    long limit = Math.max(LONGEST_SECRET, machine.budget.plausibleRounds());
    int[] sizes = new int[lengths.size()];
    List<Num> checked = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = roomFor(lengths.get(i), limit, "the length of this array");
      checked.add(within(lengths.get(i), sizes[i]));
    }
    return machine.placed.suits(sizes)
        ? machine.placed.create(type, sizes, checked)
        : inCells(type, sizes, checked, 0);
  }

  private Obj inCells(Type.ArrayType type, int[] sizes, List<Num> lengths, int dimension) {
    Value blank = Value.defaultOf(type.element());
    IntFunction<Value> cell =
        i ->
            dimension + 1 < sizes.length
                ? inCells((Type.ArrayType) type.element(), sizes, lengths, dimension + 1)
                : blank;
    return machine.memory.allocate(type, sizes[dimension], cell).withLength(lengths.get(dimension));
  }

  Obj vacancies(Type.ArrayType type, Num length) {
    int size = roomFor(length, LONGEST_LIST, "a size in this call");
    Obj array =
        size >= Tactic.LONG_ARRAY && machine.placed.suits(size)
            ? machine.placed.vacant(type, size)
            : machine.memory.allocate(type, size, i -> Ref.VACANT);
    return array.withLength(within(length, size));
  }

  /** Makes the JVM's check of a length, and gives the most that it can be. */
  private int roomFor(Num length, long limit, String what) {
    Wires wires = machine.wires;
    long most =
        length.isSecret() && !length.isConstant()
            ? mostOf(length)
            : Stop.unlessFixed(length, wires.site, what);
    if (most > limit && !length.isConstant()) {
      long parameters = length.taint() & Value.INPUTS & ~Value.SECRET;
      throw parameters != 0
          ? Stop.need(parameters)
          : Stop.refuse(Message.UNBOUNDED_LENGTH.at(wires.site, what));
    }
    Num isNegative = wires.binary(Op.LT, length, Num.ofInt(0));
    machine.faults.require(wires.not(isNegative), JvmException.NEGATIVE_SIZE);
    return (int) Math.max(0, most);
  }

  /** What may be another array's length keeps its range, and so stays the same node. */
  private long mostOf(Num length) {
    Wires wires = machine.wires;
    return wires.min(length) >= 0 && wires.max(length) <= machine.budget.longestArray()
        ? wires.max(length)
        : machine.givens.max(length);
  }

  /** It differs only in runs that have faulted, or that take another path. */
  private Num within(Num length, int size) {
    return Buffers.atMost(machine.wires, length, size);
  }

  /** As {@link Intrinsic#PREFIX}. */
  Obj prefix(Obj full, Num length) {
    machine.placed.checkUsable(full);
    int size = (int) Math.max(0, Math.min(full.size, machine.wires.max(length)));
    boolean isItsOwn =
        full.constantCells == null
            && full.lease() == null
            && !full.isCopy
            && full.depth == machine.scopes.current.depth;
    Obj array = isItsOwn ? machine.effects.made(full.cutTo(size)) : copyOf(full, size);
    return array.withLength(within(length, size));
  }

  private Obj copyOf(Obj array, int size) {
    if (array.hasCells() || Placed.keysOf(array) != null || !machine.placed.suits(size)) {
      return machine.memory.allocate(
          array.type, size, i -> Objects.requireNonNull(machine.memory.cell(array, i)));
    }
    Obj copy = machine.placed.vacant((Type.ArrayType) array.type, size);
    Storage cells = Objects.requireNonNull(copy.place).parts().get(0);
    machine.placed.copy(array, size, cells, Num.ofInt(0), Num.TRUE);
    return copy;
  }
}
