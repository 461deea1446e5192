package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.input.BadInput;
import org.haccle4j.internal.cli.input.CsvOptions;
import org.haccle4j.internal.cli.input.DataKind;
import org.haccle4j.internal.cli.input.Inputs;
import org.haccle4j.internal.cli.output.PlainValues;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The command line's half of the cases that {@code values.test.js} runs on the web form's reader,
 * and explains. Each parameter here is the type of its name in {@code values/types.json}.
 */
class BrowserValuesTest {
  private static final String PARAMETERS =
      """
      boolean flag; @IntWidth(value = 7, signed = false) int tiny; byte small; int whole; long wide
      float single; double real; char letter; @MaxLength(16) String text; Grade grade
      @Ascii @Length(3) String code; @Decimal(precision = 12, scale = 3) BigDecimal money
      @IntWidth(100) BigInteger big; LocalDate day; Instant moment; Duration span; UUID id
      OptionalInt maybe; @MaxLength(16) Optional<String> maybeText
      long[] longs; double[] reals; boolean[] flags; char[] letters; Grade[] grades
      @MaxLength({16, 16}) List<String> texts; String[] words; List<LocalDate> days
      @Decimal(precision = 12, scale = 3) List<BigDecimal> amounts; List<OptionalInt> maybes
      @Length(2) int[] pair; @MaxLength(3) int[] few; Set<Double> unique; long[][] matrix
      @MaxLength({3, 3}) int[][] ragged; Sale sale; Sale[] sales; Order[] orders; Pupil[] pupils
      @MaxLength({16, 16}) @Decimal(precision = 12, scale = 3) Map<String, BigDecimal> prices
      Map<Integer, Sale> staff""";

  @TempDir static Path folder;
  private static Boundary all;

  @BeforeAll
  static void build() throws IOException {
    String source =
        """
        import java.math.*; import java.time.*; import java.util.*;
        public class Types {
          enum Grade { A, B, NOT_RATED }
          record Sale(@MaxLength(16) String name, int pay) {}
          record Order(LocalDate day, @Decimal(precision = 12, scale = 3) BigDecimal netAmount,
              @MaxLength(16) Optional<String> note) {}
          record Pupil(Optional<Sale> job, @MaxLength(3) int[] marks) {}
          @EntryPoint @Reveal static int all(@Sec("a") %s) { return whole; }
        }"""
            .formatted(PARAMETERS.replaceAll("[;\n]", ", @Sec(\"a\") "));
    all =
        Programs.in(List.of(Jars.build(folder, "Types", source))).entry(null).shipped().boundary();
  }

  static Stream<String> cases() throws IOException {
    try (InputStream cases = BrowserValuesTest.class.getResourceAsStream("/values/cases.jsonl")) {
      return new String(Objects.requireNonNull(cases).readAllBytes(), StandardCharsets.UTF_8)
          .lines();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandLineReadsWhatTheBrowserReadsAndRefusesTheRest(String line) throws IOException {
    JsonObject shared = JsonParser.parseString(line).getAsJsonObject();
    JsonObject choices = new JsonObject();
    for (JsonElement answer :
        shared.has("answers") ? shared.getAsJsonArray("answers") : new JsonArray()) {
      assertThatThrownBy(() -> read(shared, choices), line).isInstanceOf(BadInput.class);
      answer.getAsJsonObject().asMap().forEach(choices::add);
    }
    if (shared.has("refuses") && !shared.has("value")) {
      assertThatThrownBy(() -> read(shared, choices), line).isInstanceOf(BadInput.class);
    } else {
      assertThat(read(shared, choices)).as(line).isEqualTo(shared.get("value"));
    }
  }

  static JsonElement read(JsonObject shared, JsonObject choices) throws IOException {
    Form.Named typed =
        all.parameters().stream()
            .filter(parameter -> parameter.name().equals(shared.get("type").getAsString()))
            .findFirst()
            .orElseThrow();
    Form.Named only = new Form.Named("values", typed.form(), typed.span());
    CsvOptions options =
        new CsvOptions(
            option(choices, "delimiter"),
            option(choices, "decimalMark"),
            option(choices, "header"),
            option(choices, "totals"),
            option(choices, "dateFormat"));
    Inputs inputs =
        new Inputs(
            new Boundary(all.name(), all.method(), all.parties(), List.of(only), all.result()),
            Viewpoint.EVERYONE,
            options,
            note -> {});
    inputs.add(
        "values="
            + (shared.has("text") ? shared.get("text").getAsString() : file(shared, choices)));
    return json(typed.form(), inputs.arguments()[0]);
  }

  private static String file(JsonObject shared, JsonObject choices) throws IOException {
    byte[] bytes =
        shared.has("hex")
            ? HexFormat.of().parseHex(shared.get("hex").getAsString())
            : shared.get("file").getAsString().getBytes(StandardCharsets.UTF_8);
    String columns =
        choices.has("columns")
            ? "#" + choices.get("columns").toString().replaceAll("[\\[\\]]", "")
            : "";
    return "@" + Files.write(folder.resolve("in.csv"), bytes) + columns;
  }

  private static List<String> option(JsonObject choices, String name) {
    return Stream.ofNullable(choices.get(name))
        .map(JsonElement::getAsString)
        .map(text -> text.isEmpty() ? "none" : text)
        .toList();
  }

  /** As the browser has it. A number that JSON would spoil is a string. */
  private static JsonElement json(Form declared, @Nullable Object holder) {
    Form form = DataKind.present(declared);
    Object value = PlainValues.present(holder);
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    JsonArray array = new JsonArray();
    if (DataKind.of(form).isCollection()) {
      for (Object item : value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value) {
        array.add(json(DataKind.items(form).element(), item));
      }
      return array;
    }
    if (DataKind.of(form).isSingle()) {
      return single(value);
    }
    List<Form.Named> parts = ((Form.Compound) form).components();
    if (value instanceof Map.Entry<?, ?> entry) {
      array.add(json(parts.get(0).form(), entry.getKey()));
      array.add(json(parts.get(1).form(), entry.getValue()));
      return array;
    }
    JsonObject record = new JsonObject();
    parts.forEach(
        part -> record.add(part.name(), json(part.form(), ((Map<?, ?>) value).get(part.name()))));
    return record;
  }

  private static JsonPrimitive single(Object value) {
    if (value instanceof Float || value instanceof Double) {
      double real = ((Number) value).doubleValue();
      return Double.isFinite(real) && Double.compare(real, -0.0) != 0
          ? new JsonPrimitive(real)
          : new JsonPrimitive(Double.toString(real));
    }
    if (value instanceof Integer || value instanceof Byte) {
      return new JsonPrimitive((Number) value);
    }
    return value instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(value.toString());
  }
}
