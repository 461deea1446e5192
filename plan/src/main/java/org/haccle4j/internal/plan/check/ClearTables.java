package org.haccle4j.internal.plan.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** What sorts, moves and joins compute, for {@link ClearRun}. Cells are zero-extended. */
final class ClearTables {
  private final Plan plan;
  private final long[][] columns;
  private final IntFunction<long[]> ports;

  /** The function gives the cells of a port, extended by its sign. */
  ClearTables(Plan plan, long[][] columns, IntFunction<long[]> ports) {
    this.plan = plan;
    this.columns = columns;
    this.ports = ports;
  }

  void order(Step.Order order) {
    Comparator<Integer> byKeys = Comparator.comparingInt(unused -> 0);
    for (Step.Key key : order.keys()) {
      long[] cells = columns[key.column()];
      int width = plan.columns().get(key.column()).width();
      byKeys =
          key.signed()
              ? byKeys.thenComparingLong(row -> Semantics.signed(cells[row], width))
              : byKeys.thenComparing(row -> cells[row], Long::compareUnsigned);
    }
    long[] places = columns[order.order()];
    List<Integer> rows = IntStream.range(0, places.length).boxed().sorted(byKeys).toList();
    Arrays.setAll(places, rows::get);
  }

  void move(Step.Move move) {
    long[] order = columns[move.order()];
    for (int pair = 0; pair < move.to().size(); pair++) {
      long[] from = columns[move.from().get(pair)];
      long[] to = columns[move.to().get(pair)];
      for (int place = 0; place < order.length; place++) {
        int row = (int) order[place];
        to[move.back() ? row : place] = from[move.back() ? place : row];
      }
    }
  }

  void join(Step.Join join) {
    List<long[]> keys = join.keys().stream().map(ports::apply).toList();
    List<long[]> asked = join.asked().stream().map(ports::apply).toList();
    List<long[]> values = join.values().stream().map(ports::apply).toList();
    long[] valid = ports.apply(join.valid());
    Map<List<Long>, Integer> rows = new HashMap<>();
    for (int row = 0; row < valid.length; row++) {
      if (valid[row] != 0) {
        rows.put(key(keys, row), row);
      }
    }
    long[] found = columns[join.found()];
    for (int asker = 0; asker < found.length; asker++) {
      Integer row = rows.get(key(asked, asker));
      found[asker] = row == null ? 0 : 1;
      for (int i = 0; i < values.size(); i++) {
        int answers = join.answers().get(i);
        long kept = Semantics.mask(plan.columns().get(answers).width());
        columns[answers][asker] = row == null ? 0 : values.get(i)[row] & kept;
      }
    }
  }

  private static List<Long> key(List<long[]> words, int row) {
    return words.stream().map(cells -> cells[row]).toList();
  }
}
