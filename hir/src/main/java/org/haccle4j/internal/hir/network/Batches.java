package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Brings the moves of an order together, and next to it, so that one pass through a network serves
 * them all. They wait until a result is needed or a column of theirs is about to change, and then
 * take along the later ones that are ready.
 *
 * <pre>
 * order; a = ...; move a; b = ...; move b    becomes    a = ...; b = ...; order; move a; move b
 * </pre>
 */
public final class Batches {
  /** The columns that some statements name. */
  private record Touched(Set<Integer> reads, Set<Integer> writes) {
    Touched() {
      this(new HashSet<>(), new HashSet<>());
    }

    Touched add(Statement statement) {
      if (statement instanceof Statement.Load load) {
        reads.add(load.column());
      } else if (statement instanceof Statement.Store store) {
        writes.add(store.column());
      } else if (statement instanceof Statement.Loop loop) {
        loop.body().statements().forEach(this::add);
      } else if (statement instanceof Statement.Bulk bulk) {
        reads.addAll(bulk.reads());
        writes.addAll(bulk.writes());
      }
      return this;
    }
  }

  private final List<Statement> statements;
  private final List<Statement> arranged = new ArrayList<>();
  private final BitSet taken = new BitSet();

  // Both by the order's column.
  private final Map<Integer, List<Statement.Bulk>> waiting = new LinkedHashMap<>();
  private final Map<Integer, Integer> lastMoves = new HashMap<>();

  private Batches(List<Statement> statements) {
    this.statements = statements;
    for (int place = 0; place < statements.size(); place++) {
      if (statements.get(place) instanceof Statement.Move move) {
        lastMoves.put(move.order(), place);
      }
    }
  }

  public static LoopCircuit arrange(LoopCircuit circuit) {
    return new LoopCircuit(
        circuit.signature(),
        circuit.graph(),
        circuit.columns(),
        circuit.inputs(),
        circuit.outputs(),
        arrange(circuit.body()));
  }

  private static Block arrange(Block block) {
    return block.hasBulk()
        ? new Block(block.columns(), new Batches(block.statements()).arrange())
        : block;
  }

  private List<Statement> arrange() {
    for (int place = 0; place < statements.size(); place = taken.nextClearBit(place + 1)) {
      releaseAheadOf(place);
      Statement statement = statements.get(place);
      if (statement instanceof Statement.Order order) {
        waiting.put(order.order(), new ArrayList<>(List.of(order)));
      } else if (statement instanceof Statement.Move move) {
        waiting.computeIfAbsent(move.order(), unused -> new ArrayList<>()).add(move);
      } else if (statement instanceof Statement.Loop loop) {
        Block body = arrange(loop.body());
        arranged.add(
            new Statement.Loop(loop.counter(), loop.trips(), body, loop.file(), loop.line()));
      } else {
        arranged.add(statement);
      }
    }
    waiting.values().forEach(this::release);
    return List.copyOf(arranged);
  }

  private void releaseAheadOf(int place) {
    Statement statement = statements.get(place);
    Touched next = new Touched().add(statement);
    if (statement instanceof Statement.Move move) {
      next.reads().remove(move.order());
    }
    for (int order : List.copyOf(waiting.keySet())) {
      List<Statement.Bulk> batch = Objects.requireNonNull(waiting.get(order));
      if (batch.stream().anyMatch(bulk -> comesBefore(bulk, next))) {
        takeAlong(batch, order, place);
        release(batch);
        waiting.remove(order);
      }
    }
  }

  private static boolean comesBefore(Statement.Bulk bulk, Touched next) {
    return !Collections.disjoint(next.reads(), bulk.writes())
        || !Collections.disjoint(next.writes(), bulk.reads());
  }

  private void takeAlong(List<Statement.Bulk> batch, int order, int place) {
    Touched between = new Touched().add(statements.get(place));
    waiting.values().forEach(bulks -> bulks.forEach(between::add));
    for (int later = place + 1; later <= lastMoves.getOrDefault(order, 0); later++) {
      if (statements.get(later) instanceof Statement.Move move
          && move.order() == order
          && !taken.get(later)
          && !between.writes().contains(move.from())
          && batch.stream().anyMatch(bulk -> goesBack(bulk) == move.back())) {
        batch.add(move);
        taken.set(later);
      }
      between.add(statements.get(later));
    }
  }

  private void release(List<Statement.Bulk> batch) {
    batch.stream().filter(bulk -> !goesBack(bulk)).forEach(arranged::add);
    batch.stream().filter(Batches::goesBack).forEach(arranged::add);
  }

  private static boolean goesBack(Statement.Bulk bulk) {
    return bulk instanceof Statement.Move move && move.back();
  }
}
