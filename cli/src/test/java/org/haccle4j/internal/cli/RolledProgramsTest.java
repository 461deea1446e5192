package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.codegen.cost.CircuitSize;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.cost.Estimate;
import org.haccle4j.internal.codegen.cost.Estimates;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Measured;
import org.haccle4j.internal.runtime.engine.Stopwatch;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code estimate} and {@code compile}, on a program whose loop stays a loop. */
class RolledProgramsTest {
  private static final String SOURCE =
      """
      public class Rows {
        @EntryPoint @Reveal("a")
        static int dot(@Sec("a") int[] x, @Sec("b") int[] y) {
          int sum = 0;
          for (int i = 0; i < x.length; i++) sum += x[i] * y[i];
          return sum;
        }
      }
      """;

  @TempDir static Path shared;
  private static Path jar;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.build(shared, "Rows", SOURCE);
  }

  private static String sizes(int rows) {
    return "--size=x=" + rows + ",y=" + rows;
  }

  private static JsonObject estimate(Path program, int rows) {
    return JsonParser.parseString(Cli.succeeds("estimate", program, sizes(rows))).getAsJsonObject();
  }

  private static long memory(JsonObject estimate) {
    return estimate
        .getAsJsonObject("backends")
        .getAsJsonObject("yao")
        .get("memoryBytes")
        .getAsLong();
  }

  @Test
  void tenMillionRowsArePricedFromThePlan() {
    JsonObject small = estimate(jar, 10_000);
    JsonObject large = estimate(jar, 10_000_000);
    long ands = large.get("andGates").getAsLong();
    assertThat(large.get("exact").getAsBoolean()).isTrue();
    assertThat(ands).isCloseTo(1000 * small.get("andGates").getAsLong(), withinPercentage(1));
    assertThat(
            large.getAsJsonArray("lines").asList().stream()
                .mapToLong(line -> line.getAsJsonObject().get("andGates").getAsLong())
                .sum())
        .isEqualTo(ands);
    assertThat(memory(large) - memory(small))
        .as("little more than the leaves, as longs")
        .isBetween(150_000_000L, 300_000_000L);
    assertThat(large.getAsJsonObject("unpriced").has("mp-spdz")).isFalse();
    assertThat(large.getAsJsonObject("unpriced").get("mpyc").getAsString())
        .contains("only for an estimate");
    assertThat(large.get("loops").toString())
        .isEqualTo(
            "[{\"file\":\"Rows.java\",\"line\":6,\"rolled\":true,\"trips\":10000000,\"runsAs\":[\"reduction\"]}]");
    assertThat(Cli.succeeds("estimate", jar, sizes(10_000), "--table"))
        .contains("Memory", "Rows.java:6  rolled, 10,000 rounds: a reduction");
  }

  /** On {@code yao} these take several groups of transfers, and several tiles. */
  @ParameterizedTest
  @CsvSource({"yao, 10000", "gmw, 1000"})
  void theEstimateIsTheRealTraffic(String engine, int rows) throws IOException {
    Compilation compilation =
        new Compilations(
                Programs.in(List.of(jar)).entry("Rows.dot").shipped(), StaticsGuard.WITHOUT_CLASSES)
            .ready(new Sizes(Map.of("x", rows, "y", rows), Map.of()))
            .compilation();
    assertThat(compilation.isRolled()).isTrue();
    Estimate.Run estimated =
        Estimates.price(engine, compilation, CircuitSize.of(compilation), CostModels.shipped())
            .run();
    Measured measured = Stopwatch.once(engine, compilation, null);
    assertThat(estimated.bytes()).isEqualTo(measured.bytes());
    assertThat(estimated.rounds()).isEqualTo(measured.rounds());
  }

  @Test
  void forDepthAFoldOfModerateSizeBecomesATree() throws IOException {
    Path auction =
        Jars.build(
            folder,
            "Bids",
            """
            public class Bids {
              @EntryPoint @Reveal static int second(@Sec("a") int[] bids) {
                int top = 0, second = 0;
                for (int bid : bids) {
                  if (bid > top) { second = top; top = bid; } else if (bid > second) second = bid;
                }
                return second;
              }
            }
            """,
            "-Ahaccle.optimize=depth");
    assertThat(Cli.succeeds("estimate", auction, "--size=bids=3000"))
        .containsPattern("\"andDepth\": 1?[0-9]{2},");
    assertThat(Cli.succeeds("estimate", auction, "--size=bids=300000"))
        .contains("\"rolled\": true");
  }

  @Test
  void aModelOfOperationsCountsEveryRound() throws IOException {
    Path costs =
        Files.writeString(
            folder.resolve("costs.json"),
            """
            {"version": 1, "models": {"words": {"operations": {"mul": {"products": 1}, "other": {}}}}}
            """);
    assertThat(Cli.succeeds("estimate", jar, sizes(1_000_000), "--costs", costs))
        .contains("\"products\": 1000000\n");
  }

  @Test
  void aBackEndRefusesWhatIsTooLargeToUnroll() {
    Cli call = Cli.call("compile", jar, sizes(10_000_000), "--backends=mpyc", "--out", folder);
    assertThat(call.status()).isNotZero();
    assertThat(call.err())
        .contains("mpyc", "It needs the loops unrolled", "the limit is 10,000,000");
  }

  @Test
  void theModeIsShippedAndBristolGetsTheGatesOfTheUnrolledProgram() throws IOException {
    Path rolled = Jars.build(folder.resolve("jar"), "Rows", SOURCE, "-Ahaccle.loops=rolled");
    assertThat(written(rolled, "circuit.hir")).isNotEqualTo(written(jar, "circuit.hir"));
    assertThat(written(rolled, "estimate.json")).contains("\"rolled\": true");
    assertThat(written(rolled, "bristol/README.md")).isEqualTo(written(jar, "bristol/README.md"));
  }

  private String written(Path program, String file) throws IOException {
    Cli.succeeds("compile", program, sizes(5), "--backends=bristol", "--out", folder);
    return Files.readString(folder.resolve("haccle/Rows.dot").resolve(file));
  }
}
