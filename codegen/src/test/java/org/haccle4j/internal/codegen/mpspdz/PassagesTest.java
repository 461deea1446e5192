package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.codegen.mpspdz.rolled.Listing;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.check.ClearRun;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Plan;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folder's own Python reads the inputs and reports the results, around a run in the clear. */
class PassagesTest {
  /** With no lines to decode, it gives what the engine would read. The pads come from a seed. */
  private static final String SCRIPT =
      """
      import json, random, secrets, sys
      import launcher
      from passages import Passages
      secrets.randbits = random.Random(1).getrandbits
      lines = json.load(open(sys.argv.pop(1)))
      party = launcher.Party(launcher._arguments(), lambda *_: "")
      party.read_inputs()
      passages = Passages(party)
      if lines is None:
          print(json.dumps([list(passages.public_numbers()), list(passages.secret_numbers())]))
      else:
          print(json.dumps(launcher._report(party, passages.decode(lines))["outputs"]))
      """;

  static boolean hasPython() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "python3")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eachPlayerReportsItsOwnResults(int seed) throws IOException {
    Assumptions.assumeTrue(hasPython(), "There is no python3");
    Random random = new Random(seed);
    Plan plan =
        new RandomRingPlan(
                random, VirtualMachine.REPLICATED.traits(3), Target.Suppliers.PLAYERS, false)
            .plan();
    HandMadePlan backend = new HandMadePlan(plan, VirtualMachine.REPLICATED);
    Listing listing = backend.rolled(backend.compilation()).listing();
    long[] leaves = HandMadePlan.leaves(plan.signature(), random);
    long[][] dealt = Dealer.toOwners(plan.signature(), leaves, 3);
    List<String> inputs =
        IntStream.range(0, 3)
            .mapToObj(player -> own(plan.signature().inputs(), player, dealt[player]).toString())
            .toList();
    try (Workspace workspace = new Workspace(new Installation("mp-spdz", "PATH", ""))) {
      workspace.generate(backend, backend.compilation());
      Files.writeString(workspace.directory().resolve("script.py"), SCRIPT);
      List<JsonElement> given = run(workspace, inputs, Collections.nCopies(3, "null"));
      List<Long> shared = numbers(given.get(0), 0).stream().map(BigInteger::longValue).toList();

      ClearInterpreter run =
          new ClearInterpreter(
              listing, shared, given.stream().map(each -> numbers(each, 1)).toList(), 3, random);
      List<String> printed =
          run.printed.stream()
              .map(lines -> new Gson().toJson(lines.stream().map(List::toString).toList()))
              .toList();
      long[] expected = ClearRun.of(plan, leaves).outputs();
      List<JsonElement> reports = run(workspace, inputs, printed);
      Files.writeString(
          workspace.directory().resolve("script.py"), SCRIPT.replace("Random(1)", "Random(2)"));
      assertThat(run(workspace, inputs, Collections.nCopies(3, "null")).toString())
          .as("with other draws, and so other pads")
          .isNotEqualTo(given.toString());
      for (int player = 0; player < 3; player++) {
        assertThat(texts(reports.get(player).getAsJsonObject()))
            .isEqualTo(texts(own(plan.signature().outputs(), player, expected)));
      }
    }
  }

  /** Gson would compare long numbers as doubles. */
  private static Map<String, String> texts(JsonObject json) {
    return json.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().toString()));
  }

  private static JsonObject own(List<Port> ports, int player, long[] leaves) {
    JsonObject json = new JsonObject();
    for (Port port : ports) {
      for (int cell = 0; cell < port.cells(); cell++) {
        if (port.parties().get(0) < 0
            || port.parties().contains(player - port.partyShiftAt(cell))) {
          json.addProperty(
              port.pathAt(cell), new BigInteger(Long.toUnsignedString(leaves[port.leafAt(cell)])));
        }
      }
    }
    return json;
  }

  private static List<JsonElement> run(Workspace workspace, List<String> inputs, List<String> lines)
      throws IOException {
    List<Command> commands = new ArrayList<>();
    for (int player = 0; player < inputs.size(); player++) {
      Path file =
          Files.writeString(workspace.secrets().resolve("lines-" + player), lines.get(player));
      commands.add(
          new Command(
              "p" + player,
              List.of(
                  "python3",
                  "script.py",
                  file.toString(),
                  "--number=" + player,
                  "--raw",
                  "--inputs=-"),
              inputs.get(player)));
    }
    return workspace.run(commands).stream().map(JsonParser::parseString).toList();
  }

  private static List<BigInteger> numbers(JsonElement lists, int which) {
    return lists.getAsJsonArray().get(which).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsBigInteger)
        .toList();
  }
}
