package org.haccle4j.internal.plan.rewrite;

import java.util.BitSet;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Moves a loop that keeps updating the same cells inside the map that spreads over them. Its rounds
 * can then share a kernel. Each cell sees the same steps in the same order as before.
 *
 * <pre>
 * for k: for j: c[j] += a[k] * b[k][j]    becomes    for j: for k: c[j] += a[k] * b[k][j]
 * </pre>
 */
public final class Interchange {
  private Interchange() {}

  public static Body run(Workspace space, Body body) {
    return body.replaceLoops(loop -> Body.of(sink(space, loop.with(run(space, loop.body())))));
  }

  private static Loop sink(Workspace space, Loop outer) {
    Body body = outer.body();
    return body.locals().isEmpty()
            && body.items().size() == 1
            && body.items().get(0) instanceof Loop inner
            && !inner.hasTableOp()
            && staysOnItsCells(space, outer)
            && Dependence.carried(space, inner).isEmpty()
        ? inner.with(Body.of(sink(space, outer.with(inner.body()))))
        : outer;
  }

  private static boolean staysOnItsCells(Workspace space, Loop loop) {
    BitSet shared = loop.body().stored();
    shared.andNot(loop.body().declared());
    BitSet indices = new BitSet();
    for (Body.Placed placed : loop.body().runs()) {
      indices.or(placed.run().indicesOf(shared));
    }
    return !space.cone(indices).get(loop.counter());
  }
}
