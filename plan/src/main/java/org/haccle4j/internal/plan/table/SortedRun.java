package org.haccle4j.internal.plan.table;

import java.util.List;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.network.Workload;

/**
 * A stretch of rows with an order of its own. Where its owner sorts it in the clear, hidden cells
 * follow by a second order, whose key is the place that the owner found for each row. That key is
 * short and has no ties. The second order is dead if no hidden cell moves.
 *
 * @param isRanked whether the hidden order has such a key
 */
record SortedRun(
    Stretches.Stretch rows, List<Integer> keys, int order, int hiddenOrder, boolean isRanked) {
  static SortedRun of(Draft draft, Stretches.Stretch rows, List<Integer> keys) {
    int order = draft.order(keys);
    if (rows.owner() == Graph.SEVERAL) {
      return new SortedRun(rows, keys, order, order, false);
    }
    // A compaction is cheaper than any sort by places.
    if (keys.size() == 1 && Workload.bits(draft, keys) == 1) {
      return new SortedRun(rows, keys, order, draft.order(keys), false);
    }
    int places = draft.move(order, draft.map(Integer.SIZE, rows.length(), row -> row), true);
    return new SortedRun(rows, keys, order, draft.order(List.of(places)), true);
  }

  int sortedKey(Draft draft, int number) {
    return draft.move(order, keys.get(number), false);
  }

  int move(Draft draft, int cells, boolean back, boolean areHidden) {
    return draft.move(areHidden ? hiddenOrder : order, cells, back);
  }
}
