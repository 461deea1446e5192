package org.haccle4j.internal.plan.nest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Makes one {@link Run} of loads and stores in any order. A load of a cell that was stored to gives
 * the stored node, and a store that a later one overwrites, or that changes nothing, is dropped.
 */
public final class RunBuilder {
  private final Workspace space;
  private final BitSet zeroColumns;
  private final Map<Object, Run.Load> loads = new LinkedHashMap<>();
  private final Set<Integer> nodes = new HashSet<>();
  private final Map<Object, Run.Store> stores = new LinkedHashMap<>();
  private final Map<Integer, Map<Object, Cells>> stored = new HashMap<>();

  /** {@code zeroColumns} are all zero when the run starts. */
  public RunBuilder(Workspace space, BitSet zeroColumns) {
    this.space = space;
    this.zeroColumns = zeroColumns;
  }

  /**
   * False if a store so far is to this cell in some rounds and not in others, as far as is known.
   */
  public boolean canLoad(int column, int index) {
    Place place = space.place(index);
    for (Map.Entry<Object, Cells> group : stored.getOrDefault(column, Map.of()).entrySet()) {
      if (!group.getKey().equals(place.shape())
          && group.getValue().mayMeet(space, new Cells(place))) {
        return false;
      }
    }
    return true;
  }

  /** The cell's value, where {@link #canLoad} holds. */
  public int load(int column, int index, Range range) {
    return load(column, index, range, null);
  }

  /** A new load is {@code spare} if that is given and its node is not in use here. */
  private int load(int column, int index, Range range, Run.@Nullable Load spare) {
    Object cell = space.place(index).cell(column);
    Run.Store store = stores.get(cell);
    if (store != null) {
      return narrow(store.value(), range);
    }
    if (zeroColumns.get(column)) {
      return space.graph().constant(space.column(column).width(), 0);
    }
    Run.Load load = loads.get(cell);
    if (load == null) {
      load =
          spare != null && !nodes.contains(spare.node())
              ? spare
              : space.newLoad(column, index, range);
      nodes.add(load.node());
      loads.put(cell, load);
    }
    return load.node();
  }

  public void store(int column, int index, int value) {
    if (zeroColumns.get(column)
        && !stored.containsKey(column)
        && space.graph().unsignedMax(value) == 0) {
      return;
    }
    Place place = space.place(index);
    Object cell = place.cell(column);
    Run.Load load = loads.get(cell);
    if (load != null
        && load.node() == value
        && !stores.containsKey(cell)
        && canLoad(column, index)) {
      return;
    }
    stores.remove(cell);
    stores.put(cell, new Run.Store(column, index, value));
    Cells.add(Dependence.groups(stored, column), place);
  }

  public boolean canAppend(Run run) {
    for (Run.Load load : run.loads()) {
      if (!canLoad(load.column(), load.index())) {
        return false;
      }
    }
    return true;
  }

  public void append(Run run) {
    Map<Integer, Integer> loaded = new HashMap<>();
    for (Run.Load load : run.loads()) {
      int node = load(load.column(), load.index(), space.range(load.node()), load);
      if (node != load.node()) {
        loaded.put(load.node(), node);
      }
    }
    Images images = loaded.isEmpty() ? null : space.substitute(run.values(), loaded);
    for (Run.Store store : run.stores()) {
      store(
          store.column(), store.index(), images == null ? store.value() : images.of(store.value()));
    }
  }

  public Run build() {
    return Run.of(space, List.copyOf(loads.values()), List.copyOf(stores.values()));
  }

  /** Keeps what the load knew. One spare bit is let through, so that a chain of sums stays one. */
  private int narrow(int value, Range range) {
    if (space.range(value).signedBits() <= range.signedBits() + 1) {
      return value;
    }
    Graph graph = space.graph();
    return graph.convert(
        range.min() >= 0 ? Op.ZERO_EXTEND : Op.SIGN_EXTEND,
        graph.convert(Op.TRUNCATE, value, range.bits()),
        graph.width(value));
  }
}
