package org.haccle4j.internal.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An input as it was written, before it has a type. */
sealed interface Datum {
  /** Few places are ever shown, so they are put into words only then. */
  Supplier<String> where();

  /** Where it stands, for a message. */
  default String place() {
    return where().get();
  }

  /** The same at another place, and so is all within it. A map's key is no part of a place. */
  default Datum at(Supplier<String> place) {
    if (this instanceof Text text) {
      return new Text(place, text.text(), text.notation(), text.isJsonNumber());
    }
    if (this instanceof Items list) {
      return new Items(
          place,
          Lazy.list(
              list.items().size(), i -> list.items().get(i).at(() -> place.get() + "[" + i + "]")));
    }
    if (this instanceof Fields object) {
      Map<String, Datum> fields = new LinkedHashMap<>();
      object
          .fields()
          .forEach(
              (key, value) ->
                  fields.put(key, value.at(() -> place.get() + "." + Names.printable(key))));
      return new Fields(place, fields);
    }
    return new Null(place);
  }

  /**
   * One value.
   *
   * @param isJsonNumber whether JSON's grammar vouches that a point in it is a decimal one
   */
  record Text(Supplier<String> where, String text, Notation notation, boolean isJsonNumber)
      implements Datum {
    Text(Supplier<String> where, String text, Notation notation) {
      this(where, text, notation, false);
    }

    Text(String place, String text, Notation notation) {
      this(() -> place, text, notation);
    }
  }

  record Items(Supplier<String> where, List<Datum> items) implements Datum {}

  /** JSON's null or an empty cell, where an Optional is read. */
  record Null(Supplier<String> where) implements Datum {}

  record Fields(Supplier<String> where, Map<String, Datum> fields) implements Datum {}
}
