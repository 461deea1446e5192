package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Operator;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * Cuts one run into stages. In each, bits make what the ring needs, the ring makes the words that
 * are ready, and the rest of the run loads those. Its accumulators go last, after their loops.
 */
final class RunStages {
  /** What is left after so many stays on bits. */
  private static final int MOST_STAGES = 64;

  /** Of all stages together. So a huge run that the stager unrolled does not hold up a build. */
  private static final int MOST_NODES = 20_000;

  private final RingSplit.Context context;
  private final Workspace space;
  private final Graph graph;
  private final Site site;
  private final Run original;
  private final Map<Integer, Accumulator> accumulators;

  /** The stores whose terms may still be summed in the ring. */
  private final Set<Integer> candidates;

  /** Nodes that stay on bits, whatever they cost there. */
  private final BitSet barred = new BitSet();

  private final List<Body> stages = new ArrayList<>();

  /** What is not placed yet. In it, an accumulator's store has just its term as its value. */
  private Run rest;

  RunStages(RingSplit.Context context, Run run, Site site) {
    this.context = context;
    this.space = context.space();
    this.graph = space.graph();
    this.site = site;
    this.original = run;
    accumulators = Accumulator.allOf(space, run, site);
    accumulators.values().removeIf(each -> each.operator() != Operator.ADD);
    candidates = new TreeSet<>(accumulators.keySet());
    List<Run.Store> stores = new ArrayList<>(run.stores());
    accumulators.forEach((place, sum) -> stores.set(place, sum.old().storing(sum.term())));
    rest = Run.of(space, run.loads(), stores);
  }

  Body body() {
    int mostStages =
        Math.min(MOST_STAGES, MOST_NODES / (1 + space.cone(rest.values()).cardinality()));
    for (int stage = 0; stage < mostStages; stage++) {
      Placer placer = place();
      Map<Integer, Integer> widths = new TreeMap<>();
      Map<Integer, Expanded> sums = new TreeMap<>();
      for (int place : candidates) {
        if (placer.inRing(term(place))) {
          Expanded sum = new Expanded(graph, term(place), widthOfSum(place), placer::inRing);
          sums.put(place, sum);
          notePostponed(sum, widthOfSum(place), widths);
        }
      }
      Map<Integer, Polynomial> ready = readyWords(placer, widths);
      if (!ready.isEmpty()) {
        if (mayCutRun()) {
          stage(ready, widths);
        } else {
          widths.keySet().forEach(node -> barred.or(space.cone(node)));
        }
        continue;
      }
      Factors factors = new Factors(context, rest, site);
      Map<Integer, Integer> levels = new TreeMap<>();
      sums.forEach((place, sum) -> levels.put(place, levelOf(place, sum.polynomial, factors)));
      if (!levels.containsValue(site.depth())) {
        levels.forEach((place, level) -> sumAfter(level, place, sums, levels, factors));
        return finish(sums.keySet(), factors.stores);
      }
      candidates.removeIf(place -> levels.getOrDefault(place, 0) == site.depth());
    }
    return finish(Set.of(), List.of());
  }

  /** In few lanes, a loop of one run could be a scan, or have many rounds to a kernel. */
  private boolean mayCutRun() {
    int depth = site.depth();
    return depth == 0
        || !context.target().tiles().countsRounds()
        || site.loop(depth - 1).body().soleRun() == null
        || site.lanes(depth) > site.lanes(depth - 1)
        || site.lanes(depth) >= Long.SIZE;
  }

  private int term(int place) {
    return rest.stores().get(place).value();
  }

  private Accumulator accumulator(int place) {
    return Objects.requireNonNull(accumulators.get(place));
  }

  private Placer place() {
    Map<Integer, Accumulator> terms = new HashMap<>();
    List<Integer> inRing = new ArrayList<>();
    List<Integer> onBits = new ArrayList<>();
    for (int place = 0; place < rest.stores().size(); place++) {
      (candidates.contains(place) ? inRing : onBits).add(term(place));
      if (candidates.contains(place)) {
        terms.put(term(place), accumulator(place));
      }
    }
    return new Placer(
        graph,
        space.cone(rest.values()),
        inRing,
        onBits,
        new RunPrices(context, rest, site, terms, barred));
  }

  /** Fewer bits cost less, but then a word cannot stay in the ring for a use at its full width. */
  private static int ringWidth(Range range, int width) {
    return 3 * range.signedBits() <= 2 * width ? Math.max(2, range.signedBits()) : width;
  }

  private Range rangeOfSum(int place) {
    Accumulator sum = accumulator(place);
    long terms = space.rounds(sum.summed(space, site, sum.outermost()));
    return Range.ZERO.plusUpTo(terms, space.range(term(place)), graph.width(term(place)));
  }

  private int widthOfSum(int place) {
    return ringWidth(rangeOfSum(place), graph.width(term(place)));
  }

  private void notePostponed(Expanded expanded, int width, Map<Integer, Integer> widths) {
    for (int node : expanded.postponed.stream().toArray()) {
      widths.merge(
          node, Math.max(width, ringWidth(space.range(node), graph.width(node))), Math::max);
    }
  }

  /** Of the words that need a column of their own, those that need no other such word. */
  private Map<Integer, Polynomial> readyWords(Placer placer, Map<Integer, Integer> widths) {
    BitSet cone = space.cone(rest.values());
    Map<Integer, Polynomial> words = new TreeMap<>();
    for (int node = cone.length() - 1; node >= 0; node = cone.previousSetBit(node - 1)) {
      if (placer.inRing(node) && placer.crosses(node)) {
        widths.merge(node, ringWidth(space.range(node), graph.width(node)), Math::max);
      }
      Integer width = widths.get(node);
      Expanded word = width == null ? null : new Expanded(graph, node, width, placer::inRing);
      if (width != null && word != null && !word.polynomial.isTrivial()) {
        words.put(node, word.polynomial);
        notePostponed(word, width, widths);
      }
    }
    BitSet all = new BitSet();
    words.keySet().forEach(all::set);
    words.values().removeIf(word -> space.cone(word.variables()).intersects(all));
    return words;
  }

  private void stage(Map<Integer, Polynomial> words, Map<Integer, Integer> widths) {
    Factors factors = new Factors(context, rest, site);
    List<Run.Load> loads = new ArrayList<>(rest.loads());
    Map<Integer, Integer> loaded = new HashMap<>();
    List<Run.Load> ringLoads = new ArrayList<>();
    List<Run.Store> totals = new ArrayList<>();
    words.forEach(
        (node, polynomial) -> {
          int width = Objects.requireNonNull(widths.get(node));
          space.at(node);
          Run.Load total = cell(width, space.range(node), factors.locals);
          context.totals().set(total.column());
          totals.add(total.storing(factors.value(polynomial, width, site.depth(), ringLoads)));
          loads.add(total);
          loaded.put(node, Factors.resized(graph, total.node(), graph.width(node), true));
        });
    List<Run.Store> first = new ArrayList<>(factors.stores);
    for (int node : shared(new Run(List.of(), first).values(), loaded.keySet())) {
      Run.Load kept = cell(graph.width(node), space.range(node), factors.locals);
      first.add(kept.storing(node));
      loads.add(kept);
      loaded.put(node, kept.node());
    }
    stages.add(new Body(factors.locals, List.of(Run.of(space, rest.loads(), first))));
    stages.add(inRing(List.of(), List.of(), new Run(ringLoads, totals)));
    rest = new Run(loads, rest.stores()).substitute(space, loaded);
  }

  /** A load from a new column of one cell, in the run's own body. */
  private Run.Load cell(int width, Range range, List<Integer> locals) {
    int column = space.newColumn(width, 1);
    locals.add(column);
    site.noteChanged(column);
    return space.newLoad(column, space.index(0), range);
  }

  /** The costly nodes below these roots that the rest needs too, beside the ring's words. */
  private List<Integer> shared(BitSet roots, Set<Integer> words) {
    BitSet done = space.cone(roots);
    List<Integer> shared = new ArrayList<>();
    BitSet needed = rest.values();
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      if (done.get(node) && Effort.ands(space, node) > 0) {
        shared.add(node);
      } else if (!words.contains(node)) {
        for (int i = 0; i < graph.operandCount(node); i++) {
          needed.set(graph.operand(node, i));
        }
      }
    }
    return shared;
  }

  private Body inRing(List<Integer> lanes, List<Integer> over, Run run) {
    Body body = Loop.nest(space, over, Body.of(run));
    for (int i = lanes.size() - 1; i >= 0; i--) {
      body =
          Body.of(
              new Loop(
                  lanes.get(i), space.trips(lanes.get(i)), body, Loop.Mode.IN_LANES, List.of()));
    }
    return Body.of(new Loop(space.counter(1), 1, body, Loop.Mode.IN_RING, List.of()));
  }

  /** The outermost level after which the sum's columns are not too long; else the depth. */
  private int levelOf(int place, Polynomial polynomial, Factors factors) {
    Accumulator sum = accumulator(place);
    int level = sum.outermost();
    while (level < site.depth()
        && (space.rounds(sum.moving(space, site, level)) > context.mostCells()
            || !factors.fit(polynomial, widthOfSum(place), level))) {
      level++;
    }
    return level;
  }

  /** Sums of one level and the same lanes share a step. The first of them makes it. */
  private void sumAfter(
      int level,
      int first,
      Map<Integer, Expanded> sums,
      Map<Integer, Integer> levels,
      Factors factors) {
    List<Integer> moving = accumulator(first).moving(space, site, level);
    List<Integer> places = new ArrayList<>(levels.keySet());
    places.removeIf(
        place ->
            levels.getOrDefault(place, -1) != level
                || !accumulator(place).moving(space, site, level).equals(moving));
    if (places.get(0) != first) {
      return;
    }
    List<Run.Load> loads = new ArrayList<>();
    List<Run.Store> totals = new ArrayList<>();
    List<Item> additions = new ArrayList<>();
    for (int place : places) {
      int width = widthOfSum(place);
      space.at(term(place));
      int column = space.newColumn(width, (int) space.rounds(moving));
      site.declare(level, column);
      Run.Load total = space.newLoad(column, space.cellOf(moving), rangeOfSum(place));
      Polynomial polynomial = Objects.requireNonNull(sums.get(place)).polynomial;
      totals.add(total.storing(factors.value(polynomial, width, level, loads)));
      Run.Load old = accumulator(place).reload(space, moving.isEmpty());
      int added = Factors.resized(graph, total.node(), graph.width(old.node()), true);
      additions.add(
          Run.of(
              space,
              List.of(old, total),
              List.of(old.storing(graph.binary(Op.ADD, old.node(), added)))));
    }
    site.addAfter(
        level,
        inRing(moving, accumulator(first).summed(space, site, level), new Run(loads, totals)));
    site.addAfter(level, Loop.nest(space, moving, new Body(List.of(), additions)));
  }

  /** The rest of the run, less the stores whose terms the ring sums, and with some more. */
  private Body finish(Set<Integer> summed, List<Run.Store> more) {
    if (stages.isEmpty() && summed.isEmpty()) {
      return Body.of(original);
    }
    List<Run.Load> loads = new ArrayList<>(rest.loads());
    List<Run.Store> stores = new ArrayList<>();
    for (int place = 0; place < rest.stores().size(); place++) {
      if (!accumulators.containsKey(place)) {
        stores.add(rest.stores().get(place));
      } else if (!summed.contains(place)) {
        Run.Load old = accumulator(place).reload(space, true);
        loads.add(old);
        space.at(term(place));
        stores.add(old.storing(graph.binary(Op.ADD, old.node(), term(place))));
      }
    }
    stores.addAll(more);
    stages.add(stores.isEmpty() ? Body.EMPTY : Body.of(Run.of(space, loads, stores)));
    return Body.join(stages);
  }
}
