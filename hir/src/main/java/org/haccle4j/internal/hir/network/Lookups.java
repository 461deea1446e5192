package org.haccle4j.internal.hir.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;

/** Ways to write a look-up. Each gives the columns that stand for those that it writes. */
public final class Lookups {
  private final Draft draft;
  private final Graph graph;
  private final BulkNotes notes;

  public Lookups(Draft draft, BulkNotes notes) {
    this.draft = draft;
    this.graph = draft.graph();
    this.notes = notes;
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
   */
  public List<Integer> byOrder(Statement.Lookup lookup, boolean areAskersSorted) {
    int rows = draft.length(lookup.valid()) + draft.length(lookup.found());
    List<Integer> cargo = reversed(withFirst(lookup.valid(), lookup.values()));
    cargo = whereValid(cargo, rows);
    List<Integer> keys = withAskers(reversed(lookup.keys()), lookup);
    int order = order(keys, cargo.get(0), lookup, areAskersSorted);
    notes.loose.set(order, lookup.values().isEmpty());
    return handDown(order, keys, cargo, Combiner.FIRST, lookup);
  }

  /**
   * The same for a table that is sorted, or is to be sorted by itself. Each key is left with one
   * valid row, so the table's rows need only come before the askers, and no row needs its number.
   */
  public List<Integer> byMerge(
      Statement.Lookup lookup, boolean isTableSorted, boolean areAskersSorted) {
    int held = draft.length(lookup.valid());
    int rows = held + draft.length(lookup.found());
    List<Integer> keys = lookup.keys();
    List<Integer> cargo = withFirst(lookup.valid(), lookup.values());
    if (!isTableSorted) {
      int own = draft.order(keys);
      keys = moved(own, keys, false);
      cargo = moved(own, cargo, false);
    }
    cargo =
        whereValid(withFirst(lastValid(keys, cargo.get(0)), cargo.subList(1, cargo.size())), rows);
    keys = withAskers(keys, lookup);
    int isHeld = draft.column(1, rows);
    draft.repeat(held, row -> draft.store(isHeld, row, graph.constant(1, 1)));
    int order = order(keys, isHeld, lookup, areAskersSorted);
    notes.loose.set(order);
    notes.sortedHeads.put(order, held);
    return handDown(order, keys, cargo, Combiner.XOR, lookup);
  }

  /** For each row of a sorted table, whether it is the last valid one with its keys. */
  private int lastValid(List<Integer> keys, int valid) {
    int keeps = repeats(reversed(keys));
    int flags = reversed(List.of(valid)).get(0);
    int any =
        SegmentedScan.of(draft, List.of(new SegmentedScan.Input(Combiner.OR, keeps, flags))).get(0);
    int first =
        draft.map(
            1,
            draft.length(valid),
            row -> {
              int before = draft.load(any, draft.linear(row, 1, -1));
              int isHidden = graph.binary(Op.AND, draft.load(keeps, row), before);
              return graph.binary(Op.AND, draft.load(flags, row), graph.unary(Op.NOT, isHidden));
            });
    return reversed(List.of(first)).get(0);
  }

  private List<Integer> withAskers(List<Integer> keys, Statement.Lookup lookup) {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      all.add(draft.joined(List.of(keys.get(i), lookup.asked().get(i))));
    }
    return all;
  }

  private int order(
      List<Integer> keys, int comesFirst, Statement.Lookup lookup, boolean areAskersSorted) {
    int order = draft.order(Stream.concat(keys.stream(), Stream.of(comesFirst)).toList());
    if (areAskersSorted) {
      notes.sortedTails.put(order, draft.length(lookup.found()));
    }
    return order;
  }

  private List<Integer> handDown(
      int order,
      List<Integer> keys,
      List<Integer> cargo,
      Combiner combiner,
      Statement.Lookup lookup) {
    int held = draft.length(lookup.valid());
    int keeps = repeats(moved(order, keys, false));
    List<SegmentedScan.Input> scans =
        moved(order, cargo, false).stream()
            .map(column -> new SegmentedScan.Input(combiner, keeps, column))
            .toList();
    List<Integer> scanned = SegmentedScan.of(draft, scans);
    for (int i = 0; i < cargo.size(); i++) {
      // Each is one of the cargo's values, which the range of a XOR does not show.
      draft.claim(
          scanned.get(i), draft.held(cargo.get(i)).with(draft.held(scanned.get(i)).owner()));
    }
    return moved(order, scanned, true).stream()
        .map(all -> draft.stretch(all, held, draft.length(lookup.found())))
        .toList();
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

  /** Longer columns, which are zero in all rows but those where the first is true. */
  private List<Integer> whereValid(List<Integer> columns, int length) {
    List<Integer> longer =
        columns.stream().map(column -> draft.column(draft.width(column), length)).toList();
    draft.repeat(
        draft.length(columns.get(0)),
        row -> {
          int valid = draft.load(columns.get(0), row);
          draft.store(longer.get(0), row, valid);
          for (int i = 1; i < columns.size(); i++) {
            int zero = graph.constant(draft.width(columns.get(i)), 0);
            draft.store(
                longer.get(i), row, graph.mux(valid, draft.load(columns.get(i), row), zero));
          }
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
