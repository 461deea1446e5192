package org.haccle4j.internal.codegen.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static final Spec LAN = Spec.DEFAULT.withBackend(Spec.AUTO);
  private static final Spec FAR = LAN.withNetwork(new Spec.Network(100, 1000));

  /** Many comparisons at once: a shallow one has several times the gates. */
  private static final Circuit WIDE =
      Circuits.among(
          3,
          5000,
          (graph, x) ->
              IntStream.range(1, x.length)
                  .map(i -> graph.mux(graph.binary(Op.LT, x[i - 1], x[i]), x[i], x[i - 1]))
                  .reduce((a, b) -> graph.binary(Op.XOR, a, b))
                  .orElseThrow());

  private static Function<Options, Compilation> optimizer(Circuit circuit) {
    return options -> new Compilation(Optimizer.optimize(circuit, options), options);
  }

  private static Compilation compile(Circuit circuit, Spec spec) {
    return Auto.compile(
        optimizer(circuit), Options.DEFAULT, spec, CostModels::shipped, Long.MAX_VALUE);
  }

  @Test
  void theNetworkDecidesTheMode() {
    Compilation near = compile(WIDE, LAN);
    Compilation far = compile(WIDE, FAR);
    assertThat(near.options().goal()).isEqualTo(Options.Goal.SIZE);
    assertThat(far.options().goal()).isEqualTo(Options.Goal.DEPTH);
    assertThat(far.spec().whyChosen())
        .contains("100 ms and 1000 Mbit/s", "Built for size it would");
  }

  @Test
  void serversAreTakenOnlyIfTheSpecNamesThemOrThePartiesAreMany() {
    Spec chosen = compile(Circuits.maximum(3, 3), FAR).spec();
    assertThat(chosen.backend()).isEqualTo("gmw");
    assertThat(chosen.whyChosen()).contains("yao would take", "needs servers or helpers");
    assertThat(compile(Circuits.maximum(3, 3), FAR.withServers(List.of("s", "t"))).spec().backend())
        .isEqualTo("yao");
    assertThat(compile(Circuits.maximum(20, 20), FAR).spec().backend()).isEqualTo("yao");
  }

  @Test
  void rep3IsTakenOnlyIfTheSpecWritesCorruptAndItMeetsThat() {
    Circuit three = Circuits.maximum(3, 3);
    Spec written = LAN.withCorruptWritten(true);
    Spec served = LAN.withServers(Spec.numberedServers(3));

    assertThat(compile(three, written).spec().backend()).isEqualTo("rep3");
    assertThat(compile(three, served.withCorruptWritten(true)).spec().backend()).isEqualTo("rep3");
    for (Spec spec :
        List.of(LAN, served, written.withSecurity(Adversary.SEMI_HONEST, Corrupt.ALL_BUT_ONE))) {
      assertThat(compile(three, spec).spec().backend()).isEqualTo("gmw");
    }
    Compilation silent = new Compilation(three, Options.DEFAULT);
    assertThat(Auto.engineFor(silent)).contains("gmw");
    assertThat(Auto.engineFor(silent.withSpec(Spec.DEFAULT.withCorruptWritten(true))))
        .contains("rep3");
  }

  @Test
  void rep3IsNoLastResortEither() {
    CostModels models =
        Circuits.models(
            Engines.names().stream()
                .filter(name -> !name.equals("rep3"))
                .map(name -> "'" + name + "': {'auto': false}")
                .collect(Collectors.joining(", ")));
    Compilation chosen =
        Auto.compile(
            optimizer(Circuits.maximum(3, 3)), Options.DEFAULT, LAN, () -> models, Long.MAX_VALUE);
    assertThat(chosen.spec().backend()).isEqualTo(Spec.AUTO);
  }

  @Test
  void aQuickerEngineThatIsTooWeakIsNeverTaken() {
    Spec malicious = LAN.withSecurity(Adversary.MALICIOUS, Corrupt.ONE);
    assertThat(compile(Circuits.maximum(2, 2), LAN).spec().backend()).isEqualTo("yao");
    assertThat(compile(Circuits.maximum(2, 2), malicious).spec().backend()).isEqualTo("mp-spdz");
  }

  @Test
  void aUsersModelsMoveTheChoiceButOnlyToAnEngine() {
    CostModels models =
        Circuits.models(
            """
            'yao': {'parameters': {'keySeconds': 60}},
            'dream': {'rounds': 0, 'bytes': 0, 'computeSeconds': 0, 'networkSeconds': 0}
            """);
    Compilation chosen =
        Auto.compile(
            optimizer(Circuits.maximum(2, 2)), Options.DEFAULT, LAN, () -> models, Long.MAX_VALUE);
    assertThat(chosen.spec().backend()).isEqualTo("gmw");
  }

  @Test
  void anEngineWithShortKeysOrOneThatTheUserRulesOutIsNeverTaken() {
    CostModels models =
        Circuits.models(
            "'yao': {'auto': false}, 'obliv-c': {'computeSeconds': 0, 'networkSeconds': 0}");
    Compilation chosen =
        Auto.compile(
            optimizer(Circuits.maximum(2, 2)), Options.DEFAULT, LAN, () -> models, Long.MAX_VALUE);
    assertThat(chosen.spec().backend()).isEqualTo("gmw");
  }

  @Test
  void aModeThatPassesTheBudgetLoses() {
    Circuit circuit = Circuits.maximum(3, 3);
    assertThat(compile(circuit, FAR).options().goal()).isEqualTo(Options.Goal.DEPTH);
    assertThat(
            Auto.compile(optimizer(circuit), Options.DEFAULT, FAR, CostModels::shipped, 128)
                .options()
                .goal())
        .isEqualTo(Options.Goal.SIZE);
  }

  @Test
  void aNamedEngineIsLeftAlone() {
    Compilation named = compile(Circuits.maximum(2, 2), FAR.withBackend("gmw"));
    assertThat(named.options()).isEqualTo(Options.DEFAULT);
    assertThat(Auto.engineFor(named)).contains("gmw");
  }
}
