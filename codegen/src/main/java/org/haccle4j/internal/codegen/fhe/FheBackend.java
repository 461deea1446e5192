package org.haccle4j.internal.codegen.fhe;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Layout;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.codegen.launcher.Converter;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;

/**
 * Writes a CMake project of four programs: keygen, encrypt, evaluate and decrypt. The C++ is the
 * same for every entry point of one form, and reads the entry point from {@code program.bin}.
 */
public abstract class FheBackend implements Backend {
  private static final int LAYOUT_VERSION = 1;
  private static final List<String> SHARED_SOURCES =
      List.of(
          "main.cpp",
          "roles.hpp",
          "roles.cpp",
          "binary.hpp",
          "binary.cpp",
          "draft.hpp",
          "draft.cpp",
          "envelope.hpp",
          "envelope.cpp",
          "program.hpp",
          "program.cpp",
          "values.hpp",
          "values.cpp",
          "scheme.hpp",
          "netlist.hpp",
          "netlist.cpp");

  /** What the evaluator runs. The same for the same compilation, and made once. */
  public abstract FheProgram program(Compilation compilation) throws Unfit;

  /** Beside the subclass, {@code NAME.cpp} adapts the library and {@code NAME.md} describes it. */
  protected abstract String adapter(FheProgram program);

  /** Files beside the subclass that its adapters include. */
  protected List<String> headers() {
    return List.of();
  }

  @Override
  public final List<Scheme> schemes() {
    return List.of(Scheme.homomorphic(name()));
  }

  @Override
  public final Optional<String> ownRefusal(Compilation compilation) {
    return Ownership.refusal(compilation).or(() -> whyUnfit(compilation));
  }

  /** A back end that takes every program need not lower one to say so. */
  protected Optional<String> whyUnfit(Compilation compilation) {
    return Optional.empty();
  }

  @Override
  public final void write(Compilation compilation, Folder folder) throws IOException {
    Circuit circuit = compilation.circuit();
    FheProgram program = fitting(compilation);
    try (OutputStream out = folder.create(ProgramFile.NAME)) {
      ProgramFile.write(name(), adapter(program), circuit, program, out);
    }
    JsonObject layout = Layout.of(compilation, LAYOUT_VERSION, circuit.parties());
    try (Writer out = folder.createText("layout.json")) {
      new GsonBuilder().setPrettyPrinting().create().toJson(layout, out);
      out.write('\n');
    }
    for (Map.Entry<String, String> source : sources(program).entrySet()) {
      folder.write(source.getKey(), source.getValue());
    }
    boolean hasPublic =
        circuit.inputs().stream().anyMatch(input -> input.supplier() == Circuit.Input.PUBLIC);
    Map<String, ?> piped =
        Map.of(
            "owner", Converter.quoted(Ownership.owner(circuit)),
            "public", hasPublic ? "python3 convert.py --public --inputs public.json |\n  " : "",
            "raw", hasPublic ? " --raw --inputs -" : "");
    String usage = Templates.fill(FheBackend.class, "converting.md", piped);
    Map<String, ?> facts =
        Map.of(
            "name", circuit.name(),
            "backend", name(),
            "owner", Ownership.owner(circuit),
            "library", Templates.read(getClass(), adapter(program) + ".md").strip(),
            "summary", program.summary(),
            "values", Converter.addTo(folder, layout, usage),
            "public", hasPublic ? " --inputs public.json" : "");
    folder.write("README.md", Templates.fill(FheBackend.class, "README.md", facts));
  }

  @Override
  public final Map<String, Long> counts(Compilation compilation) {
    FheProgram program = fitting(compilation);
    GateProgram.Cost gates =
        program instanceof GateProgram gated ? gated.cost() : new GateProgram.Cost(0, 0, 0);
    WordProgram words = program instanceof WordProgram worded ? worded : null;
    WordProgram.Cost vectors =
        words == null ? new WordProgram.Cost(0, 0, 0, 0, 0, 0, 0, 0) : words.cost();
    return Map.ofEntries(
        Map.entry("bootstraps", (long) gates.bootstraps()),
        Map.entry("bootstrapDepth", (long) gates.depth()),
        Map.entry("inputVectors", (long) vectors.inputs()),
        Map.entry("outputVectors", (long) vectors.outputs()),
        Map.entry("additions", (long) vectors.additions()),
        Map.entry("scalings", (long) vectors.scalings()),
        Map.entry("multiplications", (long) vectors.multiplications()),
        Map.entry("totals", (long) vectors.totals()),
        Map.entry("lanes", (long) vectors.lanes()),
        Map.entry("modulusBits", words == null ? 0L : words.modulusBits()),
        Map.entry("oddModulus", words == null ? 0 : words.plaintextModulus() % 2));
  }

  /** {@link #program}, for a compilation that is not refused. */
  public final FheProgram fitting(Compilation compilation) {
    try {
      return program(compilation);
    } catch (Unfit unfit) {
      throw new IllegalArgumentException(unfit.reason(), unfit);
    }
  }

  /** Every file that the build reads, by its path in the folder. */
  public final SortedMap<String, String> sources(FheProgram program) throws IOException {
    List<String> shared = new ArrayList<>(SHARED_SOURCES);
    shared.addAll(
        program instanceof GateProgram
            ? List.of("gates.hpp", "dataflow.hpp")
            : List.of("words.hpp", "steps.hpp", "steps.cpp"));
    SortedMap<String, String> sources = new TreeMap<>();
    for (String file : shared) {
      sources.put("src/" + file, Templates.read(FheBackend.class, file));
    }
    for (String header : headers()) {
      sources.put("src/" + header, Templates.read(getClass(), header));
    }
    String adapter = adapter(program) + ".cpp";
    sources.put("src/" + adapter, Templates.read(getClass(), adapter));
    String compiled =
        sources.keySet().stream()
            .filter(path -> path.endsWith(".cpp") && !path.equals("src/main.cpp"))
            .collect(Collectors.joining("\n  "));
    sources.put(
        "CMakeLists.txt",
        Templates.fill(
            FheBackend.class,
            "CMakeLists.txt",
            Map.of("sources", compiled, "adapter", adapter(program))));
    sources.put("library.cmake", Templates.read(getClass(), "library.cmake"));
    return sources;
  }
}
