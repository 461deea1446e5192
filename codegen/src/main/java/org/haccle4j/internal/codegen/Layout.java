package org.haccle4j.internal.codegen;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.Compilation;

/** Who supplies and receives which values, as JSON for a back end's folder. */
public final class Layout {
  /** The member that says how values are made of leaves. It is absent if each value is one. */
  public static final String VALUES = "values";

  private Layout() {}

  /**
   * An object with {@code version}, {@code name}, {@code parties}, {@code inputs}, {@code outputs}
   * and, if the program can fault, {@code fault}.
   *
   * @param version of the file that this goes into
   * @param parties the circuit's, and any that the engine adds
   */
  public static JsonObject of(Compilation compilation, int version, List<String> parties) {
    return of(compilation, compilation.circuit().signature(), version, parties);
  }

  /**
   * With an entry for each of these ports. That of an array has the lengths of its {@code axes},
   * and empty brackets in its path. If each element along one axis belongs to the next party,
   * {@code group} is that axis.
   */
  public static JsonObject of(
      Compilation compilation, Signature signature, int version, List<String> parties) {
    JsonObject layout = new JsonObject();
    layout.addProperty("version", version);
    layout.addProperty("name", signature.name());
    layout.add("parties", texts(parties));
    JsonArray inputs = new JsonArray();
    signature.inputs().forEach(input -> inputs.add(input(input, parties)));
    layout.add("inputs", inputs);
    JsonArray outputs = new JsonArray();
    // Outputs share their lists, since thousands of them may go to thousands of parties.
    IdentityHashMap<List<Integer>, JsonArray> names = new IdentityHashMap<>();
    for (Port output : signature.outputs()) {
      JsonObject json = port(output);
      json.add("receivers", names.computeIfAbsent(output.parties(), all -> names(all, parties)));
      outputs.add(json);
    }
    layout.add("outputs", outputs);
    if (compilation.canFault()) {
      JsonObject fault = new JsonObject();
      fault.add("receivers", names(compilation.faultReceivers(), parties));
      layout.add("fault", fault);
    }
    ValueTree.of(compilation).ifPresent(values -> layout.add(VALUES, values));
    return layout;
  }

  private static JsonObject input(Port input, List<String> parties) {
    JsonObject json = port(input);
    switch (input.supplierAt(0)) {
      case Circuit.Input.PUBLIC -> json.addProperty("source", "public");
      case Circuit.Input.RANDOM -> json.addProperty("source", "random");
      default -> {
        json.addProperty("source", "party");
        json.addProperty("party", parties.get(input.supplierAt(0)));
      }
    }
    return json;
  }

  private static JsonObject port(Port port) {
    JsonObject json = leaf(port.path(), port.leaf());
    JsonArray axes = new JsonArray();
    for (Port.Axis axis : port.axes()) {
      if (axis.partyStride() != 0) {
        json.addProperty("group", axes.size());
      }
      axes.add(axis.length());
    }
    if (!axes.isEmpty()) {
      json.add("axes", axes);
    }
    return json;
  }

  private static JsonObject leaf(String path, Shape.Leaf leaf) {
    JsonObject json = new JsonObject();
    json.addProperty("path", path);
    return describe(leaf, json);
  }

  static JsonObject describe(Shape.Leaf leaf, JsonObject json) {
    if (leaf instanceof Shape.Scalar scalar) {
      json.addProperty("type", scalar.type().name().toLowerCase(Locale.ROOT));
      json.addProperty("signed", scalar.signed());
    } else if (leaf instanceof Shape.Ordinal ordinal) {
      json.addProperty("type", "enum");
      json.add("constants", texts(ordinal.constants()));
    }
    json.addProperty("bits", leaf.bits());
    return json;
  }

  private static JsonArray names(List<Integer> numbers, List<String> parties) {
    return texts(numbers.stream().map(parties::get).toList());
  }

  private static JsonArray texts(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
