package org.haccle4j.internal.plan.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.RunBuilder;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Brings the HIR's nodes into the runs that use them. A node is computed once, when it is first
 * needed, but outside every loop that does not change it. Another run gets it through a column of
 * one cell: it is <em>spilled</em>. A load is repeated instead, while its column is unchanged.
 */
final class Values {
  private record Need(OpenBlock.Segment segment, int node) {}

  private record Loaded(Statement.Load load, int index, Range range, int time) {}

  private final Graph source;
  private final Scopes scopes;
  private final Workspace space;
  private final List<OpenBlock> blocks = new ArrayList<>();
  private final Map<Integer, Integer> counters = new HashMap<>();
  private final Map<Integer, Loaded> loads = new HashMap<>();
  private final Map<Integer, Integer> spills = new HashMap<>();
  private final OpenBlock.@Nullable Segment[] homes;
  private final int[] depths;
  private final int[] changeTimes;
  private int time;

  Values(LoopCircuit circuit, Workspace space) {
    this.source = circuit.graph();
    this.scopes = new Scopes(circuit);
    this.space = space;
    homes = new OpenBlock.Segment[source.size()];
    depths = new int[source.size()];
    changeTimes = new int[circuit.columns().size()];
  }

  OpenBlock enter(Block block) {
    blocks.add(new OpenBlock(source, space, block.columns()));
    return blocks.get(blocks.size() - 1);
  }

  Body leave() {
    return blocks.remove(blocks.size() - 1).close();
  }

  /** Gives the counter of a loop that is about to be entered. */
  int count(Statement.Loop loop) {
    int counter = space.counter(loop.trips());
    counters.put(loop.counter(), counter);
    depths[loop.counter()] = blocks.size();
    changedByEarlierRounds(loop.body());
    return counter;
  }

  private void changedByEarlierRounds(Block block) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Store store) {
        changed(store.column());
      } else if (statement instanceof Statement.Loop inner) {
        changedByEarlierRounds(inner.body());
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk.writes().forEach(this::changed);
      }
    }
  }

  void changed(int column) {
    changeTimes[column] = ++time;
  }

  void load(Statement.Load load) {
    int index = of(load.index());
    Range range = Range.of(source, load.node());
    if (!new Range(0, space.column(load.column()).length() - 1L).contains(space.range(index))) {
      range = range.union(Range.ZERO);
    }
    OpenBlock.Segment here = current();
    here.images().put(load.node(), here.run().load(load.column(), index, range));
    loads.put(load.node(), new Loaded(load, index, range, ++time));
    homes[load.node()] = here;
    depths[load.node()] = blocks.size() - 1;
  }

  /** The node in the current run. */
  int of(int node) {
    Deque<Need> needs = new ArrayDeque<>();
    needs.push(new Need(current(), node));
    while (!needs.isEmpty()) {
      Need need = needs.element();
      if (need.segment().images().has(need.node()) || meet(need.segment(), need.node(), needs)) {
        needs.pop();
      }
    }
    return current().images().of(node);
  }

  private OpenBlock.Segment current() {
    return blocks.get(blocks.size() - 1).last();
  }

  /** Gives the node an image; or pushes what that needs first, and gives false. */
  private boolean meet(OpenBlock.Segment segment, int node, Deque<Need> needs) {
    Integer counter = counters.get(node);
    if (counter != null) {
      segment.images().put(node, counter);
      return true;
    }
    OpenBlock.Segment home = isFree(node) ? segment : homeOf(node);
    if (home.images() != segment.images()) {
      if (!home.images().has(node)) {
        needs.push(new Need(home, node));
        return false;
      }
      segment.images().put(node, fetch(node, home, segment.run()));
      return true;
    }
    int before = needs.size();
    for (int i = source.operandCount(node) - 1; i >= 0; i--) {
      if (!segment.images().has(source.operand(node, i))) {
        needs.push(new Need(segment, source.operand(node, i)));
      }
    }
    if (needs.size() > before) {
      return false;
    }
    segment.images().copy(node);
    segment.images().put(node, space.decided(segment.images().of(node)));
    return true;
  }

  private boolean isFree(int node) {
    return switch (source.op(node)) {
      case CONSTANT, NOT, TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> true;
      default -> !scopes.readsCells(node);
    };
  }

  private OpenBlock.Segment homeOf(int node) {
    OpenBlock.Segment home = homes[node];
    if (home == null) {
      home = blocks.get(depths[scopes.anchor(node)]).last();
      homes[node] = home;
    }
    return home;
  }

  private int fetch(int node, OpenBlock.Segment home, RunBuilder run) {
    int value = home.images().of(node);
    if (space.graph().isPublic(value)) {
      return value;
    }
    Loaded loaded = loads.get(node);
    if (loaded != null && changeTimes[loaded.load().column()] < loaded.time()) {
      return run.load(loaded.load().column(), loaded.index(), loaded.range());
    }
    Integer spill = spills.get(node);
    if (spill == null) {
      spill = space.newColumn(source.width(node), 1);
      spills.put(node, spill);
      home.locals().add(spill);
      home.run().store(spill, space.index(0), value);
    }
    return run.load(spill, space.index(0), space.range(value));
  }
}
