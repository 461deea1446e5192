package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A cell that each round updates by an associative operator, and whose running value is also read.
 * Brent and Kung's network finds all its values in 2 log n steps, with twice the operations.
 *
 * <pre>
 * for i: sum += a[i], r[i] = f(sum)    becomes    p[0] = sum;  for i: p[i + 1] = a[i]
 *                                                 each p[i] becomes p[0] + ... + p[i]
 *                                                 sum = p[n];  for i: r[i] = f(p[i + 1])
 * </pre>
 *
 * @param loop has one run
 */
record Scan(Loop loop, Update update) {
  /**
   * The loop, split in two.
   *
   * @param ahead finds the running values
   * @param rest loads them, and no longer carries the cell
   */
  record Split(Body ahead, Loop rest) {}

  /** One whose terms depend on nothing that is carried; null if there is none. */
  static @Nullable Scan of(Workspace space, Loop loop, BitSet carried) {
    Run run = loop.body().soleRun();
    if (run == null) {
      return null;
    }
    BitSet past = new BitSet();
    for (Run.Load load : run.loads()) {
      past.set(load.node(), carried.get(load.column()));
    }
    for (Run.Store store : run.stores()) {
      Run.Load load = carried.get(store.column()) ? soleAccess(space, run, store) : null;
      Update update =
          load == null || space.cone(store.index()).get(loop.counter())
              ? null
              : Update.of(space, new Body.Placed(run, List.of()), load, store);
      if (update != null
          && !space.cone(update.term()).intersects(past)
          && Update.all(space, loop, store.column()).isEmpty()) {
        return new Scan(loop, update);
      }
    }
    return null;
  }

  /** The load of the store's cell, if the run does nothing else with the column. */
  private static Run.@Nullable Load soleAccess(Workspace space, Run run, Run.Store store) {
    List<Run.Load> loads = run.loadsOf(store.column());
    return loads.size() == 1
            && run.storesOf(store.column()).size() == 1
            && space.place(loads.get(0).index()).isSameCell(space.place(store.index()))
        ? loads.get(0)
        : null;
  }

  /** About what the network adds to each round. */
  long extraAnds(Workspace space) {
    int bits = range(space).bits();
    return update.operator() == Operator.XOR ? 0 : 2L * bits;
  }

  /** Of the running values and of all that the network has on the way. */
  Range range(Workspace space) {
    Range start = space.range(update.load().node()).union(space.range(update.term()));
    return update.after(space, start, loop.trips());
  }

  Split split(Workspace space) {
    Run run = update.at().run();
    Run.Load old = update.load();
    int cells = loop.trips() + 1;
    int values = space.newColumn(space.column(old.column()).width(), cells);
    int next = space.offset(loop.counter(), space.index(1), 1);
    Range range = range(space);
    List<Body> ahead = new ArrayList<>(List.of(Body.declaring(List.of(values))));
    ahead.add(store(space, List.of(old), new Run.Store(values, space.index(0), old.node())));
    Body terms = store(space, run.loads(), new Run.Store(values, next, update.term()));
    ahead.add(Loop.nest(space, List.of(loop.counter()), terms));
    int widest = Integer.highestOneBit(cells);
    for (int reach = 1; reach < widest; reach *= 2) {
      ahead.add(level(space, values, range, 2 * reach - 1, reach));
    }
    for (int reach = widest / 2; reach >= 1; reach /= 2) {
      ahead.add(level(space, values, range, 3 * reach - 1, reach));
    }
    Run.Load last = space.newLoad(values, space.index(loop.trips()), range);
    ahead.add(store(space, List.of(last), old.storing(last.node())));

    int updated = update.store().value();
    Run.Load before = space.newLoad(values, loop.counter(), space.range(old.node()));
    Run.Load after = space.newLoad(values, next, space.range(updated));
    List<Run.Load> loads = new ArrayList<>(run.loads());
    loads.addAll(List.of(before, after));
    List<Run.Store> stores = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      if (store.column() != old.column()) {
        stores.add(store);
      }
    }
    Map<Integer, Integer> loaded = new HashMap<>(Map.of(updated, after.node()));
    loaded.put(old.node(), before.node());
    Run rest = new Run(loads, stores).substitute(space, loaded);
    return new Split(Body.join(ahead), loop.with(new Body(loop.body().locals(), List.of(rest))));
  }

  /**
   * From {@code first} on, one cell in each {@code 2 * reach} takes in the one that far before it.
   */
  private Body level(Workspace space, int values, Range range, int first, int reach) {
    int cells = space.column(values).length();
    return Loop.repeat(
        space,
        first < cells ? (cells - 1 - first) / (2 * reach) + 1 : 0,
        step -> {
          int cell = space.offset(space.index(first), step, 2 * reach);
          Run.Load own = space.newLoad(values, cell, range);
          Run.Load earlier =
              space.newLoad(values, space.offset(cell, space.index(reach), -1), range);
          space.at(update.store().value());
          int both = update.operator().apply(space.graph(), earlier.node(), own.node());
          return store(space, List.of(earlier, own), own.storing(both));
        });
  }

  private static Body store(Workspace space, List<Run.Load> loads, Run.Store store) {
    return Body.of(Run.of(space, loads, List.of(store)));
  }
}
