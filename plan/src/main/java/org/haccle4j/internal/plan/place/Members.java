package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.rewrite.Fusion;
import org.haccle4j.internal.plan.schedule.Holders;

/**
 * Writes out the loops over the members of a small group, so that each load from the group's input
 * has one owner.
 *
 * <pre>
 * for bank &lt; 2: for i: f(x[bank][i])     becomes    for i: f(x[0][i]);  for i: f(x[1][i])
 * </pre>
 */
public final class Members {
  /** More parties seldom compute themselves, and each would make the plan longer. */
  private static final int MOST = 8;

  private final Workspace space;

  /** For the column of each such group, the cells of one member. */
  private final Map<Integer, Integer> cells = new HashMap<>();

  private Members(Nest nest) {
    space = nest.space();
    for (int number = 0; number < nest.inputs().size(); number++) {
      Port port = nest.signature().inputs().get(number);
      if (isByMember(port) && port.axes().get(0).length() <= MOST) {
        cells.put(nest.inputs().get(number), port.cells() / port.axes().get(0).length());
      }
    }
  }

  /** It is a group's, and has the cells of one member after those of another. */
  public static boolean isByMember(Port port) {
    return Holders.isOfGroup(port)
        && port.axes().get(0).partyStride() * (port.axes().get(0).length() - 1)
            == port.partyShiftAt(port.cells() - 1);
  }

  /** The same nest if it has no such group. */
  static Nest unrolled(Nest nest) {
    Members members = new Members(nest);
    return members.cells.isEmpty()
        ? nest
        : nest.with(Fusion.everywhere(nest.space(), members.unroll(nest.body(), 1)));
  }

  /** The body is one of so many copies. Loops over pairs of members are written out too. */
  private Body unroll(Body body, int copies) {
    return body.replaceLoops(
        loop -> {
          if (loop.trips() > MOST
              || copies * loop.trips() > MOST * MOST
              || !movesAmongMembers(loop)) {
            return Body.of(loop.with(unroll(loop.body(), copies)));
          }
          List<Body> rounds = new ArrayList<>();
          for (int round = 0; round < loop.trips(); round++) {
            rounds.add(unroll(loop.round(space, space.index(round)), copies * loop.trips()));
          }
          return Body.join(rounds);
        });
  }

  private boolean movesAmongMembers(Loop loop) {
    for (Body.Placed placed : loop.body().runs()) {
      for (Run.Load load : placed.run().loads()) {
        Integer ofOne = cells.get(load.column());
        if (ofOne != null
            && Math.abs(space.place(load.index()).factorOf(loop.counter())) >= ofOne) {
          return true;
        }
      }
    }
    return false;
  }
}
