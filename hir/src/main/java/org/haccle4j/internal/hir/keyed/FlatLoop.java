package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/** Writes the one loop over all items that a {@link Flattening} makes of a {@link ListLoop}. */
final class FlatLoop {
  /** A cell that only has terms combined into it. */
  record Collected(Combiner combiner, int term) {}

  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final ListLoop inner;
  private final List<Integer> given;
  private final SortedMap<Integer, Held> carried;
  private final Map<Integer, Collected> collected;

  FlatLoop(
      Desk desk,
      ListLoop inner,
      List<Integer> given,
      SortedMap<Integer, Held> carried,
      Map<Integer, Collected> collected) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.inner = inner;
    this.given = given;
    this.carried = carried;
    this.collected = collected;
  }

  /**
   * Takes the columns of the count, of what is given and of what each carried cell starts with.
   * Gives those of what each ends with.
   */
  Map<Integer, Integer> write(List<Integer> arguments) {
    Expansion items =
        Expansion.of(
            draft, arguments.get(0), arguments.subList(1, 1 + given.size()), (int) inner.allRounds);
    Map<Integer, Integer> arrays = new HashMap<>();
    Iterator<Integer> starts = arguments.listIterator(1 + given.size());
    carried.forEach(
        (column, held) -> {
          int array = starts.next();
          draft.admit(array, held);
          arrays.put(column, array);
        });
    draft.repeat(items.rows(), row -> new Round(items, row, arrays).write());
    return arrays;
  }

  /** As for a join of one to many: the first round with each list runs, and tells the others. */
  Map<Integer, Integer> writeOnceEach(List<Integer> arguments) {
    int words = arguments.size() - inner.key().size();
    int rows = draft.length(arguments.get(0));
    int order = draft.order(arguments.subList(words, arguments.size()));
    List<Integer> sorted = new ArrayList<>();
    arguments.forEach(column -> sorted.add(draft.move(order, column, false)));
    int continues = Records.continuing(draft, sorted.subList(words, sorted.size()));
    int repeats = draft.map(1, rows, row -> draft.load(continues, row));
    List<Integer> once = new ArrayList<>();
    for (int column : sorted.subList(0, words)) {
      int zero = graph.constant(draft.width(column), 0);
      boolean isCount = once.isEmpty();
      once.add(
          draft.map(
              draft.width(column),
              rows,
              row ->
                  graph.mux(
                      isCount ? draft.load(repeats, row) : bit(0), zero, draft.load(column, row))));
    }
    Map<Integer, Integer> results = new TreeMap<>(write(once));
    Iterator<Integer> spread =
        SegmentedScan.of(
                draft,
                results.values().stream()
                    .map(result -> new SegmentedScan.Input(Combiner.FIRST, repeats, result))
                    .toList())
            .iterator();
    results.replaceAll((column, result) -> draft.move(order, spread.next(), true));
    return results;
  }

  /** One round of the inner loop, for one item. */
  private final class Round extends Copier {
    private final Map<Integer, Integer> arrays;
    private final Map<Integer, Integer> held = new HashMap<>();
    private final int group;
    private final int isBusy;

    Round(Expansion items, int row, Map<Integer, Integer> arrays) {
      super(FlatLoop.this.desk);
      this.arrays = arrays;
      group = draft.load(items.groups(), row);
      int place = draft.load(items.places(), row);
      isBusy = graph.binary(Op.ULT, place, draft.load(items.counts(), row));
      int last = draft.integer(inner.loop.trips() - 1);
      images.put(inner.loop.counter(), graph.mux(graph.binary(Op.ULT, place, last), place, last));
      for (int i = 0; i < given.size(); i++) {
        images.put(given.get(i), draft.load(items.values().get(i), row));
      }
    }

    void write() {
      inner.loop.body().columns().forEach(draft::declare);
      copy(inner.rest);
    }

    @Override
    void loop(Statement.Loop loop) {
      held.clear();
      super.loop(loop);
      held.clear();
    }

    @Override
    void leaf(Statement statement) {
      Access access = Access.of(statement);
      Integer array = access == null ? null : arrays.get(access.column());
      if (statement instanceof Statement.Fault fault) {
        int holds = graph.binary(Op.AND, isBusy, images.of(fault.node()));
        draft.add(new Statement.Fault(holds, fault.kind(), fault.file(), fault.line()));
      } else if (array == null) {
        super.leaf(statement);
      } else if (statement instanceof Statement.Store store) {
        int old = cellOf(array);
        Collected total = collected.get(store.column());
        int value =
            total == null
                ? images.of(store.value())
                : total.combiner.join(graph, bit(1), old, images.of(total.term));
        held.put(array, graph.mux(isBusy, value, old));
        draft.store(array, group, cellOf(array));
      } else {
        images.put(((Statement.Load) statement).node(), cellOf(array));
      }
    }

    private int cellOf(int array) {
      return held.computeIfAbsent(array, unused -> draft.load(array, group));
    }
  }

  private int bit(int value) {
    return graph.constant(1, value);
  }
}
