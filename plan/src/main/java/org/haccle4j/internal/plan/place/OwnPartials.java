package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Addend;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Lets each party combine its own terms of a hidden reduction, so that it can do so in the clear.
 *
 * <pre>
 * for i: sum += a[i] - b[i]      becomes    for i: p += a[i];  q -= b[i]
 *                                           sum += p + q
 * </pre>
 */
final class OwnPartials {
  private static final long MOST_CELLS = 1 << 22;

  private final Workspace space;
  private final Graph graph;
  private final ClearColumns columns;

  private OwnPartials(Workspace space, ClearColumns columns) {
    this.space = space;
    this.graph = space.graph();
    this.columns = columns;
  }

  static Body run(Workspace space, Body body, ClearColumns columns) {
    return Site.rewrite(space, body, new OwnPartials(space, columns)::rewrite);
  }

  private Body rewrite(Run run, Site site) {
    if (site.depth() == 0 || !columns.loadsAPartys(run)) {
      return Body.of(run);
    }
    Map<Integer, Accumulator> accumulators = Accumulator.allOf(space, run, site);
    List<Run.Load> loads = new ArrayList<>(run.loads());
    List<Run.Store> stores = new ArrayList<>();
    for (int place = 0; place < run.stores().size(); place++) {
      Accumulator each = accumulators.get(place);
      Map<Integer, Integer> terms = each == null ? Map.of() : termsByOwner(each, run, site);
      if (each == null || terms.isEmpty() || terms.keySet().equals(Set.of(Graph.SEVERAL))) {
        stores.add(run.stores().get(place));
      } else {
        split(each, terms, site, loads, stores);
      }
    }
    return Body.of(Run.of(space, loads, stores));
  }

  /** What no party has alone is under {@link Graph#SEVERAL}. None if nothing would be gained. */
  private Map<Integer, Integer> termsByOwner(Accumulator each, Run run, Site site) {
    Map<Integer, Integer> terms = new TreeMap<>();
    if (!each.isAlone()
        || !columns.isHidden(each.old().column())
        || space.rounds(each.moving(space, site, each.outermost())) > MOST_CELLS) {
      return terms;
    }
    Map<Integer, Integer> owners = columns.ownersIn(site.part(run, each.term()));
    List<Addend> addends =
        each.operator() == Operator.ADD
            ? Addend.allOf(graph, each.term())
            : List.of(new Addend(each.term(), false));
    space.at(each.term());
    for (Addend addend : addends) {
      int owner = owners.getOrDefault(addend.node(), Graph.PUBLIC);
      int key = owner >= 0 ? owner : Graph.SEVERAL;
      int before = terms.getOrDefault(key, graph.constant(graph.width(each.term()), 0));
      terms.put(key, graph.binary(addend.negative() ? Op.SUB : Op.ADD, before, addend.node()));
    }
    return terms;
  }

  private void split(
      Accumulator each,
      Map<Integer, Integer> terms,
      Site site,
      List<Run.Load> loads,
      List<Run.Store> stores) {
    Operator operator = each.operator();
    int level = each.outermost();
    int width = graph.width(each.term());
    List<Integer> moving = each.moving(space, site, level);
    // The cell now meets its terms in another order, and some of them early.
    Range range = space.range(each.old().node());
    for (int term : terms.values()) {
      range =
          operator.after(
              range, space.rounds(site.counters(level, site.depth())), space.range(term), width);
    }
    Run.Load total = space.newLoad(each.old().column(), each.old().index(), range);
    List<Run.Load> partials = new ArrayList<>(List.of(total));
    int combined = total.node();
    for (Map.Entry<Integer, Integer> owned : terms.entrySet()) {
      boolean isHidden = owned.getKey() == Graph.SEVERAL;
      Run.Load cell = isHidden ? total : partial(each, owned.getValue(), site);
      loads.add(cell);
      stores.add(cell.storing(operator.apply(graph, cell.node(), owned.getValue())));
      if (!isHidden) {
        partials.add(cell);
        combined = operator.apply(graph, combined, cell.node());
      }
    }
    site.addAfter(
        level,
        Loop.nest(
            space, moving, Body.of(Run.of(space, partials, List.of(total.storing(combined))))));
  }

  /** A load from a new column, which starts with values that change no term. */
  private Run.Load partial(Accumulator each, int term, Site site) {
    int level = each.outermost();
    int width = graph.width(term);
    List<Integer> moving = each.moving(space, site, level);
    long neutral = each.operator().neutral(space.range(term));
    long count = space.rounds(each.summed(space, site, level));
    Range range =
        each.operator().after(new Range(neutral, neutral), count, space.range(term), width);
    int column = space.newColumn(width, (int) space.rounds(moving));
    site.declare(level, column);
    Run.Load load = space.newLoad(column, space.cellOf(moving), range);
    if (neutral != 0) {
      site.addAhead(
          level, moving, new Run(List.of(), List.of(load.storing(graph.constant(width, neutral)))));
    }
    return load;
  }
}
