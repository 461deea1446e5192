package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.draft.Combiner;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Fold} does, with no sort, for a table of few possible keys such as an enum's. Each
 * key has a cell, and each row is offered to every cell.
 *
 * <pre>
 * for i: total.merge(key[i], x[i], +)    becomes    for i: for k: cell[k] += key[i] == k ? x[i] : 0
 * </pre>
 *
 * A row that does not keep the old value, as a {@code put} does not, voids its key's earlier rows.
 * A scan of single bits finds those first, so the loop is a plain reduction. Only a field whose
 * running value is needed, as {@code present} is, gets a scan of its own for each key.
 */
final class CellFold {
  /** Up to here the cells cost less than a sort does on any engine. */
  private static final int MOST_KEYS = 64;

  /** For each row, of the running values of all keys. They all have to be stored. */
  private static final int MOST_RUNNING_BITS = 320;

  /** Columns, with the value before each row and with each key's value after all. */
  private record Running(int olds, int lasts) {}

  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final List<Integer> fields;
  private final Kinds kinds;
  private final KeyCells keys;
  private final List<List<FieldScan>> layers;

  /** By a field's number. */
  private final BitSet runs = new BitSet();

  private final Map<Integer, Integer> olds = new TreeMap<>();
  private final Map<Integer, Integer> lasts = new TreeMap<>();
  private int rows;

  /** The column of each row's cell. */
  private int cells;

  private CellFold(Desk desk, List<Integer> fields, Kinds kinds, KeyCells keys) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.fields = fields;
    this.kinds = kinds;
    this.keys = keys;
    layers = FieldScan.layers(desk, kinds);
  }

  static boolean areFew(KeyCells keys, int rows) {
    return keys.count() <= Math.min(MOST_KEYS, rows);
  }

  /** Null where a sort is better. {@code isAsked} tells the fields whose old values are used. */
  static @Nullable CellFold of(
      Desk desk, List<Integer> fields, Kinds kinds, KeyCells keys, int rows, IntPredicate isAsked) {
    CellFold fold = new CellFold(desk, fields, kinds, keys);
    List<FieldScan> all = fold.layers.stream().flatMap(List::stream).toList();
    long runningBits = 0;
    for (int field = 0; field < fields.size(); field++) {
      int old = kinds.olds.get(field);
      IntPredicate usesOld = desk.dependsOn(node -> node == old);
      if (isAsked.test(fields.get(field)) || all.stream().anyMatch(scan -> scan.uses(usesOld))) {
        fold.runs.set(field);
        long span = desk.graph.max(old) - desk.graph.min(old);
        runningBits += (long) keys.count() * (Long.SIZE - Long.numberOfLeadingZeros(span));
      }
    }
    boolean fits = runningBits <= MOST_RUNNING_BITS && 2L * keys.count() * rows <= Event.MOST_ROWS;
    return fits && all.size() == fields.size() ? fold : null;
  }

  /**
   * Gives a row for each key, in order. The log has the keys' words, the kinds and the operands.
   */
  Records run(List<Integer> log) {
    int words = keys.words().size();
    rows = draft.length(log.get(0));
    cells =
        draft.map(
            Integer.SIZE,
            rows,
            row ->
                keys.cellOf(
                    draft,
                    log.subList(0, words).stream().map(word -> draft.load(word, row)).toList()));
    for (List<FieldScan> layer : layers) {
      List<SegmentedScan.Input> updates = updatesOf(layer, log.subList(words, log.size()));
      for (int i = 0; i < layer.size(); i++) {
        int field = layer.get(i).field();
        if (runs.get(field)) {
          Running running = scan(updates.get(i), identityOf(layer.get(i)), false);
          olds.put(field, running.olds);
          lasts.put(field, running.lasts);
        } else {
          lasts.put(field, reduce(updates.get(i), identityOf(layer.get(i))));
        }
      }
    }
    List<Integer> columns =
        IntStream.range(0, words)
            .mapToObj(i -> keys.column(draft, i, draft.width(log.get(i))))
            .toList();
    return new Records(columns, Records.allTrue(draft, keys.count()), List.copyOf(lasts.values()));
  }

  /** For each row, what a field that was asked for held before it. */
  int olds(int field) {
    return Objects.requireNonNull(olds.get(field));
  }

  private int identityOf(FieldScan scan) {
    int identity = new UpdateFinder(desk, kinds.olds.get(scan.field()), scan.combiner()).identity();
    return identity == Update.ANY
        ? graph.constant(draft.width(fields.get(scan.field())), 0)
        : identity;
  }

  private List<SegmentedScan.Input> updatesOf(List<FieldScan> layer, List<Integer> operands) {
    List<SegmentedScan.Input> inputs = new ArrayList<>();
    for (FieldScan scan : layer) {
      int terms = draft.column(draft.width(fields.get(scan.field())), rows);
      inputs.add(new SegmentedScan.Input(scan.combiner(), draft.column(1, rows), terms));
    }
    draft.repeat(
        rows,
        row -> {
          Images images = new Images(desk);
          for (int slot = 0; slot < kinds.slots.size(); slot++) {
            images.put(kinds.slots.get(slot), draft.load(operands.get(slot + 1), row));
          }
          olds.forEach(
              (field, column) -> images.put(kinds.olds.get(field), draft.load(column, row)));
          int kind = draft.load(operands.get(0), row);
          for (int i = 0; i < layer.size(); i++) {
            Update update = layer.get(i).at(draft, kind, images);
            int terms = inputs.get(i).terms();
            draft.store(inputs.get(i).keeps(), row, update.keeps());
            draft.store(terms, row, update.termOrZero(graph, draft.width(terms)));
          }
        });
    return inputs;
  }

  /** One scan for all keys. Each has a stretch of it: a zero, and then every row. */
  private Running scan(SegmentedScan.Input updates, int identity, boolean isBackwards) {
    int width = draft.width(updates.terms());
    int stretch = rows + 1;
    int step = isBackwards ? -1 : 1;
    int firstPlace = isBackwards ? rows : 1;
    int keeps = draft.column(1, keys.count() * stretch);
    int terms = draft.column(width, keys.count() * stretch);
    draft.repeat(
        keys.count(),
        cell ->
            draft.repeat(
                rows,
                row -> {
                  int place =
                      graph.binary(
                          Op.ADD,
                          draft.linear(cell, stretch, 0),
                          draft.linear(row, step, firstPlace));
                  int isOwn = graph.binary(Op.EQ, draft.load(cells, row), cell);
                  int term = draft.load(updates.terms(), row);
                  draft.store(
                      keeps,
                      place,
                      graph.mux(isOwn, draft.load(updates.keeps(), row), graph.constant(1, 1)));
                  boolean isIgnored = updates.combiner() == Combiner.FIRST;
                  draft.store(terms, place, isIgnored ? term : graph.mux(isOwn, term, identity));
                }));
    int values =
        SegmentedScan.of(draft, List.of(new SegmentedScan.Input(updates.combiner(), keeps, terms)))
            .get(0);
    int before =
        draft.map(
            width,
            rows,
            row ->
                graph.select(
                    draft.load(cells, row),
                    IntStream.range(0, keys.count())
                        .map(
                            cell ->
                                draft.load(
                                    values,
                                    draft.linear(row, step, cell * stretch + firstPlace - 1)))
                        .toArray()));
    return new Running(
        before,
        draft.map(
            width, keys.count(), cell -> draft.load(values, draft.linear(cell, stretch, rows))));
  }

  private int reduce(SegmentedScan.Input updates, int identity) {
    int width = draft.width(updates.terms());
    int ones = Records.allTrue(draft, rows);
    Running voided =
        scan(new SegmentedScan.Input(Combiner.FIRST, updates.keeps(), ones), identity, true);
    // Of a key's rows that count, just one replaces the value, so no other has a term.
    boolean isReplaced = updates.combiner() == Combiner.FIRST;
    Combiner combiner = isReplaced ? Combiner.XOR : updates.combiner();
    int totals = draft.map(width, keys.count(), cell -> identity);
    draft.admit(totals, Held.of(graph, desk.placeholder(width)));
    draft.repeat(
        rows,
        row -> {
          int isVoid = draft.load(voided.olds, row);
          int skips =
              isReplaced ? graph.binary(Op.OR, isVoid, draft.load(updates.keeps(), row)) : isVoid;
          int term = draft.load(updates.terms(), row);
          int none = draft.integer(keys.count());
          int target = graph.mux(skips, none, draft.load(cells, row));
          draft.repeat(
              keys.count(),
              cell -> {
                int isOwn = graph.binary(Op.EQ, target, cell);
                draft.store(
                    totals, cell, combiner.join(graph, isOwn, term, draft.load(totals, cell)));
              });
        });
    // A key whose value was never replaced has updated a zero.
    return draft.map(
        width,
        keys.count(),
        cell -> {
          int fromZero = graph.unary(Op.NOT, draft.load(voided.lasts, cell));
          return combiner.join(graph, fromZero, graph.constant(width, 0), draft.load(totals, cell));
        });
  }
}
