package org.haccle4j.internal.harpoon.stage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Arrays, and reads and writes at an index that an input decides. */
final class Elements {
  private static final Object LENGTH = new Object();

  private static final Type SCRAMBLED = new Type.ClassType("haccle.Scrambled");

  /** What a choice remembers such a read by. */
  private record Padded(Num index) {}

  private final Machine machine;
  private final Wires wires;
  private boolean hasScrambled;

  Elements(Machine machine, Wires wires) {
    this.machine = machine;
    this.wires = wires;
  }

  Obj of(Type type, List<Value> elements) {
    return machine.memory.allocate(type, elements.size(), elements::get);
  }

  /** As {@link Intrinsic#PREFIX}. */
  Ref prefix(Ref full, Num length) {
    Value array =
        machine.references.constantProperty(
            full,
            new Object(),
            each -> isOnThisPath(each) ? machine.allocations.prefix(each, length) : null);
    return (Ref) Objects.requireNonNull(array);
  }

  private boolean isOnThisPath(Obj array) {
    return array.size == 0 || !array.hasCells() || machine.memory.cell(array, 0) != null;
  }

  /** No run's length is above it. */
  int capacity(Ref array) {
    return array.classes().isEmpty()
        ? 0
        : (int) Math.max(0, Math.min(wires.max(lengthOf(array)), mostCells(array)));
  }

  private int mostCells(Ref array) {
    return Candidates.of(array, wires).guards().keySet().stream()
        .mapToInt(each -> each.size)
        .max()
        .orElse(0);
  }

  /** An element that may be stored, and not read. */
  Obj scrambled() {
    hasScrambled = true;
    return machine.memory.allocate(SCRAMBLED, 0, i -> Ref.NULL);
  }

  Num length(Ref array) {
    machine.faults.requireNonNull(array);
    return lengthOf(array);
  }

  private Num lengthOf(Ref array) {
    return (Num)
        Objects.requireNonNull(machine.references.constantProperty(array, LENGTH, Obj::length));
  }

  /**
   * A cell, with no check, at an index of 0 or more. Past the length a primitive is zero, and a
   * reference is any other, or {@link Ref#VACANT}.
   */
  Value padded(Ref array, Num index) {
    Value value =
        machine.references.read(array, new Padded(index), false, each -> padded(each, index));
    return value == null ? Ref.VACANT : value;
  }

  private @Nullable Value padded(Obj array, Num index) {
    Value cell = get(array, index);
    if (!(((Type.ArrayType) array.type).element() instanceof Type.Primitive primitive)) {
      return cell;
    }
    Value zero = Value.defaultOf(primitive);
    return cell == null
        ? zero
        : wires.choose(wires.binary(Op.LT, index, Num.ofInt(array.size)), cell, zero);
  }

  Value get(Ref array, Num index) {
    checkIndex(array, index);
    Value value = machine.references.read(array, index, false, object -> get(object, index));
    if (value == null) {
      // No array that it may be has a cell in the index's range.
      machine.faults.require(Num.FALSE, JvmException.ARRAY_INDEX);
    }
    if (hasScrambled && value instanceof Ref item && item.classes().contains(SCRAMBLED)) {
      throw Stop.unsupported(
          wires.site,
          "Reading the items after their sort may have thrown",
          "Java leaves their order open, so sort a copy, or rule the exception out first.");
    }
    // A loop up to a secret length has left a choice in each cell that it wrote.
    Value cell = Objects.requireNonNull(value);
    return array instanceof Obj one && one.length != null ? machine.givens.taken(cell) : cell;
  }

  private @Nullable Value get(Obj array, Num index) {
    Window window = window(array, index);
    if (window == null) {
      return null;
    }
    if (window.first == window.last) {
      Value only = cell(array, window.first);
      return only instanceof Num number ? number.tainted(index.taint()) : only;
    }
    NearIndex near = NearIndex.of(index, wires);
    if (isInStorage(array, near == null ? index : near.first(), window)) {
      return near == null ? machine.placed.read(array, index) : near.read(array, machine);
    }
    int base = window.base();
    machine.budget.spend(window.last - base);
    ShiftedIndex shifted = isWalked(array) ? ShiftedIndex.of(index, wires) : null;
    if (shifted != null) {
      return shifted.read(i -> i < 0 || i >= array.size ? null : machine.memory.cell(array, i));
    }
    Value[] cells = new Value[window.last - base + 1];
    for (int i = window.last; i >= base; i--) {
      // A cell that the index cannot reach copies its twin in the tree, which then folds.
      Value cell =
          i >= window.first
              ? cell(array, i)
              : cells[(i | Integer.highestOneBit(i ^ window.first)) - base];
      if (cell == null) {
        return null;
      }
      cells[i - base] = cell;
    }
    return wires.select(wires.resize(index, window.bits(), false), cells);
  }

  /** The null of a reference that no run with this index has left unwritten is no candidate. */
  private @Nullable Value cell(Obj array, int index) {
    Value cell = machine.memory.cell(array, index);
    return array.length != null && cell instanceof Choice
        ? machine.givens.takenIf(wires.binary(Op.LT, Num.ofInt(index), array.length), cell)
        : cell;
  }

  /** Whether it holds numbers, and is likely to be read at many distances from one secret. */
  private boolean isWalked(Obj array) {
    return ((Type.ArrayType) array.type).element() instanceof Type.Primitive
        && (array.length != null || machine.control.frame.isUnchecked)
        && array.constantCells == null;
  }

  void set(Ref array, Num index, Value value) {
    checkIndex(array, index);
    machine.effects.checkElement(array);
    if (value instanceof Ref stored && !machine.control.frame.isUnchecked) {
      checkStore(array, stored);
    }
    machine.references.write(array, (object, guard) -> set(object, guard, index, value));
  }

  private void set(Obj array, Num guard, Num index, Value value) {
    Window window = window(array, index);
    if (window == null) {
      return;
    }
    if (window.first == window.last) {
      machine.memory.setCell(array, window.first, guard, value);
      return;
    }
    NearIndex near = NearIndex.of(index, wires);
    if (array.constantCells == null
        && isInStorage(array, near == null ? index : near.first(), window)) {
      if (near == null) {
        machine.placed.write(array, index, guard, value);
      } else {
        near.write(array, guard, value, machine);
      }
      return;
    }
    machine.budget.spend(window.last - window.first);
    Num low = wires.resize(index, window.bits(), false);
    for (int i = window.first; i <= window.last; i++) {
      Num here = wires.binary(Op.EQ, low, Num.of(low.width(), i));
      machine.memory.setCell(array, i, wires.and(guard, here), value);
    }
  }

  /**
   * Whether a counter's index reaches the element directly. A short array is put in storage for
   * that, by the loop that it is older than.
   */
  private boolean isInStorage(Obj array, Num index, Window window) {
    if (!machine.scopes.isOn()) {
      return false;
    }
    if (Placed.keysOf(array) != null) {
      return false;
    }
    boolean isCounted = wires.isCounted(index);
    Num entry = array.constantCells == null ? machine.tables.entryIndexedBy(index) : null;
    if (entry != null && array.place != null && !GroupLists.isItems(array)) {
      machine.secretIndices.takeAsKey(index, entry);
      return true;
    }
    if (array.place != null
        && (isCounted
            || GroupLists.isItems(array)
            || ((!wires.tally.isFoldable(index.node()) || isInAKeyFunction())
                && machine.secretIndices.takes(index, window.last - window.first + 1)))) {
      return true;
    }
    Preparations loop =
        isCounted || entry != null ? Preparations.before(array, machine.scopes.current) : null;
    if (loop != null && holdsOnlyValues(array)) {
      throw loop.addArray(array);
    }
    // Unrolled, the index would be a constant, and choosing by it would be free.
    boolean isCostly =
        window.last - window.first > Tactic.LONG_ARRAY
            || (isCounted && loop != null && !machine.scopes.tactic.isEager());
    if (isCostly && wires.tally.isFoldable(index.node())) {
      throw (isCounted ? Hindrance.MANY_OBJECTS : Hindrance.INDEX).at(wires.site);
    }
    if (window.last - window.first > Tactic.LONG_ARRAY && (index.taint() & Value.ROUND) != 0) {
      wires.tally.addUnfolded(index.node());
    }
    return false;
  }

  /** As in {@code comparingInt(i -> scores[i])}, whose index is an item and is not carried. */
  private boolean isInAKeyFunction() {
    return machine.control.frame.purity != null
        && machine.scopes.current.depth > 0
        && machine.scopes.current.preparations == null;
  }

  private boolean holdsOnlyValues(Obj array) {
    for (int i = 0; i < array.size; i++) {
      Value element = machine.memory.cell(array, i);
      if (element == null
          || (element instanceof Ref ref
              && !Candidates.of(ref, wires).guards().keySet().stream()
                  .allMatch(item -> item.constantCells != null || machine.placed.isValue(item)))) {
        return false;
      }
    }
    return true;
  }

  /** The cells that an index can reach once it has passed its check. */
  private record Window(int first, int last) {
    /** The low bits of the index that tell the cells apart. */
    int bits() {
      return Integer.SIZE - Integer.numberOfLeadingZeros(first ^ last);
    }

    int base() {
      return first >>> bits() << bits();
    }
  }

  private @Nullable Window window(Obj array, Num index) {
    long first = Math.max(0, wires.min(index));
    long last = Math.min(array.size - 1L, wires.max(index));
    return first > last ? null : new Window((int) first, (int) last);
  }

  private void checkIndex(Ref array, Num index) {
    Num length = length(array);
    if (machine.control.frame.isUnchecked && !length.isConstant()) {
      // Where the path says that the array is short, a model may still visit all its cells.
      length = Num.ofInt(capacity(array));
    }
    Num inside;
    if (index.isConstant() && length.isConstant()) {
      inside = Num.of(index.bits() < length.bits());
    } else if (isBelow(Num.ofInt(-1), index, length)) {
      inside = isBelow(index, length, length) ? Num.TRUE : wires.binary(Op.LT, index, length);
    } else {
      inside = wires.binary(Op.ULT, index, length);
    }
    machine.faults.require(inside, JvmException.ARRAY_INDEX);
  }

  boolean provesIndex(Num index, Num length) {
    return index.width() == Integer.SIZE
        && !(index.isConstant() && length.isConstant())
        && isBelow(Num.ofInt(-1), index, length)
        && isBelow(index, length, length);
  }

  /** With a secret length, a program's own tests are all that can spare the check. */
  private boolean isBelow(Num a, Num b, Num length) {
    return isBelow(a, b)
        || (!length.isConstant()
            && length.isSecret()
            && machine.givens.prove(wires.binary(Op.LT, a, b)));
  }

  /** Whether ranges or the path prove {@code a < b}, in any of the ways that programs test it. */
  private boolean isBelow(Num a, Num b) {
    Control control = machine.control;
    if (control.decide(wires.binary(Op.LT, a, b)).is(1)) {
      return true;
    }
    if (a.isConstant() && (int) a.bits() < Integer.MAX_VALUE) {
      return control.decide(wires.binary(Op.LT, b, Num.ofInt((int) a.bits() + 1))).is(0);
    }
    return b.isConstant()
        && (int) b.bits() > Integer.MIN_VALUE
        && control.decide(wires.binary(Op.LT, Num.ofInt((int) b.bits() - 1), a)).is(0);
  }

  private void checkStore(Ref array, Ref stored) {
    References references = machine.references;
    for (Type type : array.classes()) {
      Set<Type> misfits = new LinkedHashSet<>(stored.classes());
      misfits.removeAll(references.subtypes(stored, ((Type.ArrayType) type).element()));
      if (!misfits.isEmpty()) {
        Num wrong =
            wires.and(references.isOneOf(array, Set.of(type)), references.isOneOf(stored, misfits));
        machine.faults.require(wires.not(wrong), JvmException.ARRAY_STORE);
      }
    }
  }
}
