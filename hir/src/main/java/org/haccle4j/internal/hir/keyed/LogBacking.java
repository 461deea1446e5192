package org.haccle4j.internal.hir.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A {@link KeyedTable} as a log of its writes. A loop over the entries first has the log arranged:
 * one row for each entry, at the front and in the table's order.
 */
final class LogBacking implements Backing {
  private final Desk desk;
  private final Draft draft;
  private final Graph graph;
  private final KeyedTable table;
  private final List<Integer> fields;
  private final List<Records> parts = new ArrayList<>();

  /** If the one part is sorted by key, and ends each run with a valid row: where runs go on. */
  private int continues = KeyedTable.NONE;

  private int arrangedEpoch = KeyedTable.NONE;

  /** Inside a loop that writes, the log has room for all its rounds; this is the row of event 0. */
  private int origin = KeyedTable.NONE;

  LogBacking(Desk desk, KeyedTable table, List<Integer> fields) {
    this.desk = desk;
    this.draft = desk.draft;
    this.graph = desk.graph;
    this.table = table;
    this.fields = fields;
  }

  @Override
  public List<Integer> fields() {
    return fields;
  }

  @Override
  public boolean isSecret(Access access) {
    return desk.address(access.index()) instanceof Address.ByKey;
  }

  @Override
  public List<Integer> keyOf(int index) {
    return Objects.requireNonNull(desk.address(index)).nodes();
  }

  @Override
  public @Nullable Records rows() {
    if (parts.size() > 1) {
      List<Integer> columns = new ArrayList<>();
      for (int i = 0; i < parts.get(0).columns().size(); i++) {
        int column = i;
        columns.add(draft.joined(parts.stream().map(part -> part.columns().get(column)).toList()));
      }
      set(Records.of(columns, parts.get(0).keys().size()), KeyedTable.NONE);
    }
    return parts.isEmpty() ? null : parts.get(0);
  }

  @Override
  public boolean isBlank(int field) {
    return parts.stream()
        .map(part -> draft.held(valuesOf(part, field)))
        .allMatch(held -> held.min() == 0 && held.max() == 0);
  }

  private void set(Records rows, int newContinues) {
    parts.clear();
    parts.add(rows);
    continues = newContinues;
    arrangedEpoch = KeyedTable.NONE;
  }

  @Override
  public void append(Records rows, int position) {
    if (origin == KeyedTable.NONE) {
      parts.add(rows);
      continues = KeyedTable.NONE;
      arrangedEpoch = KeyedTable.NONE;
    } else {
      copy(rows, 0, parts.get(0), graph.binary(Op.ADD, origin, position));
    }
  }

  @Override
  public void replace(Records sorted, Fold fold, int position) {
    if (origin == KeyedTable.NONE) {
      set(sorted, fold.continues);
    } else {
      copy(
          sorted.map(fold::back),
          fold.firstEvent(),
          parts.get(0),
          graph.binary(Op.ADD, origin, position));
    }
  }

  @Override
  public boolean isReplaceable() {
    return origin == KeyedTable.NONE;
  }

  @Override
  public void replaceAll(Records rows) {
    set(rows, draft.column(1, draft.length(rows.valid()) + 1));
  }

  private void copy(Records from, int first, Records to, int place) {
    draft.repeat(
        draft.length(from.valid()) - first,
        row -> {
          for (int i = 0; i < from.columns().size(); i++) {
            int value = draft.load(from.columns().get(i), draft.linear(row, 1, first));
            draft.store(to.columns().get(i), graph.binary(Op.ADD, place, row), value);
          }
        });
  }

  @Override
  public void during(Event.Log loop, int position, Runnable code) {
    Records before = rows();
    if (origin != KeyedTable.NONE || !loop.writes()) {
      code.run();
      return;
    }
    int earlier = before == null ? 0 : draft.length(before.valid());
    set(room(loop, earlier), KeyedTable.NONE);
    if (before != null) {
      copy(before, 0, parts.get(0), draft.integer(0));
    }
    origin = graph.binary(Op.SUB, draft.integer(earlier), position);
    code.run();
    origin = KeyedTable.NONE;
  }

  /** A round reads the rows of earlier ones, so their ranges must be known before. */
  private Records room(Event.Log loop, int earlier) {
    int rows = earlier + loop.rows();
    List<Integer> keys = new ArrayList<>();
    for (int word : keyOf(loop.events().get(0).index)) {
      keys.add(draft.column(graph.width(word), rows));
    }
    for (Event event : loop.events()) {
      for (int i = 0; i < keys.size(); i++) {
        draft.admit(keys.get(i), Held.of(graph, keyOf(event.index).get(i)));
      }
    }
    int valid = draft.column(1, rows);
    draft.admit(valid, new Held(Graph.PUBLIC, -1, 0));
    List<Integer> values = new ArrayList<>();
    for (int field : fields) {
      values.add(draft.column(draft.width(field), rows));
      draft.admit(values.get(values.size() - 1), draft.held(field));
    }
    return new Records(keys, valid, values);
  }

  @Override
  public Statement prepare(Statement statement) {
    List<Access> accesses =
        Access.in(List.of(statement)).stream().filter(a -> fields.contains(a.column())).toList();
    List<Access> toEntries = accesses.stream().filter(access -> !isSecret(access)).toList();
    if (toEntries.isEmpty()) {
      return statement;
    }
    Address.Entry first = entryOf(toEntries.get(0));
    if (toEntries.stream().anyMatch(access -> entryOf(access).epoch() != first.epoch())
        || (toEntries.size() < accesses.size() && accesses.stream().anyMatch(Access::isStore))) {
      throw new Unbatchable(fields.get(0));
    }
    if (arrangedEpoch != first.epoch()) {
      arrange(first.capacity());
      arrangedEpoch = first.epoch();
    }
    return Access.replaced(List.of(statement), column -> true, this::inPlace).get(0);
  }

  private Address.Entry entryOf(Access access) {
    return (Address.Entry) Objects.requireNonNull(desk.address(access.index()));
  }

  private Statement inPlace(Statement statement) {
    Access access = Access.of(statement);
    return access == null || !fields.contains(access.column()) || isSecret(access)
        ? statement
        : access.at(valuesOf(parts.get(0), access.column()), entryOf(access).position());
  }

  private int valuesOf(Records rows, int field) {
    return rows.values().get(fields.indexOf(field));
  }

  private void arrange(int capacity) {
    Records sorted = sortedByKey();
    int rows = draft.length(sorted.valid());
    int isEntry =
        draft.map(
            1,
            rows,
            row -> {
              int isValid = draft.load(sorted.valid(), row);
              int present = draft.load(valuesOf(sorted, table.present()), row);
              int isLast = Records.endsRun(draft, continues, row);
              return graph.binary(Op.AND, graph.binary(Op.AND, isValid, present), isLast);
            });
    int order =
        draft.order(
            table.since() == KeyedTable.NONE
                ? List.of(isEntry)
                : List.of(isEntry, valuesOf(sorted, table.since())));
    // A row that is no entry may hold what no load expects.
    Records front =
        new Records(sorted.keys(), isEntry, sorted.values())
            .map(column -> front(draft.move(order, zeroUnless(isEntry, column), false), capacity));
    fields.forEach(field -> draft.admit(valuesOf(front, field), draft.held(field)));
    set(front, KeyedTable.NONE);
  }

  private int zeroUnless(int keeps, int column) {
    int zero = graph.constant(draft.width(column), 0);
    return draft.map(
        draft.width(column),
        draft.length(column),
        row -> graph.mux(draft.load(keeps, row), draft.load(column, row), zero));
  }

  /** A copy, since the program may store to its entries. */
  private int front(int column, int capacity) {
    int front = draft.column(draft.width(column), Math.max(1, capacity));
    draft.repeat(
        Math.min(capacity, draft.length(column)),
        row -> draft.store(front, row, draft.load(column, row)));
    return front;
  }

  private Records sortedByKey() {
    Records rows = rows();
    if (rows == null) {
      throw new Unbatchable(fields.get(0));
    }
    if (continues == KeyedTable.NONE) {
      int isVoid =
          draft.map(
              1,
              draft.length(rows.valid()),
              row -> graph.unary(Op.NOT, draft.load(rows.valid(), row)));
      int order = draft.order(Stream.concat(rows.keys().stream(), Stream.of(isVoid)).toList());
      Records sorted = rows.map(column -> draft.move(order, column, false));
      set(sorted, Records.continuing(draft, sorted.keys()));
    }
    return parts.get(0);
  }
}
