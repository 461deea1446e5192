package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Place;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Cuts a triangular nest into steps, so that few rounds run only to be ignored. As staged, its
 * inner loop is as long as the longest, with a test in each round.
 *
 * <pre>
 * for i in 0..80, j in 0..80: if (j &lt; i) f(i, j)    becomes, for each step of 10:
 *
 * for i in 30..40:
 *   for j in 0..30: f(i, j)
 *   for j in 30..39: if (j &lt; i) f(i, j)
 * </pre>
 */
public final class Triangles {
  private static final int STEPS = 8;

  private final Workspace space;
  private final Graph graph;

  private Triangles(Workspace space) {
    this.space = space;
    this.graph = space.graph();
  }

  /** The steps run one after another, which a plan for depth does not want. */
  public static Body run(Workspace space, Body body, Options options) {
    return options.goal() == Options.Goal.SIZE
        ? body.replaceLoops(new Triangles(space)::steps)
        : body;
  }

  private Body steps(Loop outer) {
    boolean isTriangle = false;
    for (Body.Placed placed : outer.body().runs()) {
      for (Loop inner : placed.loops()) {
        isTriangle |= testOf(List.of(placed), outer.counter(), inner.counter()) >= 0;
      }
    }
    if (!isTriangle) {
      return Body.of(outer.with(outer.body().replaceLoops(this::steps)));
    }
    int steps = Math.min(STEPS, outer.trips() / 2);
    List<Body> parts = new ArrayList<>();
    for (long step = 0; step < steps; step++) {
      int first = (int) (outer.trips() * step / steps);
      int end = (int) (outer.trips() * (step + 1) / steps);
      parts.add(
          part(outer, first, end, Map.of())
              .replaceLoops(rows -> Body.of(rows.with(trim(rows.body(), rows.counter())))));
    }
    return Body.join(parts);
  }

  private Body trim(Body body, int outerCounter) {
    return body.replaceLoops(loop -> trim(loop, outerCounter));
  }

  /** Splits off the rounds in which the test's answer is the same for all outer rounds. */
  private Body trim(Loop loop, int outerCounter) {
    int test = testOf(loop.body().runs(), outerCounter, loop.counter());
    if (test < 0) {
      return Body.of(loop.with(trim(loop.body(), outerCounter)));
    }
    Place left = space.place(graph.operand(test, 0));
    Place right = space.place(graph.operand(test, 1));
    long slope = left.factorOf(loop.counter()) - right.factorOf(loop.counter());
    Range gap = left.without(loop.counter()).minus(space, right.without(loop.counter()));
    // The test is "gap + slope * round < 0". With a falling slope, take its negation.
    Range rising = slope > 0 ? gap : new Range(~gap.max(), ~gap.min());
    int mixed = firstNotBelowZero(rising.max(), Math.abs(slope), loop);
    int settled = firstNotBelowZero(rising.min(), Math.abs(slope), loop);
    return Body.join(
        part(loop, 0, mixed, Map.of(test, graph.constant(1, slope > 0 ? 1 : 0))),
        part(loop, mixed, settled, Map.of()),
        part(loop, settled, loop.trips(), Map.of(test, graph.constant(1, slope > 0 ? 0 : 1))));
  }

  private static int firstNotBelowZero(long start, long slope, Loop loop) {
    return (int) Math.max(0, Math.min(loop.trips(), -Math.floorDiv(start, slope)));
  }

  /** A linear comparison that both counters move, or -1. */
  private int testOf(List<Body.Placed> runs, int outerCounter, int innerCounter) {
    for (Body.Placed placed : runs) {
      BitSet cone = space.cone(placed.run().values());
      for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
        if (space.comparesCounters(node)
            && moves(node, outerCounter)
            && moves(node, innerCounter)) {
          return node;
        }
      }
    }
    return -1;
  }

  private boolean moves(int test, int counter) {
    return space.place(graph.operand(test, 0)).factorOf(counter)
        != space.place(graph.operand(test, 1)).factorOf(counter);
  }

  private Body part(Loop loop, int first, int end, Map<Integer, Integer> answers) {
    if (first == end) {
      return Body.EMPTY;
    }
    int counter = space.counter(end - first);
    Map<Integer, Integer> replacements = new HashMap<>(answers);
    replacements.put(loop.counter(), space.offset(space.index(first), counter, 1));
    Body round = loop.body().copy(space, replacements, new HashMap<>());
    return end - first == 1
        ? round
        : Body.of(new Loop(counter, end - first, round, Loop.Mode.IN_ORDER, loop.origins()));
  }
}
