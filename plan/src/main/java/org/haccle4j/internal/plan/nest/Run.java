package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Straight-line work, which becomes one kernel: all loads, and then the stores in order. A stored
 * value depends on these loads and on counters, and on nothing else.
 */
public record Run(List<Load> loads, List<Store> stores) implements Item {
  /** Defines an INPUT node, whose range holds for every cell that it can read. */
  public record Load(int node, int column, int index) {
    /** A store to the same cell. */
    public Store storing(int value) {
      return new Store(column, index, value);
    }
  }

  /** Outside the column, it does nothing. */
  public record Store(int column, int index, int value) {
    /** Written out, since linking a generated one slows a first call. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Store that
          && column == that.column
          && index == that.index
          && value == that.value;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * column + index) + value;
    }
  }

  /** Leaves out the loads that no store needs. */
  public static Run of(Workspace space, List<Load> loads, List<Store> stores) {
    BitSet needed = space.cone(new Run(loads, stores).values());
    List<Load> kept = new ArrayList<>();
    for (Load load : loads) {
      if (needed.get(load.node())) {
        kept.add(load);
      }
    }
    return new Run(kept, stores);
  }

  public BitSet values() {
    BitSet values = new BitSet();
    for (Store store : stores) {
      values.set(store.value());
    }
    return values;
  }

  /** The load that defines this node, if one does. */
  public @Nullable Load loadOf(int node) {
    for (Load load : loads) {
      if (load.node() == node) {
        return load;
      }
    }
    return null;
  }

  public List<Load> loadsOf(int column) {
    List<Load> own = new ArrayList<>(loads);
    own.removeIf(load -> load.column() != column);
    return own;
  }

  public List<Store> storesOf(int column) {
    List<Store> own = new ArrayList<>(stores);
    own.removeIf(store -> store.column() != column);
    return own;
  }

  public BitSet indicesOf(int column) {
    return indicesOf(Workspace.only(column));
  }

  /** Of its loads from these columns and its stores to them. */
  public BitSet indicesOf(BitSet columns) {
    BitSet indices = new BitSet();
    for (Load load : loads) {
      if (columns.get(load.column())) {
        indices.set(load.index());
      }
    }
    for (Store store : stores) {
      if (columns.get(store.column())) {
        indices.set(store.index());
      }
    }
    return indices;
  }

  /** Uses another column in place of one, at the indices that the function gives. */
  public Run redirect(int from, int to, IntUnaryOperator index) {
    List<Load> newLoads = new ArrayList<>();
    for (Load load : loads) {
      newLoads.add(
          load.column() == from ? new Load(load.node(), to, index.applyAsInt(load.index())) : load);
    }
    List<Store> newStores = new ArrayList<>();
    for (Store store : stores) {
      newStores.add(
          store.column() == from
              ? new Store(to, index.applyAsInt(store.index()), store.value())
              : store);
    }
    return new Run(newLoads, newStores);
  }

  /** With each key of the map replaced by its value, in indices too. */
  public Run substitute(Workspace space, Map<Integer, Integer> replacements) {
    BitSet roots = values();
    for (Load load : loads) {
      roots.set(load.index());
    }
    for (Store store : stores) {
      roots.set(store.index());
    }
    Images images = space.substitute(roots, replacements);
    List<Load> newLoads = new ArrayList<>();
    for (Load load : loads) {
      newLoads.add(new Load(load.node(), load.column(), images.of(load.index())));
    }
    List<Store> newStores = new ArrayList<>();
    for (Store store : stores) {
      newStores.add(new Store(store.column(), images.of(store.index()), images.of(store.value())));
    }
    return of(space, newLoads, newStores);
  }
}
