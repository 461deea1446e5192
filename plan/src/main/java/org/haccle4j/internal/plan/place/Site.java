package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Dependence;
import org.haccle4j.internal.plan.nest.Item;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Reduction;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Where a run stands in a body, and the work that is to go ahead of the loops around it and after
 * them. Level 0 is the outermost loop; the level {@link #depth} is the run itself.
 */
final class Site {
  /** Gives what stands in a run's place. */
  interface Rule {
    Body rewrite(Run run, Site site);
  }

  private static final class Level {
    final Loop loop;
    final BitSet changed;
    final List<Integer> declared = new ArrayList<>();

    /** By their counters, so that work of one shape shares a kernel and its rounds. */
    final Map<List<Integer>, List<Item>> ahead = new LinkedHashMap<>();

    final List<Body> after = new ArrayList<>();
    @Nullable Boolean inLanes;

    Level(Loop loop) {
      this.loop = loop;
      this.changed = loop.body().changed();
    }
  }

  private final Workspace space;
  private final Rule rule;
  private final List<Level> levels = new ArrayList<>();

  private Site(Workspace space, Rule rule) {
    this.space = space;
    this.rule = rule;
  }

  /** Applies the rule to each run, in order. */
  static Body rewrite(Workspace space, Body body, Rule rule) {
    return new Site(space, rule).visit(body);
  }

  private Body visit(Body body) {
    List<Body> parts = new ArrayList<>(List.of(Body.declaring(body.locals())));
    for (Item item : body.items()) {
      if (item instanceof Loop loop) {
        parts.add(visit(loop));
      } else {
        parts.add(item instanceof Run run ? rule.rewrite(run, this) : Body.of(item));
      }
    }
    return Body.join(parts);
  }

  private Body visit(Loop loop) {
    Level level = new Level(loop);
    levels.add(level);
    Body inner = visit(loop.body());
    levels.remove(levels.size() - 1);
    List<Body> parts = new ArrayList<>(List.of(Body.declaring(level.declared)));
    for (Map.Entry<List<Integer>, List<Item>> work : level.ahead.entrySet()) {
      parts.add(Loop.nest(space, work.getKey(), new Body(List.of(), work.getValue())));
    }
    parts.add(inner.items().isEmpty() ? Body.EMPTY : Body.of(loop.with(inner)));
    parts.addAll(level.after);
    return Body.join(parts);
  }

  int depth() {
    return levels.size();
  }

  /** As it was before any rewriting. */
  Loop loop(int level) {
    return levels.get(level).loop;
  }

  List<Integer> counters(int from, int to) {
    List<Integer> counters = new ArrayList<>();
    for (int level = from; level < to; level++) {
      counters.add(loop(level).counter());
    }
    return counters;
  }

  /** How often the run runs for each time that this level starts. */
  double rounds(int from) {
    return (double) space.rounds(counters(from, depth()));
  }

  /** About how many of the rounds of the levels before this one will run side by side. */
  double lanes(int to) {
    double lanes = 1;
    for (Level level : levels.subList(0, to)) {
      if (level.inLanes == null) {
        BitSet carried = Dependence.carried(space, level.loop);
        level.inLanes =
            !level.loop.hasTableOp()
                && (carried.isEmpty() || Reduction.of(space, level.loop, carried) != null);
      }
      lanes *= level.inLanes ? level.loop.trips() : 1;
    }
    return lanes;
  }

  /**
   * The outermost level ahead of which all loads of the run have the values that they have here.
   */
  int steadyFrom(Run run) {
    BitSet columns = new BitSet();
    for (Run.Load load : run.loads()) {
      columns.set(load.column());
    }
    int level = 0;
    while (level < depth() && levels.get(level).changed.intersects(columns)) {
      level++;
    }
    return level;
  }

  /** The counters from this level on that the run's values depend on. */
  List<Integer> countersUsed(Run run, int from) {
    BitSet roots = run.values();
    for (Run.Load load : run.loads()) {
      roots.set(load.index());
    }
    BitSet below = space.cone(roots);
    List<Integer> used = counters(from, depth());
    used.removeIf(counter -> !below.get(counter));
    return used;
  }

  /** A run that has just this node as a value, and its loads. Its store is only a mark. */
  Run part(Run run, int node) {
    return Run.of(space, run.loads(), List.of(new Run.Store(-1, space.index(0), node)));
  }

  /** The column lives as long as the body that holds this level's loop. */
  void declare(int level, int column) {
    levels.get(level).declared.add(column);
  }

  /** For a new column that the run's own body stores to. */
  void noteChanged(int column) {
    for (Level level : levels) {
      level.changed.set(column);
    }
  }

  /** The run goes into a loop for each counter. It must not load what other work there stores. */
  void addAhead(int level, List<Integer> counters, Run run) {
    levels.get(level).ahead.computeIfAbsent(counters, unused -> new ArrayList<>()).add(run);
  }

  void addAfter(int level, Body body) {
    levels.get(level).after.add(body);
  }
}
