package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.haccle4j.internal.harpoon.finding.Code;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

/** Each example of docs/diagnostics.md gives the message that the page shows below it. */
class DiagnosticsPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?s)(?:With `(-A[^`]+)`:\\R\\R)?```java\\R(.*?)```\\R\\R```text\\R(.*?)\\R```");

  @Test
  void examplesGiveTheirMessages() throws IOException {
    Set<String> shown = new TreeSet<>();
    SoftAssertions softly = new SoftAssertions();
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../docs/diagnostics.md")));
    while (example.find()) {
      List<String> options = new ArrayList<>(List.of("-Ahaccle.backends=jvm"));
      if (example.group(1) != null) {
        options.addAll(List.of(example.group(1).split(" ")));
      }
      // An import would shift the page's line numbers.
      String source = example.group(2).replace("@", "@org.haccle4j.annotations.");
      String message = flowed(example.group(3));
      // Three dots stand for a figure that moves with the optimiser.
      String pattern = Pattern.quote(message).replace("...", "\\E\\d+\\Q");
      Compiled compiled = Compiled.with(options, source);
      String errors =
          (compiled.succeeded() ? compiled.warnings() : compiled.errors())
              .stream()
                  .map(found -> found.getMessage(Locale.ROOT))
                  .collect(Collectors.joining("\n"));
      softly.assertThat(flowed(errors)).matches(pattern);
      shown.add(message.substring("[haccle:".length(), message.indexOf(']')));
    }
    softly.assertAll();
    // No program is known to give an internal error.
    assertThat(shown)
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(EnumSet.of(Code.INTERNAL)).stream().map(Code::id).toList());
  }

  private static String flowed(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
