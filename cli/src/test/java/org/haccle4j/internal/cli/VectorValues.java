package org.haccle4j.internal.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** A value of {@code vectors.json} as plain Java data, read by the JDK's own parsers. */
final class VectorValues {
  private VectorValues() {}

  static @Nullable Object of(Form form, @Nullable JsonElement json) {
    boolean isOptional = form instanceof Form.Adapted adapted && adapted.adapter().isOptional();
    if (json == null || (json.isJsonNull() && !isOptional)) {
      return null;
    }
    if (form instanceof Form.Leaf leaf) {
      return leaf(leaf.shape(), json.getAsString());
    }
    if (form instanceof Form.Padded padded) {
      return of(padded.items(), json);
    }
    if (form instanceof Form.Sequence sequence) {
      if (sequence.type().equals(Type.STRING)) {
        return json.getAsString();
      }
      List<@Nullable Object> items = new ArrayList<>();
      json.getAsJsonArray().forEach(item -> items.add(of(sequence.element(), item)));
      return items;
    }
    if (form instanceof Form.Adapted adapted) {
      return adapted(adapted, json);
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Form.Named field : ((Form.Tuple) form).components()) {
      fields.put(field.name(), of(field.form(), json.getAsJsonObject().get(field.name())));
    }
    return fields;
  }

  private static Object leaf(Shape.Leaf shape, String text) {
    if (!(shape instanceof Shape.Scalar scalar)) {
      return text;
    }
    return switch (scalar.type()) {
      case BOOLEAN -> Boolean.valueOf(text);
      case BYTE -> Byte.valueOf(text);
      case SHORT -> Short.valueOf(text);
      case CHAR -> text.length() == 1 ? (Object) text.charAt(0) : text;
      case INT -> Integer.valueOf(text);
      case LONG -> Long.valueOf(text);
      case FLOAT -> Float.valueOf(text);
      case DOUBLE -> Double.valueOf(text);
    };
  }

  private static Object adapted(Form.Adapted form, JsonElement json) {
    Form last = form.components().get(form.components().size() - 1).form();
    boolean isEmpty = json.isJsonNull();
    return switch (form.adapter()) {
      case OPTIONAL -> isEmpty ? Optional.empty() : Optional.of(of(last, unwrapped(last, json)));
      case OPTIONAL_INT -> isEmpty ? OptionalInt.empty() : OptionalInt.of(json.getAsInt());
      case OPTIONAL_LONG -> isEmpty ? OptionalLong.empty() : OptionalLong.of(json.getAsLong());
      case OPTIONAL_DOUBLE ->
          isEmpty ? OptionalDouble.empty() : OptionalDouble.of(json.getAsDouble());
      case UUID -> UUID.fromString(json.getAsString());
      case DATE -> LocalDate.parse(json.getAsString());
      case INSTANT -> Instant.parse(json.getAsString());
      case DURATION -> Duration.parse(json.getAsString());
      case INTEGER -> new BigInteger(json.getAsString());
      case DECIMAL -> new BigDecimal(json.getAsString());
      case SET -> new LinkedHashSet<>((List<?>) of(last, json));
      case MAP -> map((List<?>) of(last, json));
      case ENTRY -> entry(form.components().get(0).form(), last, json);
    };
  }

  private static JsonElement unwrapped(Form held, JsonElement json) {
    return held instanceof Form.Adapted adapted && adapted.adapter().isOptional()
        ? json.getAsJsonObject().get("value")
        : json;
  }

  /** A pair within a map, and else an object. */
  private static Object entry(Form key, Form value, JsonElement json) {
    List<JsonElement> sides =
        json instanceof JsonObject fields
            ? List.of(fields.get("key"), fields.get("value"))
            : json.getAsJsonArray().asList();
    return Map.entry(of(key, sides.get(0)), of(value, sides.get(1)));
  }

  private static Object map(List<?> entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object item : entries) {
      map.put(((Map.Entry<?, ?>) item).getKey(), ((Map.Entry<?, ?>) item).getValue());
    }
    return map;
  }
}
