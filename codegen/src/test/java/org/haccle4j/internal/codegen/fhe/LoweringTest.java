package org.haccle4j.internal.codegen.fhe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.helib.HelibBackend;
import org.haccle4j.internal.codegen.openfhe.OpenFheBackend;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each back end makes of a program, and what it refuses. */
class LoweringTest {
  private static final List<FheBackend> LEVELLED =
      List.of(new HelibBackend(), new OpenFheBackend());

  private static WordProgram words(FheBackend backend, Sketch sketch) {
    return (WordProgram) backend.fitting(sketch.compilation());
  }

  private static int bootstraps(Sketch sketch) {
    return GateProgram.of(sketch.compilation()).cost().bootstraps();
  }

  @ParameterizedTest
  @CsvSource({"8, 3, 3", "7, 4, 3", "16, 4, 4", "2, 1, 1"})
  void powersGoBySquaringAtTheLeastDepth(int exponent, int multiplications, int depth) {
    Circuit chain = Programs.power(exponent).circuit();
    for (Circuit circuit : List.of(chain, Optimizer.optimize(chain, Options.DEFAULT))) {
      for (FheBackend backend : LEVELLED) {
        var program = (WordProgram) backend.fitting(new Compilation(circuit, Options.DEFAULT));
        assertThat(program.cost().multiplications()).isEqualTo(multiplications);
        assertThat(program.cost().depth()).isEqualTo(depth);
      }
    }
  }

  @Test
  void aChainOfProductsBecomesATree() {
    Sketch sketch = new Sketch("alice");
    int product =
        IntStream.range(0, 8)
            .map(i -> sketch.input(ScalarType.INT, 0))
            .reduce((a, b) -> sketch.graph.binary(Op.MUL, a, b))
            .orElseThrow();
    sketch.output(ScalarType.INT, product, 0);

    assertThat(words(new HelibBackend(), sketch).cost().depth()).isEqualTo(3);
  }

  @Test
  void rowsShareSlotsAndFactorsOfZeroAndOneCostNothing() {
    for (FheBackend backend : LEVELLED) {
      assertThat(words(backend, Programs.matrixTimes(200, 1, 399, 0, 413, 1)).cost())
          .isEqualTo(new WordProgram.Cost(4, 1, 3, 2, 0, 0, 200, 0));
    }
  }

  @Test
  void theTechniquesCanBeSwitchedOffForMeasurement() {
    Options off = new Options(Options.Goal.SIZE, Set.copyOf(WordLowering.techniqueNames()));
    Circuit circuit = Programs.matrixTimes(20, 1, 399, 1).circuit();

    assertThat(((WordProgram) new HelibBackend().fitting(new Compilation(circuit, off))).cost())
        .isEqualTo(new WordProgram.Cost(60, 20, 40, 60, 0, 0, 1, 0));
  }

  @Test
  void aDotProductIsOneMultiplicationAndOneTotal() {
    assertThat(words(new HelibBackend(), Programs.dotProduct(100, 0)).cost())
        .isEqualTo(new WordProgram.Cost(2, 1, 1, 0, 1, 1, 100, 1));
    assertThat(words(new HelibBackend(), Programs.dotProduct(100, Circuit.Input.PUBLIC)).cost())
        .isEqualTo(new WordProgram.Cost(1, 1, 1, 1, 0, 1, 100, 0));
  }

  @Test
  void theModulusFollowsTheRanges() {
    Sketch small = new Sketch("alice");
    int wide = small.graph.convert(Op.SIGN_EXTEND, small.input(ScalarType.BYTE, 0), 32);
    assertThat(words(new HelibBackend(), small.output(ScalarType.INT, wide, 0)).plaintextModulus())
        .isEqualTo(1 << 8);
    assertThat(
            words(new HelibBackend(), Programs.binary(Op.MUL, ScalarType.SHORT)).plaintextModulus())
        .isEqualTo(1 << 16);
    assertThat(
            words(new OpenFheBackend(), Programs.binary(Op.MUL, ScalarType.BYTE))
                .plaintextModulus())
        .isEqualTo(786_433);
    assertThat(
            words(new OpenFheBackend(), Programs.binary(Op.MUL, ScalarType.INT)).plaintextModulus())
        .isEqualTo(1L << 32);
    assertThat(new OpenFheBackend().fitting(Programs.binary(Op.ADD, ScalarType.LONG).compilation()))
        .isInstanceOf(GateProgram.class);
    assertThat(words(new HelibBackend(), Programs.power(8)).modulusBits())
        .isGreaterThan(words(new HelibBackend(), Programs.power(4)).modulusBits());
  }

  @Test
  void anAdderAndAChoiceTakeTwoBootstrappingsABit() {
    assertThat(bootstraps(Programs.binary(Op.ADD, ScalarType.INT))).isEqualTo(63);
    assertThat(bootstraps(Programs.binary(Op.LT, ScalarType.INT))).isEqualTo(32);
    assertThat(bootstraps(Programs.binary(Op.MUL, ScalarType.INT))).isLessThanOrEqualTo(1560);
    Sketch choice = new Sketch("alice");
    int chosen =
        choice.graph.mux(
            choice.input(ScalarType.BOOLEAN, 0),
            choice.input(ScalarType.INT, 0),
            choice.input(ScalarType.INT, 0));
    assertThat(bootstraps(choice.output(ScalarType.INT, chosen, 0))).isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, both alice and bob own some",
    "0, 1, 'Only alice can decrypt, but bob receives a result'",
    "-2, 0, No party may know the @SecRandom input in1"
  })
  void oneOwnerMustHoldAndReceiveEverything(int supplier, int receiver, String reason) {
    Sketch sketch = new Sketch("alice", "bob");
    int sum =
        sketch.graph.binary(
            Op.ADD, sketch.input(ScalarType.INT, 0), sketch.input(ScalarType.INT, supplier));
    sketch.output(ScalarType.INT, sum, receiver);

    for (String engine : List.of("tfhe", "helib", "openfhe")) {
      assertThat(Engines.refusal(engine, sketch.compilation()).orElseThrow()).contains(reason);
    }
  }

  @Test
  void helibRefusesWhatIsTooDeepAndSaysWhatToUse() {
    Compilation division = Programs.binary(Op.DIV, ScalarType.INT).compilation();

    assertThat(Engines.refusal("helib", division).orElseThrow())
        .contains("`div`", "too deep", "Use tfhe or openfhe");
    assertThat(Engines.refusal("openfhe", division)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tfhe", "helib", "openfhe"})
  void onlyDataDependsOnTheProgramAndTheBytesRepeat(String name) throws IOException {
    Map<String, String> small = folder(name, Programs.matrixTimes(1, 3, 5));
    Map<String, String> large = folder(name, Programs.matrixTimes(9, 7, 5, 1));

    assertThat(folder(name, Programs.matrixTimes(1, 3, 5))).isEqualTo(small);
    assertThat(small.keySet().stream().filter(file -> !small.get(file).equals(large.get(file))))
        .containsExactly("README.md", "layout.json", "program.bin");
  }

  private static Map<String, String> folder(String backend, Sketch sketch) throws IOException {
    Map<String, ByteArrayOutputStream> files = new HashMap<>();
    Backends.named(backend)
        .orElseThrow()
        .write(
            sketch.compilation(),
            path -> files.computeIfAbsent(path, p -> new ByteArrayOutputStream()));
    Map<String, String> texts = new TreeMap<>();
    files.forEach((path, bytes) -> texts.put(path, bytes.toString(StandardCharsets.ISO_8859_1)));
    return texts;
  }
}
