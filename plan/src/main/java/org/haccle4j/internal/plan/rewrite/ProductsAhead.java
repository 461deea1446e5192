package org.haccle4j.internal.plan.rewrite;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Reduction;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Takes products out of a loop whose rounds depend on one another, so that a ring can make them all
 * at once. Inside, its step would keep the loop from running as a scan.
 *
 * <pre>
 * for i: s += a[i] * b[i];  out[i] = s     becomes    for i: t[i] = a[i] * b[i]
 *                                                     for i: s += t[i];  out[i] = s
 * </pre>
 */
public final class ProductsAhead {
  private ProductsAhead() {}

  /** Leaves a loop of more rounds than {@code mostCells} as it is. */
  public static Body run(Workspace space, Body body, long mostCells) {
    return body.replaceLoops(
        loop -> {
          Run run = loop.body().soleRun();
          if (run == null) {
            return Body.of(loop.with(run(space, loop.body(), mostCells)));
          }
          return loop.trips() <= mostCells && multiplies(space, run.values())
              ? split(space, loop, run)
              : Body.of(loop);
        });
  }

  private static Body split(Workspace space, Loop loop, Run run) {
    BitSet carried = Dependence.carried(space, loop);
    if (carried.isEmpty() || Reduction.of(space, loop, carried) != null) {
      return Body.of(loop);
    }
    BitSet changed = loop.body().declared();
    changed.or(carried);
    Map<List<Integer>, BitSet> parts =
        new Movable(space, run, changed, Movable.NO_COUNTER, List.of(loop.counter())).parts();
    if (parts.values().stream().noneMatch(nodes -> multiplies(space, nodes))) {
      return Body.of(loop);
    }
    Precomputed split = Precomputed.of(space, run, parts);
    return Body.join(
        split.ahead(), Body.of(loop.with(new Body(loop.body().locals(), List.of(split.rest())))));
  }

  private static boolean multiplies(Workspace space, BitSet roots) {
    return space.cone(roots).stream().anyMatch(space::isHiddenProduct);
  }
}
