package org.haccle4j.internal.plan.nest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * At least two rounds of a body; or work in a ring.
 *
 * @param origins the loops of the HIR whose work it does; none for a loop that a pass has added
 */
public record Loop(int counter, int trips, Body body, Mode mode, List<Origin> origins)
    implements Item {

  /** How the rounds run. */
  public enum Mode {
    IN_ORDER,
    /** They are independent, and run side by side. */
    IN_LANES,
    /**
     * A single round, which no later pass rewrites: one run of polynomials, inside loops. Each
     * store gets the sum of its value over all rounds of the loops that are in order.
     */
    IN_RING
  }

  /** A loop in order that a pass adds. */
  public Loop(int counter, int trips, Body body) {
    this(counter, trips, body, Mode.IN_ORDER, List.of());
  }

  public boolean inLanes() {
    return mode == Mode.IN_LANES;
  }

  /** Its rounds can only run in order. */
  public boolean hasTableOp() {
    return !body.tableOps().isEmpty();
  }

  public boolean inRing() {
    return mode == Mode.IN_RING;
  }

  /** A loop of the HIR, known by its counter there. */
  public record Origin(int counter, int trips, String file, int line) {}

  /** Any number of rounds in order; the function makes the body from the counter's node. */
  public static Body repeat(Workspace space, int trips, IntFunction<Body> body) {
    if (trips == 0) {
      return Body.EMPTY;
    }
    int counter = space.counter(trips);
    return trips == 1
        ? body.apply(counter)
        : Body.of(new Loop(counter, trips, body.apply(counter)));
  }

  /** The body inside a loop for each counter, the first outermost. */
  public static Body nest(Workspace space, List<Integer> counters, Body body) {
    Body nest = body;
    for (int i = counters.size() - 1; i >= 0; i--) {
      nest = Body.of(new Loop(counters.get(i), space.trips(counters.get(i)), nest));
    }
    return nest;
  }

  public Loop with(Body newBody) {
    return new Loop(counter, trips, newBody, mode, origins);
  }

  /** The round in which the counter has the value of this node, with local columns of its own. */
  public Body round(Workspace space, int value) {
    return body.copy(space, Map.of(counter, value), new HashMap<>());
  }
}
