package org.haccle4j.internal.hir.sim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.Statement;

/** What the statements on whole columns compute. Cells are zero-extended. */
final class BulkRun {
  private final List<Column> columns;
  private final long[][] cells;

  BulkRun(List<Column> columns, long[][] cells) {
    this.columns = columns;
    this.cells = cells;
  }

  void run(Statement.Bulk bulk) {
    if (bulk instanceof Statement.Order order) {
      order(order);
    } else if (bulk instanceof Statement.Move move) {
      move(move);
    } else {
      lookUp((Statement.Lookup) bulk);
    }
  }

  private void order(Statement.Order order) {
    Comparator<Integer> byKeys =
        order.keys().stream().map(this::by).reduce(Comparator::thenComparing).orElseThrow();
    long[] places = cells[order.order()];
    Integer[] rows = new Integer[places.length];
    Arrays.setAll(rows, row -> row);
    Arrays.sort(rows, byKeys);
    Arrays.setAll(places, place -> rows[place]);
  }

  private Comparator<Integer> by(int key) {
    int width = columns.get(key).width();
    return Comparator.comparingLong(row -> Semantics.signed(cells[key][row], width));
  }

  private void move(Statement.Move move) {
    long[] order = cells[move.order()];
    for (int place = 0; place < order.length; place++) {
      int row = (int) order[place];
      cells[move.to()][move.back() ? row : place] = cells[move.from()][move.back() ? place : row];
    }
  }

  private void lookUp(Statement.Lookup lookup) {
    Map<List<Long>, Integer> rows = new HashMap<>();
    long[] valid = cells[lookup.valid()];
    for (int row = 0; row < valid.length; row++) {
      if (valid[row] != 0) {
        rows.put(key(lookup.keys(), row), row);
      }
    }
    long[] found = cells[lookup.found()];
    for (int asker = 0; asker < found.length; asker++) {
      Integer row = rows.get(key(lookup.asked(), asker));
      found[asker] = row == null ? 0 : 1;
      for (int i = 0; i < lookup.values().size(); i++) {
        cells[lookup.answers().get(i)][asker] =
            row == null ? 0 : cells[lookup.values().get(i)][row];
      }
    }
  }

  private List<Long> key(List<Integer> words, int row) {
    return words.stream().map(word -> cells[word][row]).toList();
  }
}
