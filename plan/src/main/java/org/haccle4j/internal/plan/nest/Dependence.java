package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds what one round of a loop leaves for another. */
public final class Dependence {
  private Dependence() {}

  /** The columns with a cell that one round may store to, and another may load or store to. */
  public static BitSet carried(Workspace space, Loop loop) {
    BitSet shared = loop.body().stored();
    shared.andNot(loop.body().declared());
    Map<Integer, Map<Object, Cells>> stored = new HashMap<>();
    Map<Integer, Map<Object, Cells>> touched = new HashMap<>();
    BitSet innerCounters = new BitSet();
    for (Body.Placed placed : loop.body().runs()) {
      for (Loop inner : placed.loops()) {
        innerCounters.set(inner.counter());
      }
      for (Run.Load load : placed.run().loads()) {
        if (shared.get(load.column())) {
          Cells.add(groups(touched, load.column()), space.place(load.index()));
        }
      }
      for (Run.Store store : placed.run().stores()) {
        Cells.add(groups(touched, store.column()), space.place(store.index()));
        Cells.add(groups(stored, store.column()), space.place(store.index()));
      }
    }
    BitSet carried = loop.body().usedWhole();
    carried.and(shared);
    for (int column = shared.nextSetBit(0); column >= 0; column = shared.nextSetBit(column + 1)) {
      for (Cells store : groups(stored, column).values()) {
        for (Cells other : groups(touched, column).values()) {
          if (!carried.get(column)
              && (store.mayMeetLater(space, other, loop, innerCounters)
                  || other.mayMeetLater(space, store, loop, innerCounters))) {
            carried.set(column);
          }
        }
      }
    }
    return carried;
  }

  static Map<Object, Cells> groups(Map<Integer, Map<Object, Cells>> byColumn, int column) {
    return byColumn.computeIfAbsent(column, unused -> new HashMap<>());
  }
}
