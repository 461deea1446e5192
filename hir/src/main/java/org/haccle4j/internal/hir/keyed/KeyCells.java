package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the keys that the ranges of their words allow, in ascending order. The words 0..2 and
 * 1..2 give six cells, from (0, 1) to (2, 2).
 */
record KeyCells(List<Held> words) {
  /** Of the events, and of the rows that the table has. */
  static KeyCells of(Desk desk, List<List<Integer>> keys, @Nullable Records rows) {
    List<Held> words = new ArrayList<>();
    for (int i = 0; i < keys.get(0).size(); i++) {
      int word = i;
      Held range =
          keys.stream()
              .map(key -> Held.of(desk.graph, key.get(word)))
              .reduce(Held::or)
              .orElseThrow();
      words.add(rows == null ? range : range.or(desk.draft.held(rows.keys().get(i))));
    }
    return new KeyCells(words);
  }

  /** It stops at the greatest int. */
  int count() {
    return countFrom(0);
  }

  private int countFrom(int first) {
    double count = 1;
    for (Held word : words.subList(first, words.size())) {
      count *= word.count();
    }
    return (int) count;
  }

  /** An int, from the nodes of a key's words. */
  int cellOf(Draft draft, List<Integer> key) {
    Graph graph = draft.graph();
    int cell = draft.integer(0);
    for (int i = 0; i < key.size(); i++) {
      int width = graph.width(key.get(i));
      int digit = graph.binary(Op.SUB, key.get(i), graph.constant(width, words.get(i).min()));
      Op resize = width > Integer.SIZE ? Op.TRUNCATE : Op.ZERO_EXTEND;
      int share = draft.linear(graph.convert(resize, digit, Integer.SIZE), countFrom(i + 1), 0);
      cell = graph.binary(Op.ADD, cell, share);
    }
    return cell;
  }

  /** A new column with one word of each cell's key. */
  int column(Draft draft, int word, int width) {
    int column = draft.column(width, count());
    for (int cell = 0; cell < count(); cell++) {
      long value = words.get(word).min() + cell % countFrom(word) / countFrom(word + 1);
      draft.store(column, draft.integer(cell), draft.graph().constant(width, value));
    }
    return column;
  }
}
