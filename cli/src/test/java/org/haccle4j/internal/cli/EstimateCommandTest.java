package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateCommandTest {
  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar =
        Jars.build(
            folder,
            "Top",
            """
            public class Top {
              @EntryPoint @Reveal static int of(@Sec(each = "p") int[] values) {
                int top = values[0];
                for (int value : values) top = Math.max(top, value);
                return top;
              }
              @EntryPoint @Reveal static int mix(@Sec("a") int x, @Sec("b") int y, short passes) {
                int[] masks = new int[passes];
                for (int mask : masks) x = (x & y) ^ (x >>> 1) ^ (x << 31) ^ mask;
                return x;
              }
            }
            """);
  }

  private static JsonObject estimate(Object... arguments) {
    Cli call = Cli.call(Stream.concat(Stream.of("estimate"), Stream.of(arguments)).toArray());
    assertThat(call.status()).as(call.err()).isZero();
    return JsonParser.parseString(call.out()).getAsJsonObject();
  }

  private static JsonObject engine(JsonObject estimate, String name) {
    return estimate.getAsJsonObject("backends").getAsJsonObject(name);
  }

  @Test
  void pricesAnOpenEntryPointAtASizeAndOnANetwork() {
    JsonObject estimate = estimate(jar, "--entry", "of", "--size", "values=3", "--latency-ms", 100);
    assertThat(estimate.get("andGates").getAsInt()).isEqualTo(128);
    assertThat(estimate.get("best").getAsString())
        .as("needs no servers")
        .isIn("gmw", "mpyc", "mp-spdz");
    assertThat(engine(estimate, "gmw").get("networkSeconds").getAsDouble())
        .isGreaterThan(0.1 * estimate.get("andDepth").getAsInt());
    assertThat(estimate.getAsJsonObject("unpriced").keySet()).contains("tfhe");
  }

  @Test
  void aPublicTripCountIsASizeToo() {
    assertThat(Cli.call("estimate", jar, "--entry", "mix", "--size", "passes=5", "--table").out())
        .contains("Top.mix, built for size: 160 AND gates at depth 5", "100%  Top.java:10")
        .containsPattern("yao +2 +\\S+ ms +\\S+ kB +3");
  }

  @Test
  void autoFollowsTheUsersCostsInTheBuildAndSaysWhy() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("auto.yaml"),
            "version: 1\nbackend: auto\nsizes: {values: 2}\nnetwork: {latency-ms: 10}");
    Path costs =
        Files.writeString(
            folder.resolve("costs.json"),
            "{\"version\": 1, \"models\": {\"yao\": {\"parameters\": {\"keySeconds\": 60}}}}");
    Path out = folder.resolve("auto");
    Cli build =
        Cli.call(
            "compile",
            folder.resolve("Top.java"),
            "--out",
            out,
            "--spec",
            spec,
            "-Ahaccle.costs=" + costs);
    assertThat(build.err())
        .contains("auto chose gmw, built for depth, for of. On a network of 10 ms");
    assertThat(out.resolve("haccle/Top.of/report.html")).content(UTF_8).contains("auto chose gmw");
    JsonObject estimate =
        JsonParser.parseString(Files.readString(out.resolve("haccle/Top.of/estimate.json")))
            .getAsJsonObject();
    assertThat(estimate.get("optimize").getAsString()).isEqualTo("depth");
    assertThat(estimate.getAsJsonObject("auto").get("backend").getAsString()).isEqualTo("gmw");
    assertThat(engine(estimate, "yao").get("seconds").getAsDouble()).isGreaterThan(60);
  }

  @Test
  void autoWithEveryEngineRuledOutFailsTheBuild() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("strict.yaml"),
            "version: 1\nbackend: auto\nsizes: {values: 2}\nadversary: malicious\ncorrupt: all-but-one");
    Path costs =
        Files.writeString(
            folder.resolve("none.json"),
            "{\"version\": 1, \"models\": {\"mp-spdz\": {\"auto\": false}}}");
    Cli call =
        Cli.call(
            "estimate",
            folder.resolve("Top.java"),
            "--entry",
            "of",
            "--spec",
            spec,
            "--costs",
            costs);
    assertThat(call.status()).isEqualTo(ExitStatus.PROGRAM_ERROR);
    assertThat(call.err()).contains("has \"auto\": false in its cost model");
  }

  @Test
  void anOpenEntryPointChoosesWhenItIsStaged() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("far.yaml"), "version: 1\nbackend: auto\nnetwork: {latency-ms: 100}");
    JsonObject estimate =
        estimate(folder.resolve("Top.java"), "--entry", "of", "--spec", spec, "--size", "values=3");
    assertThat(estimate.get("optimize").getAsString()).isEqualTo("depth");
    assertThat(estimate.getAsJsonObject("auto").get("why").getAsString()).contains("100 ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--entry=of --table | Give it as --size values=N",
        "--entry=of --size=value=3 | Did you mean \"values\"?",
        "--entry=of --size=values=-1 | from 0 to",
        "--entry=mix --size=passes=32768 | from 0 to 32767",
        "--entry=of --size=values=2 --bandwidth-mbps=0 | one above 0",
        "--entry=of --size=values=2 --latency-ms=NaN | from 0 on",
        "--entry=of --size=values=2 --costs=missing.json | There is no cost file"
      })
  void aWrongCallIsExplained(String options, String complaint) {
    Cli call =
        Cli.call(
            Stream.concat(Stream.of("estimate", jar), Stream.of(options.split(" "))).toArray());
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(call.err()).contains(complaint);
  }

  @Test
  void calibrateKeepsAFileThatIsThere() {
    Cli call = Cli.call("calibrate", "--out", jar);
    assertThat(call.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(call.err()).contains("exists");
  }
}
