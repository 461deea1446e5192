package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/** How a {@link Variable} gets from one round of a rolled loop to the next. */
sealed interface Carrier {
  Num ONLY = Num.ofInt(0);

  /** Its value at the start of a round, or after the last. */
  Value at(Num round);

  /**
   * The {@code i} of {@code i += 2}, which needs no storage.
   *
   * @param atExit what it was where a run left the loop early
   */
  record Counter(Wires wires, Num first, Num step, Numbers atExit) implements Carrier {
    @Override
    public Num at(Num round) {
      Num steps = wires.binary(Op.MUL, wires.resize(round, first.width(), true), step);
      return wires.binary(Op.ADD, first, steps);
    }

    boolean isTick() {
      return (first.taint() & Value.TICK) != 0;
    }

    boolean leads(Num before, Value after) {
      if (!(after instanceof Num next) || (wires.isCounted(first) && !wires.isCounted(next))) {
        return false;
      }
      Affine from = wires.affine(before);
      Affine to = wires.affine(next);
      return Value.same(wires.binary(Op.ADD, before, step), next)
          || (first.width() == Integer.SIZE
              && from != null
              && from.plus(Affine.of((int) step.bits())).equals(to));
    }
  }

  /** A number or a reference, in a slot of its own. */
  record Stored(Storage storage) implements Carrier {
    @Override
    public Value at(Num round) {
      return storage.read(ONLY);
    }
  }

  /**
   * The {@code previous} of {@code previous = row}: another array in each round, but always the
   * same column, into which a round copies the array that it leaves.
   */
  record Array(Placed placed, Type.ArrayType type, int size, Storage elements, Lengths lengths)
      implements Carrier {
    @Override
    public Obj at(Num round) {
      return placed.array(type, size, elements).withLength(lengths.read(ONLY));
    }

    void take(Obj array) {
      placed.copy(array, size, elements, ONLY, Num.TRUE);
      lengths.write(ONLY, Num.TRUE, array);
    }

    boolean holds(Obj array) {
      return array.place != null && array.place.parts().get(0) == elements;
    }

    /** Whether nothing but references of this block can lead to the array. */
    static boolean canTake(@Nullable Value value, int depth) {
      return value instanceof Obj array
          && array.type instanceof Type.ArrayType type
          && type.element() instanceof Type.Primitive
          && array.size > 0
          && array.depth == depth
          && array.constantCells == null
          && !array.isReplaced
          && array.lease() == null;
    }
  }
}
