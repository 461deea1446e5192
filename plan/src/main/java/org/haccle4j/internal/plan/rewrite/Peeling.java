package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Place;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Splits a loop where a test of its counter changes its answer, so that no kernel pays for the test.
 *
 * <pre>
 * for j in 0..n: d[j] = j == 0 ? x : y    becomes    d[0] = x; for j in 1..n: d[j] = y
 * </pre>
 */
public final class Peeling {
  private static final int MOST_CUTS = 2;

  /** Each cut copies the body, so a deep nest stops cutting when it has so many copies. */
  private static final int MOST_COPIES = 16;

  private final Workspace space;
  private final Graph graph;

  private Peeling(Workspace space) {
    this.space = space;
    this.graph = space.graph();
  }

  public static Body run(Workspace space, Body body) {
    return new Peeling(space).peel(body, 1);
  }

  private Body peel(Body body, int copies) {
    return body.replaceLoops(loop -> peel(loop, copies));
  }

  private Body peel(Loop loop, int copies) {
    TreeSet<Integer> ends = cuts(loop);
    int pieces = ends.size() + 1;
    if (ends.isEmpty() || ends.size() > MOST_CUTS || copies * pieces > MOST_COPIES) {
      return Body.of(loop.with(peel(loop.body(), copies)));
    }
    ends.add(loop.trips());
    List<Body> parts = new ArrayList<>();
    int first = 0;
    for (int end : ends) {
      int counter = space.counter(end - first);
      Body round = loop.round(space, space.offset(space.index(first), counter, 1));
      Body body = peel(round, copies * pieces);
      parts.add(
          end - first == 1
              ? body
              : Body.of(new Loop(counter, end - first, body, false, loop.origin())));
      first = end;
    }
    return Body.join(parts);
  }

  /** The rounds that start a new piece. */
  private TreeSet<Integer> cuts(Loop loop) {
    BitSet values = new BitSet();
    for (Body.Placed placed : loop.body().runs()) {
      values.or(placed.run().values());
    }
    TreeSet<Integer> cuts = new TreeSet<>();
    BitSet cone = space.cone(values);
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      if (graph.isPublic(node)
          && graph.op(node).form() == Op.Form.COMPARISON
          && graph.width(graph.operand(node, 0)) == Integer.SIZE
          && !graph.op(node).isFloating()) {
        addCuts(node, loop, cuts);
      }
    }
    return cuts;
  }

  private void addCuts(int test, Loop loop, Set<Integer> cuts) {
    Place difference =
        space.place(graph.binary(Op.SUB, graph.operand(test, 0), graph.operand(test, 1)));
    Integer factor = difference.factors().get(loop.counter());
    if (factor == null || difference.factors().size() > 1) {
      return;
    }
    long tie = Math.floorDiv(-difference.min(), (long) factor);
    for (long round = Math.max(1, tie); round <= tie + 1 && round < loop.trips(); round++) {
      if (answer(test, loop, round - 1) != answer(test, loop, round)) {
        cuts.add((int) round);
      }
    }
  }

  private int answer(int test, Loop loop, long round) {
    return space
        .substitute(Workspace.only(test), Map.of(loop.counter(), space.index((int) round)))
        .of(test);
  }
}
