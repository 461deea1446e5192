package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each folder by the commands in its README, TLS included. */
class ReadmeTest {
  private static final String NOTHING = "{'fault': null, 'outputs': {}}";

  /** The first party divides by the second's divisor and receives all; the factor is public. */
  private static Compilation division() {
    Sketch sketch = new Sketch("Zoë $(id) 'x'", "import");
    Graph graph = sketch.graph;
    int a = sketch.input(ScalarType.BYTE, 0);
    int b = sketch.input(ScalarType.BYTE, 1);
    int factor = sketch.input(ScalarType.FLOAT, Circuit.Input.PUBLIC);
    sketch.faultIf(graph.binary(Op.EQ, b, graph.constant(8, 0)));
    return sketch
        .output(ScalarType.BYTE, graph.binary(Op.DIV, a, b), 0)
        .output(ScalarType.FLOAT, factor, 0)
        .compilation();
  }

  /** What each prints. Helpers are given the factor 2.5. */
  private static List<String> run(String engine, String first, String second) throws IOException {
    return run(engine, first, second, UnaryOperator.identity());
  }

  private static List<String> run(
      String engine, String first, String second, UnaryOperator<String> editLauncher)
      throws IOException {
    LauncherDriver driver = Installed.driver(engine);
    try (Workspace workspace = new Workspace(driver.installation)) {
      workspace.generate(Backends.named(engine).orElseThrow(), division());
      for (String name : List.of("launcher.py", "keys.py")) {
        Path source = workspace.directory().resolve(name);
        Files.writeString(source, editLauncher.apply(Files.readString(source)));
      }
      List<String> lines = Files.readAllLines(workspace.directory().resolve("README.md"));
      List<String> runs = lines.stream().filter(line -> line.contains("--peers $PEERS")).toList();
      for (int member = 0; member < runs.size(); member++) {
        String inputs = member == 0 ? first : member == 1 ? second : "{'in2':2.5}";
        Files.writeString(
            workspace.secrets().resolve("inputs-" + member + ".json"), inputs.replace('\'', '"'));
      }
      String peers =
          Workspace.freePorts(runs.size()).stream()
              .map(port -> Workspace.LOOPBACK + ":" + port)
              .collect(Collectors.joining(","));
      String python = String.join(" ", driver.python());
      Function<String, Command> shell =
          line ->
              new Command(
                  line,
                  List.of("sh"),
                  "export PRIVATE=\"$TMPDIR\" XDG_DATA_HOME=\"$TMPDIR\" PYTHONUTF8=1 PEERS="
                      + peers
                      + "\nexec "
                      + line.replace("python3", python));
      workspace.run(lines.stream().filter(line -> line.endsWith("--make-key")).map(shell).toList());
      return workspace.run(runs.stream().map(shell).toList()).stream()
          .map(printed -> printed.strip().replace('"', '\''))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "mpyc", "obliv-c", "honeybadger", "scale-mamba"})
  void onlyTheReceiverPrintsTheResult(String engine) throws IOException {
    List<String> printed = run(engine, "{'in0':-7,'in2':2.5}", "{'in1':2,'in2':2.5}");

    assertThat(printed.get(0)).isEqualTo("{'fault': false, 'outputs': {'out0': -3, 'out1': 2.5}}");
    assertThat(printed.subList(1, printed.size())).containsOnly(NOTHING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "mpyc", "obliv-c", "honeybadger", "scale-mamba"})
  void onlyTheReceiverLearnsOfAFault(String engine) throws IOException {
    List<String> printed = run(engine, "{'in0':-7,'in2':2.5}", "{'in1':0,'in2':2.5}");

    assertThat(printed.get(0)).isEqualTo("{'fault': true, 'outputs': {}}");
    assertThat(printed.subList(1, printed.size())).containsOnly(NOTHING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "mpyc", "obliv-c", "honeybadger", "scale-mamba"})
  void publicInputsMustAgree(String engine) {
    Installed.driver(engine);
    assertThatThrownBy(() -> run(engine, "{'in0':1,'in2':2.5}", "{'in1':2,'in2':3}"))
        .hasMessageContaining("public inputs");
  }

  @Test
  void scaleAbortsOnAnInputThatIsNoBit() {
    Installed.driver("scale-mamba");
    UnaryOperator<String> wideBits =
        launcher -> launcher.replace("bit & 1 for", "bit & (3 if 'party' in leaf else 1) for");
    assertThatThrownBy(
            () -> run("scale-mamba", "{'in0':2,'in2':2.5}", "{'in1':1,'in2':2.5}", wideBits))
        .hasMessageContaining("SCALE aborted");
  }

  @Test
  void aCertificateThatCouldSignForOthersIsRefused() {
    Installed.driver("mpyc");
    UnaryOperator<String> authorities =
        launcher -> launcher.replace("basicConstraints=CA:FALSE", "basicConstraints=CA:TRUE");
    assertThatThrownBy(() -> run("mpyc", "{'in0':1,'in2':2.5}", "{'in1':1,'in2':2.5}", authorities))
        .hasMessageContaining("must be one certificate for MPyC party");
  }

  @Test
  void aBadInputIsRefusedWithoutItsValue() {
    Installed.driver("mpyc");
    assertThatThrownBy(() -> run("mpyc", "{'in0':4711,'in2':2.5}", "{'in1':2,'in2':2.5}"))
        .hasMessageContaining("in0 must be an integer from -128 to 127")
        .hasMessageNotContaining("4711");
  }
}
