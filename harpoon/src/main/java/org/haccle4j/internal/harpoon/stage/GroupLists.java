package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.keyed.KeyedTable;
import org.jspecify.annotations.Nullable;

/**
 * The lists that are values of a log, as after {@code groupingBy}. A list's size is a field of its
 * key, and its items are a second log, whose key is the list's key and a position.
 */
final class GroupLists {
  /** The items of all buffers in some rows. */
  private static final class Items {
    final KeySpace space;
    final Refs refs;

    /** The outermost loops that add to them, where the total is not known yet. */
    final Set<Preparations> filling = new HashSet<>();

    Items(KeySpace space, Refs refs) {
      this.space = space;
      this.refs = refs;
    }
  }

  private final Machine machine;
  private final Wires wires;
  private final Map<Rows, Items> items = new HashMap<>();

  GroupLists(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
  }

  static boolean holdsLists(Rows rows) {
    return rows.home.keys() != null && rows.type.text().equals(Buffers.NAME);
  }

  private static boolean isGrouped(Obj object) {
    Place.Lease lease = object.lease();
    return lease != null && object.type instanceof Type.ClassType && holdsLists(lease.rows());
  }

  /** Whether this has done the work of the call. */
  boolean standIn(MethodId method, List<Value> arguments) {
    if (items.isEmpty() || !method.owner().equals(Buffers.NAME) || !method.name().equals("add")) {
      return false;
    }
    Ref buffer = (Ref) arguments.get(0);
    Set<Obj> candidates = Candidates.of(buffer, wires).guards().keySet();
    if (!candidates.stream().allMatch(GroupLists::isGrouped)) {
      return false;
    }
    machine.effects.checkElement(buffer);
    machine.references.write(buffer, (list, guard) -> add(list, guard, arguments.get(1)));
    return true;
  }

  private void add(Obj buffer, Num guard, Value item) {
    machine.placed.checkUsable(buffer);
    Place.Lease lease = Objects.requireNonNull(buffer.lease());
    Rows rows = lease.rows();
    Num size = (Num) part(rows, Buffers.SIZE).read(lease.slot());
    Num changes = (Num) part(rows, Buffers.CHANGES).read(lease.slot());
    part(rows, Buffers.SIZE).write(lease.slot(), guard, wires.binary(Op.ADD, size, Num.ofInt(1)));
    part(rows, Buffers.CHANGES)
        .write(lease.slot(), guard, wires.binary(Op.ADD, changes, Num.ofInt(1)));
    part(rows, Buffers.IS_EMPTY).write(lease.slot(), guard, Num.FALSE);
    put(rows, lease.slot(), size, guard, item);
  }

  private void put(Rows rows, Num list, Num position, Num guard, Value item) {
    Items own = itemsOf(rows);
    Preparations loop = outermostLoop(rows);
    if (loop != null && own.filling.add(loop)) {
      // The round may have taken a size for bounded, and must be staged again.
      part(rows, Buffers.SIZE).version++;
    }
    Num slot = slotOf(rows, list, position);
    own.space.present.write(slot, guard, Num.TRUE);
    own.refs.write(slot, guard, item);
  }

  /** In place of moving the array of a buffer that becomes one of these rows. */
  void moveItems(Obj buffer, Rows rows, Num slot, Num guard) {
    Num size = (Num) machine.memory.getField(buffer, Buffers.SIZE);
    if (!size.isConstant()
        || size.bits() > KeySpace.LONGEST_ARRAY
        || !(machine.memory.getField(buffer, Buffers.ITEMS) instanceof Obj array)) {
      throw spaceOf(rows).refusal(Hindrance.TABLE_VALUE);
    }
    var unused = itemsOf(rows);
    for (int i = 0; i < size.bits(); i++) {
      put(rows, slot, Num.ofInt(i), guard, Objects.requireNonNull(machine.memory.cell(array, i)));
    }
  }

  /** A field of such a buffer, where it differs from what its storage has; else null. */
  @Nullable Value read(Obj buffer, int offset) {
    if (!isGrouped(buffer)) {
      return null;
    }
    Place.Lease lease = Objects.requireNonNull(buffer.lease());
    Rows rows = lease.rows();
    Items own = itemsOf(rows);
    int capacity = (int) Math.min(own.space.writes(), 1 << 28);
    boolean isFilling = own.filling.contains(outermostLoop(rows));
    if (offset == offsetOf(Buffers.SIZE) && !isFilling) {
      return Buffers.atMost(wires, (Num) part(rows, Buffers.SIZE).read(lease.slot()), capacity);
    }
    if (offset != offsetOf(Buffers.ITEMS)) {
      return null;
    }
    // The size is read so that a round which goes on to add is staged again.
    var unused = part(rows, Buffers.SIZE).read(lease.slot());
    Place place = new Place(List.of(own.refs), lease.slot(), lease);
    return machine.memory.placed(Buffers.OBJECTS, isFilling ? 1 << 28 : capacity, place);
  }

  void checkWrite(Obj buffer, int offset) {
    if (isGrouped(buffer) && offset == offsetOf(Buffers.ITEMS)) {
      throw spaceOf(Objects.requireNonNull(buffer.lease()).rows()).refusal(Hindrance.TABLE_VALUE);
    }
  }

  static boolean isItems(Obj array) {
    Place.Lease lease = array.lease();
    return lease != null && array.type instanceof Type.ArrayType && holdsLists(lease.rows());
  }

  /** Where the item at this position of the list in this slot is. */
  Num slotOf(Rows rows, Num list, Num position) {
    KeySpace outer = spaceOf(rows);
    if (outer.isOfItems) {
      throw outer.refusal(Hindrance.TABLE_VALUE);
    }
    KeySpace.Cell cell = outer.split(list);
    SortedMap<String, Num> words =
        new TreeMap<>(machine.tables.ownerOf(outer).wordsAt(cell.index()));
    words.put("~element", Num.ofInt(cell.column()));
    words.put("~position", position);
    return itemsOf(rows).space.slotOf(words, KeyedTable.NONE);
  }

  private Items itemsOf(Rows rows) {
    return items.computeIfAbsent(
        rows,
        unused -> {
          KeySpace space = machine.tables.newSpace(rows.home, spaceOf(rows).site, true);
          return new Items(space, new Refs(machine, space.home, 1, 0));
        });
  }

  private @Nullable Preparations outermostLoop(Rows rows) {
    return Preparations.inside(rows.home.scope().depth, machine.scopes.current);
  }

  private static KeySpace spaceOf(Rows rows) {
    return Objects.requireNonNull(rows.home.keys());
  }

  private Storage part(Rows rows, Field field) {
    return rows.parts.get(offsetOf(field));
  }

  int offsetOf(Field field) {
    List<Field> fields = machine.program.classDef(Buffers.NAME).fields();
    return fields.stream().map(Field::name).toList().indexOf(field.name());
  }
}
