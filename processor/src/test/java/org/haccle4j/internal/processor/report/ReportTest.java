package org.haccle4j.internal.processor.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static JsonObject estimate(String method) {
    return JsonParser.parseString(Programs.file(method, "estimate.json")).getAsJsonObject();
  }

  private static Map<Integer, Long> andsByLine(String method) {
    return estimate(method).getAsJsonArray("lines").asList().stream()
        .map(line -> line.getAsJsonObject())
        .collect(
            Collectors.toMap(
                line -> line.get("line").getAsInt(), line -> line.get("andGates").getAsLong()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bill", "area", "tangle"})
  void gatesAndDepthAreThoseOfTheBristolFile(String method) {
    Map<String, Integer> depths = new HashMap<>();
    int ands = 0;
    for (String gate : Programs.file(method, "bristol/circuit.txt").lines().skip(4).toList()) {
      String[] words = gate.split(" ", -1);
      int cost = gate.endsWith("AND") ? 1 : 0;
      ands += cost;
      depths.put(
          words[words.length - 2],
          cost
              + Math.max(
                  depths.getOrDefault(words[2], 0),
                  depths.getOrDefault(words[words.length - 3], 0)));
    }
    assertThat(estimate(method).get("andGates").getAsInt()).isEqualTo(ands);
    assertThat(estimate(method).get("andDepth").getAsInt())
        .isEqualTo(Collections.max(depths.values()));
  }

  @ParameterizedTest
  @CsvSource({"bill, 7, 8", "area, 14, 15"})
  void aProductIsChargedToItsOwnLineAndNotToTheSumAfterIt(String method, int product, int sum) {
    Map<Integer, Long> lines = andsByLine(method);
    assertThat(lines).containsOnlyKeys(product, sum);
    assertThat(lines.get(product)).isGreaterThan(2 * lines.get(sum));
    assertThat(lines.get(product) + lines.get(sum))
        .isEqualTo(estimate(method).get("andGates").getAsLong());
  }

  @Test
  void aListOfBackEndsLimitsWhatIsPriced() {
    assertThat(estimate("bill").getAsJsonObject("backends").keySet())
        .containsExactly("rep3", "yao", "gmw", "bristol");
  }

  @Test
  void sourceStaysTextInThePageAndInDot() {
    assertThat(Programs.file("bill", "report.html"))
        .contains(
            "// &lt;/script&gt;&lt;script&gt;alert(1)", "{{style}} --&gt; &lt;/style&gt; \uFFFD")
        .doesNotContain("<script", "<img", "\u202e");
    assertThat(Programs.file("tangle", "circuit.dot")).contains("v[] \u00d7 40\\nfrom 40 parties");
    Diagram.Box box =
        new Diagram.Box(Diagram.Kind.WORK, "\"]; x -> y \\N &lt; \\", "", "", 0, null);
    assertThat(dot(box)).contains("[label=\"\\\"]; x -> y \\\\N &amp;lt; \\\\\\n\",");
  }

  private static String dot(Diagram.Box box) {
    try {
      return Dot.of(new Diagram("name", List.of(box), List.of(), ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aLargeProgramGetsAPageOfBoundedSize() {
    String page = Programs.file("tangle", "report.html");
    assertThat(page).contains(" other lines<", " cheaper lines, with ").hasSizeLessThan(300_000);
    assertThat(Pattern.compile("class=\"box ").matcher(page).results().count()).isEqualTo(16);
  }

  @Test
  void aCommentOrATextBlockKeepsItsColourOverLines() {
    Highlighter highlighter = new Highlighter();
    assertThat(
            Stream.of("int a; /* if", "if */ if \"/*\" \"\"\"", "// \"\"\" x")
                .map(highlighter::html))
        .containsExactly(
            "<span class=\"keyword\">int</span> a; <span class=\"comment\">/* if</span>",
            "<span class=\"comment\">if */</span> <span class=\"keyword\">if</span> <span class=\"literal\">&quot;/*&quot;</span> <span class=\"literal\">&quot;&quot;&quot;</span>",
            "<span class=\"literal\">// &quot;&quot;&quot;</span> x");
  }
}
