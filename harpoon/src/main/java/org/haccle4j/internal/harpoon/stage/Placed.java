package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** The arrays and objects whose cells are in storage: making, reading, copying and moving them. */
final class Placed {
  private final Machine machine;
  private final Wires wires;

  Placed(Machine machine, Wires wires) {
    this.machine = machine;
    this.wires = wires;
  }

  /** Whether a new array with these dimensions is long enough for columns. */
  boolean suits(int... sizes) {
    double cells = 1;
    for (int size : sizes) {
      cells *= size;
    }
    return cells >= machine.scopes.tactic.leastColumn()
        && machine.scopes.isOn()
        && !machine.control.frame.isUnrolled;
  }

  /** Each size is the room for the length of the same dimension. */
  Obj create(Type.ArrayType type, int[] sizes, List<Num> lengths) {
    return array(type, sizes[0], blanks(type.element(), sizes, lengths, 1, sizes[0]))
        .withLength(lengths.get(0));
  }

  private Storage blanks(Type type, int[] sizes, List<Num> lengths, int dimension, long slots) {
    Storage.Home home = machine.scopes.here();
    if (slots > Integer.MAX_VALUE) {
      throw machine.budget.exhausted();
    }
    if (dimension == sizes.length) {
      return type instanceof Type.Primitive
          ? Storage.of(machine, home, type, slots)
          : Refs.ofNulls(machine, home, slots);
    }
    int size = sizes[dimension];
    Storage cells =
        blanks(((Type.ArrayType) type).element(), sizes, lengths, dimension + 1, slots * size);
    Num length = lengths.get(dimension);
    Lengths alike = length.is(size) ? Lengths.FULL : new Lengths.Alike(length);
    return Refs.of(
        machine,
        new Rows(machine, home, type, size, Rows.Entry.BY_MOVE, List.of(cells), alike),
        slots);
  }

  /** Of zeros, or of {@link Ref#VACANT}. */
  Obj vacant(Type.ArrayType type, int size) {
    return array(type, size, Storage.of(machine, machine.scopes.here(), type.element(), size));
  }

  Obj array(Type type, int size, Storage elements) {
    return machine.effects.made(machine.memory.placed(type, size, Place.owning(elements)));
  }

  /** {@code index} is the offset of a field, or follows from counters. */
  Value read(Obj object, Num index) {
    Storage part = part(object, index);
    Value ofList = machine.groupLists.read(object, index);
    return ofList != null ? ofList : part.read(slot(object, index));
  }

  void write(Obj object, Num index, Num guard, Value value) {
    Place.Lease lease = object.lease();
    if (lease != null) {
      lease.rows().noteChange();
    }
    Storage part = part(object, index);
    if (!machine.groupLists.write(object, index, guard, value)) {
      part.write(slot(object, index), guard, value);
    }
    if (object.length != null && part instanceof Refs refs && wires.isCounted(index)) {
      // No run sees the null that it leaves past its own length.
      Num isInside = wires.binary(Op.LT, index, object.length);
      if (!Ref.isVacant(value)
          && machine.givens.follows(isInside, wires.and(refs.pathGuard(), guard))) {
        refs.noteFilled(slot(object, index));
      }
    }
    object.isWrittenInPlace = true;
  }

  private Storage part(Obj object, Num index) {
    checkUsable(object);
    List<Storage> parts = Objects.requireNonNull(object.place).parts();
    return parts.get(object.type instanceof Type.ArrayType ? 0 : (int) index.bits());
  }

  private Num slot(Obj object, Num index) {
    Num first = Objects.requireNonNull(object.place).first();
    return object.type instanceof Type.ArrayType ? wires.binary(Op.ADD, first, index) : first;
  }

  void checkUsable(Obj object) {
    if (object.isReplaced) {
      throw Hindrance.ALIAS.at(wires.site);
    }
    if (object.place != null) {
      object.place.check();
    }
  }

  /** Whether nothing can change the object's own cells, so that it can be stored as a copy. */
  boolean isValue(Obj object) {
    if (object.constantCells != null) {
      return StaticHeap.isValue(object) && !object.type.equals(Type.STRING);
    }
    return object.built
        && object.place == null
        && object.type instanceof Type.ClassType
        && machine.memory.fields(object.type).stream().allMatch(Field::isFinal);
  }

  /** Set for an array that is a value of a log. Only a constant can index it. */
  static @Nullable KeySpace keysOf(Obj array) {
    Place.Lease lease = array.lease();
    return lease == null || GroupLists.isItems(array) ? null : lease.rows().home.keys();
  }

  /** Copies the first elements of an array into storage, from a slot on. */
  void copy(Obj array, int count, Storage target, Num first, Num guard) {
    KeySpace keys = target.home.keys() != null ? target.home.keys() : keysOf(array);
    if (keys != null && count > KeySpace.LONGEST_ARRAY) {
      throw keys.refusal(Hindrance.TABLE_VALUE);
    }
    if (array.place != null && keys == null) {
      machine.scopes.repeat(
          count, i -> target.write(wires.binary(Op.ADD, first, i), guard, read(array, i)));
      return;
    }
    for (int i = 0; i < count; i++) {
      Value element = machine.memory.cell(array, i);
      if (element != null) {
        target.write(wires.binary(Op.ADD, first, Num.ofInt(i)), guard, element);
      }
    }
  }

  /**
   * Makes an object of this round a row, as in {@code table[i] = row}. References to it follow it
   * there, if every run that has them moves it.
   */
  void move(Obj object, Rows rows, Num slot, Num guard) {
    rows.holdsCopies |= object.isCopy;
    machine.tables.checkMove(object, rows.home);
    rows.noteArrival();
    rows.noteMove(wires.affine(slot));
    Place place = rows.place(slot, rows.moves(), null);
    if (object.type instanceof Type.ArrayType) {
      copy(object, object.size, rows.parts.get(0), place.first(), guard);
      rows.lengths.write(slot, guard, object);
    } else {
      for (int i = 0; i < object.size; i++) {
        Value field = machine.memory.cell(object, i);
        if (GroupLists.holdsLists(rows) && i == Buffers.offsetOf(machine, Buffers.ITEMS)) {
          machine.groupLists.moveItems(object, rows, slot, guard);
        } else if (field != null) {
          rows.parts.get(i).write(slot, guard, field);
        }
      }
    }
    // An object that leads back to itself has moved by now, as a part of itself.
    checkUsable(object);
    if (object.lease() != null) {
      throw Hindrance.ALIAS.at(wires.site);
    }
    if (guard.is(1) && object.birth == machine.control.path()) {
      relocate(object, place);
    } else {
      replace(object);
    }
  }

  /** Puts a copy of one of these rows, each of which has its guard, in a slot. */
  void copyFrozen(Map<Obj, Num> sources, Rows rows, Num slot) {
    sources.forEach(
        (row, guard) -> {
          Place.Lease lease = Objects.requireNonNull(row.lease());
          if (lease.rows() != rows || !Value.same(lease.slot(), slot)) {
            lease.rows().freeze();
            copy(row, row.size, rows.parts.get(0), rows.place(slot, 0, null).first(), guard);
            rows.lengths.write(slot, guard, row);
          }
        });
    rows.noteMove(wires.affine(slot));
  }

  void relocate(Obj object, @Nullable Place place) {
    Place before = object.place;
    object.place = place;
    machine.scopes.undo.add(() -> object.place = before);
    machine.references.forget();
  }

  /** A copy stands for the object from now on, so a use of the object itself gives up rolling. */
  void replace(Obj object) {
    checkUsable(object);
    object.isReplaced = true;
    machine.scopes.undo.add(() -> object.isReplaced = false);
    machine.references.forget();
  }

  /**
   * Whether two references are the same row; null if their objects' identities tell. Gives up
   * rolling where neither does.
   */
  @Nullable Num same(Ref a, Ref b) {
    if (a == b || !machine.scopes.tactic.rolls()) {
      return null;
    }
    Set<Obj> theirs = Candidates.of(b, wires).guards().keySet();
    for (Obj x : Candidates.of(a, wires).guards().keySet()) {
      for (Obj y : theirs) {
        if (x == y || !x.type.equals(y.type) || StaticHeap.isValue(x)) {
          continue;
        }
        checkUsable(x);
        checkUsable(y);
        Place.Lease mine = x.lease();
        Place.Lease other = y.lease();
        boolean areRows = mine != null && other != null && mine.rows() == other.rows();
        if (mine != null
            && other != null
            && areRows
            && mine.rows().home.keys() == null
            && !x.isCopy
            && a == x
            && b == y) {
          return wires.binary(Op.EQ, mine.slot(), other.slot());
        }
        // A copy of a row can be no array but a row, or another copy.
        boolean mayMatch =
            !(x.type instanceof Type.ArrayType)
                || ((mine != null || x.isCopy) && (other != null || y.isCopy));
        if (areRows || (mayMatch && (x.isCopy || y.isCopy))) {
          throw Hindrance.IDENTITY.at(wires.site);
        }
      }
    }
    return null;
  }
}
