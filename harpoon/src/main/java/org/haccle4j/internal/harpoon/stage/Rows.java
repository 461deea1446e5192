package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Objects of one class, or arrays of one type and size, each in a slot: {@code Point[]} has storage
 * for every {@code x} and for every {@code y}, and {@code int[][]} one for all its ints.
 */
final class Rows {
  final Type type;
  final int size;

  /** How an object comes to be in a slot. */
  enum Entry {
    /** It never changes, so a copy of its fields serves as well, but for its identity. */
    BY_VALUE,
    /** It was made here, or moved here, and lives nowhere else. */
    BY_MOVE,
    /** As in {@code best = rows[i]}: it is a copy of another row, and neither may change. */
    BY_FROZEN_COPY
  }

  final Entry entry;

  /** One for each field; for arrays one in all, with {@code size} slots for each array. */
  final List<Storage> parts;

  final Lengths lengths;
  final Storage.Home home;
  private final Machine machine;

  /** The slots that another object has moved into, in order; null for slots that are not known. */
  private final List<@Nullable Affine> moves = new ArrayList<>();

  private boolean isBeingSearched;
  private boolean isFrozen;

  /** Whether other storage of a log refers to these objects by their slots. */
  private boolean isLent;

  private final LoopMarks displacing = new LoopMarks();

  /** Whether some of the objects stand for others, as after a sort. Then none may change. */
  boolean holdsCopies;

  /** The count of all stores when one of the objects was last changed. */
  private long changedAt = -1;

  Rows(Machine machine, Storage.Home home, Type type, int size, Entry entry, List<Storage> parts) {
    this(machine, home, type, size, entry, parts, Lengths.FULL);
  }

  Rows(
      Machine machine,
      Storage.Home home,
      Type type,
      int size,
      Entry entry,
      List<Storage> parts,
      Lengths lengths) {
    this.lengths = lengths;
    this.machine = machine;
    this.home = home;
    this.type = type;
    this.size = size;
    this.entry = entry;
    this.parts = parts;
    if (home.keys() != null) {
      home.keys().rows.add(this);
    }
  }

  Obj read(Num slot) {
    if (entry != Entry.BY_VALUE) {
      return view(slot, moves.size(), null);
    }
    List<Value> cells =
        IntStream.range(0, size).mapToObj(i -> partOf(i).read(slotOf(slot, i))).toList();
    Obj copy = machine.memory.allocate(type, size, cells::get).withLength(lengths.read(slot));
    copy.built = true;
    copy.isCopy = true;
    return copy;
  }

  /** Sets a field or an element of the object in a slot. */
  void write(Num slot, int offset, Num guard, Value value) {
    partOf(offset).write(slotOf(slot, offset), guard, value);
  }

  private Storage partOf(int offset) {
    return parts.get(type instanceof Type.ArrayType ? 0 : offset);
  }

  private Num slotOf(Num slot, int offset) {
    Wires wires = machine.wires;
    return type instanceof Type.ArrayType
        ? wires.binary(Op.ADD, wires.binary(Op.MUL, slot, Num.ofInt(size)), Num.ofInt(offset))
        : slot;
  }

  Obj view(Num slot, int since, @Nullable Scope keeper) {
    Obj view = machine.memory.placed(type, size, place(slot, since, keeper));
    view.isCopy = holdsCopies || entry == Entry.BY_FROZEN_COPY;
    if (lengths instanceof Lengths.Each) {
      // The length is read now, so the slot must still hold the array that is meant.
      machine.placed.checkUsable(view);
    }
    return view.withLength(lengths.read(slot));
  }

  Place place(Num slot, int since, @Nullable Scope keeper) {
    Wires wires = machine.wires;
    Num first = type instanceof Type.ArrayType ? wires.binary(Op.MUL, slot, Num.ofInt(size)) : slot;
    Scope scope = keeper == null ? machine.scopes.current : keeper;
    return new Place(parts, first, new Place.Lease(this, slot, since, scope.depth, keeper == null));
  }

  /** As {@link Storage#addContents}. Rows may hold references to themselves. */
  void addContents(Collection<Value> found) {
    if (!isBeingSearched) {
      isBeingSearched = true;
      parts.forEach(part -> part.addContents(found));
      lengths.addContents(found);
      isBeingSearched = false;
    }
  }

  /** Whether no open loop has changed an object, which a later round would do to a copied one. */
  boolean canFreeze() {
    Scope outermost = machine.scopes.current;
    while (outermost.outer != null && outermost.outer.depth > home.scope().depth) {
      outermost = outermost.outer;
    }
    return entry == Entry.BY_FROZEN_COPY || changedAt < outermost.storesBefore;
  }

  void freeze() {
    boolean was = isFrozen;
    isFrozen = true;
    machine.scopes.undo.add(() -> isFrozen = was);
  }

  /** Before a write to one of the objects. */
  void noteChange() {
    if (isFrozen || holdsCopies || entry == Entry.BY_FROZEN_COPY) {
      throw Hindrance.ALIAS.at(machine.wires.site);
    }
    changedAt = machine.scopes.stores;
  }

  /** As for {@code s.previous = s.current}. From then on, no object may take the place of one. */
  void lend() {
    if (displacing.isAnyOpen(machine.scopes.current)) {
      throw Hindrance.ALIAS.at(machine.wires.site);
    }
    isLent = true;
  }

  /** Before an object moves in. */
  void noteArrival() {
    if (home.keys() != null && !home.keys().isInserting) {
      if (isLent) {
        throw Hindrance.ALIAS.at(machine.wires.site);
      }
      displacing.mark(machine.scopes.current, home.scope().depth);
    }
  }

  int moves() {
    return moves.size();
  }

  void noteMove(@Nullable Affine slot) {
    if (home.keys() != null && home.keys().isInserting) {
      return;
    }
    moves.add(slot);
    machine.scopes.undo.add(() -> moves.remove(moves.size() - 1));
    machine.scopes.current.moved.add(this);
  }

  /** Gives up rolling if the object that the lease is for may have left its slot. */
  void check(Place.Lease lease) {
    machine.scopes.current.viewed.merge(this, lease.depth(), Math::min);
    if (lease.since() == moves.size()) {
      return;
    }
    Affine slot = machine.wires.affine(lease.slot());
    if (slot == null || !lease.isOfThisRound() || lease.since() > moves.size()) {
      throw Hindrance.ALIAS.at(machine.wires.site);
    }
    for (Affine other : moves.subList(lease.since(), moves.size())) {
      if (other == null || !other.minus(slot).isConstant() || other.equals(slot)) {
        throw Hindrance.ALIAS.at(machine.wires.site);
      }
    }
  }
}
