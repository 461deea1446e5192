package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.jspecify.annotations.Nullable;

/** Entry points that give back their input {@code xs}, for tests of how it is read and written. */
final class Echoes {
  private final Path folder;
  private final Path jar;

  /** Each line of {@code entries} is a name, a result's type, and the parameter's annotations. */
  Echoes(Path folder, String types, String entries) throws IOException {
    this.folder = folder;
    String methods =
        entries
            .lines()
            .map(line -> line.split(" *\\| *", -1))
            .map(
                parts ->
                    "@EntryPoint @Reveal static %s %s(%s %s %s xs) { return xs; }\n"
                        .formatted(
                            parts[1],
                            parts[0],
                            parts[2].contains("@Sec") ? "" : "@Sec(\"a\")",
                            parts[2],
                            parts[1]))
            .collect(Collectors.joining());
    jar =
        Jars.build(
            folder,
            "Echo",
            "import java.math.*; import java.time.*; import java.util.*;\npublic class Echo {\n"
                + types
                + methods
                + "}");
  }

  Cli run(String entry, Object... options) {
    return Cli.call(
        Stream.concat(
                Stream.of("run", jar, "--engine=simulator", "--entry", entry), Stream.of(options))
            .toArray());
  }

  /**
   * Reads a value on the command line, if the text starts with {@code =}. Else it is a CSV file, in
   * which {@code ~} ends a line. The options may start with a choice of columns.
   */
  Cli read(String entry, String text, @Nullable String options) throws IOException {
    List<String> words =
        new ArrayList<>(options == null ? List.of() : List.of(options.split(" ", -1)));
    String choice = options != null && options.startsWith("#") ? words.remove(0) : "";
    words.add("--input=xs" + (text.startsWith("=") ? text : "=@" + file("in.csv", text) + choice));
    Cli run = run(entry, words.toArray());
    return new Cli(run.status(), run.out(), run.err().replace(folder + "/", ""));
  }

  Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n') + "\n");
  }

  static void assertGives(Cli run, String result) {
    assertThat(run.out().strip()).as(run.err()).isEqualTo(result);
  }

  static void assertRefused(Cli run, String complaint) {
    assertThat(run.err()).as(run.out()).contains(complaint);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
  }

  /**
   * The input gives this result, and so does that result when it is given back as JSON and as CSV.
   */
  void assertSurvivesAFile(String entry, String input, String options, String result)
      throws IOException {
    assertGives(read(entry, input, options), result);
    assertGives(read(entry, "=" + result, "--decimal-mark point"), result);
    Path out = folder.resolve("out.csv");
    Cli written = run(entry, "--input", "xs=" + result, "--decimal-mark=point", "--out", out);
    assertThat(written.status()).as(written.err()).isZero();
    assertGives(run(entry, "--input", "xs=@" + out, "--decimal-mark=point", "--header=1"), result);
  }
}
