package org.haccle4j.internal.processor.rewrite;

import java.util.List;
import java.util.Set;

/** Tells which written methods an added one could override, or beat as an overload. */
final class Rivals {
  /** Each widens only to later ones. */
  private static final List<String> PRIMITIVES =
      List.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

  /** An argument of such a type fits a primitive parameter too. */
  private static final Set<String> BOXES =
      Set.of(
          "Boolean",
          "Byte",
          "Character",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double",
          "Number",
          "Object");

  private Rivals() {}

  /** {@code selector} is the written method's, as {@code merge(int[],java.lang.String)}. */
  static boolean mayReplace(Rewrite added, String selector) {
    if (!selector.startsWith(added.name() + "(")) {
      return false;
    }
    String inside = selector.substring(added.name().length() + 1, selector.indexOf(')'));
    List<String> written = inside.isEmpty() ? List.of() : List.of(inside.split(",", -1));
    if (written.size() != added.parameters().size()) {
      return false;
    }
    for (int i = 0; i < written.size(); i++) {
      if (!mayBeat(added.parameters().get(i), written.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBeat(String added, String written) {
    if (PRIMITIVES.contains(written)) {
      return PRIMITIVES.contains(added)
          ? PRIMITIVES.indexOf(added) <= PRIMITIVES.indexOf(written)
          : BOXES.contains(added);
    }
    return !written.equals("java.lang.String") || added.equals("String");
  }
}
