package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the calls, a word in capitals stands for a file. */
class WrongCallTest {
  private static final String SECRET = "905533";

  @TempDir static Path folder;
  private static Map<String, Path> files;

  @BeforeAll
  static void build() throws IOException {
    Path jar =
        Jars.build(
            folder,
            "Pin",
            """
            public class Pin {
              @EntryPoint @Reveal static int check(@Sec("a") int pin) { return pin + 1; }
            }
            """);
    files =
        Map.of(
            "JAR", jar,
            "SOURCE", folder.resolve("Pin.java"),
            "KEY", folder.resolve("a.key"),
            "PEERS", folder.resolve("peers.json"),
            "OUT", folder.resolve("again"),
            "TWICE",
                Files.writeString(
                    folder.resolve("twice.json"), "{\"%1$s\": 1, \"%1$s\": 2}".formatted(SECRET)),
            "KEYED", Files.writeString(folder.resolve("keyed.json"), "{\"" + SECRET + "\": 1}"));
    Cli.succeeds((Object[]) words("keys --as a --address 127.0.0.1:1 --key KEY --peers PEERS"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run JAR --input pin %s                | write NAME=VALUE
          run JAR --input pin = %s              | write NAME=VALUE
          run JAR --input pin= %s               | Argument 5 is no Java file
          run JAR pin=%s                        | Argument 3 is no Java file
          run JAR --input pin=1 @%s             | Argument 5 is no Java file
          run JAR --input pin -%s               | write NAME=VALUE
          run JAR --input pin -x%s              | Argument 5 is no option
          run JAR --input pin=1 -A%s=1          | -A takes one of
          run JAR --input pin=1 -A%s            | -A takes haccle.KEY=VALUE
          run JAR --inptu pin=%s                | Did you mean "--input"?
          run JAR --inptu=pin=%s                | Did you mean "--input"?
          run JAR --pin=%s                      | Argument 3 is no option
          run JAR --input %s=pin                | no such parameter
          run JAR --input pin%s==               | no such parameter
          run JAR --input pin=@%s               | pin: there is no such file
          run JAR --inputs pin=%s               | --inputs: there is no such file
          run JAR --inputs {"pin":%s}           | --inputs: there is no such file
          run JAR --inputs KEYED                | its key number 1
          run JAR --inputs TWICE                | the key is there twice
          run JAR --entry --input=pin=%s        | --entry M
          run JAR --entry %s                    | There is no entry point
          run JAR --entry %s.chekc              | Did you mean "check"?
          run JAR --engine %s                   | --engine names no engine
          run JAR --stats=%s                    | --stats takes no value
          run JAR --encoding %s                 | --encoding takes
          run SOURCE --spec %s                  | --spec names no file
          run JAR --entry check --entry %s      | --entry is given more than once
          rnu JAR --input pin=%s                | Did you mean "run"?
          --input pin=%s run JAR                | Argument 1 is no option
          check SOURCE --input pin=%s           | Argument 3 is no option
          keys --as a pin=%s                    | Argument 4 is too many
          party JAR --as a --peers %s           | --peers names no file
          party JAR --as a --peers PEERS --key %s | --key names no file
          party JAR --as pin=%s --peers PEERS   | There is no key file
          party JAR --as a --peers PEERS --timeout %s.5 | --timeout takes a whole number
          party JAR --as a --peers PEERS --key KEY --listen %s | --listen takes HOST:PORT
          seal JAR --round r --as a --peers PEERS --key KEY --out OUT --input pin %s | write NAME=VALUE
          """)
  void aMistypedCallIsExplainedWithoutItsSecret(String call, String complaint) {
    Cli run = Cli.call((Object[]) words(call.formatted(SECRET)));
    assertThat((run.out() + run.err()).replace(folder.toString(), ""))
        .doesNotContain(SECRET)
        .contains(complaint);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run JAR --engine simulator --input pin=1",
        "estimate JAR",
        "compile JAR --out OUT --backends jvm",
        "keys --as a --address 127.0.0.1:1 --key KEY",
        "seal --help",
        "--version"
      })
  void aFailedWriteIsNoSuccess(String call) throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(closed))
            .setErr(new PrintWriter(err, true))
            .execute(words(call));
    assertThat(status).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(err.toString()).contains("Standard output could not be written");
  }

  @Test
  void aFullDiskIsSeenThroughTheRealStream() throws IOException, InterruptedException {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    Process process =
        new ProcessBuilder(
                Cli.asProcess((Object[]) words("run JAR --engine simulator --input pin=1")))
            .redirectOutput(full)
            .start();
    assertThat(process.errorReader().lines()).last().asString().contains("Standard output");
    assertThat(process.waitFor()).isEqualTo(ExitStatus.BAD_CALL);
  }

  private static String[] words(String call) {
    return Stream.of(call.split(" "))
        .map(word -> files.containsKey(word) ? files.get(word).toString() : word)
        .toArray(String[]::new);
  }
}
