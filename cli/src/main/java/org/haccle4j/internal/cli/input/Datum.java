package org.haccle4j.internal.cli.input;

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

  record Text(Supplier<String> where, String text, Notation notation) implements Datum {
    Text(String place, String text, Notation notation) {
      this(() -> place, text, notation);
    }
  }

  record Items(Supplier<String> where, List<Datum> items) implements Datum {}

  /** JSON's null, which only a field that is not read may hold. */
  record Null(Supplier<String> where) implements Datum {}

  record Fields(Supplier<String> where, Map<String, Datum> fields) implements Datum {}
}
