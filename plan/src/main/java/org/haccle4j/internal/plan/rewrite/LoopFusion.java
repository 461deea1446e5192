package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Reduction;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Joins maps and reductions that walk over the same cells, so that those need no column.
 *
 * <pre>
 * for i: t[i] = a[i] * b[i];  for i: sum += t[i];  for i: most = max(most, a[i])
 *
 * becomes    for i: sum += a[i] * b[i], most = max(most, a[i])
 * </pre>
 */
public final class LoopFusion {
  private final Workspace space;

  private LoopFusion(Workspace space) {
    this.space = space;
  }

  public static Body run(Workspace space, Body outer) {
    Body body = outer.replaceLoops(loop -> Body.of(loop.with(run(space, loop.body()))));
    LoopFusion pass = new LoopFusion(space);
    List<Integer> locals = new ArrayList<>(body.locals());
    List<Item> items = new ArrayList<>();
    int last = -1;
    for (Item item : body.items()) {
      Body joined =
          last >= 0 && item instanceof Loop second
              ? pass.join((Loop) items.get(last), items.subList(last + 1, items.size()), second)
              : null;
      if (joined != null) {
        items.subList(last, items.size()).clear();
        locals.addAll(joined.locals());
      }
      for (Item added : joined == null ? List.of(item) : joined.items()) {
        last = added instanceof Loop ? items.size() : last;
        items.add(added);
      }
    }
    return new Body(locals, items);
  }

  /** Null if that would change a result, or gain nothing. A loop may have one more first round. */
  private @Nullable Body join(Loop first, List<Item> between, Loop second) {
    if (first.inRing()
        || second.inRing()
        || first.body().soleRun() == null
        || second.body().soleRun() == null
        || Math.abs(first.trips() - second.trips()) > 1
        || !touched(first.body()).intersects(touched(second.body()))) {
      return null;
    }
    int trips = Math.min(first.trips(), second.trips());
    int counter = space.counter(trips);
    Body earlier = first.round(space, space.offset(counter, space.index(first.trips() - trips), 1));
    Body later = second.round(space, space.offset(counter, space.index(second.trips() - trips), 1));
    List<Loop.Origin> origins = new ArrayList<>(first.origins());
    origins.addAll(second.origins());
    Loop both =
        new Loop(
            counter,
            trips,
            Unrolling.tidy(space, Body.join(earlier, later)),
            Loop.Mode.IN_ORDER,
            origins);
    if (both.body().soleRun() == null
        || movingLoads(both.body(), counter)
            == movingLoads(earlier, counter) + movingLoads(later, counter)
        || !keepsOrder(both.with(Body.join(earlier, later)), earlier, later)
        || Reduction.of(space, both, Dependence.carried(space, both)) == null) {
      return null;
    }
    Body middle = Body.join(new Body(List.of(), between), firstRound(second, trips));
    Body split = around(both, Fusion.of(space, middle), earlier, later);
    return split == null ? null : Body.join(firstRound(first, trips), split);
  }

  private Body firstRound(Loop loop, int trips) {
    return loop.trips() > trips ? loop.round(space, space.index(0)) : Body.EMPTY;
  }

  private boolean keepsOrder(Loop both, Body earlier, Body later) {
    BitSet shared = touched(earlier);
    shared.and(touched(later));
    shared.and(Dependence.carried(space, both));
    // Flags such as the fault bit may be set in any order. A wider cell could leave its range.
    for (int column = shared.nextSetBit(0); column >= 0; column = shared.nextSetBit(column + 1)) {
      if (space.column(column).width() > 1 || Update.all(space, both, column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts each store of the middle ahead of the joined loop or else behind it; null if one fits
   * neither.
   */
  private @Nullable Body around(Loop both, Body middle, Body earlier, Body later) {
    Run run = middle.items().isEmpty() ? new Run(List.of(), List.of()) : middle.soleRun();
    if (run == null) {
      return null;
    }
    BitSet used = touched(earlier);
    BitSet changed = earlier.stored();
    BitSet stale = new BitSet();
    for (Run.Load load : run.loads()) {
      stale.set(load.node(), changed.get(load.column()));
    }
    List<Run.Store> early = new ArrayList<>();
    List<Run.Store> late = new ArrayList<>();
    for (Run.Store store : run.stores()) {
      boolean waits = used.get(store.column()) || space.cone(store.value()).intersects(stale);
      (waits ? late : early).add(store);
    }
    Body ahead = Body.of(Run.of(space, run.loads(), early));
    Body behind = Body.of(Run.of(space, run.loads(), late));
    return ahead.stored().intersects(touched(behind))
            || behind.stored().intersects(touched(later))
            || later.stored().intersects(touched(behind))
        ? null
        : Body.join(Body.declaring(middle.locals()), ahead, Body.of(both), behind);
  }

  private int movingLoads(Body body, int counter) {
    int loads = 0;
    for (Body.Placed placed : body.runs()) {
      for (Run.Load load : placed.run().loads()) {
        loads += space.cone(load.index()).get(counter) ? 1 : 0;
      }
    }
    return loads;
  }

  private static BitSet touched(Body body) {
    BitSet touched = body.stored();
    for (Body.Placed placed : body.runs()) {
      for (Run.Load load : placed.run().loads()) {
        touched.set(load.column());
      }
    }
    return touched;
  }
}
