package org.haccle4j.internal.codegen.launcher;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Ports;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.engine.Watcher;

/**
 * Each process is given its own party's inputs only, on standard input. They use TLS with new keys,
 * since any user of the machine can reach loopback.
 */
public abstract class LauncherDriver implements Driver {
  /** How launcher.py reports a part that is missing. */
  private static final Pattern INCOMPLETE =
      Pattern.compile("party\\.py: the engine cannot run: (.*)");

  private final LaunchedBackend backend;
  public final Installation installation;

  protected LauncherDriver(LaunchedBackend backend, String variable, String howToGet) {
    this.backend = backend;
    this.installation = new Installation(backend.name(), variable, howToGet);
  }

  /** The command that starts Python, such that the script finds the engine. */
  public abstract List<String> python();

  /** How far above its own port a player listens as well. */
  protected List<Integer> portOffsets() {
    return List.of();
  }

  /** For an engine that is a Python library, whose variable names the interpreter. */
  protected final List<String> pythonOfEngine() {
    String name = installation.location().orElse("python3");
    // A relative path is meant from here, not from the workspace.
    return List.of(
        name.contains(File.separator) ? Path.of(name).toAbsolutePath().toString() : name);
  }

  /** For an engine whose variable names its folder, which has this file once it is built. */
  protected final List<String> pythonWithHome(String proof) {
    String variable = installation.variable();
    Path home =
        Path.of(
            installation
                .location()
                .orElseThrow(() -> installation.missing(variable + " is not set.")));
    if (!Files.exists(home.resolve(proof))) {
      throw installation.missing(proof + " is missing from " + home + ".");
    }
    return List.of("env", variable + "=" + home.toAbsolutePath(), "python3");
  }

  @Override
  public final String name() {
    return backend.name();
  }

  @Override
  public final Outcome run(Compilation compilation, long[] inputs, Watcher watcher) {
    try (Workspace workspace = new Workspace(installation)) {
      workspace.generate(backend, compilation);
      Deployment deployment = backend.deployment(compilation);
      List<String> members = LaunchedBackend.members(deployment);
      String keys = "--keys=" + workspace.directory().relativize(workspace.secrets());
      workspace.run(commands(members, List.of(keys, "--make-key"), member -> ""));
      String peers =
          Ports.free(deployment.players().size(), portOffsets()).stream()
              .map(port -> Workspace.LOOPBACK + ":" + port)
              .collect(Collectors.joining(",", "--peers=", ""));
      List<String> options = List.of(peers, "--inputs=-", "--raw", keys);
      List<JsonObject> dealt = deal(compilation.signature(), inputs, deployment);
      watcher.enter(Milestone.COMPUTING);
      List<String> printed =
          workspace.run(commands(members, options, member -> dealt.get(member).toString()));
      return outcome(compilation.signature(), members, printed.stream().map(this::report).toList());
    } catch (IOException e) {
      throw new EngineFailure("Cannot prepare the run on " + name() + ": " + e.getMessage(), e);
    } catch (EngineFailure e) {
      throw withMissingPartFirst(e);
    }
  }

  private EngineFailure withMissingPartFirst(EngineFailure failure) {
    Matcher incomplete = INCOMPLETE.matcher(String.valueOf(failure.getMessage()));
    if (!incomplete.find()) {
      return failure;
    }
    String why = incomplete.group(1);
    // The launcher ends its own sentences, with their advice. Python's about an import has none.
    return why.endsWith(".") ? installation.cannotRun(why) : installation.missing(why + ".");
  }

  /** By number, since a name need not survive the locale of a command line. */
  private List<Command> commands(
      List<String> members, List<String> options, IntFunction<String> input) {
    List<Command> commands = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      List<String> arguments = new ArrayList<>(python());
      arguments.addAll(List.of(LaunchedBackend.SCRIPT, "--number=" + member));
      arguments.addAll(options);
      commands.add(new Command(members.get(member), arguments, input.apply(member)));
    }
    return commands;
  }

  private static List<JsonObject> deal(Signature signature, long[] inputs, Deployment deployment) {
    int players = deployment.players().size();
    int firstParty = deployment.forClients() ? players : 0;
    long[][] draws = Dealer.toServers(signature, inputs, players);
    List<JsonObject> dealt =
        LaunchedBackend.members(deployment).stream().map(member -> new JsonObject()).toList();
    for (Port port : signature.inputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        String path = port.pathAt(cell);
        int leaf = port.leafAt(cell);
        switch (port.supplierAt(cell)) {
          case Circuit.Input.PUBLIC ->
              dealt.forEach(json -> json.addProperty(path, unsigned(inputs[leaf])));
          case Circuit.Input.RANDOM -> {
            for (int player = 0; player < players; player++) {
              dealt.get(player).addProperty(path, unsigned(draws[player][leaf]));
            }
          }
          default ->
              dealt
                  .get(firstParty + port.supplierAt(cell))
                  .addProperty(path, unsigned(inputs[leaf]));
        }
      }
    }
    return dealt;
  }

  private static Number unsigned(long bits) {
    return bits >= 0 ? Long.valueOf(bits) : new BigInteger(Long.toUnsignedString(bits));
  }

  private static Outcome outcome(
      Signature signature, List<String> members, List<JsonObject> reports) {
    if (reports.stream()
        .map(report -> report.get("fault"))
        .anyMatch(fault -> !fault.isJsonNull() && fault.getAsBoolean())) {
      return new Outcome.Fault(null);
    }
    long[] outputs = new long[signature.outputLeaves()];
    for (Port port : signature.outputs()) {
      for (int cell = 0; cell < port.cells(); cell++) {
        String party = signature.parties().get(port.parties().get(0) + port.partyShiftAt(cell));
        JsonObject received = reports.get(members.indexOf(party)).getAsJsonObject("outputs");
        outputs[port.leafAt(cell)] = received.get(port.pathAt(cell)).getAsBigInteger().longValue();
      }
    }
    return new Outcome.Values(outputs);
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote a private result.
  private JsonObject report(String printed) {
    try {
      return JsonParser.parseString(printed).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new EngineFailure("The engine " + name() + " printed something other than its result.");
    }
  }
}
