package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.keyed.KeyedTable;
import org.jspecify.annotations.Nullable;

/**
 * The items of all lists in some rows of a log, as after {@code groupingBy}. They are a second log,
 * whose key is the list's key and a position. A list's size is a field of its own key.
 */
final class GroupItems {
  final Rows lists;
  final KeySpace space;
  final Refs items;
  final Numbers positions;

  /** For each list, whether it has been sorted in place; and then its items. */
  final Numbers isSorted;

  final Refs sortedItems;

  /** Whether there may be items past the end of a list, as after it has become shorter. */
  boolean hasStrayItems;

  /** Where the program took a view of these lists, which they must not change under. */
  final List<Span> views = new ArrayList<>();

  /** Counts the changes that an iterator would notice. */
  int changes;

  /** The loops that use an iterator which was made before they began. */
  final LoopMarks walking = new LoopMarks();

  private final Machine machine;

  /** The outermost loops that change the lists. */
  private final Set<Preparations> filling = new HashSet<>();

  GroupItems(Machine machine, Rows lists) {
    this.machine = machine;
    this.lists = lists;
    space = machine.tables.newSpace(lists.home, outer().site, true);
    items = new Refs(machine, space.home, 1, 0);
    sortedItems = new Refs(machine, space.home, 1, 0);
    positions = new Numbers(machine, space.home, Integer.SIZE, 1);
    isSorted = new Numbers(machine, lists.home, 1, field(Buffers.SIZE).length);
  }

  KeySpace outer() {
    return Objects.requireNonNull(lists.home.keys());
  }

  Numbers field(Field field) {
    return (Numbers) lists.parts.get(Buffers.offsetOf(machine, field));
  }

  /** All lists together have no more items, unless {@link #isFilling}. */
  int total() {
    return (int) Math.min(space.writes(), 1 << 28);
  }

  /** Whether an open loop changes the lists. If a round finds that later, it is staged again. */
  boolean isFilling() {
    field(Buffers.SIZE).noteRead();
    return filling.contains(outermostLoop());
  }

  /** Before a change of an item or a size. */
  void noteChange() {
    if (!views.isEmpty()) {
      throw machine.tables.choices.bar(views);
    }
    Preparations loop = outermostLoop();
    if (loop != null && filling.add(loop)) {
      field(Buffers.SIZE).version++;
    }
  }

  void noteView() {
    views.add(machine.wires.site);
    machine.scopes.undo.add(() -> views.remove(views.size() - 1));
  }

  void noteMarked() {
    if (walking.isAnyOpen(machine.scopes.current)) {
      throw machine.tables.choices.bar(views);
    }
    changes++;
    machine.scopes.undo.add(() -> changes--);
  }

  private @Nullable Preparations outermostLoop() {
    return Preparations.inside(lists.home.scope().depth, machine.scopes.current);
  }

  Num sizeOf(Num list) {
    Num size = field(Buffers.SIZE).read(list);
    return isFilling() ? size : Buffers.atMost(machine.wires, size, total());
  }

  void add(Num list, Num guard, Value item) {
    Wires wires = machine.wires;
    Num size = field(Buffers.SIZE).read(list);
    Num count = field(Buffers.CHANGES).read(list);
    field(Buffers.SIZE).write(list, guard, wires.binary(Op.ADD, size, Num.ofInt(1)));
    field(Buffers.CHANGES).write(list, guard, wires.binary(Op.ADD, count, Num.ofInt(1)));
    field(Buffers.IS_EMPTY).write(list, guard, Num.FALSE);
    put(list, size, guard, item);
  }

  void put(Num list, Num position, Num guard, Value item) {
    noteChange();
    Num slot = slotOf(list, position);
    space.present.write(slot, guard, Num.TRUE);
    positions.write(slot, guard, position);
    items.write(slot, guard, item);
  }

  /** Where the item at this position of the list in this slot is. */
  Num slotOf(Num list, Num position) {
    if (outer().isOfItems) {
      throw outer().refusal(Hindrance.TABLE_VALUE);
    }
    KeySpace.Cell cell = outer().split(list);
    SortedMap<String, Num> words =
        new TreeMap<>(machine.tables.ownerOf(outer()).wordsAt(cell.index()));
    words.put("~element", Num.ofInt(cell.column()));
    words.put("~position", position);
    return space.slotOf(words, KeyedTable.NONE);
  }
}
