package org.haccle4j.internal.plan.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/** Finds the work of a run that can be done ahead of it, and the counters that it needs. */
final class Movable {
  static final int NO_COUNTER = -1;

  /** Less work is not worth a column. */
  private static final int LEAST_ANDS = 8;

  /** A column of so many cells is never too large. */
  private static final int FEW_CELLS = 1 << 12;

  /**
   * What is known of a node that can move.
   *
   * @param ands of it and all below it; a shared node counts twice
   */
  private record Work(BitSet counters, long ands) {}

  private final Workspace space;
  private final List<Integer> counters;
  private final Map<Integer, Work> works = new HashMap<>();
  private final BitSet frontier;

  /**
   * Work can move if it loads from no column in {@code changed} and does not depend on {@code
   * fixedCounter}. If there is one, it must also fit into a column as long as the longest that the
   * run loads from.
   *
   * @param counters those of which each value then needs a cell
   */
  Movable(Workspace space, Run run, BitSet changed, int fixedCounter, List<Integer> counters) {
    this.space = space;
    this.counters = counters;
    Graph graph = space.graph();
    Map<Integer, Run.Load> loads = new HashMap<>();
    BitSet roots = run.values();
    long mostCells = fixedCounter == NO_COUNTER ? Long.MAX_VALUE : FEW_CELLS;
    for (Run.Load load : run.loads()) {
      loads.put(load.node(), load);
      mostCells = Math.max(mostCells, space.column(load.column()).length());
    }
    BitSet cone = space.cone(roots);
    frontier = roots;
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      Run.Load load = loads.get(node);
      Work work =
          graph.op(node) != Op.INPUT
              ? ofOperation(node)
              : load == null
                  ? ofLeaf(node, fixedCounter)
                  : changed.get(load.column()) ? null : ofLeaf(load.index(), fixedCounter);
      if (work != null && space.rounds(countersOf(work)) <= mostCells) {
        works.put(node, work);
      } else {
        for (int i = 0; i < graph.operandCount(node); i++) {
          frontier.set(graph.operand(node, i));
        }
      }
    }
  }

  /** The largest parts that are worth moving, by the counters that they depend on. */
  Map<List<Integer>, BitSet> parts() {
    Map<List<Integer>, BitSet> parts = new LinkedHashMap<>();
    for (int node = frontier.nextSetBit(0); node >= 0; node = frontier.nextSetBit(node + 1)) {
      Work work = works.get(node);
      if (work != null && work.ands() >= LEAST_ANDS) {
        parts.computeIfAbsent(countersOf(work), unused -> new BitSet()).set(node);
      }
    }
    return parts;
  }

  private @Nullable Work ofLeaf(int publicNode, int fixedCounter) {
    BitSet below = space.cone(publicNode);
    BitSet used = new BitSet();
    for (int i = 0; i < counters.size(); i++) {
      used.set(i, below.get(counters.get(i)));
    }
    return fixedCounter != NO_COUNTER && below.get(fixedCounter) ? null : new Work(used, 0);
  }

  private @Nullable Work ofOperation(int node) {
    Graph graph = space.graph();
    BitSet used = new BitSet();
    long ands = Effort.ands(space, node);
    for (int i = 0; i < graph.operandCount(node); i++) {
      Work operand = works.get(graph.operand(node, i));
      if (operand != null) {
        used.or(operand.counters());
        ands = Math.min(Integer.MAX_VALUE, ands + operand.ands());
      } else if (!graph.isConstant(graph.operand(node, i))) {
        return null;
      }
    }
    return new Work(used, ands);
  }

  private List<Integer> countersOf(Work work) {
    List<Integer> used = new ArrayList<>();
    for (int i = work.counters().nextSetBit(0); i >= 0; i = work.counters().nextSetBit(i + 1)) {
      used.add(counters.get(i));
    }
    return used;
  }
}
