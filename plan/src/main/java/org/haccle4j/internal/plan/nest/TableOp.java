package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A sort, a move or a look-up. It reads and writes whole columns, and never runs in lanes.
 *
 * @param ranges of all cells of each column that the statement reads, in its order
 */
public record TableOp(Statement.Bulk statement, List<Range> ranges) implements Item {
  public List<Integer> reads() {
    return statement.reads();
  }

  public List<Integer> writes() {
    return statement.writes();
  }

  /** Of a column that it reads. */
  public Range rangeOf(int column) {
    return ranges.get(reads().indexOf(column));
  }

  public TableOp renamed(Map<Integer, Integer> columns) {
    return new TableOp(statement.renamed(column -> columns.getOrDefault(column, column)), ranges);
  }

  /** Without the answers that are not among these columns; null if it writes none of them. */
  public @Nullable TableOp forOnly(BitSet needed) {
    if (writes().stream().noneMatch(needed::get)) {
      return null;
    }
    if (!(statement instanceof Statement.Lookup all)) {
      return this;
    }
    List<Integer> values = new ArrayList<>();
    List<Integer> answers = new ArrayList<>();
    for (int i = 0; i < all.values().size(); i++) {
      if (needed.get(all.answers().get(i))) {
        values.add(all.values().get(i));
        answers.add(all.answers().get(i));
      }
    }
    Statement.Lookup rest =
        new Statement.Lookup(
            all.keys(),
            all.valid(),
            values,
            all.asked(),
            all.found(),
            answers,
            all.file(),
            all.line());
    return new TableOp(rest, rest.reads().stream().map(this::rangeOf).toList());
  }
}
