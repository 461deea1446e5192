package org.haccle4j.internal.codegen;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.Compilation;

/**
 * How the parameters and the result are made of leaves, as JSON for {@code packing.py}. Each node
 * has a {@code kind}. A sequence whose items are alike has one {@code item}, so the tree's size
 * follows the source.
 */
final class ValueTree {
  private static final String PADDED = "haccle.Padded";

  private static final Map<String, String> SCALARS =
      Map.of(
          "java.util.UUID", "uuid",
          "java.time.LocalDate", "date",
          "java.time.Instant", "instant",
          "java.time.Duration", "duration",
          "java.math.BigInteger", "integer",
          "java.math.BigDecimal", "decimal");

  private static final Set<String> OPTIONALS =
      Set.of(
          "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble");

  private static final Map<String, String> DISTINCT =
      Map.of("java.util.Set", "items", "java.util.Map", "keys");

  private final Compilation compilation;
  private boolean isInput;

  private ValueTree(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Empty if each value is one leaf, so that the list of leaves says it all. */
  static Optional<JsonObject> of(Compilation compilation) {
    Signature signature = compilation.signature();
    if (!hasParts(signature.result())
        && signature.parameters().stream().noneMatch(p -> hasParts(p.shape()))) {
      return Optional.empty();
    }
    ValueTree tree = new ValueTree(compilation);
    JsonObject outputs = new JsonObject();
    outputs.add("result", tree.node(signature.result(), "result"));
    tree.isInput = true;
    JsonObject inputs = new JsonObject();
    signature.parameters().forEach(p -> inputs.add(p.name(), tree.node(p.shape(), p.name())));
    JsonObject values = new JsonObject();
    values.add("inputs", inputs);
    values.add("outputs", outputs);
    return Optional.of(values);
  }

  private static boolean hasParts(Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      return isText(sequence) || items(sequence).stream().anyMatch(ValueTree::hasParts);
    }
    return shape instanceof Shape.Tuple tuple
        && (tuple.className().equals(PADDED)
            || tuple.className().startsWith("java.")
            || tuple.components().stream().anyMatch(part -> hasParts(part.shape())));
  }

  private static boolean isText(Shape.Sequence sequence) {
    return sequence.className().equals("java.lang.String");
  }

  /** Just the first, if it is known to speak for all. */
  private static List<Shape> items(Shape.Sequence sequence) {
    return sequence.isRepeated() ? sequence.elements().subList(0, 1) : sequence.elements();
  }

  private JsonObject node(Shape shape, String path) {
    if (shape instanceof Shape.Leaf leaf) {
      return Layout.describe(leaf, ofKind("leaf"));
    }
    if (shape instanceof Shape.Sequence sequence) {
      return sequence(sequence, path, "length");
    }
    List<Shape.Named> parts = shape instanceof Shape.Tuple tuple ? tuple.components() : List.of();
    String className = shape instanceof Shape.Tuple tuple ? tuple.className() : "";
    if (className.equals(PADDED)) {
      return sequence((Shape.Sequence) parts.get(1).shape(), path, "capacity");
    }
    if (DISTINCT.containsKey(className)) {
      JsonObject list = node(parts.get(0).shape(), path);
      list.addProperty("distinct", DISTINCT.get(className));
      return list;
    }
    if (OPTIONALS.contains(className)) {
      JsonObject optional = ofKind("optional");
      optional.add("value", node(parts.get(1).shape(), path + parts.get(1).step()));
      return optional;
    }
    String scalar = SCALARS.get(className);
    return scalar == null ? record(parts, path) : scalar(scalar, parts, path);
  }

  private JsonObject sequence(Shape.Sequence sequence, String path, String size) {
    JsonObject node = ofKind(isText(sequence) ? "text" : "array");
    node.addProperty(size, sequence.elements().size());
    List<Shape> items = items(sequence);
    if (!items.isEmpty() && items.stream().allMatch(items.get(0)::equals)) {
      node.add("item", node(items.get(0), path + "[]"));
    } else {
      JsonArray ragged = new JsonArray();
      items.forEach(item -> ragged.add(node(item, path + "[]")));
      node.add("items", ragged);
    }
    return node;
  }

  private JsonObject record(List<Shape.Named> components, String path) {
    JsonObject parts = new JsonObject();
    components.forEach(part -> parts.add(part.step(), node(part.shape(), path + part.step())));
    JsonObject node = ofKind("record");
    node.add("parts", parts);
    return node;
  }

  private JsonObject scalar(String kind, List<Shape.Named> components, String path) {
    JsonObject parts = new JsonObject();
    for (Shape.Named part : components) {
      if (part.shape() instanceof Shape.Sequence words) {
        for (int i = 0; i < words.elements().size(); i++) {
          parts.add(part.step() + "[" + i + "]", node(words.elements().get(i), path));
        }
      } else {
        parts.add(part.step(), node(part.shape(), path));
      }
    }
    JsonObject node = ofKind(kind);
    node.add("parts", parts);
    if (isInput && kind.equals("decimal")) {
      node.addProperty("precision", compilation.numbers().at(path).get(0));
      node.addProperty("scale", compilation.numbers().at(path).get(1));
    } else if (isInput && kind.equals("integer")) {
      node.addProperty("width", compilation.numbers().at(path).get(0));
      node.addProperty("signed", compilation.numbers().at(path).get(1) != 0);
    }
    return node;
  }

  private static JsonObject ofKind(String kind) {
    JsonObject node = new JsonObject();
    node.addProperty("kind", kind);
    return node;
  }
}
