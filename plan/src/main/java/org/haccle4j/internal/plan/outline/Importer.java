package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Loop;
import org.haccle4j.internal.plan.nest.Nest;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.RunBuilder;
import org.haccle4j.internal.plan.nest.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the statements of a circuit into runs. A run ends at a loop or a {@link TableOp}, and before
 * a load that may or may not read what it has stored.
 */
final class Importer {
  private final LoopCircuit circuit;
  private final Workspace space;
  private final Graph graph;
  private final Values values;
  private final int faults;
  private final BitSet loaded = new BitSet();
  private final Map<Integer, Range> storedRanges = new HashMap<>();
  private @Nullable CellRanges cellRanges;

  private Importer(LoopCircuit circuit) {
    this.circuit = circuit;
    this.space = new Workspace(circuit.columns());
    this.graph = space.graph();
    this.values = new Values(circuit, space);
    this.faults = circuit.canFault() ? space.newColumn(1, 1) : Nest.NO_FAULT;
  }

  static Nest nestOf(LoopCircuit circuit) {
    return new Importer(circuit).nest();
  }

  private Nest nest() {
    Body work = block(circuit.body());
    List<Body> parts = new ArrayList<>(List.of(work));
    List<Integer> results = new ArrayList<>();
    for (int output : circuit.outputs()) {
      if (faults == Nest.NO_FAULT && !loaded.get(output)) {
        results.add(output);
      } else {
        Column column = space.column(output);
        results.add(space.newColumn(column.width(), column.length()));
        parts.add(copyUnlessFaulted(output, results.get(results.size() - 1)));
      }
    }
    int faultBit = Nest.NO_FAULT;
    if (faults != Nest.NO_FAULT) {
      faultBit = space.newColumn(1, 1);
      RunBuilder run = new RunBuilder(space, new BitSet());
      run.store(faultBit, space.index(0), faulted(run));
      parts.add(new Body(List.of(faults), List.of(run.build())));
    }
    Body whole = Body.join(parts);
    Set<Integer> locals = new LinkedHashSet<>(whole.locals());
    locals.removeAll(new HashSet<>(circuit.inputs()));
    locals.removeAll(new HashSet<>(results));
    Body body = new Body(List.copyOf(locals), whole.items());
    return new Nest(circuit.signature(), space, circuit.inputs(), results, faultBit, body);
  }

  private Body copyUnlessFaulted(int from, int to) {
    return Loop.repeat(
        space,
        space.column(from).length(),
        cell -> {
          RunBuilder run = new RunBuilder(space, new BitSet());
          int value = run.load(from, cell, storedRanges.getOrDefault(from, Range.ZERO));
          int zero = graph.constant(graph.width(value), 0);
          run.store(
              to, cell, faults == Nest.NO_FAULT ? value : graph.mux(faulted(run), zero, value));
          return Body.of(run.build());
        });
  }

  private int faulted(RunBuilder run) {
    return run.load(faults, space.index(0), Range.full(1));
  }

  private Body block(Block block) {
    OpenBlock open = values.enter(block);
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        loaded.set(load.column());
        if (!open.run().canLoad(load.column(), values.of(load.index()))) {
          open.cut();
        }
        values.load(load);
      } else if (statement instanceof Statement.Store store) {
        int value = values.of(store.value());
        open.run().store(store.column(), values.of(store.index()), value);
        values.changed(store.column());
        Range before = storedRanges.getOrDefault(store.column(), Range.ZERO);
        storedRanges.put(store.column(), before.union(space.range(value)));
      } else if (statement instanceof Statement.Fault fault) {
        int holds = values.of(fault.node());
        graph.at(fault.file(), fault.line());
        open.run().store(faults, space.index(0), graph.binary(Op.OR, faulted(open.run()), holds));
      } else if (statement instanceof Statement.Loop loop) {
        int counter = values.count(loop);
        Loop.Origin origin =
            new Loop.Origin(loop.counter(), loop.trips(), loop.file(), loop.line());
        open.add(
            new Loop(
                counter, loop.trips(), block(loop.body()), Loop.Mode.IN_ORDER, List.of(origin)));
      } else if (statement instanceof Statement.Bulk bulk) {
        cellRanges = cellRanges == null ? new CellRanges(circuit) : cellRanges;
        bulk.reads().forEach(loaded::set);
        bulk.writes().forEach(values::changed);
        open.add(cellRanges.opOf(bulk));
      }
    }
    return values.leave();
  }
}
