package org.haccle4j.internal.codegen.fhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.codegen.helib.HelibBackend;
import org.haccle4j.internal.codegen.openfhe.OpenFheBackend;
import org.haccle4j.internal.codegen.testing.Processes;
import org.haccle4j.internal.codegen.tfhe.TfheBackend;
import org.haccle4j.internal.codegen.tfhe.TfheDriver;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C++ that the three back ends share, on a stand-in for their libraries. */
@EnabledIf(ClearDriver.IS_BUILDABLE)
class RolesTest {
  private static final ClearDriver GATES = new ClearDriver(new TfheBackend());
  private static final int SEEDS = Integer.getInteger("haccle.fheSeeds", 12);
  private static final String ENCRYPT = "--secret-key s --inputs - --out in";
  private static final String EVALUATE = "--evaluation-key e --in in --inputs - --out out";

  private static void assertAgrees(FheBackend backend, Sketch sketch, Random random) {
    sketch.assertAgrees(new ClearDriver(backend), sketch.inputs(random));
    sketch.assertAgrees(new ClearDriver(backend), Programs.edges(sketch, random));
  }

  @Test
  void polynomialsAgreeWithTheSimulator() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Sketch sketch = Programs.polynomial(random);
      assertAgrees(new HelibBackend(), sketch, random);
      assertAgrees(new OpenFheBackend(), sketch, random);
    }
  }

  @Test
  void gatesAgreeWithTheSimulator() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = new Random(seed);
      assertAgrees(new TfheBackend(), Programs.anything(random), random);
    }
  }

  @Test
  void bitsAsPolynomialsAgreeWithTheSimulator() {
    Random random = new Random(1);
    assertAgrees(new HelibBackend(), Programs.minimum(), random);
    assertAgrees(new HelibBackend(), Programs.binary(Op.ADD, ScalarType.LONG), random);
  }

  private static Roles keyed(Sketch sketch) throws IOException {
    Roles roles = GATES.roles(sketch.compilation());
    roles.run("keygen", "", "--secret-key s --evaluation-key e");
    return roles;
  }

  private static String run(Sketch sketch, String secrets, String publics) throws IOException {
    try (Roles roles = keyed(sketch)) {
      roles.run("encrypt", secrets, ENCRYPT);
      roles.run("evaluate", publics, EVALUATE);
      return roles.run("decrypt", "", "--secret-key s --in out").strip().replace('"', '\'');
    }
  }

  @Test
  void printsTheResultOrTheFaultWithThePublicInputs() throws IOException {
    assertThat(run(Programs.division(), "{\"in0\": -100,\n \"in1\":7}", "{\"in2\": 3}"))
        .isEqualTo("{'fault': false, 'outputs': {'out0': -11}, 'public': {'in2': 3}}");
    assertThat(run(Programs.division(), "{\"in0\": -100, \"in1\": 0}", "{\"in2\": -3}"))
        .isEqualTo("{'fault': true, 'outputs': {}, 'public': {'in2': -3}}");
  }

  @ParameterizedTest
  @CsvSource({
    "FLOAT, 0.1, 0.1",
    // Just past a tie, on which a double would land.
    "FLOAT, 1.00000005960464477539062500001, 1.0000001",
    "FLOAT, -0.0, -0.0",
    "FLOAT, 1.4e-45, 1e-45",
    "DOUBLE, \"-Infinity\", \"-Infinity\"",
    "DOUBLE, \"NaN\", \"NaN\"",
    "LONG, -9223372036854775808, -9223372036854775808",
    "CHAR, 65535, 65535",
    "BOOLEAN, true, true"
  })
  void valuesSurviveTheTrip(ScalarType type, String given, String printed) throws IOException {
    Sketch echo = new Sketch("alice");
    echo.output(type, echo.input(type, 0), 0);

    assertThat(run(echo, "{\"in0\": " + given + "}", "{}"))
        .contains("{'out0': " + printed.replace('"', '\'') + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"in0\": 777, \"in1\": 1} | in0 must be an integer from -128 to 127",
        "{\"in0\": 7.77, \"in1\": 1} | in0 must be an integer",
        "{\"in0\": 77} | in1 is missing",
        "{\"in0\": 77, \"in0\": 1} | in0 is given twice",
        "{\"in0\": 77, \"in1\": 1, \"in2\": 1} | in2 is public, so it goes to evaluate",
        "{\"in0\": 77, \"in1\": 1, \"x\": 1} | x is not an input of Sketch.run",
        "{\"in0\": 1, \"in1\": 1, \"77\": 1} | A key that is no path is not an input",
        "{\"77\": 1, \"77\": 1} | A key that is no path is not an input",
        "{\"in0\": [77]} | must be one JSON object"
      })
  void badInputsAreNamedAndNeverQuoted(String inputs, String message) throws IOException {
    try (Roles roles = keyed(Programs.division())) {
      assertThatThrownBy(() -> roles.run("encrypt", inputs, ENCRYPT))
          .hasMessageContainingAll("status 2", message)
          .hasMessageNotContaining("77");
      assertThat(roles.directory().resolve("in")).doesNotExist();
    }
  }

  @Test
  void aLongValueOrAStrayWordIsRefusedAndNeverQuoted() throws IOException {
    try (Roles roles = keyed(Programs.division())) {
      for (String value : List.of("7".repeat(2_001), '"' + "7".repeat(100_000) + '"')) {
        assertThatThrownBy(() -> roles.run("encrypt", "{\"in0\": " + value + "}", ENCRYPT))
            .hasMessageContainingAll("status 2", "longer than 2,000 characters")
            .hasMessageNotContaining("77");
      }
      assertThatThrownBy(() -> roles.run("encrypt", "", ENCRYPT + " 771234"))
          .hasMessageContaining("A value follows no option")
          .hasMessageNotContaining("77");
    }
  }

  @Test
  void secretsAreKeptOutOfTheFolderThatTheServerGets() throws IOException {
    try (Roles roles = keyed(Programs.division())) {
      assertThat(Files.readAllLines(roles.directory().resolve("README.md")))
          .filteredOn(line -> line.startsWith("build/"))
          .hasSize(4)
          .noneMatch(line -> line.contains(" secret."));
      assertThatThrownBy(() -> roles.run("encrypt", "{}", ENCRYPT))
          .hasMessageContaining("--secret-key is secret, and lies in the program's folder");
      Files.move(roles.directory().resolve("s"), roles.directory().resolve("../s"));
      assertThatThrownBy(() -> roles.run("encrypt", "{}", "--secret-key ../s --inputs - --out in"))
          .hasMessageContaining("in0 is missing")
          .hasMessageNotContaining("Warning");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT", "HUP"})
  @EnabledOnOs(OS.LINUX)
  void aSignalLeavesNoPartOfAKey(String signal, @TempDir Path keys) throws Exception {
    try (Roles roles = GATES.roles(Programs.division().compilation())) {
      ProcessBuilder keygen =
          new ProcessBuilder(
                  "env", "--default-signal", "STALL=1", roles.executable("keygen").toString())
              .directory(roles.directory().toFile());
      keygen
          .command()
          .addAll(List.of("--secret-key", keys + "/s", "--evaluation-key", keys + "/e"));
      Process process = keygen.start();
      try {
        Processes.await("both keys are begun", () -> keys.toFile().list().length == 2);
        assertThat(keys.resolve("s")).doesNotExist();
        Processes.signal(process, signal);
        assertThat(process.waitFor()).isGreaterThan(128);
        assertThat(keys).isEmptyDirectory();
      } finally {
        process.destroyForcibly();
      }
    }
  }

  @Test
  void aMissingLibraryIsNamedBeforeCmakesOwnText(@TempDir Path empty) {
    System.setProperty("TFHE_HOME", empty.toString());
    try {
      Throwable failure =
          catchThrowable(() -> new TfheDriver().roles(Programs.division().compilation()).close());
      Assumptions.assumeTrue(failure != null, "The system has TFHE");
      assertThat(failure)
          .hasMessageStartingWith(
              "The engine tfhe cannot run: include/tfhe/tfhe.h is missing from " + empty)
          .hasMessageMatching("(?s).*set TFHE_HOME.*CMake Error.*");
    } finally {
      System.clearProperty("TFHE_HOME");
    }
  }

  @Test
  void aFileOfAnotherKeyProgramOrKindIsRefusedByName() throws IOException {
    try (Roles roles = keyed(Programs.division());
        Roles other = keyed(Programs.minimum())) {
      roles.run("keygen", "", "--secret-key s2 --evaluation-key e2");
      roles.run("encrypt", "{\"in0\": 1, \"in1\": 1}", ENCRYPT);
      roles.run("evaluate", "{\"in2\": 1}", EVALUATE);
      Files.copy(other.directory().resolve("s"), roles.directory().resolve("foreign"));

      assertThatThrownBy(() -> roles.run("evaluate", "", "--evaluation-key e2 --in in --out x"))
          .hasMessageContainingAll("in was made with another key", "e2 is key");
      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key s2 --in out"))
          .hasMessageContaining("out was made with another key");
      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key foreign --in out"))
          .hasMessageContaining("foreign belongs to another program: Sketch.run on clear");
      assertThatThrownBy(() -> roles.run("evaluate", "", "--evaluation-key s --in in --out x"))
          .hasMessageContaining("s holds a secret key, not an evaluation key");
      assertThatThrownBy(() -> roles.run("evaluate", "", "--secret-key s"))
          .hasMessageContaining("--secret-key is not an option of this role");
    }
  }

  @Test
  void aDamagedOrNewerFileIsRefused() throws IOException {
    try (Roles roles = keyed(Programs.division())) {
      byte[] key = Files.readAllBytes(roles.directory().resolve("s"));
      Files.write(roles.directory().resolve("cut"), Arrays.copyOf(key, key.length - 1));
      key["HACCLE-FHE-DATA".length() + 3] = 2;
      Files.write(roles.directory().resolve("newer"), key);

      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key cut --in out"))
          .hasMessageContaining("cut is damaged or incomplete");
      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key newer --in out"))
          .hasMessageContaining("newer has format version 2");
      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key README.md --in out"))
          .hasMessageContaining("README.md is not a secret key");
    }
  }

  @Test
  void aSecretKeyIsPrivateAndNeverOverwritten() throws IOException {
    try (Roles roles = keyed(Programs.division())) {
      Path key = roles.directory().resolve("s");
      byte[] before = Files.readAllBytes(key);

      assertThatThrownBy(() -> roles.run("keygen", "", "--secret-key new --evaluation-key s"))
          .hasMessageContaining("Cannot create s");
      assertThat(key).hasBinaryContent(before);
      assertThat(roles.directory().resolve("new")).doesNotExist();
      assertThat(Files.getPosixFilePermissions(key)).allMatch(p -> p.name().startsWith("OWNER"));
    }
  }
}
