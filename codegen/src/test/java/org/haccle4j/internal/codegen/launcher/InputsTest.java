package org.haccle4j.internal.codegen.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.launcher.Host.Ended;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every launcher reads its inputs with the same code, and before it looks for its engine. */
class InputsTest {
  @TempDir Path root;

  static Stream<Arguments> badInputs() {
    String secret = Host.SECRET;
    return Stream.of(
        Arguments.of("in1 is given twice", "{'in1': 1, 'in1': " + secret + "}"),
        Arguments.of("in1 is given twice", "{'in1': " + secret + ", 'in\\u0031': 1}"),
        Arguments.of("no path is given twice", "{'" + secret + "': 1, '" + secret + "': 1}"),
        Arguments.of("a key that is no path is no input", "{'in1': 1, '" + secret + "': 1}"),
        Arguments.of("nothing nested", "{'in1': " + "[".repeat(3_000) + "]".repeat(3_000) + "}"),
        Arguments.of("nothing nested", "{'in1': ".repeat(50_000)),
        Arguments.of("longer than 2,000", "{'in1': " + secret.repeat(20_000) + "}"),
        Arguments.of("longer than 2,000", "{'in1': 0." + secret.repeat(20_000) + "}"),
        Arguments.of("longer than 2,000", "{'in1': '" + secret.repeat(20_000) + "'}"),
        Arguments.of("more than 1,052,576 bytes", "{'in1': " + " ".repeat(1 << 21) + "1}"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("badInputs")
  void aBadFileIsRefusedInOneLineWithNoValue(String why, String inputs) throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      Ended ended = host.finish(host.play(1, inputs.replace('\'', '"')));

      assertThat(ended.printed()).contains(why).hasLineCount(1).doesNotContain(Host.SECRET);
      assertThat(ended.status()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Host.SECRET, "--input=" + Host.SECRET, "--inputs=" + Host.INPUTS})
  void aValueOnTheCommandLineIsNotRepeated(String word) throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      Ended ended = host.playSecond(word);

      assertThat(ended.printed())
          .doesNotContain(Host.SECRET)
          .containsPattern("option|--inputs must");
      assertThat(ended.status()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aFileWithAByteOrderMarkIsRead(String encoding) throws Exception {
    try (Host host = new Host(root, "mp-spdz")) {
      String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
      String inputs = mark + "{\"in1\": 1,\r\n \"a[0]\": \"\\\"[{\"}\r\n";
      Path file = Files.write(root.resolve("inputs.json"), inputs.getBytes(encoding));

      assertThat(host.playSecond("--inputs=" + file).printed())
          .isEqualTo("party.py: a[0] is no input of bob\n");
    }
  }
}
