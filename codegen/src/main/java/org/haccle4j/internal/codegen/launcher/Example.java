package org.haccle4j.internal.codegen.launcher;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.jspecify.annotations.Nullable;

/** The start of the first party's inputs, for the README of a program whose values have parts. */
final class Example {
  private static final int MOST_VALUES = 6;
  private static final int LONGEST_TEXT = 40;

  private static final Map<String, String> SCALARS =
      Map.of(
          "uuid", "123e4567-e89b-12d3-a456-426614174000",
          "date", "2026-03-02",
          "instant", "2026-03-02T09:30:00Z",
          "duration", "PT1H30M");

  /** The first leaf of each port that the party supplies. */
  private final Set<String> leaves = new HashSet<>();

  private final JsonObject example = new JsonObject();

  private Example() {}

  static String of(Signature signature, JsonObject values) {
    Example first = new Example();
    for (Port port : signature.inputs()) {
      if (port.supplierAt(0) == 0 || port.supplierAt(0) == Circuit.Input.PUBLIC) {
        first.leaves.add(port.pathAt(0));
      }
    }
    values
        .getAsJsonObject("inputs")
        .asMap()
        .forEach((name, node) -> first.add(node.getAsJsonObject(), name));
    return first.example.toString();
  }

  private void add(JsonObject node, String path) {
    String kind = node.get("kind").getAsString();
    switch (kind) {
      case "leaf" -> put(path, "", valueOf(node));
      case "record" ->
          node.getAsJsonObject("parts")
              .asMap()
              .forEach((step, part) -> add(part.getAsJsonObject(), path + step));
      case "optional" -> put(path, ".present", null);
      case "text" -> {
        int length =
            node.has("length")
                ? node.get("length").getAsInt()
                : Math.min(1, node.get("capacity").getAsInt());
        if (length <= LONGEST_TEXT) {
          put(path, node.has("length") ? "[0]" : ".length", new JsonPrimitive("0".repeat(length)));
        }
      }
      case "array" -> {
        JsonArray items = node.getAsJsonArray("items");
        if (items == null || !items.isEmpty()) {
          add((items == null ? node.get("item") : items.get(0)).getAsJsonObject(), path + "[0]");
        }
      }
      default -> {
        String text = SCALARS.get(kind);
        put(
            path,
            node.getAsJsonObject("parts").keySet().iterator().next(),
            text == null ? new JsonPrimitive(0) : new JsonPrimitive(text));
      }
    }
  }

  private void put(String path, String firstLeaf, @Nullable JsonElement value) {
    if (example.size() < MOST_VALUES && leaves.contains(path + firstLeaf)) {
      example.add(path, value);
    }
  }

  private static JsonElement valueOf(JsonObject leaf) {
    return switch (leaf.get("type").getAsString()) {
      case "enum" ->
          leaf.getAsJsonArray("constants").asList().stream()
              .findFirst()
              .orElse(new JsonPrimitive(""));
      case "boolean" -> new JsonPrimitive(false);
      default -> new JsonPrimitive(0);
    };
  }
}
