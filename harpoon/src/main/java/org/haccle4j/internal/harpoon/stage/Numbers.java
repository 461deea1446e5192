package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import java.util.List;
import org.haccle4j.internal.hir.draft.Held;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Semantics;
import org.haccle4j.internal.hir.loop.Statement;

/** A column, with a range, an owner and a taint that cover all that has been stored in it. */
final class Numbers extends Storage {
  private static final int LAST_ASCII = 127;

  final int column;
  final int width;
  private long min;
  private long max;
  private int owner = Graph.PUBLIC;
  private long taint;

  /** Whether cells may still hold the zero that they started with. */
  private boolean startsBlank = true;

  private boolean holdsNonSecrets;
  private boolean hasGrown;
  private int growths;

  Numbers(Machine machine, Home home, int width, long length) {
    super(machine, home, length);
    this.width = width;
    column = machine.scopes.declare(home.scope(), width, length);
  }

  /** One cell, with no trace of the zero that it held before this value. */
  static Numbers holding(Machine machine, Num first) {
    Numbers cell = new Numbers(machine, machine.scopes.here(), first.width(), 1);
    cell.startsBlank = false;
    cell.min = machine.wires.min(first);
    cell.max = machine.wires.max(first);
    cell.write(Num.ofInt(0), Num.TRUE, first);
    return cell;
  }

  /** For a column that an input port fills with numbers of so many bits. */
  void startWith(int bits, boolean signed, int supplier, long inputTaint) {
    boolean isSigned = signed || bits == width;
    min = isSigned ? -1L << (bits - 1) : 0;
    max = isSigned ? ~min : Semantics.mask(bits);
    startsBlank = false;
    holdsNonSecrets = (inputTaint & Value.SECRET) == 0;
    owner = supplier;
    taint = inputTaint;
  }

  /** For a new column: lets its range reach this far from the start. */
  void cover(long most) {
    max = Math.max(max, most);
  }

  boolean isZero() {
    return min == 0 && max == 0;
  }

  /** A new column, for these cells in an order that the keys decide. */
  Numbers blankLike(List<Numbers> keys) {
    Numbers moved = new Numbers(machine, machine.scopes.here(), width, length);
    noteRead();
    moved.min = min;
    moved.max = max;
    moved.owner = owner;
    moved.taint = taint | Value.ROUND;
    moved.startsBlank = false;
    moved.holdsNonSecrets = holdsNonSecrets || (startsBlank && !isFilled(Num.ofInt(-1)));
    for (Numbers key : isZero() ? List.<Numbers>of() : keys) {
      key.noteRead();
      moved.owner = new Held(moved.owner, min, max).with(key.owner).owner();
      moved.taint |= key.taint;
    }
    return moved;
  }

  @Override
  Num read(Num slot) {
    return known(slot).on(machine.control.path());
  }

  private KnownCells.Cell known(Num slot) {
    KnownCells.Cell cell = cells().get(slot);
    if (cell == null) {
      cell = new KnownCells.Cell(load(slot));
      cells().remember(slot, cell);
    }
    return cell;
  }

  private Num load(Num slot) {
    return load(slot, min, max);
  }

  /** For a caller that knows the cell to lie in a smaller range than the column does. */
  Num load(Num slot, long least, long most) {
    noteRead();
    Wires wires = machine.wires;
    boolean isMixed =
        (taint & Value.SECRET) != 0 && (holdsNonSecrets || (startsBlank && !isFilled(slot)));
    long marks = taint | taintOf(slot) | (isMixed ? Value.MIXED : 0);
    Num loaded =
        wires.variable(width, held().with(wires.ownerOf(slot)).owner(), least, most, marks);
    if (!loaded.isConstant()) {
      if ((marks & Value.INPUTS) == 0) {
        wires.tally.addFoldable(loaded.node());
      }
      KeySpace.Cell cell = locate(slot, false);
      machine.scopes.emit(
          new Statement.Load(loaded.node(), cell.column(), wires.node(cell.index())));
    }
    return loaded;
  }

  /** What a key or a secret index adds to that of the cell. */
  private long taintOf(Num slot) {
    return machine.wires.isCounted(slot) ? 0 : slot.taint() & Value.INPUTS;
  }

  private KeySpace.Cell locate(Num slot, boolean isStore) {
    if (home.keys() != null) {
      return home.keys().locate(this, slot, isStore);
    }
    if (!machine.wires.isCounted(slot)) {
      machine.secretIndices.note(this, slot);
    }
    return new KeySpace.Cell(column, slot);
  }

  Held held() {
    return new Held(owner, min, max);
  }

  /** A node that no statement defines, with the owner and the taint of the cells. */
  Num anyValue() {
    noteRead();
    return machine.wires.variable(1, owner, -1, 0, taint);
  }

  @Override
  void write(Num slot, Num guard, Value value) {
    Wires wires = machine.wires;
    Num number = (Num) value;
    KnownCells.Cell held = cells().get(slot);
    if (held != null
        && Value.same(held.whole(), number)
        && held.whole().taint() == number.taint()) {
      return;
    }
    Num taken = wires.and(pathGuard(), guard);
    KnownCells.Cell cell = new KnownCells.Cell(number);
    if (!taken.is(1)) {
      KnownCells.Cell old = known(slot);
      Num merged = (Num) wires.choose(taken, number, old.whole());
      cell =
          guard.is(1)
              ? new KnownCells.Cell(merged, machine.control.path(), number, old)
              : new KnownCells.Cell(merged);
    }
    if (startsBlank && taken.is(1)) {
      noteFilled(slot);
    }
    admit(cell.whole().tainted(taintOf(slot)), wires.ownerOf(slot));
    cells().replace(slot, cell);
    KeySpace.Cell target = locate(slot, true);
    machine.scopes.store(target.column(), target.index(), cell.whole());
  }

  /** Widens what is known, so that it covers this value. */
  void admit(Num value) {
    admit(value, Graph.PUBLIC);
  }

  private void admit(Num value, int ownerOfSlot) {
    Wires wires = machine.wires;
    int united = held().with(wires.ownerOf(value)).with(ownerOfSlot).owner();
    long tainted = taint | value.taint() | Value.ROUND;
    boolean grows = wires.min(value) < min || wires.max(value) > max;
    // The mark of a round says nothing of secrets, so it alone is not worth another try.
    boolean opens = !value.isSecret() && !holdsNonSecrets;
    holdsNonSecrets |= opens;
    if (grows || opens || united != owner || tainted != (taint | Value.ROUND)) {
      version++;
    }
    hasGrown |= grows;
    min = Math.min(min, wires.min(value));
    max = Math.max(max, wires.max(value));
    owner = united;
    taint = tainted;
  }

  /** A sum would grow at every try. HIR finds its range later, from the number of rounds. */
  @Override
  void hasten() {
    if (hasGrown && ++growths > 1 && width == Character.SIZE && min >= 0 && max <= LAST_ASCII) {
      // A text that is proved to be ASCII stays so.
      min = 0;
      max = LAST_ASCII;
    } else if (hasGrown && growths > 1) {
      min = -1L << (width - 1);
      max = ~min;
      taint |= Value.WIDENED;
    }
    hasGrown = false;
  }

  @Override
  void addContents(Collection<Value> found) {
    noteRead();
    found.add(Num.FALSE.tainted(taint));
  }

  private KnownCells cells() {
    return machine.scopes.current.known.computeIfAbsent(
        this, unused -> new KnownCells(machine.wires));
  }
}
