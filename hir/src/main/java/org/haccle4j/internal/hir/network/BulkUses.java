package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/** Where a circuit's orders stand, what they move, and which cells of a column are read. */
public final class BulkUses {
  private final LoopCircuit circuit;
  private final Map<Integer, List<Statement.Move>> moves = new HashMap<>();
  private final Map<Integer, Double> runs = new HashMap<>();
  private final Map<Integer, Block> homes = new HashMap<>();
  private final long[] firstRead;
  private final long[] lastRead;

  public BulkUses(LoopCircuit circuit) {
    this.circuit = circuit;
    firstRead = new long[circuit.columns().size()];
    lastRead = new long[firstRead.length];
    Arrays.fill(firstRead, Long.MAX_VALUE);
    Arrays.fill(lastRead, Long.MIN_VALUE);
    visit(circuit.body(), 1);
  }

  private void visit(Block block, double rounds) {
    Graph graph = circuit.graph();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        read(load.column(), graph.min(load.index()), graph.max(load.index()));
      } else if (statement instanceof Statement.Loop loop) {
        visit(loop.body(), rounds * loop.trips());
      } else if (statement instanceof Statement.Bulk bulk) {
        bulk.reads().forEach(column -> read(column, 0, Integer.MAX_VALUE));
        if (bulk instanceof Statement.Order order) {
          moves.put(order.order(), new ArrayList<>());
          homes.put(order.order(), block);
        } else if (bulk instanceof Statement.Move move) {
          moves(move.order()).add(move);
          runs.merge(move.order(), rounds, Math::max);
        }
        runs.put(bulk.writes().get(0), rounds);
      }
    }
  }

  private void read(int column, long first, long last) {
    firstRead[column] = Math.min(firstRead[column], first);
    lastRead[column] = Math.max(lastRead[column], last);
  }

  /** The columns of all orders. */
  public Set<Integer> orders() {
    return moves.keySet();
  }

  public List<Statement.Move> moves(int order) {
    return Objects.requireNonNull(moves.get(order));
  }

  /** How often the look-up with this first result runs; or the order, or one of its moves. */
  public double runs(int column) {
    return Objects.requireNonNull(runs.get(column));
  }

  /** Whether a statement may read a cell from {@code first} to before {@code end}. */
  public boolean reads(int column, int first, int end) {
    return firstRead[column] < end && lastRead[column] >= first;
  }

  /** Whether the order only moves forward columns that are zero where its one key is false. */
  boolean dropsFalseRows(Statement.Order order) {
    BitSet masked =
        MaskedColumns.of(circuit, Objects.requireNonNull(homes.get(order.order())), order);
    return moves(order.order()).stream().allMatch(move -> !move.back() && masked.get(move.from()));
  }

  /** Rows with equal keys look alike if nothing but the keys is moved, while they are unchanged. */
  public boolean showsTies(Statement.Order order, List<Statement.Move> riders) {
    return moves(order.order()).size() > riders.size()
        || riders.stream().anyMatch(move -> !order.keys().contains(move.from()));
  }
}
