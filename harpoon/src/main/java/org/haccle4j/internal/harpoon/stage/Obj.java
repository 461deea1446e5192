package org.haccle4j.internal.harpoon.stage;

import java.util.Set;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** The identity of an object or array. Its cells, which differ by path, are in the heap. */
final class Obj implements Ref {
  final Type type;

  /** Its cells. An array has room for so many, and may be shorter. */
  final int size;

  /**
   * Set once, for an array that may be shorter than its size. Its range lies within that size, and
   * the primitive cells from there on are zero.
   */
  @Nullable Num length;

  /** The heap address of the first cell. */
  final int base;

  /** The cells of a constant, which are the same on every path and so are not in the heap. */
  final Value @Nullable [] constantCells;

  /** The class whose static initialiser made it, and alone may write to it. */
  @Nullable String initialiser;

  /** Set when that initialiser could not be followed to its end: why the cells are unknown. */
  @Nullable Finding unknown;

  /** While only the path that made the object has written to it, all paths agree on its cells. */
  @Nullable Path soleWriter;

  /** Whether its final fields have their last values, on every path. */
  boolean built;

  /** Whether a choice has remembered one of its changeable cells. */
  boolean remembered;

  /** Set for a string that has no cells. */
  @Nullable Unread unread;

  /** For the inside of a BigDecimal or a BigInteger. */
  @Nullable Exact exact;

  /** The path that made it, and how many rolled loops were open then. */
  @Nullable Path birth;

  int depth;

  /** Where its cells are instead, if they are in storage. */
  @Nullable Place place;

  boolean isWrittenInPlace;

  /** Whether it was read from storage by value, so that other objects may stand for the same. */
  boolean isCopy;

  /** Whether a rolled loop holds a copy of it, which has taken its part. */
  boolean isReplaced;

  private Obj(Type type, int size, int base, Value @Nullable [] constantCells) {
    this.type = type;
    this.size = size;
    this.base = base;
    this.constantCells = constantCells;
  }

  static Obj inHeap(Type type, int size, int base) {
    return new Obj(type, size, base, null);
  }

  static Obj constant(Type type, Value[] cells) {
    return new Obj(type, cells.length, -1, cells);
  }

  /** Of an array. */
  Num length() {
    return length == null ? Num.ofInt(size) : length;
  }

  /** Only for a new array. */
  Obj withLength(@Nullable Num own) {
    length = own == null || own.is(size) ? null : own;
    return this;
  }

  /** The same array with fewer cells, to be used in its place. */
  Obj cutTo(int cells) {
    Obj cut = new Obj(type, cells, base, null);
    cut.soleWriter = soleWriter;
    cut.birth = birth;
    cut.depth = depth;
    cut.place = place;
    return cut;
  }

  /** Whether reading it takes no statement, so that what was read may be remembered. */
  boolean hasCells() {
    return place == null && !isReplaced;
  }

  /** Set if it is one of many rows. */
  Place.@Nullable Lease lease() {
    return place == null ? null : place.lease();
  }

  boolean isSameOnEveryPath() {
    return constantCells != null || soleWriter != null;
  }

  @Override
  public Set<Type> classes() {
    return Set.of(type);
  }

  @Override
  public boolean mayBeNull() {
    return false;
  }

  @Override
  public long taint() {
    return unread == null ? 0 : unread.taint();
  }
}
