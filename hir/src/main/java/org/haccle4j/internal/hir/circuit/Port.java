package org.haccle4j.internal.hir.circuit;

import java.util.List;

/**
 * The leaves at one place in all elements of an array, such as every {@code drivers[i].age}; or,
 * with no axes, one leaf. Its cells are numbered as nested loops over the axes would meet them.
 *
 * @param path with empty brackets for each axis: {@code drivers[].age}
 * @param firstLeaf the place of cell 0 among all leaves of the parameters, or of the result
 * @param axes from the outside in
 * @param parties those of cell 0. An input has one: a party's number, {@link Circuit.Input#PUBLIC}
 *     or {@link Circuit.Input#RANDOM}. An output has its receivers, ascending.
 */
public record Port(
    String path, Shape.Leaf leaf, int firstLeaf, List<Axis> axes, List<Integer> parties) {

  /**
   * One level of array.
   *
   * @param length at least 1
   * @param leafStride how many leaves an element has
   * @param partyStride 1 where each element belongs to the next member of a group, else 0
   */
  public record Axis(int length, int leafStride, int partyStride) {}

  public int cells() {
    int cells = 1;
    for (Axis axis : axes) {
      cells = Math.multiplyExact(cells, axis.length());
    }
    return cells;
  }

  /** The cell's place among all leaves. */
  public int leafAt(int cell) {
    return firstLeaf + offset(cell, false);
  }

  /** Such as {@code drivers[2].age}. */
  public String pathAt(int cell) {
    StringBuilder text = new StringBuilder(path);
    int rest = cell;
    int brackets = path.length();
    for (int level = axes.size() - 1; level >= 0; level--) {
      brackets = path.lastIndexOf("[]", brackets - 1);
      text.insert(brackets + 1, rest % axes.get(level).length());
      rest /= axes.get(level).length();
    }
    return text.toString();
  }

  /** What to add to each of the {@link #parties} for this cell. */
  public int partyShiftAt(int cell) {
    return offset(cell, true);
  }

  /** Whether a word that is wider than the leaf has copies of its top bit, rather than zeros. */
  public boolean isSigned() {
    return leaf instanceof Shape.Scalar scalar && scalar.signed();
  }

  /** Of an input. */
  public int supplierAt(int cell) {
    return parties.get(0) + partyShiftAt(cell);
  }

  private int offset(int cell, boolean ofParty) {
    int offset = 0;
    int rest = cell;
    for (int level = axes.size() - 1; level >= 0; level--) {
      Axis axis = axes.get(level);
      offset += rest % axis.length() * (ofParty ? axis.partyStride() : axis.leafStride());
      rest /= axis.length();
    }
    return offset;
  }
}
