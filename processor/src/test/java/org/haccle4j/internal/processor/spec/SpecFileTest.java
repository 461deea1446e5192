package org.haccle4j.internal.processor.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFileTest {
  private static final Path DOCS = Path.of("..", "docs");

  private final List<Finding> findings = new ArrayList<>();

  private Optional<SpecFile> parse(String text) {
    return SpecFile.parse("spec.yaml", text, findings::add);
  }

  @Test
  void theManualsExampleReadsAsItSays() throws IOException {
    String manual = Files.readString(DOCS.resolve("spec.md"));
    int start = manual.indexOf("version: 1");
    SpecFile file = parse(manual.substring(start, manual.indexOf("```", start))).orElseThrow();

    Spec.Network network = new Spec.Network(20, 100);
    assertThat(file.specOf("com.acme.Auction.highest"))
        .isEqualTo(
            new Spec(
                    Adversary.MALICIOUS,
                    Corrupt.ONE,
                    List.of(),
                    1,
                    network,
                    Map.of("bids", 3),
                    "auto")
                .withCorruptWritten(true));
    assertThat(file.specOf("com.acme.Survey.meanPay"))
        .isEqualTo(
            new Spec(
                    Adversary.SEMI_HONEST,
                    Corrupt.ALL_BUT_ONE,
                    List.of("city", "union", "university"),
                    10,
                    network,
                    Map.of("bids", 3),
                    "gmw")
                .withCorruptWritten(true));
  }

  @Test
  void anEntryPointKnowsWhetherCorruptWasWrittenForIt() {
    SpecFile file =
        parse("{version: 1, entry-points: {A.said: {corrupt: 1}, A.silent: {servers: 3}}}")
            .orElseThrow();

    assertThat(file.specOf("A.said").writesCorrupt()).isTrue();
    assertThat(file.specOf("A.silent").writesCorrupt()).isFalse();
    assertThat(file.specOf("A.other").writesCorrupt()).isFalse();
    assertThat(file.specOf("A.said").terms()).containsExactly("semi-honest", "1", "1");
  }

  @Test
  void jsonIsReadToo() {
    assertThat(parse("{\"version\": 1, \"servers\": 2}").orElseThrow().general().servers())
        .containsExactly("server-1", "server-2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'sizes: ' | [ | 3000 | nested more than 32 deep",
        "'sizes: ' | '{a: ' | 3000 | nested more than 32 deep",
        "sizes:; | '- ' | 3000 | nested more than 32 deep",
        "'servers: ' | 7 | 100000 | longer than 1000 characters",
        "'backend: a' | ' ' | 100000 | longer than 1000 characters"
      })
  void whatIsPastALimitIsRefusedInOneShortLine(String key, String part, int times, String limit) {
    assertThat(parse("version: 1\n" + key.replace(';', '\n') + part.repeat(times) + "x")).isEmpty();
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).render()).contains(limit).hasSizeLessThan(200);
  }

  @Test
  void aHugeFileIsNotParsed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.yaml"), "version: 1" + "\n".repeat(1 << 20));
    assertThat(SpecFile.read(file.toString(), findings::add)).isEmpty();
    assertThat(findings.get(0).render()).contains("larger than 1 MB");
  }

  @Test
  void theSchemaHasTheKeysAndBackEndsThatAreRead() throws IOException {
    JsonObject schema =
        JsonParser.parseString(Files.readString(DOCS.resolve("spec.schema.json")))
            .getAsJsonObject();
    JsonObject section =
        schema.getAsJsonObject("$defs").getAsJsonObject("section").getAsJsonObject("properties");
    assertThat(section.keySet()).containsExactlyElementsOf(SpecReader.KEYS);
    assertThat(
            Stream.concat(
                schema.getAsJsonObject("properties").keySet().stream(), section.keySet().stream()))
        .containsExactlyInAnyOrderElementsOf(SpecFile.KEYS);
    assertThat(section.getAsJsonObject("network").getAsJsonObject("properties").keySet())
        .containsExactlyElementsOf(SpecReader.NETWORK_KEYS);
    assertThat(section.getAsJsonObject("backend").getAsJsonArray("enum"))
        .map(name -> name.getAsString())
        .filteredOn(name -> !name.equals(Spec.AUTO))
        .containsExactlyElementsOf(Engines.names());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                        | 1 | is empty
          adversary: malicious                      | 1 | has no version
          version: 2;colour: red                    | 1 | has version 2
          - version                                 | 1 | takes keys and values
          version: 1;sizes: a: 1                    | 2 | not valid YAML
          version: 1;;adversery: malicious          | 3 | Did you mean "adversary"?
          version: 1;adversary: malicous            | 2 | Did you mean "malicious"?
          version: 1;adversary:                     | 2 | is not an adversary
          version: 1;corrupt: 1;corrupt: 2          | 3 | given twice
          version: 1;corrupt: 0                     | 2 | from 1 up
          version: 1;corrupt: 9999999999            | 2 | from 1 up
          version: 1;corrupt: minorty               | 2 | Did you mean "minority"?
          version: 1;servers: 3;corrupt: 3          | 3 | at least one must be honest
          version: 1;servers: [a, a]                | 2 | given twice
          version: 1;servers: [a, b/c]              | 2 | letters, digits
          version: 1;servers: many                  | 2 | list of names
          version: 1;least-submissions: 5           | 2 | only if there are servers
          version: 1;network:;  latency: 5          | 3 | Did you mean "latency-ms"?
          version: 1;network:;  latency-ms: 5ms     | 3 | with no unit
          version: 1;sizes:;  bids: -1              | 3 | from 0 up
          version: 1;backend: mpspdz                | 2 | Did you mean "mp-spdz"?
          version: 1;entry-points:;  A.b:;    version: 1 | 4 | not a key here
          """)
  void aMistakeIsOneErrorAtItsLine(String lines, int line, String message) {
    assertThat(parse(lines.replace(';', '\n'))).isEmpty();
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).span().line()).isEqualTo(line);
    assertThat(findings.get(0).render()).startsWith("[haccle:spec]").contains(message);
  }
}
