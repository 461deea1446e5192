package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.loop.Statement;
import org.jspecify.annotations.Nullable;

/** Items of any kind as plain columns, one for each word of their {@link Layout}. */
record Packed(Machine machine, int rows, Layout layout, List<Numbers> columns) {

  /** At least two rows. The function is called in a loop, and reads the item at a slot. */
  static Packed of(Machine machine, int rows, Function<Num, Value> items) {
    Layout[] layout = new Layout[1];
    List<Numbers> columns =
        columns(
            machine,
            rows,
            slot -> {
              List<Num> words = new ArrayList<>();
              layout[0] = Layout.of(machine, items.apply(slot), words);
              return words;
            });
    return new Packed(machine, rows, layout[0], columns);
  }

  /**
   * Columns with the words that the function gives for each slot. Do not write to them: a word that
   * is just a cell of an older column gives that column, since a sort moves its own key for free.
   */
  static List<Numbers> columns(Machine machine, int rows, Function<Num, List<Num>> words) {
    Storage.Home home = machine.scopes.here();
    List<Numbers> columns = new ArrayList<>();
    machine.scopes.repeat(
        rows,
        slot -> {
          columns.clear();
          for (Num word : words.apply(slot)) {
            Numbers column = sourceOf(word, slot, machine.scopes.current);
            if (column == null || column.length != rows) {
              column = new Numbers(machine, home, word.width(), rows);
              column.write(slot, Num.TRUE, word);
            }
            columns.add(column);
          }
        });
    return columns;
  }

  private static @Nullable Numbers sourceOf(Num word, Num slot, Scope round) {
    for (Storage storage : round.reads.keySet()) {
      if (storage instanceof Numbers older
          && round.statements.contains(
              new Statement.Load(word.node(), older.column, slot.node()))) {
        return older;
      }
    }
    return null;
  }

  /** The same items in new columns, which may be written. */
  Packed copied() {
    return with(columns.stream().map(column -> copyOf(machine, column)).toList());
  }

  static Numbers copyOf(Machine machine, Numbers column) {
    Numbers copy = new Numbers(machine, machine.scopes.here(), column.width, column.length);
    machine.scopes.repeat(
        (int) column.length, slot -> copy.write(slot, Num.TRUE, column.read(slot)));
    return copy;
  }

  /** Rows of zeros look alike, which halves the cost of closing gaps with a network. */
  Packed zeroUnless(Numbers keeps) {
    Wires wires = machine.wires;
    return with(
        columns(
            machine,
            rows,
            slot ->
                columns.stream()
                    .map(
                        words ->
                            wires.choose(
                                keeps.read(slot), words.read(slot), Num.of(words.width, 0)))
                    .map(Num.class::cast)
                    .toList()));
  }

  Packed moved(Permutation permutation) {
    return with(columns.stream().map(column -> permutation.move(column, false)).toList());
  }

  /** The same layout on other columns. */
  Packed with(List<Numbers> others) {
    return new Packed(machine, rows, layout, others);
  }

  Value read(Num slot) {
    return build(columns.stream().map(column -> column.read(slot)).toList());
  }

  Value build(List<Num> words) {
    return layout.build(machine, words.iterator());
  }

  /** For items that are references. */
  Storage toStorage() {
    Storage storage = Storage.of(machine, machine.scopes.here(), Type.OBJECT, rows);
    machine.scopes.repeat(rows, slot -> storage.write(slot, Num.TRUE, read(slot)));
    return storage;
  }
}
