package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Update;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * A reduction in which each lane has partial results of its own.
 *
 * <pre>
 * for i: sum += a[i]    becomes    in each lane: p[lane] = 0; for its i: p[lane] += a[i]
 *                                  for lane: sum += p[lane]
 * </pre>
 *
 * @param start what a lane does first
 * @param rounds the loop, updating the lane's partial results
 * @param combine what follows the lanes. It declares the columns.
 */
record Partials(Body start, Loop rounds, Body combine) {
  /** How many bits the partial results of one lane take, at most. */
  static long bitsOfLane(Workspace space, List<Update> updates, int group) {
    double bits = 0;
    for (Update update : updates) {
      double cells = (double) space.rounds(update.innerCounters(space, true));
      bits += cells * update.after(space, Range.ZERO, group).signedBits();
    }
    return (long) Math.min(bits, Integer.MAX_VALUE);
  }

  /** {@code lane} is the lanes' counter, and each takes {@code group} rounds. */
  static Partials of(Workspace space, Loop loop, List<Update> updates, int lane, int group) {
    Graph graph = space.graph();
    Map<Integer, Range> totals = totals(space, updates, (long) space.trips(lane) * group);
    List<Body> start = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    Map<List<Integer>, List<Item>> combines = new LinkedHashMap<>();
    Edits edits = new Edits();
    for (Update update : updates) {
      Operator operator = update.operator();
      int width = graph.width(update.term());
      List<Integer> moving = update.innerCounters(space, true);
      int cell = space.offset(lane, space.cellOf(moving), space.trips(lane));
      int column = space.newColumn(width, Math.toIntExact(space.rounds(moving) * space.trips(lane)));
      columns.add(column);
      long terms = update.terms(space, group);
      Range range = space.range(update.term());
      space.at(update.store().value());
      if (terms == 1) {
        edits.replace(update, List.of(), new Run.Store(column, cell, update.term()));
      } else {
        long neutral = operator.neutral(range);
        range = operator.after(new Range(neutral, neutral), terms, range, width);
        Run.Store reset = new Run.Store(column, cell, graph.constant(width, neutral));
        start.add(Loop.nest(space, moving, Body.of(new Run(List.of(), List.of(reset)))));
        Run.Load old = space.newLoad(column, cell, range);
        int updated = operator.apply(graph, old.node(), update.term());
        edits.replace(update, List.of(old), new Run.Store(column, cell, updated));
      }
      Run.Store target = update.store();
      Run.Load partial = space.newLoad(column, cell, range);
      Run.Load total =
          space.newLoad(
              target.column(), target.index(), Objects.requireNonNull(totals.get(target.column())));
      int combined = operator.apply(graph, total.node(), partial.node());
      Run.Store store = new Run.Store(target.column(), target.index(), combined);
      combines
          .computeIfAbsent(moving, unused -> new ArrayList<>())
          .add(Run.of(space, List.of(total, partial), List.of(store)));
    }
    List<Body> combine = new ArrayList<>(List.of(Body.declaring(columns)));
    for (Map.Entry<List<Integer>, List<Item>> same : combines.entrySet()) {
      List<Integer> counters = new ArrayList<>(same.getKey());
      counters.add(lane);
      combine.add(Loop.nest(space, counters, Fusion.of(space, new Body(List.of(), same.getValue()))));
    }
    return new Partials(Body.join(start), edits.applyTo(space, loop), Body.join(combine));
  }

  /** For each column, what it can hold now that its terms come in another order. */
  private static Map<Integer, Range> totals(Workspace space, List<Update> updates, long rounds) {
    Map<Integer, Range> totals = new HashMap<>();
    for (Update update : updates) {
      Range loaded = space.range(update.load().node());
      int column = update.store().column();
      totals.put(column, totals.getOrDefault(column, loaded).union(loaded));
    }
    for (Update update : updates) {
      int column = update.store().column();
      totals.put(column, update.after(space, Objects.requireNonNull(totals.get(column)), rounds));
    }
    return totals;
  }
}
