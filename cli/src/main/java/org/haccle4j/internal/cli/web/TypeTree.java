package org.haccle4j.internal.cli.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Part;
import org.jspecify.annotations.Nullable;

/** What one party supplies or receives, as a {@code Type} of {@code client/description.d.ts}. */
final class TypeTree {
  private static final int ASCII_BITS = 7;

  /** A submission's open lengths. Null for a result, which carries its own. */
  private final @Nullable LengthSlots lengths;

  /**
   * @param open the keys of a submission's lengths, in order
   * @param given those of them that the public inputs show
   */
  record LengthSlots(List<String> open, Map<String, Integer> given) {}

  private TypeTree(@Nullable LengthSlots lengths) {
    this.lengths = lengths;
  }

  /** A field for each parameter with a secret of this party. */
  static JsonArray ofInputs(List<Form.Named> parameters, Viewpoint party, LengthSlots lengths) {
    JsonArray fields = new JsonArray();
    for (Form.Named parameter : parameters) {
      Part part = new Part(parameter.form(), parameter.name(), party);
      new TypeTree(lengths).addField(parameter.name(), part, fields);
    }
    return fields;
  }

  /** Null if the party receives nothing. */
  static @Nullable JsonObject ofResult(Form result, Viewpoint party) {
    return party.holdsAny(result) ? new TypeTree(null).of(new Part(result, "", party)) : null;
  }

  private JsonObject of(Part part) {
    if (!isShown(part)) {
      // Only that it is there, or how many there are, is this party's.
      return named("record", "", "fields", new JsonArray());
    }
    if (part.form instanceof Form.Leaf leaf) {
      return leaf(leaf.shape());
    }
    if (part.onlyElement >= 0) {
      JsonObject own = of(part.element(part.onlyElement));
      if (lengths == null) {
        own.addProperty("own", true);
      }
      return own;
    }
    if (part.form instanceof Form.Adapted adapted) {
      return adapted(part, adapted);
    }
    return part.form instanceof Form.Tuple tuple ? record(part, tuple) : sequence(part);
  }

  private boolean isShown(Part part) {
    return lengths == null ? part.holdsAny || part.holdsAll : hasSecret(part);
  }

  private static boolean hasSecret(Part part) {
    if (!part.holdsAny) {
      return false;
    }
    if (part.form instanceof Form.Sequence) {
      return hasSecret(part.element(Math.max(0, part.onlyElement)));
    }
    if (part.form instanceof Form.Compound compound) {
      for (int i = 0; i < compound.components().size(); i++) {
        if (hasSecret(part.component(i))) {
          return true;
        }
      }
      return false;
    }
    return !hasPublic(part.form);
  }

  private static boolean hasPublic(Form form) {
    return Viewpoint.accesses(form).anyMatch(Access.Public.class::isInstance);
  }

  private static JsonObject leaf(Shape.Leaf leaf) {
    if (leaf instanceof Shape.Ordinal ordinal) {
      JsonArray constants = new JsonArray();
      ordinal.constants().forEach(constants::add);
      return named("enum", ordinal.className(), "constants", constants);
    }
    Shape.Scalar scalar = (Shape.Scalar) leaf;
    JsonObject json = kind(scalar.type().name().toLowerCase(Locale.ROOT));
    if (scalar.type() != ScalarType.BOOLEAN && !scalar.type().isFloating()) {
      json.addProperty("bits", scalar.bits());
      json.addProperty("signed", scalar.signed());
    }
    if (scalar.type() == ScalarType.CHAR) {
      json.addProperty("ascii", scalar.bits() == ASCII_BITS && !scalar.signed());
    }
    return json;
  }

  private JsonObject record(Part part, Form.Compound form) {
    JsonArray fields = new JsonArray();
    for (int i = 0; i < form.components().size(); i++) {
      addField(form.components().get(i).name(), part.component(i), fields);
    }
    return named("record", form.className(), "fields", fields);
  }

  private void addField(String name, Part part, JsonArray fields) {
    if (isShown(part)) {
      JsonObject field = new JsonObject();
      field.addProperty("name", name);
      field.add("type", of(part));
      fields.add(field);
    }
  }

  private JsonObject sequence(Part part) {
    Part items = unpadded(part);
    if (!items.isUniform()) {
      throw new IllegalStateException("The elements of " + part.key + " differ in who holds them.");
    }
    JsonObject element = of(items.element(0));
    if (((Form.Sequence) items.form).type().equals(Type.STRING)) {
      element.addProperty("kind", "string");
      return sized(element, part);
    }
    JsonObject array = kind("array");
    array.add("element", element);
    return sized(array, part);
  }

  private JsonObject adapted(Part part, Form.Adapted form) {
    return switch (form.adapter()) {
      case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> {
        JsonObject optional = kind("optional");
        optional.add("element", of(part.component(1)));
        yield optional;
      }
      case UUID -> kind("uuid");
      case DATE -> kind("date");
      case INSTANT -> kind("instant");
      case DURATION -> kind("duration");
      case INTEGER, DECIMAL -> number(form);
      case SET, MAP -> collection(part.component(0), form.adapter() == Adapter.MAP);
      case ENTRY -> record(part, form);
    };
  }

  private static JsonObject number(Form.Adapted form) {
    boolean isInteger = form.adapter() == Adapter.INTEGER;
    JsonObject json = kind(isInteger ? "bigInteger" : "decimal");
    List<Integer> constants = form.constants();
    if (!constants.isEmpty() && isInteger) {
      json.addProperty("bits", constants.get(0));
      json.addProperty("signed", constants.get(1) == 1);
    } else if (!constants.isEmpty()) {
      json.addProperty("precision", constants.get(0));
      json.addProperty("scale", constants.get(1));
    }
    return json;
  }

  /** What one party holds of the keys need not differ, so without all of them it is an array. */
  private JsonObject collection(Part list, boolean isMap) {
    Part item = unpadded(list).element(0);
    Part key = isMap ? item.component(0) : item;
    boolean hasKeys = key.holdsAll && (lengths == null || !hasPublic(key.form));
    if (!hasKeys || (isMap && !item.holdsAll && !isShown(item.component(1)))) {
      return sequence(list);
    }
    JsonObject json = kind(isMap ? "map" : "set");
    json.add(isMap ? "key" : "element", of(key));
    if (isMap) {
      json.add("value", of(item.component(1)));
    }
    if (lengths != null && hasArray(key.form)) {
      json.addProperty("mayRepeat", true);
    }
    return sized(json, list);
  }

  private static boolean hasArray(Form form) {
    if (form instanceof Form.Sequence sequence) {
      return sequence.type() instanceof Type.ArrayType || hasArray(sequence.element());
    }
    return form instanceof Form.Compound compound
        && !(form instanceof Form.Adapted adapted && adapted.adapter().isScalar())
        && compound.components().stream().anyMatch(component -> hasArray(component.form()));
  }

  private JsonObject sized(JsonObject json, Part sequence) {
    if (lengths == null) {
      return json;
    }
    int length = ((Form.Sequence) unpadded(sequence).form).length();
    if (sequence.form instanceof Form.Padded) {
      json.addProperty("maxLength", length);
    } else if (length != Form.OPEN || lengths.given().containsKey(sequence.key)) {
      json.addProperty("length", lengths.given().getOrDefault(sequence.key, length));
    } else {
      json.addProperty("slot", lengths.open().indexOf(sequence.key));
    }
    return json;
  }

  private static Part unpadded(Part sequence) {
    return sequence.form instanceof Form.Padded ? sequence.component(1) : sequence;
  }

  private static JsonObject named(String kind, String className, String key, JsonArray members) {
    JsonObject json = kind(kind);
    json.addProperty("name", className.replaceFirst(".*[.$](?=.)", ""));
    json.add(key, members);
    return json;
  }

  private static JsonObject kind(String kind) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    return json;
  }
}
