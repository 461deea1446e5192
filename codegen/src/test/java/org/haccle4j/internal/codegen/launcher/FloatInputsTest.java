package org.haccle4j.internal.codegen.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers read a literal as the JVM does, even one that is a hair from a tie. */
class FloatInputsTest {
  private static final String READER =
      """
      import sys
      from inputs import read_given
      from values import to_bits
      for value in read_given(sys.argv[1], set()).values():
          print(*("%x" % to_bits({"type": kind, "path": "x"}, value) for kind in ("float", "double")))
      """;

  @TempDir Path root;

  @Test
  void aFloatIsRoundedOnce() throws Exception {
    List<String> literals = literals();
    Path file =
        Files.writeString(
            root.resolve("inputs.json"),
            IntStream.range(0, literals.size())
                .mapToObj(i -> "\"" + i + "\": " + literals.get(i))
                .collect(Collectors.joining(", ", "{", "}")));
    try (Host host = new Host(root, "mp-spdz")) {
      Process reader =
          new ProcessBuilder(Host.python(), "-c", READER, file.toString())
              .directory(host.folder.toFile())
              .redirectErrorStream(true)
              .start();

      assertThat(new String(reader.getInputStream().readAllBytes(), UTF_8).lines())
          .containsExactlyElementsOf(literals.stream().map(FloatInputsTest::bits).toList());
    }
  }

  private static String bits(String literal) {
    return "%x %x"
        .formatted(
            Float.floatToRawIntBits(Float.parseFloat(literal)),
            Double.doubleToRawLongBits(Double.parseDouble(literal)));
  }

  private static List<String> literals() {
    List<String> unsigned =
        new ArrayList<>(List.of("0", "0.0", "0.1", "1e-99999999999999999999", "Infinity"));
    // Just short of what overflows.
    unsigned.add(tieAbove(Float.MAX_VALUE).toBigInteger().subtract(BigInteger.ONE).toString());
    IntStream edges = IntStream.of(0, 1, Float.floatToIntBits(Float.MIN_NORMAL) - 1);
    IntStream.concat(edges, new Random(1).ints(100, 0, Float.floatToIntBits(Float.MAX_VALUE)))
        .mapToObj(bits -> tieAbove(Float.intBitsToFloat(bits)))
        .forEach(
            tie -> {
              // Beside a large tie this gives a JSON integer.
              BigDecimal hair = tie.doubleValue() > 1e20 ? BigDecimal.ONE : tie.movePointLeft(30);
              for (BigDecimal near : List.of(tie.subtract(hair), tie, tie.add(hair))) {
                unsigned.add(near.stripTrailingZeros().toPlainString());
              }
            });
    List<String> literals = new ArrayList<>(unsigned);
    unsigned.forEach(literal -> literals.add("-" + literal));
    return literals;
  }

  private static BigDecimal tieAbove(float value) {
    return new BigDecimal((double) value + (double) Math.ulp(value) / 2);
  }
}
