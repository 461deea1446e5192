package org.haccle4j.internal.codegen.bristol;

import com.google.auto.service.AutoService;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Layout;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.launcher.Converter;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Writes {@code circuit.txt}, {@code layout.json} and a README. */
@AutoService(EngineKind.class)
public final class BristolBackend implements Backend {
  private static final int LAYOUT_VERSION = 1;

  @Override
  public String name() {
    return "bristol";
  }

  @Override
  public boolean takesGates() {
    return true;
  }

  @Override
  public List<Scheme> schemes() {
    return List.of();
  }

  @Override
  public Optional<String> ownRefusal(Compilation compilation) {
    return compilation.circuit().inputs().isEmpty()
        ? Optional.of("It has no input, and XOR, AND and INV cannot make a constant from none.")
        : Optional.empty();
  }

  @Override
  public void write(Compilation compilation, Folder folder) throws IOException {
    Circuit circuit = compilation.circuit();
    BitCircuit bits = compilation.bits();
    GateFile gates = new GateFile(bits);
    IntStream inputValues = circuit.parameters().stream().mapToInt(p -> width(p.shape()));
    IntStream outputValues = IntStream.of(width(circuit.result()), circuit.canFault() ? 1 : 0);
    try (OutputStream out = folder.create("circuit.txt")) {
      gates.write(nonEmpty(inputValues), nonEmpty(outputValues), out);
    }
    JsonObject layout = layout(compilation, gates.firstOutputWire());
    try (Writer out = folder.createText("layout.json")) {
      JsonWriter json = new JsonWriter(out);
      json.setIndent("  ");
      print(layout, json);
      out.write('\n');
    }
    String values =
        Converter.addTo(folder, layout, Templates.read(BristolBackend.class, "parts.md"));
    Map<String, ?> facts =
        Map.of(
            "name",
            circuit.name(),
            "ands",
            bits.andGates(),
            "depth",
            bits.andDepth(),
            "values",
            values);
    folder.write("README.md", Templates.fill(BristolBackend.class, "README.md", facts));
  }

  /** A {@code Gson} would do this, but making one loads a hundred classes into every build. */
  private static void print(JsonElement value, JsonWriter out) throws IOException {
    if (value instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        print(member.getValue(), out.name(member.getKey()));
      }
      out.endObject();
    } else if (value instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement element : array) {
        print(element, out);
      }
      out.endArray();
    } else if (value instanceof JsonPrimitive primitive && primitive.isString()) {
      out.value(value.getAsString());
    } else {
      out.jsonValue(value.getAsString());
    }
  }

  private static int[] nonEmpty(IntStream widths) {
    return widths.filter(width -> width > 0).toArray();
  }

  private static int width(Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      return sequence.elements().stream().mapToInt(BristolBackend::width).sum();
    }
    if (shape instanceof Shape.Tuple tuple) {
      return tuple.components().stream().mapToInt(part -> width(part.shape())).sum();
    }
    return shape instanceof Shape.Leaf leaf ? leaf.bits() : 0;
  }

  private static JsonObject layout(Compilation compilation, int firstOutputWire) {
    JsonObject layout = Layout.of(compilation, LAYOUT_VERSION, compilation.circuit().parties());
    numberWires(layout.getAsJsonArray("inputs"), 0);
    int faultWire = numberWires(layout.getAsJsonArray("outputs"), firstOutputWire);
    if (compilation.circuit().canFault()) {
      layout.getAsJsonObject("fault").addProperty("wire", faultWire);
    }
    for (JsonElement element : layout.getAsJsonArray("outputs")) {
      // Listing every party for every output would grow as the square of a large auction or sort.
      JsonObject output = element.getAsJsonObject();
      if (output.getAsJsonArray("receivers").size() == compilation.circuit().parties().size()) {
        output.remove("receivers");
        output.addProperty("toAll", true);
      }
    }
    return layout;
  }

  /** Returns the wire after the last leaf. */
  private static int numberWires(JsonArray leaves, int firstWire) {
    int wire = firstWire;
    for (JsonElement leaf : leaves) {
      leaf.getAsJsonObject().addProperty("firstWire", wire);
      wire += leaf.getAsJsonObject().get("bits").getAsInt();
    }
    return wire;
  }
}
