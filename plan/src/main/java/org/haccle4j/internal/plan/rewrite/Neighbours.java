package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Place;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * A loop that carries in a cell of its own what it used to load from its previous round.
 *
 * <pre>
 * for i: r[i + 1] = r[i] + a[i]    becomes    x = r[0];  for i: x = x + a[i], r[i + 1] = x
 * </pre>
 *
 * @param start declares those cells
 */
record Neighbours(Body start, Loop loop) {
  static Neighbours of(Workspace space, Loop loop) {
    Run run = loop.body().soleRun();
    if (run == null) {
      return new Neighbours(Body.EMPTY, loop);
    }
    List<Body> start = new ArrayList<>();
    List<Run.Load> loads = new ArrayList<>();
    List<Run.Store> stores = new ArrayList<>(run.stores());
    for (Run.Load load : run.loads()) {
      List<Run.Store> own = run.storesOf(load.column());
      if (own.size() != 1
          || loop.body().locals().contains(load.column())
          || !follows(space, load, own.get(0), loop.counter())) {
        loads.add(load);
        continue;
      }
      int cell = space.newColumn(space.column(load.column()).width(), 1);
      Run.Load carried = new Run.Load(load.node(), cell, space.index(0));
      Run first = new Run(List.of(load), List.of(carried.storing(load.node())));
      start.add(
          new Body(
              List.of(cell),
              List.of(first.substitute(space, Map.of(loop.counter(), space.index(0))))));
      loads.add(carried);
      stores.add(carried.storing(own.get(0).value()));
    }
    return new Neighbours(
        Body.join(start),
        loop.with(new Body(loop.body().locals(), List.of(new Run(loads, stores)))));
  }

  /** The load reads what the store wrote one round before. */
  private static boolean follows(Workspace space, Run.Load load, Run.Store store, int counter) {
    Place from = space.place(load.index());
    Place to = space.place(store.index());
    int stride = to.factors().getOrDefault(counter, 0);
    return stride != 0
        && from.shape().equals(to.shape())
        && to.min() - from.min() == stride
        && new Range(0, space.column(load.column()).length() - 1L)
            .contains(space.range(load.index()));
  }
}
