package org.haccle4j.internal.runtime.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.processor.testing.Compiled;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.ProtocolAbortedException;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.Session;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The members of a group bring arrays of different public lengths. */
class MemberLengthsTest {
  private static final String PROGRAM =
      """
      import java.util.*;
      import org.haccle4j.annotations.*;
      public class A {
        public record Pair(@Sec("left") int x, @Sec("right") int y) {}
        @EntryPoint(parties = "office") @Reveal
        public static int[] sums(@Sec(each = "bank") int[][][] loans) {
          int[] sums = new int[loans.length];
          for (int i = 0; i < loans.length; i++)
            for (int[] loan : loans[i]) for (int part : loan) sums[i] = 3 * sums[i] + part;
          return sums;
        }
        @EntryPoint @Reveal
        public static int pairs(List<Pair> pairs) { return pairs.size(); }
      }
      """;
  private static final int[][][] LOANS = {{{1, 2}, {3, 4}}, {}, {{5, 6, 7}}};
  private static final List<String> PEERS = List.of("bank0", "bank1", "bank2", "office");

  @TempDir static Path folder;
  private static Compiled compiled;
  private static int[] sums;

  @BeforeAll
  static void compile() {
    compiled = Compiled.of(PROGRAM).assertSucceeds();
    sums = (int[]) compiled.entry("A.sums").jvm((Object) LOANS);
  }

  @Test
  void withEveryPartyHere() {
    assertThat(compiled.entry("A.sums").run(Engine.named("gmw"), (Object) LOANS)).isEqualTo(sums);
    assertThatThrownBy(
            () -> compiled.entry("A.sums").simulate((Object) new int[][][] {{}, {{1}, {2, 3}}}))
        .hasMessageStartingWith("loans[1][1] has length 2, and those before it have 1");
  }

  @Test
  void inASessionThatHasPrepared() throws Exception {
    assertThat(meet(7, true)).hasSize(4).allSatisfy(result -> assertThat(result).isEqualTo(sums));
  }

  @Test
  void theLimitHoldsForAllMembersTogether() {
    assertThatThrownBy(() -> meet(6, false))
        .isInstanceOf(ProtocolAbortedException.class)
        .hasMessageContaining("takes no input this long");
  }

  private static List<int[]> meet(int maxLength, boolean prepares) throws Exception {
    try (Town town = new Town(compiled.load("AMpc"), folder, PEERS)) {
      town.maxLength = maxLength;
      return town.onEach(
          name -> {
            try (Session session = town.sessionOf(name).connect()) {
              if (name.equals("office")) {
                if (prepares) {
                  town.call("prepareSumsAsOffice", session);
                }
                return town.call("sumsAsOffice", session);
              }
              int[][] own = LOANS[PEERS.indexOf(name)];
              if (prepares) {
                town.call(
                    "prepareSumsAsBank", session, own.length, own.length == 0 ? 0 : own[0].length);
              }
              return town.call("sumsAsBank", session, own);
            }
          });
    }
  }

  @Test
  void inARoundWhereNamedPartiesMustStillAgree() throws Exception {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"), "version: 1\nservers: 2\nleast-submissions: 2\n");
    Compiled served =
        Compiled.with(List.of("-Ahaccle.backends=jvm", "-Ahaccle.spec=" + spec), PROGRAM);
    List<String> servers = Spec.numberedServers(2);
    try (Town town =
        new Town(
            served.load("AMpc"),
            folder,
            servers,
            "Al",
            "bank",
            "Bo",
            "bank",
            "Cy",
            "bank",
            "Di",
            "office")) {
      List<byte[]> sealed = new ArrayList<>();
      for (String bank : List.of("Al", "Bo", "Cy")) {
        sealed.add(town.call("sealSumsAsBank", town.as(bank), LOANS[sealed.size()]));
      }
      RoundReport report = town.run("serveSums", sealed);
      assertThat(report.leftOut()).isEmpty();
      assertThat(town.<int[]>call("openSumsAsOffice", town.as("Di"), report.results().get("Di")))
          .isEqualTo(sums);
    }
    try (Town town = new Town(served.load("AMpc"), folder, servers, "Al", "left", "Bo", "right")) {
      List<byte[]> sealed =
          List.of(
              town.call("sealPairsAsLeft", town.as("Al"), List.of(Map.of("x", 1))),
              town.call("sealPairsAsRight", town.as("Bo"), List.of()));
      assertThatThrownBy(() -> town.run("servePairs", sealed))
          .hasMessageContaining("Bo: Its pairs has length 0, and the round's is 1.");
    }
  }
}
