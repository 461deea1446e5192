package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.bits.HalfSquares;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A factor of a sum's term, whose squares can be summed ahead of a loop that does not change it.
 *
 * @param level of that loop, among those around the sum
 * @param counters from there inward, those that it depends on, but for the sum's own
 * @param meetings how many sums then share one sum of squares
 */
record Factor(int node, int level, List<Integer> counters, double meetings) {
  /** The last loop of {@code around} is the sum's. Null if the factor is new in each sum. */
  static @Nullable Factor of(Workspace space, Update update, int node, List<Loop> around) {
    BitSet below = space.cone(node);
    BitSet columns = new BitSet();
    long mostCells = 0;
    for (Run.Load load : update.at().run().loads()) {
      if (below.get(load.node())) {
        columns.set(load.column());
        below.or(space.cone(load.index()));
        mostCells = Math.max(mostCells, space.column(load.column()).length());
      }
    }
    int last = around.size() - 1;
    int level = 0;
    while (level <= last
        && (around.get(level).body().changed().intersects(columns)
            || (level < last && below.get(around.get(level).counter())))) {
      level++;
    }
    if (level > last) {
      return null;
    }
    List<Loop> inside = new ArrayList<>(around.subList(level, last));
    inside.addAll(update.at().loops());
    List<Integer> counters = new ArrayList<>();
    double meetings = 1;
    for (Loop loop : inside) {
      if (below.get(loop.counter())) {
        counters.add(loop.counter());
      } else {
        meetings *= loop.trips();
      }
    }
    return meetings > 1 && space.rounds(counters) <= mostCells
        ? new Factor(node, level, counters, meetings)
        : null;
  }

  /**
   * Adds the loops that sum the half squares over the sum's loop, and gives a load of the result.
   */
  Run.Load sumOfSquares(Workspace space, Update update, Loop sum, List<Body> ahead) {
    Graph graph = space.graph();
    int square = HalfSquares.of(graph, node);
    int column = space.newColumn(graph.width(node), (int) space.rounds(counters));
    int cell = space.cellOf(counters);
    Range range = Range.ZERO.plusUpTo(sum.trips(), space.range(square), graph.width(node));
    Run.Load load = space.newLoad(column, cell, range);
    List<Run.Load> loads = new ArrayList<>(update.at().run().loads());
    loads.add(load);
    Run.Store store = new Run.Store(column, cell, graph.binary(Op.ADD, load.node(), square));
    List<Integer> all = new ArrayList<>(counters);
    all.add(sum.counter());
    ahead.add(Body.declaring(List.of(column)));
    ahead.add(Loop.nest(space, all, Body.of(Run.of(space, loads, List.of(store)))));
    return load;
  }
}
