package org.haccle4j.internal.cli.input;

import org.haccle4j.internal.harpoon.boundary.Form;

/**
 * A parameter whose values all have one type, and so need no names.
 *
 * @param cell the form of each value
 */
record Wanted(String parameter, Extent extent, Form cell) {
  enum Extent {
    ONE,
    LIST,
    MATRIX
  }

  boolean isNumber() {
    return Scalars.isNumber(cell);
  }

  boolean isMatrix() {
    return extent == Extent.MATRIX;
  }

  /** Whether the text would do as a value. */
  boolean accepts(String text, Notation notation) {
    try {
      var unused = Binder.bind(cell, new Datum.Text(parameter, text, notation));
      return true;
    } catch (BadInput e) {
      return false;
    }
  }
}
