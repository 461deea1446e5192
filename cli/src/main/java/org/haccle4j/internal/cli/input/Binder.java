package org.haccle4j.internal.cli.input;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.runtime.value.PackedList;

/** Gives written data its type, as the plain values that {@code CompiledEntry} takes. */
final class Binder {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Binder() {}

  static boolean isString(Form form) {
    return form instanceof Form.Sequence sequence && sequence.type().equals(Type.STRING);
  }

  /** Whether one word or one cell holds it. */
  static boolean isSingle(Form form) {
    return form instanceof Form.Leaf || isString(form);
  }

  static boolean isDrawn(Form form) {
    return Viewpoint.accesses(form).allMatch(Access.Drawn.class::isInstance);
  }

  static Object bind(Form form, Datum datum) {
    if (form instanceof Form.Leaf leaf && datum instanceof Datum.Text text) {
      return Scalars.read(leaf.shape(), text);
    }
    if (isString(form) && datum instanceof Datum.Text text) {
      checkLength((Form.Sequence) form, text.text().length(), datum);
      return text.text();
    }
    if (form instanceof Form.Sequence sequence && datum instanceof Datum.Items list) {
      // The items first, since a row that is no data explains a wrong length.
      List<Object> items =
          PackedList.of(
              sequence.element(), Lazy.map(list.items(), item -> bind(sequence.element(), item)));
      checkLength(sequence, items.size(), datum);
      return items;
    }
    if (form instanceof Form.Tuple tuple && datum instanceof Datum.Fields fields) {
      return components(tuple, fields);
    }
    throw new BadInput(datum.place(), "it must be " + describe(form) + ".");
  }

  /** A {@code @SecRandom} input that a caller who plays every party left out. */
  static Object draw(Form form, String name) {
    if (form instanceof Form.Leaf leaf) {
      return Scalars.draw(leaf.shape(), RANDOM);
    }
    if (form instanceof Form.Sequence sequence) {
      if (sequence.length() == Form.OPEN) {
        throw new BadInput(name, "it has no @Length, so it cannot be drawn. Give it as an input.");
      }
      return Stream.generate(() -> draw(sequence.element(), name))
          .limit(sequence.length())
          .toList();
    }
    return ((Form.Tuple) form)
        .components().stream()
            .collect(Collectors.toMap(Form.Named::name, part -> draw(part.form(), name)));
  }

  static String describe(Form form) {
    if (form instanceof Form.Tuple tuple) {
      return "an object with " + String.join(", ", names(tuple));
    }
    if (form instanceof Form.Leaf leaf) {
      return "one " + leaf.type().text().replaceFirst(".*[.$]", "");
    }
    return isString(form) ? "a string" : "an array";
  }

  /** How much a datum holds, which is public. */
  static String count(Form form, Datum datum) {
    if (!(form instanceof Form.Sequence sequence && datum instanceof Datum.Items list)) {
      return form instanceof Form.Tuple ? "1 record" : "1 value";
    }
    Form element = sequence.element();
    String noun = isSingle(element) ? "value" : element instanceof Form.Tuple ? "record" : "row";
    return list.items().size() + " " + noun + (list.items().size() == 1 ? "" : "s");
  }

  static List<String> names(Form.Tuple tuple) {
    return Lazy.map(tuple.components(), Form.Named::name);
  }

  /** Other fields, such as a name or a comment, are left alone. */
  private static Map<String, Object> components(Form.Tuple tuple, Datum.Fields written) {
    List<String> names = names(tuple);
    Map<String, Datum> given = new HashMap<>();
    written
        .fields()
        .forEach(
            (key, value) -> {
              String name = Names.find(key, names).orElse(null);
              if (name != null && given.put(name, value) != null) {
                throw new BadInput(written.place(), "it has " + name + " twice.");
              }
            });
    Map<String, Object> components = new LinkedHashMap<>();
    for (Form.Named part : tuple.components()) {
      Datum value = given.get(part.name());
      if (value == null && !isDrawn(part.form())) {
        throw new BadInput(written.place(), "it has no " + part.name() + ".");
      }
      components.put(
          part.name(), value == null ? draw(part.form(), part.name()) : bind(part.form(), value));
    }
    return components;
  }

  private static void checkLength(Form.Sequence sequence, int length, Datum datum) {
    if (sequence.length() != Form.OPEN && sequence.length() != length) {
      throw new BadInput(
          datum.place(),
          "it has length " + length + ", and its @Length says " + sequence.length() + ".");
    }
  }
}
