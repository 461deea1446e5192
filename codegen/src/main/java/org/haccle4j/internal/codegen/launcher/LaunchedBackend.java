package org.haccle4j.internal.codegen.launcher;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Folder;
import org.haccle4j.internal.codegen.Layout;
import org.haccle4j.internal.codegen.Templates;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;

/** Writes {@code program.json}, {@code program.bin}, the fixed sources and a README. */
public abstract class LaunchedBackend implements Backend {
  /** The script that each member runs. */
  public static final String SCRIPT = "party.py";

  private static final int PROGRAM_VERSION = 2;

  /** Of a printed plan, whose inputs and outputs are whole arrays. */
  private static final int VERSION_WITH_AXES = 3;

  /** A fixed file, which lies beside a class. */
  public record Source(Class<?> owner, String name) {}

  /** The connections for an engine whose own will not do. */
  protected static final Source LINKS = new Source(LaunchedBackend.class, "links.py");

  /** Preloaded into an engine, it narrows where that listens and makes it demand certificates. */
  protected static final Source GUARD = new Source(LaunchedBackend.class, "guard.c");

  /** Runs an engine under {@link #GUARD}. */
  protected static final Source GUARDING = new Source(LaunchedBackend.class, "guard.py");

  private static final List<String> SHARED_SOURCES =
      List.of("keys.py", "launcher.py", "ports.py", "tools.py");

  /** What the folder needs besides {@link #SCRIPT}, which lies beside the back end's class. */
  protected abstract List<Source> sources();

  /**
   * Gives the ints of {@code program.bin}, and adds to the JSON what goes with them. It may also
   * write files, and add facts for the README.
   */
  protected abstract IntStream program(
      Compilation compilation, JsonObject json, Folder folder, Map<String, Object> facts)
      throws IOException;

  /** All who run the script, by their numbers: the players, then the clients if there are any. */
  public static List<String> members(Deployment deployment) {
    return Stream.concat(deployment.players().stream(), clients(deployment).stream()).toList();
  }

  private static List<String> clients(Deployment deployment) {
    return deployment.forClients() ? deployment.parties() : List.of();
  }

  @Override
  public final void write(Compilation compilation, Folder folder) throws IOException {
    Deployment deployment = deployment(compilation);
    Gson gson = new Gson();
    boolean rolled = printsPlan(compilation);
    Signature signature = rolled ? compilation.signature() : compilation.circuit().signature();
    JsonObject json =
        Layout.of(
            compilation,
            signature,
            rolled ? VERSION_WITH_AXES : PROGRAM_VERSION,
            deployment.parties());
    json.add("players", gson.toJsonTree(deployment.players()));
    json.add("clients", gson.toJsonTree(clients(deployment)));
    json.addProperty("threshold", deployment.tolerated());
    Map<String, Object> facts = new HashMap<>();
    try (var out = new DataOutputStream(new BufferedOutputStream(folder.create("program.bin")))) {
      for (var ints = program(compilation, json, folder, facts).iterator(); ints.hasNext(); ) {
        out.writeInt(ints.nextInt());
      }
    }
    try (Writer out = folder.createText("program.json")) {
      gson.toJson(json, out);
      out.write('\n');
    }
    List<Source> sources = new ArrayList<>(sources());
    sources.add(new Source(getClass(), SCRIPT));
    Stream.concat(SHARED_SOURCES.stream(), Converter.SOURCES.stream())
        .forEach(name -> sources.add(new Source(LaunchedBackend.class, name)));
    for (Source source : sources) {
      folder.write(source.name(), Templates.read(source.owner(), source.name()));
    }
    folder.write("README.md", Readme.of(getClass(), signature, deployment, json, facts));
  }
}
