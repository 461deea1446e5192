package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Contest;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Offer;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Reduction;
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
 */
final class Partials {
  private final Workspace space;
  private final Graph graph;
  private final int lane;
  private final int group;
  private final List<Integer> columns = new ArrayList<>();
  private final List<Body> starts = new ArrayList<>();
  private final Edits edits = new Edits();

  /** By the inner counters over which they spread. */
  private final Map<List<Integer>, List<Item>> combines = new LinkedHashMap<>();

  /** {@code lane} is the lanes' counter, and each takes {@code group} rounds. */
  Partials(Workspace space, Reduction reduction, int lane, int group) {
    this.space = space;
    this.graph = space.graph();
    this.lane = lane;
    this.group = group;
    Map<Integer, Range> totals = totals(reduction.updates());
    for (Update update : reduction.updates()) {
      add(update, Objects.requireNonNull(totals.get(update.store().column())));
    }
    for (Contest contest : reduction.contests()) {
      add(contest);
    }
  }

  /** What a lane does; {@code first} is the node of the first lane's first round. */
  Body ofLane(Loop loop, int first) {
    Body rounds =
        Unrolling.rounds(
            space, edits.applyTo(space, loop), space.offset(first, lane, group), group);
    return Fusion.of(space, Body.join(Body.join(starts), rounds));
  }

  /** What follows the lanes. It declares their columns. */
  Body combine() {
    List<Body> parts = new ArrayList<>(List.of(Body.declaring(columns)));
    for (Map.Entry<List<Integer>, List<Item>> same : combines.entrySet()) {
      List<Integer> counters = new ArrayList<>(same.getKey());
      counters.add(lane);
      parts.add(Loop.nest(space, counters, Fusion.of(space, new Body(List.of(), same.getValue()))));
    }
    return Body.join(parts);
  }

  private void add(Update update, Range totals) {
    Operator operator = update.operator();
    Run.Store target = update.store();
    space.at(target.value());
    int width = graph.width(update.term());
    List<Integer> moving = update.innerCounters(space, true);
    long terms = update.terms(space, group);
    Range range = space.range(update.term());
    long neutral = operator.neutral(range);
    Run.Load partial =
        partial(
            width,
            moving,
            terms == 1 ? range : operator.after(new Range(neutral, neutral), terms, range, width));
    int updated = update.term();
    if (terms > 1) {
      start(moving, partial, neutral);
      updated = operator.apply(graph, partial.node(), updated);
    }
    edits.replace(update.at().run(), target, List.of(partial), List.of(partial.storing(updated)));
    Run.Load total = space.newLoad(target.column(), target.index(), totals);
    Run.Store combined = total.storing(operator.apply(graph, total.node(), partial.node()));
    combine(moving, List.of(total, partial), List.of(combined));
  }

  /** Until a lane has had an offer, its cells take anything, which spares a choice. */
  private void add(Contest contest) {
    space.at(contest.offers().get(0).store().value());
    Run.Load any = partial(1, List.of(), Range.full(1));
    start(List.of(), any, 0);
    List<Run.Load> partials = new ArrayList<>();
    List<Integer> winners = new ArrayList<>();
    List<Integer> held = new ArrayList<>();
    for (Offer offer : contest.offers()) {
      Run.Load partial =
          partial(graph.width(offer.offered()), List.of(), space.range(offer.offered()));
      partials.add(partial);
      winners.add(partial.node());
      held.add(offer.load().node());
    }
    int beatsPartial = contest.beats(space, winners, Contest.offered(contest.offers()));
    int inLane =
        graph.binary(
            Op.OR,
            graph.unary(Op.NOT, any.node()),
            graph.binary(Op.AND, contest.guard(), beatsPartial));
    // If every round makes an offer, every lane has had one.
    int offers = graph.isConstant(contest.guard()) ? contest.guard() : any.node();
    int inAll = graph.binary(Op.AND, offers, contest.beats(space, held, winners));
    List<Run.Store> combined = new ArrayList<>();
    for (int i = 0; i < partials.size(); i++) {
      Offer offer = contest.offers().get(i);
      Run.Load partial = partials.get(i);
      Run.Store kept = partial.storing(graph.mux(inLane, offer.offered(), partial.node()));
      Run.Store seen = any.storing(graph.binary(Op.OR, any.node(), contest.guard()));
      edits.replace(
          contest.at().run(),
          offer.store(),
          i == 0 ? List.of(partial, any) : List.of(partial),
          i == 0 ? List.of(kept, seen) : List.of(kept));
      combined.add(offer.load().storing(graph.mux(inAll, partial.node(), offer.load().node())));
    }
    List<Run.Load> loads = new ArrayList<>(contest.at().run().loads());
    loads.addAll(partials);
    loads.add(any);
    combine(List.of(), loads, combined);
  }

  /** A load from a new column, which has a cell for each lane and each round of these loops. */
  private Run.Load partial(int width, List<Integer> moving, Range range) {
    int column = space.newColumn(width, Math.toIntExact(space.rounds(moving) * space.trips(lane)));
    columns.add(column);
    return space.newLoad(
        column, space.offset(lane, space.cellOf(moving), space.trips(lane)), range);
  }

  private void start(List<Integer> moving, Run.Load partial, long value) {
    Run.Store store = partial.storing(graph.constant(graph.width(partial.node()), value));
    starts.add(Loop.nest(space, moving, Body.of(new Run(List.of(), List.of(store)))));
  }

  private void combine(List<Integer> moving, List<Run.Load> loads, List<Run.Store> stores) {
    combines.computeIfAbsent(moving, unused -> new ArrayList<>()).add(Run.of(space, loads, stores));
  }

  /** For each column, what it can hold now that its terms come in another order. */
  private Map<Integer, Range> totals(List<Update> updates) {
    Map<Integer, Range> totals = new HashMap<>();
    for (Update update : updates) {
      Range loaded = space.range(update.load().node());
      int column = update.store().column();
      totals.put(column, totals.getOrDefault(column, loaded).union(loaded));
    }
    for (Update update : updates) {
      int column = update.store().column();
      Range before = Objects.requireNonNull(totals.get(column));
      totals.put(column, update.after(space, before, (long) space.trips(lane) * group));
    }
    return totals;
  }
}
