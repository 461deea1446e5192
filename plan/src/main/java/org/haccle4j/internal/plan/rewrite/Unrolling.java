package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/** Puts several rounds of a loop into one run. */
public final class Unrolling {
  private Unrolling() {}

  /** Replaces each short and cheap loop by its rounds, from the inside out. */
  public static Body shortLoops(Workspace space, Body body, Tiles tiles, LoopForms forms) {
    return body.replaceLoops(
        outer -> {
          Loop loop = outer.with(tidy(space, shortLoops(space, outer.body(), tiles, forms)));
          if (loop.trips() <= Math.min(tiles.shortLoop(), roundsInKernel(space, loop, tiles))) {
            Body rounds = rounds(space, loop, space.index(0), loop.trips());
            if (rounds.items().size() <= 1) {
              forms.note(loop, LoopForm.Kind.UNROLLED);
              return rounds;
            }
          }
          return Body.of(loop);
        });
  }

  /** How many rounds fit into a kernel; at least one. */
  static int roundsInKernel(Workspace space, Loop loop, Tiles tiles) {
    Run run = loop.body().soleRun();
    long fit = run == null ? 1 : tiles.kernelSize() / Math.max(1, Effort.size(space, run));
    return (int) Math.max(1, Math.min(tiles.mostRounds(), fit));
  }

  /** So many rounds, from the one whose counter is the node {@code first}. */
  static Body rounds(Workspace space, Loop loop, int first, int count) {
    List<Body> rounds = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      rounds.add(loop.round(space, space.offset(first, space.index(round), 1)));
    }
    return tidy(space, Body.join(rounds));
  }

  static Body tidy(Workspace space, Body body) {
    return DeadStores.ofLocals(space, Fusion.of(space, body));
  }
}
