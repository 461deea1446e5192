package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Puts the variables of a run's polynomials where a ring can read them. An input needs nothing. Any
 * other is stored to a new column: by the run if it is costly, and else as far out as its loads are
 * steady, so that {@code w[k]} in {@code w[k] * x[i][k]} is converted once and not for each i.
 */
final class Factors {
  /** So little work may be done twice. */
  static final int FEW_ANDS = 8;

  /** A variable as the ring reads it. It is unsigned only if it is an input that is so. */
  private record Factor(int column, int index, boolean signed) {}

  /**
   * Where a variable is stored.
   *
   * @param level ahead of which; or the depth, for the run itself
   * @param counters of the loops that the store gets there
   * @param cellCounters those for which the column has cells
   * @param whole the load that the variable is, if its whole column is converted
   */
  private record Spot(
      int level, List<Integer> counters, List<Integer> cellCounters, Run.@Nullable Load whole) {}

  /** What the run itself must store, and the columns that its body must declare. */
  final List<Run.Store> stores = new ArrayList<>();

  final List<Integer> locals = new ArrayList<>();

  private final RingSplit.Context context;
  private final Workspace space;
  private final Graph graph;
  private final Run run;
  private final Site site;
  private final Map<List<Integer>, Factor> made = new HashMap<>();

  Factors(RingSplit.Context context, Run run, Site site) {
    this.context = context;
    this.space = context.space();
    this.graph = space.graph();
    this.run = run;
    this.site = site;
  }

  static double conversionsPerRound(Workspace space, Site site, Run run, int node) {
    Spot spot = spot(space, site, site.part(run, node), site.depth(), Long.MAX_VALUE);
    return (double) cells(space, spot) / site.rounds(spot.level());
  }

  /** For a ring that reads it after the loop of level {@code readAt}, or at the depth. */
  private static Spot spot(Workspace space, Site site, Run part, int readAt, long mostCells) {
    Graph graph = space.graph();
    int node = part.stores().get(0).value();
    boolean isCheap = Effort.ands(space, space.cone(node)) < FEW_ANDS;
    Run.Load load = part.loadOf(graph.op(node) == Op.ZERO_EXTEND ? graph.operand(node, 0) : node);
    for (int level = isCheap ? site.steadyFrom(part) : site.depth(); ; level++) {
      List<Integer> counters = site.countersUsed(part, level);
      List<Integer> cellCounters = site.counters(readAt, level);
      cellCounters.addAll(counters);
      boolean isWindow =
          load != null
              && level <= readAt
              && level < site.depth()
              && space.column(load.column()).length() < space.rounds(counters);
      Spot spot = new Spot(level, counters, cellCounters, isWindow ? load : null);
      long cells = cells(space, spot);
      if (level >= readAt || (cells < site.rounds(level) && cells <= mostCells)) {
        return spot;
      }
    }
  }

  private static long cells(Workspace space, Spot spot) {
    Run.Load whole = spot.whole();
    return whole == null
        ? space.rounds(spot.cellCounters())
        : space.column(whole.column()).length();
  }

  /** Whether no column would be too long, if the ring read the polynomial after this level. */
  boolean fit(Polynomial polynomial, int width, int readAt) {
    return polynomial.variables().stream()
        .filter(node -> context.inputs().loadOf(run, node, width) == null)
        .mapToObj(node -> spot(space, site, site.part(run, node), readAt, context.mostCells()))
        .allMatch(spot -> cells(space, spot) <= context.mostCells());
  }

  /** The polynomial's node at this width, on new loads that are added to the list. */
  int value(Polynomial polynomial, int width, int readAt, List<Run.Load> loads) {
    Map<Integer, Integer> words = new HashMap<>();
    for (int node : polynomial.variables().stream().toArray()) {
      Factor factor =
          made.computeIfAbsent(List.of(node, width, readAt), unused -> make(node, width, readAt));
      Run.Load load =
          space.newLoad(
              factor.column(), factor.index(), Range.full(space.column(factor.column()).width()));
      loads.add(load);
      words.put(node, resized(graph, load.node(), width, factor.signed()));
    }
    List<Integer> terms = new ArrayList<>();
    for (Polynomial.Product product : polynomial.products()) {
      int term = graph.constant(width, product.coefficient());
      for (int node : product.nodes()) {
        term = graph.binary(Op.MUL, term, Objects.requireNonNull(words.get(node)));
      }
      terms.add(term);
    }
    return sum(terms, width);
  }

  /** As a tree, whose halves {@link Expanded} takes whole. */
  private int sum(List<Integer> terms, int width) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? graph.constant(width, 0) : terms.get(0);
    }
    int half = terms.size() / 2;
    return graph.binary(
        Op.ADD, sum(terms.subList(0, half), width), sum(terms.subList(half, terms.size()), width));
  }

  static int resized(Graph graph, int node, int width, boolean signed) {
    Op wider = signed ? Op.SIGN_EXTEND : Op.ZERO_EXTEND;
    return graph.convert(width <= graph.width(node) ? Op.TRUNCATE : wider, node, width);
  }

  private Factor make(int node, int width, int readAt) {
    Run.Load input = context.inputs().loadOf(run, node, width);
    if (input != null) {
      return new Factor(input.column(), input.index(), context.inputs().port(input).isSigned());
    }
    Run part = site.part(run, node);
    Spot spot = spot(space, site, part, readAt, context.mostCells());
    int column = space.newColumn(width, Math.toIntExact(cells(space, spot)));
    if (Math.min(spot.level(), readAt) < site.depth()) {
      site.declare(Math.min(spot.level(), readAt), column);
    } else {
      locals.add(column);
    }
    int value = resized(graph, node, width, true);
    Run.Load whole = spot.whole();
    if (whole != null) {
      int length = space.column(column).length();
      int cell = space.counter(length);
      Run copy =
          new Run(
              List.of(new Run.Load(whole.node(), whole.column(), cell)),
              List.of(new Run.Store(column, cell, value)));
      site.addAhead(spot.level(), length == 1 ? List.of() : List.of(cell), copy);
      return new Factor(column, whole.index(), true);
    }
    Run.Store store = new Run.Store(column, space.cellOf(spot.cellCounters()), value);
    if (spot.level() < site.depth()) {
      site.addAhead(spot.level(), spot.counters(), new Run(part.loads(), List.of(store)));
    } else {
      stores.add(store);
    }
    return new Factor(column, store.index(), true);
  }
}
