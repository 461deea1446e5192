package org.haccle4j.internal.harpoon.stage;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one column whose values are at hand. So {@code a[i]} is one node in {@code if (a[i]
 * != 0) x /= a[i]}, and the test proves that the division cannot throw.
 */
final class KnownCells {
  /**
   * A cell's value.
   *
   * @param whole on every path
   * @param path on which it was last {@code written}, over what it held {@code before}
   */
  record Cell(Num whole, @Nullable Path path, Num written, @Nullable Cell before) {
    Cell(Num whole) {
      this(whole, null, whole, null);
    }

    Num on(Path reader) {
      Cell cell = this;
      while (cell.path != null && cell.before != null && reader.excludes(cell.path)) {
        cell = cell.before;
      }
      return cell.path != null && reader.isWithin(cell.path) ? cell.written : cell.whole;
    }
  }

  /** Two indices with one {@code base} are equal just if their offsets are. */
  private record Address(Object base, int offset) {}

  private final Wires wires;
  private final Map<Object, Map<Integer, Cell>> byBase = new HashMap<>();

  KnownCells(Wires wires) {
    this.wires = wires;
  }

  @Nullable Cell get(Num index) {
    Address address = address(index);
    return byBase.getOrDefault(address.base, Map.of()).get(address.offset);
  }

  void remember(Num index, Cell cell) {
    Address address = address(index);
    byBase.computeIfAbsent(address.base, unused -> new HashMap<>()).put(address.offset, cell);
  }

  /** After a store, which may have hit any cell with another base. */
  void replace(Num index, Cell cell) {
    byBase.keySet().retainAll(Set.of(address(index).base));
    remember(index, cell);
  }

  private Address address(Num index) {
    Affine affine = wires.affine(index);
    return affine == null
        ? new Address(index.node(), 0)
        : new Address(affine.factors(), affine.constant());
  }
}
