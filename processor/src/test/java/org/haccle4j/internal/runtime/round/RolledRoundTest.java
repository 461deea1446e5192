package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.RoundServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each client's leaves are cells of one port, and so are each receiver's. */
class RolledRoundTest {
  @Test
  void eachClientsRowsGoInAndComeBackToItAlone(@TempDir Path folder) throws Exception {
    Path spec = Files.writeString(folder.resolve("spec.yaml"), "version: 1\nservers: 2\n");
    Compiled compiled =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Ahaccle.loops=rolled", "-Ahaccle.spec=" + spec),
                """
                import org.haccle4j.annotations.*;
                public class A {
                  @EntryPoint @Reveal(each = "firm")
                  public static int[][] gaps(@Sec(each = "firm") @Length({3, 4}) int[][] rows, @Length(4) int[] offsets) {
                    int[] total = new int[offsets.length];
                    for (int[] row : rows) for (int i = 0; i < row.length; i++) total[i] += row[i];
                    int[][] gaps = new int[rows.length][total.length];
                    for (int f = 0; f < rows.length; f++)
                      for (int i = 0; i < total.length; i++) gaps[f][i] = total[i] - rows[f][i] + offsets[i];
                    return gaps;
                  }
                }
                """)
            .assertSucceeds();
    assertThat(Compilation.of((ShippedEntry.Closed) compiled.entry("A.gaps").shipped()).isRolled())
        .isTrue();
    List<String> firms = List.of("Al", "Bo", "Cy");
    int[][] rows =
        new Random(1)
            .ints(3)
            .mapToObj(seed -> new Random(seed).ints(4).toArray())
            .toArray(int[][]::new);
    int[] offsets = {1, -2, 3, -4};
    int[][] expected = (int[][]) compiled.entry("A.gaps").jvm(rows, offsets);
    try (Town town =
        new Town(
            compiled.load("AMpc"),
            folder,
            Spec.numberedServers(2),
            "Al",
            "firm",
            "Bo",
            "firm",
            "Cy",
            "firm")) {
      List<byte[]> sealed = new ArrayList<>();
      for (String firm : firms) {
        sealed.add(town.call("sealGapsAsFirm", town.as(firm), rows[sealed.size()], offsets));
      }
      RoundReport report =
          town.run(
              name -> {
                RoundServer server = town.server("serveGaps", name, (Object) offsets);
                sealed.forEach(server::accept);
                return server;
              });
      for (String firm : firms) {
        assertThat(town.<int[]>call("openGapsAsFirm", town.as(firm), report.results().get(firm)))
            .isEqualTo(expected[firms.indexOf(firm)]);
      }
    }
  }
}
