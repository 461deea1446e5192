package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the sizes show is said when they are known, and once. */
class LateWarningsTest {
  private static final String WARNING =
      "Both.java:6:21: warning: [haccle:too-large] This compares each key with every other, 1,000,000 pairs";

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void writeTheProgram() throws IOException {
    source =
        Files.writeString(
            folder.resolve("Both.java"),
            """
            import org.haccle4j.annotations.*;
            public class Both {
              @EntryPoint @Reveal
              static int count(@Sec("a") int[] a, @Sec("b") int[] b) {
                int n = 0;
                for (int x : a) for (int y : b) if (x == y) n++;
                return n;
              }
            }
            """);
  }

  @Test
  void aRunWarnsOfANestedJoinAtItsInputsSizes() {
    Cli large = run(1_000);
    assertThat(large.err()).containsOnlyOnce(WARNING);
    assertThat(large.out().strip()).isEqualTo("1000");
    assertThat(run(20).err()).doesNotContain("warning");
  }

  @Test
  void soDoAnEstimateAndABuildForGivenSizes() {
    String sizes = "--size=a=1000,b=1000";
    assertThat(Cli.call("estimate", source, sizes).err()).containsOnlyOnce(WARNING);
    assertThat(
            Cli.call("compile", source, sizes, "--backends=jvm", "--out", folder.resolve("out"))
                .err())
        .containsOnlyOnce(WARNING);
  }

  private Cli run(int rows) {
    String keys = Arrays.toString(IntStream.range(0, rows).toArray());
    return Cli.call("run", source, "--engine=simulator", "--input=a=" + keys, "--input=b=" + keys);
  }
}
