package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Moves work out of a loop whose counter it does not depend on.
 *
 * <pre>
 * for i, j: c[i][j] = a[i] + f(b[j])    becomes    for j: t[j] = f(b[j])
 *                                                  for i, j: c[i][j] = a[i] + t[j]
 * </pre>
 */
public final class Hoisting {
  private Hoisting() {}

  public static Body run(Workspace space, Body body) {
    return body.replaceLoops(loop -> outOf(space, loop));
  }

  private static Body outOf(Workspace space, Loop loop) {
    BitSet changed = loop.body().changed();
    List<Body> ahead = new ArrayList<>();
    Body rest =
        loop.body()
            .replaceRuns(
                placed -> {
                  Map<List<Integer>, BitSet> parts =
                      new Movable(space, placed.run(), changed, loop.counter(), placed.counters())
                          .parts();
                  if (parts.isEmpty()) {
                    return placed.run();
                  }
                  Precomputed split = Precomputed.of(space, placed.run(), parts);
                  ahead.add(split.ahead());
                  return split.rest();
                });
    return Body.join(run(space, Body.join(ahead)), Body.of(loop.with(run(space, rest))));
  }
}
