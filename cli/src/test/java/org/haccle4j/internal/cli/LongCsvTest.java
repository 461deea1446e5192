package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongCsvTest {
  private static final int ROWS = 200_000;

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar =
        Jars.build(
            folder,
            "Copy",
            """
            public class Copy {
              record Customer(long id, int spent) {}
              @EntryPoint @Reveal static Customer[] copy(@Sec("a") Customer[] rows) { return rows; }
            }
            """);
  }

  /** With an object for each cell, the file alone would take several times this heap. */
  @Test
  void aLongFileGoesThroughARunInASmallHeap() throws IOException, InterruptedException {
    Path in = Files.writeString(folder.resolve("in.csv"), rows());
    Path out = folder.resolve("out.csv");
    List<String> command =
        new ArrayList<>(
            Cli.asProcess(
                "run", jar, "--engine=simulator", "--input", "rows=@" + in, "--out", out));
    command.add(1, "-Xmx64m");

    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(Files.mismatch(in, out)).isEqualTo(-1);
  }

  @Test
  void aBadCellNearTheEndIsPlacedAndNotShown() throws IOException {
    Path in = Files.writeString(folder.resolve("bad.csv"), rows() + "\n31337,4711x\n5,6\n");

    Cli run = Cli.call("run", jar, "--engine=simulator", "--input", "rows=@" + in);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_CALL);
    assertThat(run.err().replace(folder.toString(), ""))
        .contains("bad.csv, row " + (ROWS + 3) + ", column 2 (spent): it is not a number.")
        .doesNotContain("31337", "4711");
  }

  private static String rows() {
    Random random = new Random(1);
    return Stream.generate(() -> random.nextLong() + "," + random.nextInt() + "\n")
        .limit(ROWS)
        .collect(Collectors.joining("", "id,spent\n", ""));
  }
}
