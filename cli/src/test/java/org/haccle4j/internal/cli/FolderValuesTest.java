package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.Compilation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The back ends' folders take and give values with parts, such as dates, as single values. */
final class FolderValuesTest {
  private static final int ROWS = 40;
  private static final String SOURCE =
      """
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.haccle4j.annotations.*;

      public final class V {
        public record Row(UUID id, LocalDate day, Instant at, Duration took,
            @Decimal(precision = 30, scale = 3) BigDecimal sum, @IntWidth(130) BigInteger count) {}

        public record Home(int zip) {}

        public record Form(@MaxLength(4) String name, @Ascii @Length(2) String code, @MaxLength(3) List<Optional<Integer>> ages,
            Optional<Home> home, Optional<Optional<Boolean>> twice, LocalDate day, Instant at, Duration took, UUID id,
            @Decimal(precision = 5, scale = 2) BigDecimal price, @IntWidth(value = 8, signed = false) BigInteger count) {}

        @EntryPoint
        static @Sec("a") Row[] rows(@Sec("a") @Length(40) Row[] rows) { return rows; }

        @EntryPoint @Reveal
        static Form form(@Sec("a") Form f, @Sec("a") @MaxLength(2) Set<Integer> tags, @Sec("a") @MaxLength(2) Map<Integer, Long> pay) {
          return f;
        }

        @EntryPoint @Reveal("b")
        static Map<String, BigDecimal> paid(@Sec("a") @Ascii @MaxLength({2, 3}) List<String> names,
            @Sec("b") @Decimal(precision = 4, scale = 2) BigDecimal fee, Optional<Integer> times) {
          Map<String, BigDecimal> paid = new LinkedHashMap<>();
          for (String name : names) paid.put(name, fee.multiply(BigDecimal.valueOf(times.orElse(1))));
          return paid;
        }
      }
      """;

  private static final String FORM =
      """
      {"f.name": "\\ud83d\\ude00\\"\\udc00", "f.code": "AT", "f.ages[0]": null, "f.ages[1]": -7, "f.home.zip": 1010, "f.twice.value": null,
       "f.day": "2024-02-29", "f.at": "2026-03-02T09:30:00.500Z", "f.took": "PT-1H-0.5S",
       "f.id": "123e4567-e89b-12d3-a456-426614174000", "f.price": 12.50, "f.count": 255,
       "tags.length": 0, "pay[0].key": 771, "pay[0].value": 2}
      """;

  @TempDir static Path root;
  private static WrittenFolder form;

  @BeforeAll
  static void build() throws Exception {
    assumeTrue(WrittenFolder.pythonHas("fcntl"), "It needs Python");
    Path source = Files.writeString(root.resolve("V.java"), SOURCE);
    Cli.succeeds("compile", source, "--out", root.resolve("out"), "--backends", "bristol,mpyc");
    form = folder("V.form", "bristol");
  }

  private static WrittenFolder folder(String entry, String backend) {
    return new WrittenFolder(root.resolve("out/haccle").resolve(entry).resolve(backend));
  }

  /** Runs the circuit between the converter's two halves. */
  private static JsonObject outputs(WrittenFolder written, String entry, JsonObject bits)
      throws Exception {
    byte[] stored =
        Files.readAllBytes(root.resolve("out/classes").resolve(EntryResource.path(entry)));
    Circuit circuit =
        Compilation.of((ShippedEntry.Closed) EntryResource.read(new ByteArrayInputStream(stored)))
            .circuit();
    assertThat(bits.size())
        .as("every leaf is sent, whatever the lengths")
        .isEqualTo(circuit.inputs().size());
    long[] inputs =
        circuit.inputs().stream()
            .mapToLong(input -> bits.get(input.path()).getAsBigInteger().longValue())
            .toArray();
    long[] results = Simulator.run(circuit, inputs).outputs();
    JsonObject leaves = new JsonObject();
    for (int i = 0; i < results.length; i++) {
      leaves.addProperty(
          circuit.outputs().get(i).path(), new BigInteger(Long.toUnsignedString(results[i])));
    }
    return written
        .convert("{\"outputs\": " + leaves + "}", "--result")
        .json()
        .getAsJsonObject("outputs");
  }

  @Test
  void scalarsAreReadAndWrittenAsJavaDoes() throws Exception {
    Random random = new Random(1);
    JsonObject given = new JsonObject();
    Map<String, String> texts = new HashMap<>();
    Map<String, Long> parts = new HashMap<>();
    for (int row = 0; row < ROWS; row++) {
      int shift = row * 64 / ROWS;
      int nanos =
          random.nextInt(1_000_000_000)
              / (int) Math.pow(10, row % 10)
              * (int) Math.pow(10, row % 10);
      UUID id = new UUID(random.nextLong(), random.nextLong());
      LocalDate day =
          row < 2
              ? List.of(LocalDate.MIN, LocalDate.MAX).get(row)
              : LocalDate.ofEpochDay(random.nextLong() >> (25 + shift / 2));
      Instant at =
          row < 2
              ? List.of(Instant.MIN, Instant.MAX).get(row)
              : Instant.ofEpochSecond(random.nextLong() >> (10 + shift / 2), nanos);
      Duration took =
          Duration.ofSeconds(row == 0 ? Long.MIN_VALUE : random.nextLong() >> (shift + 1), nanos);
      BigInteger count =
          new BigInteger(129 - 2 * shift, random).multiply(BigInteger.valueOf(row % 3 - 1));
      BigDecimal sum = new BigDecimal(count.shiftRight(30), 3);
      String place = "rows[" + row + "].";
      Map.of(
              "id",
              id,
              "day",
              day,
              "at",
              at,
              "took",
              took,
              "sum",
              sum.toPlainString(),
              "count",
              count)
          .forEach(
              (name, value) -> {
                given.addProperty(place + name, value.toString());
                texts.put(place.replace("rows", "result") + name, value.toString());
              });
      if (row % 4 == 3) {
        OffsetDateTime local =
            at.atOffset(ZoneOffset.ofTotalSeconds(60 * (random.nextInt(1200) - 900)));
        given.addProperty(place + "at", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local));
        given.addProperty(place + "sum", sum.stripTrailingZeros());
        given.addProperty(place + "count", count);
      }
      parts.put(place + "id.high", id.getMostSignificantBits());
      parts.put(place + "day.epochDay", day.toEpochDay() & (1L << 40) - 1);
      parts.put(place + "at.seconds", at.getEpochSecond() & (1L << 56) - 1);
      parts.put(place + "at.nanos", (long) at.getNano());
      parts.put(place + "took.seconds", took.getSeconds());
      parts.put(place + "took.nanos", (long) took.getNano());
      parts.put(place + "sum.words[0]", sum.unscaledValue().longValue());
      parts.put(place + "count.words[1]", count.shiftRight(64).longValue());
    }
    WrittenFolder rows = folder("V.rows", "bristol");
    JsonObject bits = rows.convert(given.toString(), "--as=a").json();
    parts.forEach(
        (path, part) ->
            assertThat(bits.get(path).getAsBigInteger().longValue()).as(path).isEqualTo(part));

    Map<String, String> printed = new HashMap<>();
    outputs(rows, "V.rows", bits)
        .asMap()
        .forEach((path, value) -> printed.put(path, value.getAsString()));
    assertThat(printed).isEqualTo(texts);
  }

  @Test
  void aResultHasNoPaddingAndIsWrittenAsItsInputWas() throws Exception {
    JsonObject expected =
        JsonParser.parseString(FORM.replace("\"f.", "\"result.")).getAsJsonObject();
    expected.keySet().removeIf(path -> !path.startsWith("result"));
    expected.addProperty("result.ages.length", 2);
    expected.addProperty("result.code[0]", (int) 'A');
    expected.addProperty("result.code[1]", (int) 'T');

    assertThat(outputs(form, "V.form", form.convert(FORM, "--as=a").json())).isEqualTo(expected);
    String byChars = FORM.replace("\"f.code\": \"AT\"", "\"f.code[0]\": 65, \"f.code[1]\": 84");
    assertThat(form.convert(byChars, "--as=a")).isEqualTo(form.convert(FORM, "--as=a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f.name | "77177" | f.name has more chars than the 4
          f.name | 771 | f.name must be a string
          f.code | "771" | f.code must have exactly 2 chars
          f.code | "7é" | f.code has a char that its @Ascii
          f.ages[3] | 771 | f.ages has more items than the 3
          f.ages[0] | | f.ages[0] is missing
          f.ages.length | 1 | f.ages.length must be the number of items
          f.home | null | f.home.zip is no secret input of a
          tags.length | | give "tags.length": 0
          pay[1].key | 771, "pay[1].value": 3 | pay[1] has the key of pay[0]
          f.day | "1771-02-29" | f.day must be a date
          f.at | "1771-03-02T09:30:00" | f.at must be an instant
          f.at | "1771-03-02T09:30:00.0000000001Z" | f.at must be an instant
          f.took | "P771W" | f.took must be a duration
          f.id | "771" | f.id must be a UUID
          f.price | 0.771 | f.price has digits past the scale
          f.price | 771e-999 | f.price has digits past the scale
          f.price | 7710 | f.price is too large
          f.price | 771e999999999 | f.price is too large
          f.price | "771,5" | f.price must be a number
          f.count | 771 | f.count must be an integer from 0 to 2^8 - 1
          f.count | -1 | f.count must be an integer from 0
          """)
  void whatDoesNotFitIsNamedAndNeverQuoted(String path, @Nullable String value, String message)
      throws Exception {
    JsonObject given = JsonParser.parseString(FORM).getAsJsonObject();
    given.addProperty("f.name", "");
    given.remove(path);
    String added = value == null ? "" : "\"" + path + "\": " + value + ",";
    WrittenFolder.Ended ended = form.convert("{" + added + given.toString().substring(1), "--as=a");

    assertThat(ended.printed()).contains(message).hasLineCount(1).doesNotContain("771");
    assertThat(ended.status()).isEqualTo(2);
  }

  @Test
  void launchedPartiesGiveAndGetWholeValues() throws Exception {
    assumeTrue(WrittenFolder.pythonHas("mpyc"), "It needs MPyC");
    WrittenFolder paid = folder("V.paid", "mpyc");
    assertThat(Files.readString(paid.folder().resolve("README.md")))
        .contains("{\"names[0]\":\"0\",\"times\":null}", "## Values");
    String peers =
        Workspace.freePorts(3).stream()
            .map(port -> Workspace.LOOPBACK + ":" + port)
            .collect(Collectors.joining(",", "--peers=", ""));
    List<Process> parties = new ArrayList<>();
    try {
      for (String own :
          List.of("\"names[0]\": \"Al\", \"names[1]\": \"Al\",", "\"fee\": 1.5,", "")) {
        parties.add(
            paid.start(
                "{" + own + "\"times\": 3}",
                "party.py",
                "--number=" + parties.size(),
                peers,
                "--inputs=-",
                "--no-tls",
                "--wait=60"));
      }
      assertThat(WrittenFolder.finish(parties.get(1)).printed())
          .contains(
              "\"outputs\": {\"result.length\": 1, \"result[0].key\": \"Al\", \"result[0].value\": 4.50}");
      assertThat(WrittenFolder.finish(parties.get(0)).printed()).contains("\"outputs\": {}");
    } finally {
      parties.forEach(Process::destroyForcibly);
    }
  }
}
