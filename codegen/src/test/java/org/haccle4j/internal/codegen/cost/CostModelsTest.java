package org.haccle4j.internal.codegen.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostModelsTest {
  private static final Compilation MAXIMUM =
      new Compilation(Circuits.maximum(2, 4), Options.DEFAULT);

  private static Estimate price(String name, CostModels models) {
    return Estimates.price(name, MAXIMUM, CircuitSize.of(MAXIMUM), models);
  }

  @Test
  void everyBackEndHasAModelForEachOfItsProtocols() {
    Set<String> priced = new TreeSet<>();
    Circuit product = Circuits.among(1, 2, (graph, x) -> graph.binary(Op.MUL, x[0], x[1]));
    for (Circuit circuit : List.of(product, Circuits.maximum(1, 2), Circuits.maximum(3, 3))) {
      for (Adversary adversary : Adversary.values()) {
        Spec spec = Spec.DEFAULT.withSecurity(adversary, Corrupt.ONE);
        Compilation compilation = new Compilation(circuit, Options.DEFAULT).withSpec(spec);
        for (Estimate estimate : Estimates.of(compilation, CostModels.shipped()).priced()) {
          // An embedded engine leaves a lone party's whole program to it, in the clear.
          boolean isClear =
              circuit.parties().size() == 1 && Embedded.names().contains(estimate.name());
          assertThat(estimate.gates().isEmpty()).as(estimate.name()).isEqualTo(isClear);
          assertThat(estimate.run() == null).isEqualTo(estimate.deployment() == null);
          priced.add(
              estimate.deployment() == null
                  ? estimate.name()
                  : estimate.deployment().scheme().name());
        }
      }
    }
    assertThat(priced)
        .contains("bristol")
        .containsAll(
            Engines.names().stream()
                .flatMap(name -> Engines.schemes(name).stream())
                .map(Scheme::name)
                .toList());
  }

  @Test
  void aTableGivesEachOperationItsGatesAndDepth() {
    CostModels models =
        Circuits.models(
            """
            'mine': {
              'parameters': {'share': 16},
              'operations': {
                'lt ult': {'comparisons': 1, 'products': '2 * leftBits', 'depth': 7},
                'mux': {'products': 'secrets > 1', 'depth': 1},
                'other': {}},
              'preprocessing': {'triples': 'products'},
              'rounds': 'depth', 'bytes': 'products * share * players',
              'computeSeconds': 0.5, 'networkSeconds': 'rounds * latency + bytes / bandwidth'}
            """);
    Estimate estimate = price("mine", models);
    assertThat(estimate.gates()).isEqualTo(Map.of("comparisons", 3L, "products", 195L));
    assertThat(estimate.preprocessing()).isEqualTo(Map.of("triples", 195L));
    assertThat(estimate.run())
        .isEqualTo(new Estimate.Run(24, 6240, 0.5, 24 * 0.00025 + 6240 / 125e6));
  }

  @Test
  void aFileReplacesOnlyWhatItNames() {
    Estimate.Run shipped = price("yao", CostModels.shipped()).run();
    Estimate.Run slower =
        price("yao", Circuits.models("'yao': {'parameters': {'keySeconds': 100}}")).run();
    assertThat(slower.computeSeconds()).isBetween(100.0, 100.1);
    assertThat(slower.bytes()).isEqualTo(shipped.bytes());
    assertThat(price("yao", CostModels.shipped()).run()).isEqualTo(shipped);
  }

  @Test
  void aFilesParameterAlsoReplacesThatOfEachProtocol() {
    CostModels models = Circuits.models("'mp-spdz': {'parameters': {'setupBytes': 1e9}}");
    assertThat(price("mp-spdz", models).run().bytes()).isGreaterThan(1_000_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'yao': {'parameters': {'keySecond': 1}} | no formula reads the parameter keySecond",
        "'yoa': {'parameters': {'keySeconds': 1}} | the model of yoa: no formula reads",
        "'yao': {'round': 1} | \"round\" is not a part of a model",
        "'yao': {'bytes': 'andGate'} | andGate is not a parameter, a gate or a count",
        "'yao': {'bytes': 'networkSeconds'} | bytes cannot be worked out",
        "'yao': {'bytes': '1 / 0'} | bytes comes to Infinity",
        "'yao': {'rounds': -1} | rounds comes to -1",
        "'yao': {'rounds': [1]} | rounds must be a number",
        "'yao': {'gates': {'<b>': 1}} | is not a name",
        "'yao': {'operations': {'times': {}}} | \"times\" is not an operation",
        "'yao': {'operations': {'mul': {}}} | no entry for not",
        "'yao': {'operations': {'other': {'g': 'g'}}} | depends on itself",
        "'yao': 3 | \"yao\" must be an object",
        "'mine': {'rounds': 1} | give all of",
        "'mp-spdz': {'protocols': {'semi': {}}} | no protocol \"semi\"",
        "'yao': { | not valid JSON at line 1"
      })
  void aBadModelIsExplained(String json, String complaint) {
    assertThatThrownBy(() -> price("yao", Circuits.models(json)))
        .isInstanceOf(BadCostModel.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void aLongChainOfTheDeepestFormulasIsWorkedOutOrRefused() {
    assertThat(price("yao", chain(30)).run().bytes()).isEqualTo(1);
    assertThatThrownBy(() -> price("yao", chain(3000)))
        .hasMessageContaining("a chain of more than 32 names");
  }

  private static CostModels chain(int length) {
    StringBuilder parameters = new StringBuilder("'p0': 1");
    for (int i = 1; i <= length; i++) {
      parameters.append(
          ", 'p%d': '%sp%d%s'".formatted(i, "0<0+1*(".repeat(32), i - 1, ")".repeat(32)));
    }
    return Circuits.models(
        "'yao': {'parameters': {%s}, 'bytes': 'p%d'}".formatted(parameters, length));
  }

  @Test
  void aFilePastALimitIsRefusedWithThatLimit(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> CostModels.shipped().with("[".repeat(3000)))
        .hasMessageContaining("nested more than 255 deep");
    Path huge = Files.writeString(folder.resolve("costs.json"), " ".repeat(1 << 20) + "{}");
    assertThatThrownBy(() -> CostModels.withFiles(List.of(huge.toString())))
        .hasMessageContaining("larger than 1 MB");
  }

  @Test
  void anotherVersionIsRefused() {
    assertThatThrownBy(() -> CostModels.shipped().with("{\"version\": 2, \"models\": {}}"))
        .hasMessageContaining("it has version 2, and this release reads 1");
  }

  @Test
  void calibrationFindsTheParametersOfAMachine() {
    CostModels machine =
        Circuits.models(
            """
            'yao': {'parameters': {'keySeconds': 0.3, 'andSeconds': 1e-6, 'inputSeconds': 4e-6}},
            'gmw': {'parameters': {'keySeconds': 0.2, 'andSeconds': 2e-6, 'inputSeconds': 1e-6,
                                   'roundSeconds': 3e-4, 'silentSeconds': 5e-6,
                                   'offerSeconds': 7e-7, 'cores': 1}},
            'rep3': {'parameters': {'keySeconds': 0.01, 'gateSeconds': 1e-6, 'andSeconds': 4e-9,
                                    'wordSeconds': 2e-7, 'productSeconds': 5e-9,
                                    'roundSeconds': 3e-4, 'cores': 1}}
            """);
    Calibration.Timer timer =
        (engine, probe) ->
            Estimates.price(engine, probe, CircuitSize.of(probe), machine).run().computeSeconds();
    Map<List<Object>, Integer> calls = new HashMap<>();
    Calibration.Timer slowAtFirst =
        (engine, probe) ->
            timer.seconds(engine, probe)
                * (calls.merge(List.of(engine, probe), 1, Integer::sum) <= 2 ? 5 : 1);
    CostModels fitted = CostModels.shipped().with(new Calibration(1).fit(slowAtFirst));
    Compilation other = new Compilation(Circuits.maximum(3, 2000), Options.DEFAULT);
    for (String engine : List.of("yao", "gmw", "rep3")) {
      assertThat(
              Estimates.price(engine, other, CircuitSize.of(other), fitted).run().computeSeconds())
          .isCloseTo(timer.seconds(engine, other), withinPercentage(2));
    }
    Compilation inRing = LoopProbes.matrixProduct(40);
    assertThat(
            Estimates.price("gmw", inRing, CircuitSize.of(inRing), fitted).run().computeSeconds())
        .isCloseTo(timer.seconds("gmw", inRing), withinPercentage(2));
  }

  /** A file may set any of them, and one that no formula reads is an error. */
  @Test
  void theReleasedParametersOfGmwAreStillRead() {
    CostModels models =
        Circuits.models(
            """
            'gmw': {'parameters': {'keySeconds': 1, 'andSeconds': 1, 'roundSeconds': 1,
              'inputSeconds': 1, 'cores': 1, 'sharing': 1, 'keyBytes': 1, 'triples': 1,
              'openedBytes': 'layerBytes', 'wholeBatches': 'batchSize', 'laterBatches': 0},
              'rounds': 'layers + waitsBesideLayers + laterBatches'}
            """);
    assertThat(Estimates.price("gmw", MAXIMUM, CircuitSize.of(MAXIMUM), models).run().rounds())
        .isPositive();
  }

  @Test
  void aProductIsPricedInRep3sRingAndOnYaosBits() {
    Compilation product = LoopProbes.matrixProduct(64);
    CircuitSize onBits = CircuitSize.of(product);

    Estimate rep3 = Estimates.price("rep3", product, onBits, CostModels.shipped());
    assertThat(rep3.gates()).isEqualTo(Map.of("product", 64L * 64 * 64));
    // Two inputs, two shares of the result, and three seeds.
    assertThat(rep3.run().bytes()).isEqualTo(4 * 64 * 64 * Integer.BYTES + 3 * 28);
    assertThat(Estimates.price("yao", product, onBits, CostModels.shipped()).gates())
        .containsOnlyKeys("and");
  }

  @Test
  void theDocumentedModelWorks() throws IOException {
    Matcher example =
        Pattern.compile("(?s)```json\\R(\\{\\s+\"version\": 1,\\s+\"models\".*?)```")
            .matcher(Files.readString(Path.of("../docs/costs.md")));
    assertThat(example.find()).isTrue();
    CostModels models = CostModels.shipped().with(example.group(1));
    assertThat(price("shamir", models).gates())
        .isEqualTo(Map.of("comparisons", 3L, "products", 3L));
    assertThat(price("shamir", models).run().rounds()).isEqualTo(24);
  }
}
