package org.haccle4j.internal.cli.input;

import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * What people take a form for. That a date is a count of days, or a list padded, is no concern of
 * theirs.
 */
public enum DataKind {
  /** A primitive, a box or an enum. */
  LEAF("a value"),
  TEXT("a string"),
  DECIMAL("a decimal number"),
  INTEGER("a whole number"),
  DATE("a date"),
  INSTANT("a date and a time with an offset"),
  DURATION("a duration"),
  UUID("a UUID"),
  LIST("an array"),
  SET("an array"),
  MAP("an object, or an array of entries"),
  /** Or a map's entry. */
  RECORD("an object"),
  OPTIONAL("a value or null");

  final String description;

  DataKind(String description) {
    this.description = description;
  }

  public static DataKind of(Form form) {
    if (form instanceof Form.Adapted adapted) {
      return switch (adapted.adapter()) {
        case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> OPTIONAL;
        case UUID -> UUID;
        case DATE -> DATE;
        case INSTANT -> INSTANT;
        case DURATION -> DURATION;
        case INTEGER -> INTEGER;
        case DECIMAL -> DECIMAL;
        case SET -> SET;
        case MAP -> MAP;
        case ENTRY -> RECORD;
      };
    }
    if (form instanceof Form.Leaf) {
      return LEAF;
    }
    if (form instanceof Form.Tuple) {
      return RECORD;
    }
    return items(form).type().equals(Type.STRING) ? TEXT : LIST;
  }

  /** That of the value, if the form is an Optional. */
  public static DataKind within(Form form) {
    return of(present(form));
  }

  /** What an Optional holds; any other form as it is. */
  public static Form present(Form form) {
    return of(form) == OPTIONAL ? present(((Form.Adapted) form).components().get(1).form()) : form;
  }

  /**
   * The sequence behind a string or a collection. If that hides its length, this has the capacity.
   */
  public static Form.Sequence items(Form form) {
    Form list = listOf(form);
    return list instanceof Form.Padded padded ? padded.items() : (Form.Sequence) list;
  }

  static boolean hidesLength(Form form) {
    DataKind kind = of(form);
    return (kind == TEXT || kind.isCollection()) && listOf(form) instanceof Form.Padded;
  }

  private static Form listOf(Form form) {
    return form instanceof Form.Adapted adapted ? adapted.components().get(0).form() : form;
  }

  /** Whether one word or one cell holds it. */
  public boolean isSingle() {
    return compareTo(UUID) <= 0;
  }

  public boolean isCollection() {
    return this == LIST || this == SET || this == MAP;
  }

  boolean isAmount() {
    return this == DECIMAL || this == INTEGER;
  }

  /** No number, but as sure to have digits, and so to be no heading. */
  boolean isCode() {
    return this == DATE || this == INSTANT || this == DURATION || this == UUID;
  }
}
