package org.haccle4j.internal.plan.table;

import java.util.List;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.network.BulkNotes;
import org.haccle4j.internal.hir.network.Workload;

/**
 * A stretch of rows with an order of its own. Where its owner sorts it in the clear, hidden cells
 * follow by a second order, whose key is the place that the owner found for each row. That key is
 * short and has no ties. The second order is dead if no hidden cell moves.
 */
final class SortedRun {
  private static final int NO_ORDER = -1;

  final RunLayout.Part rows;
  private final Draft draft;
  private final List<Integer> keys;
  private final int order;
  private final int hiddenOrder;

  /** Writes the orders. The keys are those of these rows alone. */
  SortedRun(
      Draft draft, BulkNotes notes, RunLayout.Part rows, List<Integer> keys, boolean isStable) {
    this.draft = draft;
    this.rows = rows;
    this.keys = keys;
    if (rows.isSorted()) {
      order = NO_ORDER;
      hiddenOrder = NO_ORDER;
      return;
    }
    order = draft.order(keys);
    notes.kept.set(order, rows.owner() != Graph.SEVERAL);
    if (rows.owner() == Graph.SEVERAL) {
      hiddenOrder = order;
      notes.loose.set(order, !isStable);
    } else if (keys.size() == 1 && Workload.bits(draft, keys) == 1) {
      // A compaction is cheaper than any sort by places. It is stable, to agree with the first.
      hiddenOrder = draft.order(keys);
    } else {
      int places = draft.move(order, draft.map(Integer.SIZE, rows.length(), row -> row), true);
      hiddenOrder = draft.order(List.of(places));
      notes.loose.set(hiddenOrder);
    }
  }

  int sortedKey(int number) {
    return move(keys.get(number), false, false);
  }

  int move(int cells, boolean back, boolean areHidden) {
    return rows.isSorted() ? cells : draft.move(areHidden ? hiddenOrder : order, cells, back);
  }
}
