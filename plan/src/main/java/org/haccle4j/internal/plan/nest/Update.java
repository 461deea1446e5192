package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A load and a store that do {@code cell = operator(cell, term)}, as {@code sum += a[i]} does.
 *
 * @param at the run, and the loops around it inside the loop that was searched
 */
public record Update(Body.Placed at, Run.Load load, Run.Store store, Operator operator, int term) {
  /**
   * All that the loop does with a column, if that is to update cells that do not move with its
   * counter, by one operator. The updates may then happen in any order. Otherwise none.
   */
  public static List<Update> all(Workspace space, Loop loop, int column) {
    if (loop.body().usedWhole().get(column)) {
      return List.of();
    }
    List<Update> updates = new ArrayList<>();
    for (Body.Placed placed : loop.body().runs()) {
      if (!addAll(space, placed, column, updates)) {
        return List.of();
      }
    }
    for (Update update : updates) {
      if (update.operator != updates.get(0).operator
          || space.cone(update.store.index()).get(loop.counter())) {
        return List.of();
      }
    }
    return updates;
  }

  /** The counters of the inner loops that move the cell, or else of those that do not. */
  public List<Integer> innerCounters(Workspace space, boolean moving) {
    BitSet index = space.cone(store.index());
    List<Integer> counters = new ArrayList<>();
    for (Loop loop : at.loops()) {
      if (index.get(loop.counter()) == moving) {
        counters.add(loop.counter());
      }
    }
    return counters;
  }

  /** How many terms one value of the index gets in so many rounds, or some huge number. */
  public long terms(Workspace space, long rounds) {
    return times(space.rounds(innerCounters(space, false)), rounds);
  }

  /** What a cell can hold after any of the terms of so many rounds. Indices may coincide. */
  public Range after(Workspace space, Range start, long rounds) {
    long count = times(space.rounds(at.counters()), rounds);
    return operator.after(start, count, space.range(term), space.graph().width(term));
  }

  private static long times(long a, long b) {
    return a > Long.MAX_VALUE / b ? Long.MAX_VALUE : a * b;
  }

  private static boolean addAll(
      Workspace space, Body.Placed placed, int column, List<Update> updates) {
    Map<Object, Run.Load> unpaired = new HashMap<>();
    BitSet loaded = new BitSet();
    for (Run.Load load : placed.run().loads()) {
      if (load.column() == column) {
        unpaired.put(space.place(load.index()).cell(column), load);
        loaded.set(load.node());
      }
    }
    // Of two stores to one cell in a run, the second would undo the first.
    RunBuilder earlier = new RunBuilder(space, new BitSet());
    BitSet otherValues = new BitSet();
    for (Run.Store store : placed.run().stores()) {
      if (store.column() != column) {
        otherValues.set(store.value());
        continue;
      }
      Run.Load load = unpaired.remove(space.place(store.index()).cell(column));
      Update update = load == null ? null : of(space, placed, load, store);
      if (update == null || !earlier.canLoad(column, store.index())) {
        return false;
      }
      earlier.store(column, store.index(), store.value());
      otherValues.set(update.term);
      updates.add(update);
    }
    return loaded.isEmpty() || !space.cone(otherValues).intersects(loaded);
  }

  /** Null unless the store is the loaded value, an operator, and a term that is free of it. */
  public static @Nullable Update of(
      Workspace space, Body.Placed placed, Run.Load load, Run.Store store) {
    for (Operator operator : Operator.values()) {
      int term = Terms.of(space, store.value(), load.node(), operator);
      if (term != Terms.NONE) {
        return new Update(placed, load, store, operator, term);
      }
    }
    // Directly in a loop it is a contest, which may have other cells too.
    int raised =
        placed.loops().isEmpty() ? Terms.NONE : Terms.ofRaise(space, store.value(), load.node());
    return raised == Terms.NONE ? null : new Update(placed, load, store, Operator.MAX, raised);
  }
}
