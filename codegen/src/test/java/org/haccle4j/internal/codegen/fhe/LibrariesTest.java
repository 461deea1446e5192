package org.haccle4j.internal.codegen.fhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.tfhe.TfheDriver;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.plan.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the real libraries. Each is skipped unless its variable, such as TFHE_HOME, is set. */
class LibrariesTest {
  private static final int CHECKSUM_AT = "HACCLE-FHE-DATA".length() + Integer.BYTES;
  private static final int PROGRAM_CHECKSUM_AT = "HACCLE-FHE-PROGRAM".length() + Integer.BYTES;

  private static FheDriver driver(String name) {
    String variable = name.toUpperCase(Locale.ROOT) + "_HOME";
    assumeTrue(System.getenv(variable) != null, variable + " is not set");
    ClearDriver.keepBuildsInTarget();
    return (FheDriver) Engines.named(name).orElseThrow().driver().orElseThrow();
  }

  private static Sketch program(String name) {
    return switch (name) {
      case "minimum" -> Programs.minimum();
      case "matrix" -> Programs.matrixTimes(3, 1, -399, -1, 413);
      case "power" -> Programs.power(8);
      case "dot" -> Programs.dotProduct(700, 0);
      case "sum" -> Programs.binary(Op.ADD, ScalarType.BYTE);
      default -> Programs.binary(Op.XOR, ScalarType.SHORT);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "tfhe, minimum",
    "openfhe, minimum",
    "helib, minimum",
    "helib, matrix",
    "openfhe, matrix",
    "helib, power",
    "openfhe, power",
    "helib, dot",
    "openfhe, dot"
  })
  void agreesWithTheSimulator(String engine, String program) {
    Sketch sketch = program(program);
    sketch.assertAgrees(driver(engine), sketch.inputs(new Random(1)));
  }

  @ParameterizedTest
  @CsvSource({"helib, 56, true", "helib, 56, false", "openfhe, 48, true", "openfhe, 48, false"})
  void theWidestPlaintextModulusIsExact(String engine, int bits, boolean multiplies) {
    Sketch sketch = Programs.wide(bits, multiplies);
    var backend = (FheBackend) Backends.named(engine).orElseThrow();

    assertThat(((WordProgram) backend.fitting(sketch.compilation())).plaintextModulus())
        .isGreaterThan(1L << (bits - 1));
    sketch.assertAgrees(driver(engine), sketch.inputs(new Random(1)));
    sketch.assertAgrees(driver(engine), Programs.edges(sketch, new Random(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"helib", "openfhe"})
  void theModulusCarriesTheNoiseOfRandomPolynomials(String engine) {
    for (int seed = 0; seed < Integer.getInteger("haccle.fheLibrarySeeds", 2); seed++) {
      Random random = new Random(seed);
      Sketch sketch = Programs.polynomial(random);
      sketch.assertAgrees(driver(engine), Programs.edges(sketch, random));
    }
  }

  @ParameterizedTest
  @CsvSource({"tfhe, xor", "openfhe, xor", "openfhe, sum", "helib, sum"})
  void keysAndCiphertextsNeverRepeatAndNoiseIsNoticed(String engine, String program)
      throws IOException {
    try (Roles roles = driver(engine).roles(program(program).compilation())) {
      for (int i = 1; i <= 2; i++) {
        roles.run("keygen", "", "--secret-key s" + i + " --evaluation-key e" + i);
        roles.run("encrypt", "{\"in0\": 5, \"in1\": 3}", "--secret-key s1 --inputs - --out in" + i);
      }
      roles.run("evaluate", "", "--evaluation-key e1 --in in1 --out out");
      byte[] first = read(roles, "s1");
      byte[] second = read(roles, "s2");
      int body = bodyOf(first);

      assertThat(Arrays.mismatch(first, body, first.length, second, body, second.length))
          .isNotNegative();
      assertThat(Arrays.mismatch(read(roles, "in1"), read(roles, "in2"))).isNotNegative();

      // Under the wrong key with the right label, a result is all noise.
      System.arraycopy(first, 0, second, 0, body);
      write(roles, "relabelled", second, CHECKSUM_AT);
      assertThatThrownBy(() -> roles.run("decrypt", "", "--secret-key relabelled --in out"))
          .hasMessageContaining("too much noise");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"helib", "openfhe"})
  void tooSmallAModulusIsAnErrorAndNoNumber(String engine) throws IOException {
    try (Roles roles = driver(engine).roles(Programs.power(8).compilation())) {
      byte[] program = read(roles, "program.bin");
      ByteBuffer fields = ByteBuffer.wrap(program);
      int modulusAt =
          IntStream.range(0, program.length)
              .filter(at -> fields.getLong(at) == 1L << 32 && fields.getInt(at + Long.BYTES) > 150)
              .filter(at -> fields.getInt(at + Long.BYTES) < 400)
              .findFirst()
              .orElseThrow();
      fields.putInt(modulusAt + Long.BYTES, 110);
      write(roles, "program.bin", program, PROGRAM_CHECKSUM_AT);
      roles.run("keygen", "", "--secret-key s --evaluation-key e");
      roles.run("encrypt", "{\"in0\": 3}", "--secret-key s --inputs - --out in");

      assertThatThrownBy(
              () -> {
                roles.run("evaluate", "", "--evaluation-key e --in in --out out");
                roles.run("decrypt", "", "--secret-key s --in out");
              })
          .hasMessageContaining("too much noise");
    }
  }

  @Test
  void aMissingLibrarySaysHowToGetIt() {
    System.setProperty("TFHE_HOME", "no/such/folder");
    try {
      Sketch sketch = Programs.minimum();
      assertThatThrownBy(() -> sketch.assertAgrees(new TfheDriver(), new long[3]))
          .hasMessageContainingAll("is not a folder", "github.com/tfhe/tfhe", "set TFHE_HOME");
    } finally {
      System.clearProperty("TFHE_HOME");
    }
  }

  /** After the checksum come the kind, the program's title and hash, and the key's name. */
  private static int bodyOf(byte[] file) {
    int titleAt = CHECKSUM_AT + Integer.BYTES + 1;
    return titleAt + Integer.BYTES + ByteBuffer.wrap(file).getInt(titleAt) + 32 + 16;
  }

  private static byte[] read(Roles roles, String file) throws IOException {
    return Files.readAllBytes(roles.directory().resolve(file));
  }

  private static void write(Roles roles, String file, byte[] bytes, int checksumAt)
      throws IOException {
    CRC32 checksum = new CRC32();
    int start = checksumAt + Integer.BYTES;
    checksum.update(bytes, start, bytes.length - start);
    ByteBuffer.wrap(bytes).putInt(checksumAt, (int) checksum.getValue());
    Files.write(roles.directory().resolve(file), bytes);
  }
}
