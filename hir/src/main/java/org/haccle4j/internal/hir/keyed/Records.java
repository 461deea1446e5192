package org.haccle4j.internal.hir.keyed;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Rows of a log, as columns. A key holds the values of its last valid row, or zeros if it has none.
 *
 * @param values one for each field of the table
 */
record Records(List<Integer> keys, int valid, List<Integer> values) {
  /** From the columns of the keys, of the valid bit and of the values, in that order. */
  static Records of(List<Integer> columns, int words) {
    return new Records(
        columns.subList(0, words), columns.get(words), columns.subList(words + 1, columns.size()));
  }

  List<Integer> columns() {
    return Stream.of(keys, List.of(valid), values).flatMap(List::stream).toList();
  }

  Records map(IntUnaryOperator image) {
    return of(columns().stream().map(image::applyAsInt).toList(), keys.size());
  }

  /** For rows that are sorted: a column that says whether each has the key of the one before. */
  static int continuing(Draft draft, List<Integer> keys) {
    Graph graph = draft.graph();
    int rows = draft.length(keys.get(0));
    // The extra cell says that nothing continues the last row.
    int continues = draft.column(1, rows + 1);
    draft.repeat(
        rows - 1,
        row -> {
          int next = draft.linear(row, 1, 1);
          int same = graph.constant(1, 1);
          for (int key : keys) {
            int equal = graph.binary(Op.EQ, draft.load(key, row), draft.load(key, next));
            same = graph.binary(Op.AND, same, equal);
          }
          draft.store(continues, next, same);
        });
    return continues;
  }

  static int allTrue(Draft draft, int rows) {
    return draft.map(1, rows, row -> draft.graph().constant(1, 1));
  }

  /** Whether a row is the last with its key. */
  static int endsRun(Draft draft, int continues, int row) {
    return draft.graph().unary(Op.NOT, draft.load(continues, draft.linear(row, 1, 1)));
  }
}
