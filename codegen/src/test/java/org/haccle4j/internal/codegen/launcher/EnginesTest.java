package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnginesTest {
  @ParameterizedTest
  @CsvSource({
    "mp-spdz, 2",
    "mp-spdz, 3",
    "mp-spdz, 9",
    "mpyc, 2",
    "mpyc, 5",
    "obliv-c, 2",
    "obliv-c, 3",
    "honeybadger, 2",
    "honeybadger, 7",
    "scale-mamba, 2",
    "scale-mamba, 5"
  })
  void agreesWithTheSimulator(String engine, int parties) {
    Random random = new Random(parties);
    Sketch sketch = Sketch.random(random, parties);
    sketch.assertAgrees(Installed.driver(engine), sketch.inputs(random));
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "3, 2"})
  void mpSpdzAgreesUnderAMaliciousSpec(int parties, int servers) {
    Random random = new Random(parties);
    Sketch sketch = Sketch.random(random, parties);
    Spec spec =
        Spec.DEFAULT
            .withSecurity(Adversary.MALICIOUS, Corrupt.ONE)
            .withServers(Spec.numberedServers(servers));
    sketch.assertAgrees(Installed.driver("mp-spdz"), spec, sketch.inputs(random));
  }

  /** Four players' shares do not split, so this many words leave the ring through edaBits. */
  @ParameterizedTest
  @CsvSource({
    "2, SEMI_HONEST, 70",
    "3, SEMI_HONEST, 70",
    "4, SEMI_HONEST, 800",
    "2, MALICIOUS, 70",
    "3, MALICIOUS, 70"
  })
  void mpSpdzAgreesOnVectorsThatChangeDomain(int parties, Adversary adversary, int length) {
    Sketch sketch =
        new Sketch(IntStream.range(0, parties).mapToObj(i -> "p" + i).toArray(String[]::new));
    Graph graph = sketch.graph;
    int factor = sketch.input(ScalarType.LONG, Circuit.Input.PUBLIC);
    int dot = graph.constant(64, 0);
    int mixed = dot;
    for (int i = 0; i < length; i++) {
      int a = sketch.input(ScalarType.LONG, 0);
      int b = sketch.input(ScalarType.LONG, 1);
      int scaled = graph.binary(Op.MUL, a, factor);
      dot = graph.binary(Op.ADD, dot, graph.binary(Op.MUL, scaled, b));
      mixed = graph.binary(Op.XOR, mixed, graph.binary(Op.MUL, a, b));
    }
    sketch.output(ScalarType.LONG, dot, 0).output(ScalarType.LONG, mixed, 1);
    sketch.assertAgrees(
        Installed.driver("mp-spdz"),
        Spec.DEFAULT.withSecurity(adversary, Corrupt.ONE),
        sketch.inputs(new Random(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp-spdz", "mpyc", "obliv-c", "honeybadger", "scale-mamba"})
  void sourcesParseInTheOldestPythonThatRunsThem(String engine) throws IOException {
    Assumptions.assumeTrue(Installed.runs("python3"), "There is no python3");
    String parser =
        """
        import ast, glob
        for name in sorted(glob.glob('*.py') + glob.glob('*.mpc')):
            ast.parse(open(name, encoding='utf-8').read(), name, feature_version=(3, 7))
            print(name)
        """;
    try (Workspace workspace = new Workspace(new Installation(engine, "PATH", ""))) {
      workspace.generate(
          Backends.named(engine).orElseThrow(), Sketch.random(new Random(1), 2).compilation());
      List<Command> commands = new ArrayList<>();
      commands.add(new Command("python", List.of("python3", "-"), parser));
      if (Files.exists(workspace.directory().resolve("guard.c")) && Installed.runs("cc")) {
        commands.add(
            new Command("cc", List.of("cc", "-Wall", "-Werror", "-fsyntax-only", "guard.c"), ""));
      }
      assertThat(workspace.run(commands).get(0).lines())
          .contains(engine.equals("scale-mamba") ? "interpreter.mpc" : "party.py");
    }
  }
}
