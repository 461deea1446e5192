package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * The buffers of lists that are values of a log. Their arrays are {@link View}s of {@link
 * GroupItems}, so the model reads them as any other. This stands in for adding, and lets a stream
 * or a copy of one list be sorted and mapped with no loop over it.
 */
final class GroupLists {
  private static final Set<String> WALKING = Set.of("size", "isEmpty", "changes", "at", "forFirst");

  /**
   * What an array holds: the items of one list, as one of two storages has them.
   *
   * @param copiedAt set if the list itself must not change with the array
   */
  record View(
      GroupItems group, Num list, Refs items, Num isSorted, Refs sorted, @Nullable Span copiedAt) {}

  /** A buffer that a loop walks in place of the list's own. */
  private record Walk(GroupItems group, int changes, Span site, int depth) {}

  private final Machine machine;
  private final Wires wires;
  private final Derivations derivations;
  private final Map<Rows, GroupItems> groups = new LinkedHashMap<>();
  private final Map<Obj, View> views = new HashMap<>();
  private final Map<Obj, Walk> walks = new HashMap<>();

  GroupLists(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
    derivations = new Derivations(machine);
  }

  static boolean holdsLists(Rows rows) {
    return rows.home.keys() != null && rows.type.text().equals(Buffers.NAME);
  }

  private @Nullable GroupItems groupOf(Obj buffer) {
    Place.Lease lease = buffer.lease();
    return lease == null || buffer.type instanceof Type.ArrayType ? null : groups.get(lease.rows());
  }

  private static Num listOf(Obj buffer) {
    return Objects.requireNonNull(buffer.lease()).slot();
  }

  Collection<GroupItems> all() {
    return groups.values();
  }

  /** What the call gives, or null if the model is to run. */
  @Nullable Value standIn(MethodId method, List<Value> arguments) {
    if (groups.isEmpty() || !method.owner().equals(Buffers.NAME)) {
      return null;
    }
    Ref receiver = (Ref) arguments.get(0);
    Value last = arguments.get(arguments.size() - 1);
    Set<Obj> candidates = Candidates.of(receiver, wires).guards().keySet();
    candidates.forEach(buffer -> checkWalk(buffer, method.name()));
    if (method.name().equals("shrink")) {
      candidates.stream().filter(each -> groupOf(each) == null).forEach(this::checkShrinking);
    }
    if (method.name().equals("add")) {
      return candidates.stream().anyMatch(each -> groupOf(each) != null)
              && candidates.stream().allMatch(each -> groupOf(each) != null || isNew(each))
          ? add(receiver, last)
          : null;
    }
    if (!(receiver instanceof Obj buffer) || machine.tables.choices.isBarred(wires.site)) {
      return null;
    }
    return switch (method.name()) {
      case "groupToCopy" -> copy(buffer, storage -> storage);
      case "groupToWalk" -> walk(buffer);
      case "groupMapped" ->
          copy(buffer, from -> derivations.mapped(groupIn(buffer), from, (Ref) last));
      case "groupSorted" ->
          copy(buffer, from -> derivations.sorted(groupIn(buffer), from, (Ref) last));
      case "sortsAsGroup" -> Num.of(sort(buffer, (Ref) last));
      default -> null;
    };
  }

  private void checkWalk(Obj buffer, String method) {
    Walk walk = walks.get(buffer);
    if (walk == null) {
      return;
    }
    if (walk.changes != walk.group.changes || !WALKING.contains(method)) {
      throw machine.tables.choices.bar(List.of(walk.site));
    }
    walk.group.walking.mark(machine.scopes.current, walk.depth);
  }

  /** A copy is sorted with its whole list, so it must not lose an item. */
  private void checkShrinking(Obj buffer) {
    Ref items = (Ref) machine.memory.getField(buffer, Buffers.ITEMS);
    for (Obj array : Candidates.of(items, wires).guards().keySet()) {
      View view = views.get(array);
      if (view != null && view.copiedAt != null) {
        throw machine.tables.choices.bar(List.of(view.copiedAt));
      }
    }
  }

  private Value add(Ref buffers, Value item) {
    machine.effects.checkElement(buffers);
    machine.references.write(
        buffers,
        (buffer, guard) -> {
          machine.placed.checkUsable(buffer);
          GroupItems group = groupOf(buffer);
          if (group != null) {
            group.add(listOf(buffer), guard, item);
          } else {
            addFirst(buffer, guard, item);
          }
        });
    return Ref.VOID;
  }

  /** As the other choice in {@code map.getOrDefault(key, new ArrayList<>()).add(x)} is. */
  private boolean isNew(Obj buffer) {
    return buffer.hasCells()
        && buffer.depth == machine.scopes.current.depth
        && machine.memory.cell(buffer, Buffers.offsetOf(machine, Buffers.CHANGES)) instanceof Num n
        && n.is(0)
        && ((Num) machine.memory.getField(buffer, Buffers.SIZE)).is(0)
        && machine.memory.getField(buffer, Buffers.ITEMS) instanceof Obj array
        && !views.containsKey(array)
        && array.size > 0;
  }

  private void addFirst(Obj buffer, Num guard, Value item) {
    Memory memory = machine.memory;
    memory.setCell((Obj) memory.getField(buffer, Buffers.ITEMS), 0, guard, item);
    memory.setCell(buffer, Buffers.offsetOf(machine, Buffers.SIZE), guard, Num.ofInt(1));
    memory.setCell(buffer, Buffers.offsetOf(machine, Buffers.CHANGES), guard, Num.ofInt(1));
    memory.setCell(buffer, Buffers.offsetOf(machine, Buffers.IS_EMPTY), guard, Num.FALSE);
  }

  private @Nullable View viewIn(Obj buffer) {
    View view = views.get(machine.memory.getField(buffer, Buffers.ITEMS));
    return view == null || view.group.isFilling() ? null : view;
  }

  private GroupItems groupIn(Obj buffer) {
    return Objects.requireNonNull(viewIn(buffer)).group;
  }

  /** A new buffer with the items that the function makes of this one's; or the null reference. */
  private Ref copy(Obj buffer, Function<Refs, @Nullable Refs> change) {
    Obj array = changed(buffer, change);
    if (array == null) {
      return Ref.NULL;
    }
    return machine.memory.assemble(
        buffer.type,
        Map.of(
            Buffers.ITEMS.name(), array,
            Buffers.SIZE.name(), machine.memory.getField(buffer, Buffers.SIZE),
            Buffers.IS_EMPTY.name(), machine.memory.getField(buffer, Buffers.IS_EMPTY)));
  }

  private @Nullable Obj changed(Obj buffer, Function<Refs, @Nullable Refs> change) {
    View view = viewIn(buffer);
    if (view == null) {
      return null;
    }
    Refs items = view.isSorted.is(1) ? view.items : change.apply(view.items);
    Refs sorted = view.isSorted.is(0) ? view.sorted : change.apply(view.sorted);
    if (items == null || sorted == null) {
      return null;
    }
    view.group.noteView();
    return arrayOf(new View(view.group, view.list, items, view.isSorted, sorted, wires.site));
  }

  /** The list's own size and count of changes would be loaded anew in each round of a loop. */
  private Ref walk(Obj buffer) {
    GroupItems group = groupOf(buffer);
    Ref copy = group == null ? Ref.NULL : copy(buffer, storage -> storage);
    if (group != null && copy instanceof Obj walked) {
      walks.put(walked, new Walk(group, group.changes, wires.site, machine.scopes.current.depth));
    }
    return copy;
  }

  private boolean sort(Obj buffer, Ref order) {
    View view = viewIn(buffer);
    GroupItems group = groupOf(buffer);
    if (view == null) {
      return false;
    }
    if (group == null) {
      Obj array = changed(buffer, from -> derivations.sorted(view.group, from, order));
      if (array != null) {
        machine.effects.checkElement(buffer);
        machine.memory.setField(buffer, Buffers.ITEMS, array);
      }
      return array != null;
    }
    if (!derivations.sortInPlace(group, order)) {
      return false;
    }
    machine.effects.checkElement(buffer);
    group.noteView();
    group.isSorted.write(listOf(buffer), Num.TRUE, Num.TRUE);
    return true;
  }

  /** In place of moving the array of a buffer that becomes one of these rows. */
  void moveItems(Obj buffer, Rows rows, Num slot, Num guard) {
    GroupItems group = groups.computeIfAbsent(rows, unused -> new GroupItems(machine, rows));
    Num size = (Num) machine.memory.getField(buffer, Buffers.SIZE);
    if (wires.max(size) > (size.isConstant() ? KeySpace.LONGEST_ARRAY : 1)
        || !(machine.memory.getField(buffer, Buffers.ITEMS) instanceof Obj array)) {
      throw group.outer().refusal(Hindrance.TABLE_VALUE);
    }
    group.noteChange();
    group.hasStrayItems |= !group.outer().isInserting;
    for (int i = 0; i < wires.max(size); i++) {
      Num isItem = wires.and(guard, wires.binary(Op.LT, Num.ofInt(i), size));
      group.put(slot, Num.ofInt(i), isItem, Objects.requireNonNull(machine.memory.cell(array, i)));
    }
  }

  /** An item of a view, or a field of a list's buffer that is not as stored; else null. */
  @Nullable Value read(Obj object, Num index) {
    View view = views.get(object);
    if (view != null) {
      Num slot = view.group.slotOf(view.list, index);
      return view.isSorted.isConstant()
          ? (view.isSorted.is(1) ? view.sorted : view.items).read(slot)
          : wires.choose(view.isSorted, view.sorted.read(slot), view.items.read(slot));
    }
    GroupItems group = groupOf(object);
    if (group == null) {
      return null;
    }
    Num list = listOf(object);
    if (index.is(Buffers.offsetOf(machine, Buffers.SIZE))) {
      return group.sizeOf(list);
    }
    if (!index.is(Buffers.offsetOf(machine, Buffers.ITEMS))) {
      return null;
    }
    return arrayOf(
        new View(group, list, group.items, group.isSorted.read(list), group.sortedItems, null));
  }

  private Obj arrayOf(View view) {
    int length = view.group.isFilling() ? 1 << 28 : view.group.total();
    Rows lists = view.group.lists;
    Place.Lease lease = lists.place(view.list, lists.moves(), null).lease();
    Obj array =
        machine.memory.placed(
            Buffers.OBJECTS, length, new Place(List.of(view.items), view.list, lease));
    views.put(array, view);
    return array;
  }

  /** Whether this has done the write. */
  boolean write(Obj object, Num index, Num guard, Value value) {
    View view = views.get(object);
    if (view != null) {
      if (view.copiedAt != null) {
        throw machine.tables.choices.bar(List.of(view.copiedAt));
      }
      // The models write past a list's end too, as a sort does its padding.
      view.group.hasStrayItems = true;
      view.group.put(view.list, index, guard, value);
      return true;
    }
    GroupItems group = groupOf(object);
    if (group == null) {
      return false;
    }
    if (index.is(Buffers.offsetOf(machine, Buffers.ITEMS))) {
      throw group.outer().refusal(Hindrance.TABLE_VALUE);
    } else if (index.is(Buffers.offsetOf(machine, Buffers.SIZE))) {
      group.noteChange();
      group.hasStrayItems = true;
    } else if (index.is(Buffers.offsetOf(machine, Buffers.CHANGES))) {
      group.noteMarked();
    }
    return false;
  }

  static boolean isItems(Obj array) {
    Place.Lease lease = array.lease();
    return lease != null && array.type instanceof Type.ArrayType && holdsLists(lease.rows());
  }
}
