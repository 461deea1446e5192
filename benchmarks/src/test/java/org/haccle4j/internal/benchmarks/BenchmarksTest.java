package org.haccle4j.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

  @Test
  void countsGatesAndDepthFromABristolFile() throws IOException {
    String gates = "2 1 0 1 2 AND\n1 1 2 3 INV\n2 1 0 3 4 XOR\n2 1 4 1 5 AND\n2 1 0 1 6 AND\n";
    Path file = Files.writeString(folder.resolve("circuit.txt"), "5 7\n2 1 1\n1 2\n\n" + gates);
    assertThat(GateCount.read(file)).isEqualTo(new GateCount(5, 3, 2));
    Files.writeString(file, "6 7\n2 1 1\n1 2\n\n" + gates);
    assertThatThrownBy(() -> GateCount.read(file)).hasMessageContaining("declares 6 gates");
  }

  @Test
  void readsMpSpdzsSummary() throws IOException {
    String summary = "  288 bit inputs from player 0\n  38418 bit triples\n";
    assertThat(MpSpdzSuite.reported(summary, "bit triples")).isEqualTo(38418);
    assertThatThrownBy(() -> MpSpdzSuite.reported(summary, "rounds"))
        .hasMessageContaining("no rounds");
  }

  @Test
  void readsThePlayersTimeAndNotTheShells() throws IOException {
    String report = "    lo: 5000   12 0 0 0 0 0 0 5000 12\n0m0.004s 0m0.001s\n1m2.500s 0m0.250s\n";
    assertThat(IsolatedRun.parse(9, report, List.of()))
        .isEqualTo(new IsolatedRun(9, 62.75, 5000, List.of()));
    assertThatThrownBy(() -> IsolatedRun.parse(9, "", List.of())).hasMessageContaining("missing");
  }

  @Test
  void skipsMpSpdzOnlyWhenItIsNotNamed() throws Exception {
    assertThat(MpSpdzSuite.run(new Haccle(folder), null, out)).isTrue();
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("Skipped", "MP_SPDZ_HOME");
    assertThatThrownBy(() -> MpSpdzSuite.run(new Haccle(folder), folder.toString(), out))
        .hasMessageContaining("no compile.py");
  }

  @Test
  void growthIsForEachGate() {
    assertThat(ScalingSuite.Growth.between("", result(1, 1, 100), result(10, 14, 1400)).isLevel())
        .isTrue();
    assertThat(ScalingSuite.Growth.between("", result(1, 1, 100), result(10, 16, 100)).isLevel())
        .isFalse();
    assertThat(ScalingSuite.Growth.between("", result(1, 1, 100), result(10, 1, 1600)).isLevel())
        .isFalse();
  }

  @Test
  void explainsAWrongCall() throws InterruptedException {
    Path missing = folder.resolve("missing.jar");
    assertThat(Benchmarks.run(List.of("programs,speed"), missing, out, out)).isEqualTo(2);
    assertThat(Benchmarks.run(List.of(), missing, out, out)).isEqualTo(2);
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("Unknown suite", "mvn package");
  }

  private static Haccle.Result result(long gates, double seconds, long bytes) {
    return new Haccle.Result(new GateCount(gates, 0, 0), new Usage(seconds, seconds, bytes, ""));
  }
}
