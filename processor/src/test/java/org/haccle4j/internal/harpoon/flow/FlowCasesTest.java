package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker alone finds what each case's comments expect, once each, and nothing else. */
class FlowCasesTest {
  private static final Pattern MARKER = Pattern.compile("// (expect|warning): ([a-z-]+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alone",
        "Branches",
        "Callers",
        "Decimals",
        "Faults",
        "Heap",
        "Library",
        "Parties",
        "Recursion",
        "Sizes",
        "Statics",
        "Texts"
      })
  void findsWhatIsMarked(String name) {
    String source = Checked.resource("cases/" + name + ".java");
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher marker = MARKER.matcher(lines.get(i));
      if (marker.find()) {
        expected.add((i + 1) + " " + marker.group(1) + " " + marker.group(2));
      }
    }
    List<Finding> findings = Checked.of(source).findings();
    assertThat(findings)
        .as(findings.stream().map(Finding::render).collect(Collectors.joining("\n")))
        .extracting(f -> f.span().line() + (f.isError() ? " expect " : " warning ") + f.code().id())
        .containsExactlyElementsOf(expected);
  }
}
