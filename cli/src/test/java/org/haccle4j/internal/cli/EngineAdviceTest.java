package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The spec's network makes a job long on paper, and the run here, in memory, stays short. */
class EngineAdviceTest {
  private static final String FAR = "network:\n  latency-ms: 200\n";

  @TempDir Path folder;

  @Test
  void aFarQuickerEngineIsNamedWithBothEstimates() throws IOException {
    Cli run = run("\"b\"", FAR);

    assertThat(run.err())
        .containsPattern("warning: The default engine, gmw, should take [0-9.]+ (s|min) and send ")
        .containsPattern("yao should take [0-9.]+ m?s and send .*: give --engine yao\\.")
        .doesNotContain("rep3");
    assertThat(run.out().strip()).isEqualTo("6");
  }

  @Test
  void rep3ComesWithItsConditionsAndOnlyIfItMeetsTheSpec() throws IOException {
    String narrow = "network:\n  bandwidth-mbps: 0.01\n";

    assertThat(run("\"b\"", narrow).err())
        .contains("give --engine rep3. But rep3 needs a helper", "any two of its three players");
    assertThat(run("\"c\"", narrow).err()).contains("But rep3 needs more trust");
    assertThat(run("\"c\"", narrow + "corrupt: 2\n").err()).doesNotContain("warning");
  }

  @Test
  void nothingIsSaidOfAQuickJobANamedEngineOrOneThatNeedsServers() throws IOException {
    assertThat(run("\"b\"", "adversary: semi-honest\n").err()).doesNotContain("warning");
    assertThat(run("\"b\"", FAR, "--engine=gmw").err()).doesNotContain("warning");
    assertThat(run("\"c\"", FAR).err()).doesNotContain("warning");
  }

  private Cli run(String third, String spec, String... more) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Share.java"),
            """
            import org.haccle4j.annotations.*;
            public class Share {
              @EntryPoint @Reveal
              static int of(@Sec("a") int x, @Sec("b") int y, @Sec(%s) int z) { return x / y + z; }
            }
            """
                .formatted(third));
    List<Object> call =
        new ArrayList<>(List.of("run", source, "--input=x=9", "--input=y=2", "--input=z=2"));
    call.addAll(
        List.of("--spec", Files.writeString(folder.resolve("spec.yaml"), "version: 1\n" + spec)));
    call.addAll(List.of(more));
    Cli run = Cli.call(call.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
