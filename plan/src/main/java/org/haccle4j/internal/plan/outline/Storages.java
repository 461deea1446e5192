package org.haccle4j.internal.plan.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Workspace;
import org.haccle4j.internal.plan.place.RingPrices;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Rings;
import org.jspecify.annotations.Nullable;

/** Where each column of a nest is in the plan. */
final class Storages {
  private record Storage(Encoding encoding, List<Integer> lanes, Function<Index, Operand> cell) {}

  private final Workspace space;
  private final Indices indices;
  private final List<Column> columns = new ArrayList<>();
  private final TreeSet<Integer> ringColumns = new TreeSet<>();
  private final Map<Integer, Storage> storages = new HashMap<>();

  /** For an input column, the plan's column that has it in the ring too. */
  private final Map<Integer, Integer> entered = new HashMap<>();

  Storages(Workspace space, Indices indices) {
    this.space = space;
    this.indices = indices;
  }

  List<Column> columns() {
    return columns;
  }

  Rings rings(@Nullable RingPrices prices) {
    return prices == null || ringColumns.isEmpty()
        ? Rings.NONE
        : new Rings(ringColumns, prices.summands(), prices.masks());
  }

  void bind(int column, Encoding encoding, Function<Index, Operand> cell) {
    storages.put(column, new Storage(encoding, List.of(), cell));
  }

  /** Gives the number of a new column of the plan, which has a copy for each lane. */
  int allocate(int column, List<Integer> lanes, Encoding encoding, boolean inRing) {
    int length = Math.toIntExact(space.column(column).length() * space.rounds(lanes));
    int number = add(new Column(encoding.bits(), length), inRing);
    storages.put(column, new Storage(encoding, lanes, index -> new Operand.Cell(number, index)));
    return number;
  }

  /** Gives the number of a new ring column, for this input. */
  int enter(int column, int width) {
    int number = add(new Column(width, space.column(column).length()), true);
    entered.put(column, number);
    return number;
  }

  private int add(Column column, boolean inRing) {
    columns.add(column);
    if (inRing) {
      ringColumns.add(columns.size() - 1);
    }
    return columns.size() - 1;
  }

  /** Of the plan's column, where the nest's was allocated with no lanes. */
  int number(int column) {
    return operand(column, space.index(0)).column();
  }

  Encoding encoding(int column) {
    return storage(column).encoding();
  }

  Operand operand(int column, int index) {
    Storage storage = storage(column);
    return storage.cell().apply(indices.cell(index, storage.lanes()));
  }

  /** Of a ring column, or of an input that has entered. */
  Operand.Cell inRing(int column, int index) {
    Integer twin = entered.get(column);
    return twin == null
        ? (Operand.Cell) operand(column, index)
        : new Operand.Cell(twin, indices.cell(index, List.of()));
  }

  private Storage storage(int column) {
    return Objects.requireNonNull(storages.get(column));
  }
}
