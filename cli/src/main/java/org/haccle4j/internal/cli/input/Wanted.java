package org.haccle4j.internal.cli.input;

import org.haccle4j.internal.harpoon.boundary.Form;

/**
 * A parameter whose values all have one type, and so need no names.
 *
 * @param cell the form of each value
 */
record Wanted(String parameter, Form whole, Extent extent, Form cell, Layout layout) {
  enum Extent {
    ONE,
    LIST,
    MATRIX
  }

  boolean isNumber() {
    return Scalars.isNumber(cell);
  }

  /** Whether no value is a word, so that a heading can be told from one. */
  boolean hasDigits() {
    return isNumber() || DataKind.within(cell).isCode();
  }

  boolean isOptional() {
    return DataKind.of(cell) == DataKind.OPTIONAL;
  }

  boolean isMatrix() {
    return extent == Extent.MATRIX;
  }

  /** Whether it is a matrix whose rows may end early. */
  boolean isRagged() {
    return isMatrix() && DataKind.hidesLength(DataKind.items(whole).element());
  }

  /** Whether the text would do as a value. */
  boolean accepts(String text, Notation notation) {
    try {
      var unused =
          Binder.bind(
              cell, new Datum.Text(parameter, text, notation), layout.with(notation.asStated()));
      return true;
    } catch (BadInput e) {
      return false;
    }
  }
}
