package org.haccle4j.internal.runtime.value;

import java.util.Locale;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;

/** Holds primitives and enum constants to their types and widths, and adds their bits. */
final class LeafReading {
  private static final int ASCII_BITS = 7;

  private final LeafBuffer leaves;
  private final Cursor cursor;

  LeafReading(LeafBuffer leaves, Cursor cursor) {
    this.leaves = leaves;
    this.cursor = cursor;
  }

  void read(Part part, Form.Leaf leaf, Object value) {
    add(part, leaf, number(part, leaf.shape(), value));
  }

  void addNumbers(Part part, Form.Adapted form, long[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      Form first = form.components().get(0).form();
      Form leaf =
          first instanceof Form.Sequence words ? words.element() : form.components().get(i).form();
      add(part, (Form.Leaf) leaf, numbers[i]);
    }
  }

  /** Reads a string or an array of primitives at once; false if it is neither. */
  boolean addAll(Part part, Object array, int length, int depth) {
    Part first = part.element(0);
    Class<?> item = array instanceof String ? char.class : array.getClass().getComponentType();
    if (!part.isUniform()
        || !first.holdsAny
        || !(first.form instanceof Form.Leaf leaf)
        || !(leaf.shape() instanceof Shape.Scalar scalar)
        || item != Leaves.primitiveOf(scalar.type())) {
      return false;
    }
    long[] bits = leaves.add(length, leaf.access() instanceof Access.Public);
    int start = leaves.size() - length;
    if (array instanceof String text) {
      // An error names no index, which would tell of the text.
      for (int i = 0; i < length; i++) {
        bits[start + i] = cut(part, scalar, text.charAt(i));
      }
      return true;
    }
    Leaves.unpack(array, bits, start);
    for (int i = 0; i < length; i++) {
      cursor.move(depth, i);
      bits[start + i] = cut(first, scalar, bits[start + i]);
    }
    return true;
  }

  private long number(Part part, Shape.Leaf leaf, Object value) {
    if (leaf instanceof Shape.Ordinal ordinal) {
      Object name = value instanceof Enum<?> constant ? constant.name() : value;
      int index = name instanceof String text ? ordinal.constants().indexOf(text) : -1;
      if (index < 0) {
        throw cursor.bad(part, "is not one of " + String.join(", ", ordinal.constants()) + ".");
      }
      return index;
    }
    ScalarType type = ((Shape.Scalar) leaf).type();
    if (value.getClass() != Leaves.boxOf(type)) {
      String expected = type.name().toLowerCase(Locale.ROOT);
      throw cursor.bad(part, "must be of type " + expected + ", not " + Cursor.nameOf(value) + ".");
    }
    return Leaves.unbox(value);
  }

  void add(Part part, Form.Leaf leaf, long number) {
    long bits = leaf.shape() instanceof Shape.Scalar scalar ? cut(part, scalar, number) : number;
    leaves.add(1, leaf.access() instanceof Access.Public)[leaves.size() - 1] = bits;
  }

  private long cut(Part part, Shape.Scalar scalar, long number) {
    int spare = Long.SIZE - scalar.bits();
    long bits = number << spare >>> spare;
    long extended = scalar.signed() ? number << spare >> spare : bits;
    if (scalar.bits() < scalar.type().width() && extended != number) {
      if (scalar.type() == ScalarType.CHAR && scalar.bits() == ASCII_BITS && !scalar.signed()) {
        throw cursor.bad(part, "has a character above 127, which its @Ascii does not allow.");
      }
      long least = scalar.signed() ? -1L << (scalar.bits() - 1) : 0;
      long greatest = least + (1L << scalar.bits()) - 1;
      throw cursor.bad(
          part,
          "is outside "
              + least
              + " to "
              + greatest
              + ", the range of its @IntWidth("
              + scalar.bits()
              + ").");
    }
    return bits;
  }
}
