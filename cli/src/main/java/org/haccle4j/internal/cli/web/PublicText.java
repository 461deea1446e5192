package org.haccle4j.internal.cli.web;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.haccle4j.internal.cli.output.PlainValues;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * The public part of an argument in plain data, as JSON. It follows the form, so no other part
 * shows.
 */
final class PublicText {
  private PublicText() {}

  static String of(Form form, @Nullable Object value) {
    return new GsonBuilder()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(json(form, value));
  }

  private static JsonElement json(Form form, @Nullable Object holder) {
    Object value = PlainValues.present(holder);
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (form instanceof Form.Padded padded) {
      return json(padded.items(), value);
    }
    if (form instanceof Form.Sequence sequence && !(value instanceof String)) {
      return items(sequence.element(), value);
    }
    if (!(form instanceof Form.Compound compound)) {
      return single(value);
    }
    if (!(form instanceof Form.Adapted adapted) || adapted.adapter() == Adapter.ENTRY) {
      return fields(compound, value);
    }
    int held = adapted.components().size() - 1;
    return adapted.adapter().isScalar()
        ? single(value)
        : json(adapted.components().get(held).form(), value);
  }

  private static JsonArray items(Form element, Object value) {
    Object items = value instanceof Map<?, ?> map ? map.entrySet() : value;
    Object array = items instanceof Collection<?> all ? all.toArray() : items;
    JsonArray json = new JsonArray();
    for (int i = 0; i < Array.getLength(array); i++) {
      json.add(json(element, Array.get(array, i)));
    }
    return json;
  }

  private static JsonObject fields(Form.Compound form, Object value) {
    Map<?, ?> fields =
        value instanceof Map.Entry<?, ?> entry
            ? Map.of("key", entry.getKey(), "value", entry.getValue())
            : (Map<?, ?>) value;
    JsonObject json = new JsonObject();
    for (Form.Named field : form.components()) {
      if (Viewpoint.OUTSIDER.holdsAny(field.form())) {
        json.add(field.name(), json(field.form(), fields.get(field.name())));
      }
    }
    return json;
  }

  private static JsonElement single(Object value) {
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    String text = PlainValues.text(value);
    return PlainValues.isNumeral(value) ? JsonParser.parseString(text) : new JsonPrimitive(text);
  }
}
