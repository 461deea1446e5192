package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The lengths of the arrays in some slots, which all have room for the same number of cells. */
sealed interface Lengths {
  Lengths FULL = new Alike(null);

  /** As {@link Obj#length}. */
  @Nullable Num read(Num slot);

  /** Whether a slot can tell the length of this array. */
  boolean admits(Obj array);

  void write(Num slot, Num guard, Obj array);

  /** As {@link Storage#addContents}. */
  void addContents(Collection<Value> found);

  /** Every array has the same length, which was known before the slots were made. */
  record Alike(@Nullable Num length) implements Lengths {
    @Override
    public @Nullable Num read(Num slot) {
      return length;
    }

    @Override
    public boolean admits(Obj array) {
      return Value.same(length, array.length);
    }

    @Override
    public void write(Num slot, Num guard, Obj array) {}

    @Override
    public void addContents(Collection<Value> found) {
      if (length != null) {
        found.add(length);
      }
    }
  }

  /** Each array has its own. */
  record Each(Numbers column) implements Lengths {
    static Each upTo(Machine machine, Storage.Home home, long slots, int capacity) {
      Numbers column = new Numbers(machine, home, Integer.SIZE, slots);
      // A range that grew with the rounds would be widened to that of an int.
      column.cover(capacity);
      return new Each(column);
    }

    @Override
    public Num read(Num slot) {
      return column.read(slot);
    }

    @Override
    public boolean admits(Obj array) {
      return true;
    }

    @Override
    public void write(Num slot, Num guard, Obj array) {
      column.write(slot, guard, array.length());
    }

    @Override
    public void addContents(Collection<Value> found) {
      column.addContents(found);
    }
  }
}
