package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/** Two ways to write a look-up. Each gives the columns that stand for those that it writes. */
public final class Lookups {
  private final Draft draft;
  private final Graph graph;
  private final BitSet loose;

  /** It adds to {@code loose} each new order whose ties may go either way. */
  public Lookups(Draft draft, BitSet loose) {
    this.draft = draft;
    this.graph = draft.graph();
    this.loose = loose;
  }

  /** Whether {@link #byScan} takes fewer ANDs than a sort with so many comparators for each row. */
  public boolean isScanCheaper(Statement.Lookup lookup, double comparators) {
    double rows = draft.length(lookup.valid());
    double askers = draft.length(lookup.found());
    int bits = 1 + Workload.bits(draft, lookup.keys()) + Workload.bits(draft, lookup.values());
    int ties = lookup.values().isEmpty() ? 0 : Workload.bitsOfRow((int) (rows + askers));
    return rows * askers * bits <= (rows + askers) * 2 * (comparators * (bits + ties) + bits);
  }

  /** Each asker goes through the whole table. */
  public List<Integer> byScan(Statement.Lookup lookup) {
    int owner = draft.owner(lookup.reads());
    List<Integer> sources = withFirst(lookup.valid(), lookup.values());
    List<Integer> results = new ArrayList<>();
    for (int source : sources) {
      results.add(draft.column(draft.width(source), draft.length(lookup.found())));
      draft.admit(results.get(results.size() - 1), draft.held(source).with(owner));
    }
    draft.repeat(
        draft.length(lookup.found()),
        asker ->
            draft.repeat(
                draft.length(lookup.valid()),
                row -> {
                  int same = isSame(lookup.keys(), row, lookup.asked(), asker);
                  int hit = graph.binary(Op.AND, draft.load(lookup.valid(), row), same);
                  int found = results.get(0);
                  draft.store(found, asker, graph.binary(Op.OR, draft.load(found, asker), hit));
                  for (int i = 1; i < results.size(); i++) {
                    int before = draft.load(results.get(i), asker);
                    int value = graph.mux(hit, draft.load(sources.get(i), row), before);
                    draft.store(results.get(i), asker, value);
                  }
                }));
    return results;
  }

  /**
   * Sorts the table and the askers as one, so that each key's last valid row comes first, hands
   * that row down to the others, and moves the answers back.
   *
   * @param thinsOut whether the table is first left with one valid row for each key. That takes a
   *     sort of its own, and saves the larger one its row numbers.
   */
  public List<Integer> byOrder(Statement.Lookup lookup, boolean thinsOut) {
    int rows = draft.length(lookup.valid());
    int askers = draft.length(lookup.found());
    List<Integer> keys = reversed(lookup.keys());
    List<Integer> cargo = reversed(withFirst(lookup.valid(), lookup.values()));
    if (thinsOut) {
      int own = order(keys, cargo.get(0));
      keys = moved(own, keys, false);
      cargo = new ArrayList<>(moved(own, cargo, false));
      int wasValid = cargo.get(0);
      int repeats = repeats(keys);
      cargo.set(
          0,
          draft.map(
              1,
              rows,
              row ->
                  graph.mux(
                      draft.load(repeats, row), graph.constant(1, 0), draft.load(wasValid, row))));
    }
    List<Integer> allKeys = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      allKeys.add(draft.joined(List.of(keys.get(i), lookup.asked().get(i))));
    }
    int valid = cargo.get(0);
    List<Integer> allCargo =
        cargo.stream().map(column -> whereValid(column, valid, rows + askers)).toList();
    int order = order(allKeys, allCargo.get(0));
    loose.set(order, thinsOut || lookup.values().isEmpty());
    int keeps = repeats(moved(order, allKeys, false));
    List<SegmentedScan.Input> scans =
        moved(order, allCargo, false).stream()
            .map(column -> new SegmentedScan.Input(Combiner.FIRST, keeps, column))
            .toList();
    return moved(order, SegmentedScan.of(draft, scans), true).stream()
        .map(
            all ->
                draft.map(draft.width(all), askers, i -> draft.load(all, draft.linear(i, 1, rows))))
        .toList();
  }

  private int order(List<Integer> keys, int valid) {
    return draft.order(Stream.concat(keys.stream(), Stream.of(valid)).toList());
  }

  private List<Integer> moved(int order, List<Integer> columns, boolean back) {
    return columns.stream().map(column -> draft.move(order, column, back)).toList();
  }

  private List<Integer> reversed(List<Integer> columns) {
    int rows = draft.length(columns.get(0));
    return columns.stream()
        .map(
            column ->
                draft.map(
                    draft.width(column),
                    rows,
                    row -> draft.load(column, draft.linear(row, -1, rows - 1))))
        .toList();
  }

  /** A longer column, which is zero in all other rows. */
  private int whereValid(int column, int valid, int length) {
    int longer = draft.column(draft.width(column), length);
    int zero = graph.constant(draft.width(column), 0);
    draft.repeat(
        draft.length(column),
        row -> {
          int value = draft.load(column, row);
          draft.store(
              longer,
              row,
              column == valid ? value : graph.mux(draft.load(valid, row), value, zero));
        });
    return longer;
  }

  /** For each row, whether the one before has the same keys. */
  private int repeats(List<Integer> keys) {
    int repeats = draft.column(1, draft.length(keys.get(0)));
    draft.repeat(
        draft.length(repeats) - 1,
        before -> {
          int row = draft.linear(before, 1, 1);
          draft.store(repeats, row, isSame(keys, before, keys, row));
        });
    return repeats;
  }

  private int isSame(List<Integer> keys, int row, List<Integer> others, int otherRow) {
    int same = graph.constant(1, 1);
    for (int i = 0; i < keys.size(); i++) {
      int equal =
          graph.binary(Op.EQ, draft.load(keys.get(i), row), draft.load(others.get(i), otherRow));
      same = graph.binary(Op.AND, same, equal);
    }
    return same;
  }

  private static List<Integer> withFirst(int first, List<Integer> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
