package org.haccle4j.internal.hir.range;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Scopes;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.range.Writes.Write;
import org.jspecify.annotations.Nullable;

/**
 * The range of each load. A block is run on {@link Bounds} in place of values, for a round whose
 * number stays unknown. A load sees the writes of that round, and those of earlier rounds only if
 * the indices can meet: {@code y[i] += x} grows with each round of an inner loop, and not with
 * {@code i}.
 */
public final class LoadRanges {
  /** A write that later rounds of its loop can read; {@code place} is among the column's writes. */
  private record Carried(int column, int place, Cells fromEarlierRounds) {}

  private record Earlier(Cells cells, Bounds bounds) {}

  /** One run through a block. */
  private static final class Round {
    final @Nullable Round outer;
    final Map<Integer, Writes> writes = new TreeMap<>();
    final Map<Integer, List<Earlier>> earlier = new HashMap<>();
    // For each column, the indices of the loads that can see what was there as the round began.
    final Map<Integer, BitSet> openReads = new HashMap<>();
    int step;

    Round(@Nullable Round outer) {
      this.outer = outer;
    }
  }

  private final LoopCircuit circuit;
  private final Graph graph;
  private final Values values;
  private final long mostWork;
  private final Map<Integer, Bounds> inputs = new HashMap<>();
  private final Map<Integer, Round> homes = new HashMap<>();
  private final Map<Integer, Cells> cellsByIndex = new HashMap<>();
  private final Map<Integer, List<Carried>> carriedByCounter = new HashMap<>();
  private final long[] mins;
  private final long[] maxes;

  public LoadRanges(LoopCircuit circuit) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.values = new Values(graph, new Scopes(circuit));
    this.mostWork = graph.size() + Math.min(100_000 + 32L * graph.size(), 1_000_000);
    this.mins = new long[graph.size()];
    this.maxes = new long[graph.size()];
    for (int i = 0; i < circuit.inputs().size(); i++) {
      int column = circuit.inputs().get(i);
      inputs.put(column, rangeOf(circuit.signature().inputs().get(i), column));
    }
    run(circuit.body(), new Round(null));
  }

  /** Within the range that its node has. */
  public long min(Statement.Load load) {
    return mins[load.node()];
  }

  public long max(Statement.Load load) {
    return maxes[load.node()];
  }

  private Bounds rangeOf(Port port, int column) {
    int bits = port.leaf().bits();
    return port.isSigned() || bits == circuit.columns().get(column).width()
        ? Bounds.ofWidth(bits)
        : Bounds.of(0, ~(-1L << bits));
  }

  private Round run(Block block, Round round) {
    block.columns().forEach(column -> homes.put(column, round));
    for (Statement statement : block.statements()) {
      round.step++;
      if (statement instanceof Statement.Load load) {
        load(load, round);
      } else if (statement instanceof Statement.Store store) {
        write(round, store.column(), cellsAt(store.index()), values.of(store.value()));
      } else if (statement instanceof Statement.Loop loop) {
        loop(loop, round);
      } else if (statement instanceof Statement.Move move) {
        writeAll(round, move.to(), seenInAll(move.from(), round));
      } else if (statement instanceof Statement.Lookup lookup) {
        writeAll(round, lookup.found(), Bounds.ofWidth(1));
        for (int i = 0; i < lookup.values().size(); i++) {
          Bounds any = seenInAll(lookup.values().get(i), round);
          writeAll(round, lookup.answers().get(i), any.join(Bounds.of(0, 0)));
        }
      }
    }
    block.columns().forEach(round.writes::remove);
    return round;
  }

  private void load(Statement.Load load, Round round) {
    Bounds seen = seenAt(load.column(), load.index(), round);
    Bounds claimed = Bounds.of(graph.min(load.node()), graph.max(load.node()));
    Bounds bounds = seen == null ? null : seen.meet(claimed);
    if (bounds == null || bounds.isEmpty()) {
      bounds = Bounds.of(load.valueOutside(graph), load.valueOutside(graph));
    }
    mins[load.node()] = bounds.min();
    maxes[load.node()] = bounds.max();
    values.define(load.node(), bounds);
  }

  private Bounds seenInAll(int column, Round round) {
    return Objects.requireNonNull(seenAt(column, indexOfAll(column), round));
  }

  private void writeAll(Round round, int column, Bounds bounds) {
    write(round, column, cellsAt(indexOfAll(column)), bounds);
  }

  /** A number past the nodes, which stands for every cell of the column. */
  private int indexOfAll(int column) {
    int index = graph.size() + column;
    cellsByIndex.computeIfAbsent(
        index, unused -> Cells.all(circuit.columns().get(column).length()));
    return index;
  }

  private @Nullable Bounds seenAt(int column, int index, Round innermost) {
    Cells cells = cellsAt(index);
    Bounds bounds = null;
    for (Round round = innermost; round != null; round = round.outer) {
      Writes.Seen seen = writes(round, column).seenAt(cells);
      bounds = Writes.join(bounds, seen.bounds());
      if (seen.isAll()) {
        return bounds;
      }
      if (round.equals(homes.get(column))) {
        break;
      }
      round.openReads.computeIfAbsent(column, unused -> new BitSet()).set(index);
      for (Earlier write : round.earlier.getOrDefault(column, List.of())) {
        if (write.cells().mayMeet(cells, graph)) {
          bounds = Writes.join(bounds, write.bounds());
        }
      }
    }
    return Writes.join(bounds, inputs.getOrDefault(column, Bounds.of(0, 0)));
  }

  private void loop(Statement.Loop loop, Round outer) {
    Line.Counter counter = new Line.Counter(loop.trips());
    values.define(loop.counter(), Bounds.of(counter));
    for (var column : anyRound(loop, counter, outer).writes.entrySet()) {
      for (Write write : column.getValue().all()) {
        Cells cells = write.cells().overAll(loop.counter(), loop.trips());
        write(outer, column.getKey(), cells, write.bounds().over(counter));
      }
    }
  }

  /** A run through the body whose bounds hold for every round. */
  private Round anyRound(Statement.Loop loop, Line.Counter counter, Round outer) {
    // Guesses multiply with the depth of a nest, so in the end each loop gets one run.
    List<Carried> known = carriedByCounter.get(loop.counter());
    if (known != null && mustHurry()) {
      return run(loop.body(), after(known, types(known), outer));
    }
    Round[] last = {run(loop.body(), new Round(outer))};
    List<Carried> carried =
        carriedByCounter.computeIfAbsent(loop.counter(), unused -> findCarried(loop, last[0]));
    if (!carried.isEmpty()) {
      new Induction(
              counter,
              written(carried, last[0]),
              types(carried),
              earlier -> {
                last[0] = run(loop.body(), after(carried, earlier, outer));
                return written(carried, last[0]);
              })
          .solve(this::mustHurry);
    }
    return last[0];
  }

  private boolean mustHurry() {
    return values.work() > mostWork;
  }

  private List<Carried> findCarried(Statement.Loop loop, Round round) {
    List<Carried> carried = new ArrayList<>();
    for (int column : round.writes.keySet()) {
      BitSet reads = round.openReads.getOrDefault(column, new BitSet());
      List<Write> writes = writes(round, column).all();
      for (int place = 0; place < writes.size(); place++) {
        Cells cells = writes.get(place).cells().earlier(loop.counter(), loop.trips());
        if (reads.stream().anyMatch(index -> cells.mayMeet(cellsAt(index), graph))) {
          carried.add(new Carried(column, place, cells));
        }
      }
    }
    return carried;
  }

  private static Round after(List<Carried> carried, List<Bounds> bounds, Round outer) {
    Round round = new Round(outer);
    for (int i = 0; i < carried.size(); i++) {
      round
          .earlier
          .computeIfAbsent(carried.get(i).column(), unused -> new ArrayList<>())
          .add(new Earlier(carried.get(i).fromEarlierRounds(), bounds.get(i)));
    }
    return round;
  }

  private List<Bounds> written(List<Carried> carried, Round round) {
    return carried.stream()
        .map(one -> writes(round, one.column()).all().get(one.place()).bounds())
        .toList();
  }

  private List<Bounds> types(List<Carried> carried) {
    return carried.stream()
        .map(one -> Bounds.ofWidth(circuit.columns().get(one.column()).width()))
        .toList();
  }

  private void write(Round round, int column, Cells cells, Bounds bounds) {
    writes(round, column).add(new Write(cells, bounds, round.step));
  }

  private Writes writes(Round round, int column) {
    return round.writes.computeIfAbsent(
        column, unused -> new Writes(graph, circuit.columns().get(column).length()));
  }

  private Cells cellsAt(int index) {
    return cellsByIndex.computeIfAbsent(index, unused -> Cells.at(graph, index));
  }
}
