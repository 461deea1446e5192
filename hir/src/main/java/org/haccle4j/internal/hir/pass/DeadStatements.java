package org.haccle4j.internal.hir.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Drops the statements, columns and loops that no output or fault depends on, and faults that never
 * hold. A sum that only its own next round reads goes too. The graph stays as it is.
 */
public final class DeadStatements {
  /**
   * A statement's place is its number in the text.
   *
   * @param seenFrom a load after this place can see the store, perhaps in a later round
   */
  private record Waiting(Statement.Store store, int place, int seenFrom) {}

  private record Read(int column, int place) {}

  private record Source(Statement.Bulk bulk, int place) {}

  private final Graph graph;
  private final int[] depths;
  private final List<Integer> openLoops = new ArrayList<>();
  private final Map<Integer, Deque<Waiting>> waitingStores = new HashMap<>();
  private final Map<Integer, Read> reads = new HashMap<>();
  private final Map<Integer, Source> waitingBulks = new HashMap<>();
  private final Deque<Integer> pendingNodes = new ArrayDeque<>();
  private final BitSet liveNodes = new BitSet();
  private final BitSet livePlaces = new BitSet();
  private final BitSet liveColumns = new BitSet();
  private int place;

  private DeadStatements(LoopCircuit circuit) {
    graph = circuit.graph();
    depths = new int[circuit.columns().size()];
  }

  public static LoopCircuit remove(LoopCircuit circuit) {
    DeadStatements dead = new DeadStatements(circuit);
    dead.collect(circuit.body());
    circuit.inputs().forEach(dead.liveColumns::set);
    circuit.outputs().forEach(column -> dead.read(column, Integer.MAX_VALUE));
    dead.propagate();
    dead.place = 0;
    return new LoopCircuit(
        circuit.signature(),
        circuit.graph(),
        circuit.columns(),
        circuit.inputs(),
        circuit.outputs(),
        dead.sweep(circuit.body()));
  }

  private void collect(Block block) {
    block.columns().forEach(column -> depths[column] = openLoops.size());
    for (Statement statement : block.statements()) {
      place++;
      if (statement instanceof Statement.Load load) {
        reads.put(load.node(), new Read(load.column(), place));
      } else if (statement instanceof Statement.Store store) {
        int depth = depths[store.column()];
        waitingStores
            .computeIfAbsent(store.column(), unused -> new ArrayDeque<>())
            .add(
                new Waiting(store, place, depth < openLoops.size() ? openLoops.get(depth) : place));
      } else if (statement instanceof Statement.Fault fault) {
        if (graph.unsignedMax(fault.node()) != 0) {
          livePlaces.set(place);
          need(fault.node());
        }
      } else if (statement instanceof Statement.Loop loop) {
        openLoops.add(place);
        collect(loop.body());
        openLoops.remove(openLoops.size() - 1);
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk.writes().forEach(column -> waitingBulks.put(column, new Source(bulk, place)));
      }
    }
  }

  private void propagate() {
    while (!pendingNodes.isEmpty()) {
      int node = pendingNodes.remove();
      for (int i = 0; i < graph.operandCount(node); i++) {
        need(graph.operand(node, i));
      }
      Read read = reads.get(node);
      if (read != null) {
        livePlaces.set(read.place());
        read(read.column(), read.place());
      }
    }
  }

  private void read(int column, int at) {
    liveColumns.set(column);
    Deque<Waiting> stores = waitingStores.get(column);
    while (stores != null && !stores.isEmpty() && stores.element().seenFrom() < at) {
      Waiting seen = stores.remove();
      livePlaces.set(seen.place());
      need(seen.store().value());
    }
    Source source = waitingBulks.remove(column);
    if (source != null) {
      Statement.Bulk needed = live(source.bulk());
      livePlaces.set(source.place());
      needed.writes().forEach(liveColumns::set);
      needed.reads().forEach(operand -> read(operand, source.place()));
    }
  }

  /** Without the answers that nothing has read so far. */
  private Statement.Bulk live(Statement.Bulk bulk) {
    if (!(bulk instanceof Statement.Lookup lookup)) {
      return bulk;
    }
    List<Integer> answers = lookup.answers().stream().filter(liveColumns::get).toList();
    return new Statement.Lookup(
        lookup.keys(),
        lookup.valid(),
        answers.stream().map(one -> lookup.values().get(lookup.answers().indexOf(one))).toList(),
        lookup.asked(),
        lookup.found(),
        answers,
        lookup.file(),
        lookup.line());
  }

  private void need(int node) {
    if (!liveNodes.get(node)) {
      liveNodes.set(node);
      pendingNodes.add(node);
    }
  }

  private Block sweep(Block block) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : block.statements()) {
      place++;
      if (statement instanceof Statement.Loop loop) {
        Block body = sweep(loop.body());
        if (!body.statements().isEmpty()) {
          kept.add(
              new Statement.Loop(loop.counter(), loop.trips(), body, loop.file(), loop.line()));
        }
      } else if (livePlaces.get(place)) {
        kept.add(statement instanceof Statement.Bulk bulk ? live(bulk) : statement);
      }
    }
    List<Integer> columns = new ArrayList<>(block.columns());
    columns.removeIf(column -> !liveColumns.get(column));
    return new Block(List.copyOf(columns), List.copyOf(kept));
  }
}
