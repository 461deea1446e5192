package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.draft.SegmentedScan;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Runs the events of a batch key by key: a stable sort brings each key's rows together, and then
 * each field is scanned along them.
 *
 * <p>Fields go in {@link FieldScan#layers layers}. Once the running values of one are known, they
 * are operands for the next. What is left is worked out a row at a time.
 */
final class Fold {
  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final List<Integer> fields;
  final Kinds kinds;
  private final Map<Event, Kinds.Use> uses = new HashMap<>();
  private final @Nullable Records before;
  private final Kinds.@Nullable Use ofBefore;

  /** Sorted: the kinds, and then the operands. */
  private List<Integer> operands = List.of();

  /** By a field's number, sorted: its value after each row. */
  private final Map<Integer, Integer> running = new TreeMap<>();

  private List<Integer> keys = List.of();
  private int order;
  private int rows;
  int continues;
  boolean goesRowByRow;

  Fold(Desk desk, List<Integer> fields, List<Event> events, @Nullable Records before) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.fields = fields;
    this.before = before;
    kinds = new Kinds(desk, fields);
    events.forEach(event -> uses.put(event, kinds.add(event)));
    ofBefore = before == null ? null : kinds.add(before);
  }

  /** What an event logs after its key. */
  List<Integer> logged(Event event) {
    Kinds.Use use = Objects.requireNonNull(uses.get(event));
    List<Integer> nodes = new ArrayList<>(List.of(draft.integer(use.kind())));
    for (int slot = 0; slot < kinds.slots.size(); slot++) {
      int zero = graph.constant(graph.width(kinds.slots.get(slot)), 0);
      nodes.add(use.operands().getOrDefault(slot, zero));
    }
    return nodes;
  }

  /** The place of the first event among all rows. */
  int firstEvent() {
    return before == null ? 0 : draft.length(before.valid());
  }

  /** Gives the rows in the order of their keys, each with the values after it. */
  Records run(List<Integer> log, int words) {
    List<Integer> all = withEarlierRows(log, words);
    rows = draft.length(all.get(0));
    order = draft.order(all.subList(0, words));
    List<Integer> sorted = all.stream().map(column -> draft.move(order, column, false)).toList();
    keys = sorted.subList(0, words);
    operands = sorted.subList(words, sorted.size());
    continues = Records.continuing(draft, keys);
    FieldScan.layers(desk, kinds).forEach(this::scan);
    if (running.size() < fields.size()) {
      goRowByRow();
    }
    return new Records(keys, Records.allTrue(draft, rows), List.copyOf(running.values()));
  }

  /** The columns of the keys, the kinds and the operands, with the table's own rows first. */
  List<Integer> withEarlierRows(List<Integer> log, int words) {
    if (before == null || ofBefore == null) {
      return log;
    }
    int count = firstEvent();
    int kind = ofBefore.kind();
    List<Integer> earlier = new ArrayList<>(before.keys());
    earlier.add(draft.map(Integer.SIZE, count, row -> draft.integer(kind)));
    for (int slot = 0; slot < kinds.slots.size(); slot++) {
      Integer column = ofBefore.operands().get(slot);
      earlier.add(
          column != null ? column : draft.column(draft.width(log.get(words + 1 + slot)), count));
    }
    return IntStream.range(0, log.size())
        .mapToObj(i -> draft.joined(List.of(earlier.get(i), log.get(i))))
        .toList();
  }

  private void scan(List<FieldScan> layer) {
    List<SegmentedScan.Input> inputs = new ArrayList<>();
    for (FieldScan scanned : layer) {
      int terms = draft.column(draft.width(fields.get(scanned.field())), rows);
      inputs.add(new SegmentedScan.Input(scanned.combiner(), draft.column(1, rows), terms));
    }
    draft.repeat(
        rows,
        row -> {
          Images images = placeholdersAt(row);
          int kind = kindAt(row);
          int goesOn = draft.load(continues, row);
          for (int i = 0; i < layer.size(); i++) {
            SegmentedScan.Input input = inputs.get(i);
            int width = draft.width(input.terms());
            Update update = layer.get(i).at(draft, kind, images);
            int term = update.termOrZero(graph, width);
            // A key's first row updates a zero.
            int fromZero = graph.binary(Op.AND, update.keeps(), graph.unary(Op.NOT, goesOn));
            draft.store(input.keeps(), row, graph.binary(Op.AND, update.keeps(), goesOn));
            draft.store(
                input.terms(),
                row,
                input.combiner().join(graph, fromZero, graph.constant(width, 0), term));
          }
        });
    List<Integer> results = SegmentedScan.of(draft, inputs);
    for (int i = 0; i < layer.size(); i++) {
      running.put(layer.get(i).field(), results.get(i));
    }
  }

  private void goRowByRow() {
    goesRowByRow = true;
    Map<Integer, Integer> carried = new TreeMap<>();
    Map<Integer, Integer> results = new TreeMap<>();
    for (int field = 0; field < fields.size(); field++) {
      if (!running.containsKey(field)) {
        int width = draft.width(fields.get(field));
        int cell = draft.column(width, 1);
        // A row evaluates every kind, so only the whole range of the type is sure to hold.
        draft.admit(cell, Held.of(graph, desk.placeholder(width)).with(Graph.PUBLIC));
        carried.put(field, cell);
        results.put(field, draft.column(width, rows));
      }
    }
    draft.repeat(
        rows,
        row -> {
          Images images = placeholdersAt(row);
          int only = draft.integer(0);
          carried.forEach(
              (field, cell) ->
                  images.put(kinds.olds.get(field), unlessFirst(row, draft.load(cell, only))));
          int kind = kindAt(row);
          carried.forEach(
              (field, cell) -> {
                int value =
                    graph.select(
                        kind,
                        kinds.updates.stream()
                            .mapToInt(each -> images.of(each.get(field)))
                            .toArray());
                draft.store(cell, only, value);
                draft.store(Objects.requireNonNull(results.get(field)), row, value);
              });
        });
    running.putAll(results);
  }

  private int kindAt(int row) {
    return draft.load(operands.get(0), row);
  }

  private Images placeholdersAt(int row) {
    Images images = new Images(desk);
    for (int slot = 0; slot < kinds.slots.size(); slot++) {
      images.put(kinds.slots.get(slot), draft.load(operands.get(slot + 1), row));
    }
    running.keySet().forEach(field -> images.put(kinds.olds.get(field), oldAt(field, row)));
    return images;
  }

  private int oldAt(int field, int row) {
    int column = Objects.requireNonNull(running.get(field));
    return unlessFirst(row, draft.load(column, draft.linear(row, 1, -1)));
  }

  private int unlessFirst(int row, int value) {
    return graph.mux(draft.load(continues, row), value, graph.constant(graph.width(value), 0));
  }

  /** For each row in its first place, what the field held before it. */
  int olds(int field) {
    return back(draft.map(draft.width(fields.get(field)), rows, row -> oldAt(field, row)));
  }

  int back(int sorted) {
    return draft.move(order, sorted, true);
  }
}
