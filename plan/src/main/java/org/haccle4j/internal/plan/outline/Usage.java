package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.plan.nest.Body;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Run;
import org.haccle4j.internal.plan.nest.TableOp;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.RingColumns;

/** What a nest stores to each column, and what its kernels load. */
final class Usage {
  private final Map<Integer, Range> ranges = new HashMap<>();
  private final Map<Integer, Double> loads = new HashMap<>();
  private final BitSet stored;
  private final BitSet sorted = new BitSet();
  private final BitSet orders = new BitSet();

  Usage(Workspace space, Body body, RingColumns rings) {
    stored = body.stored();
    for (Body.Placed placed : body.runs()) {
      double rounds = placed.rounds();
      for (Run.Load load : rings.onBits(placed).loads()) {
        need(load.column(), space.range(load.node()));
        loads.put(load.column(), loads(load.column()) + rounds);
      }
    }
    List<Statement.Move> moves = new ArrayList<>();
    for (TableOp op : body.tableOps()) {
      if (op.statement() instanceof Statement.Order order) {
        orders.set(order.order());
        for (int key : order.keys()) {
          sorted.set(key);
          need(key, op.rangeOf(key));
        }
      } else if (op.statement() instanceof Statement.Move move) {
        sorted.set(move.from());
        moves.add(move);
      }
    }
    while (matchEnds(moves)) {
      // A column that one move writes may be read by the next.
    }
  }

  /** A move copies bits, so both its columns are kept in one way. Gives whether a range grew. */
  private boolean matchEnds(List<Statement.Move> moves) {
    boolean grew = false;
    for (Statement.Move move : moves) {
      grew |= isLoaded(move.to()) && need(move.from(), range(move.to()));
      grew |= isLoaded(move.from()) && need(move.to(), range(move.from()));
    }
    return grew;
  }

  private boolean need(int column, Range range) {
    Range before = ranges.get(column);
    ranges.put(column, before == null ? range : before.union(range));
    return before == null || !before.contains(range);
  }

  /** A sort or a move reads it, so it must be a column of the plan. */
  boolean isSorted(int column) {
    return sorted.get(column);
  }

  boolean isOrder(int column) {
    return orders.get(column);
  }

  boolean isLoaded(int column) {
    return ranges.containsKey(column);
  }

  boolean isStored(int column) {
    return stored.get(column);
  }

  /** Over a whole run. */
  double loads(int column) {
    return loads.getOrDefault(column, 0.0);
  }

  /** Of all that is loaded from it. A stored value outside this is never read. */
  Range range(int column) {
    return ranges.getOrDefault(column, Range.ZERO);
  }
}
