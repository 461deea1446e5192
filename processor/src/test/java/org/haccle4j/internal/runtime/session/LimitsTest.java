package org.haccle4j.internal.runtime.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.processor.testing.Workspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application with a small heap, in a JVM that ends at the first real OutOfMemoryError. */
class LimitsTest {
  private static final String PROGRAMS =
      """
      import org.haccle4j.annotations.*;
      public class %s {
        @EntryPoint @Reveal
        public static int[][] product(@Sec("alice") int[][] a, @Sec("bob") int[][] b) {
          int[][] c = new int[a.length][b[0].length];
          for (int i = 0; i < a.length; i++)
            for (int j = 0; j < b[0].length; j++)
              for (int k = 0; k < b.length; k++) c[i][j] += a[i][k] * b[k][j];
          return c;
        }
      }
      """;

  private static final String HOST =
      """
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      import org.haccle4j.runtime.*;
      public class Host {
        static void show(String name, Supplier<int[][]> call) {
          try {
            System.out.println(name + "=" + Arrays.deepToString(call.get()));
          } catch (RuntimeException e) {
            System.out.println(name + "=" + e);
          }
        }
        static int[][] ones(int rows, int columns) {
          int[][] matrix = new int[rows][columns];
          for (int[] row : matrix) Arrays.fill(row, 1);
          return matrix;
        }
        static void meet(String name, String[] ports, int limit, int[][] a, int[][] b) throws Exception {
          Identity alice = Identity.generate("alice"), bob = Identity.generate("bob");
          Peers peers = new Peers(List.of(alice.peerAt("127.0.0.1:" + ports[0]), bob.peerAt("127.0.0.1:" + ports[1])));
          Thread other = new Thread(() -> {
            try (Session session = Session.builder(peers).identity(bob).connect()) {
              show(name + " bob", () -> RolledMpc.productAsBob(session, b));
            }
          });
          other.start();
          try (Session session = Session.builder(peers).identity(alice).maxLength(limit).connect()) {
            show(name + " alice", () -> RolledMpc.productAsAlice(session, a));
          }
          other.join();
        }
        public static void main(String[] ports) throws Exception {
          Engine yao = Engine.named("yao");
          show("rolled", () -> RolledMpc.product(yao, ones(3000, 1), ones(1, 3000)));
          show("simulated", () -> RolledMpc.product(Engine.named("simulator"), ones(3000, 1), ones(1, 3000)));
          show("counted", () -> FlatMpc.product(yao, ones(18, 18), ones(18, 18)));
          show("lowered", () -> FlatMpc.product(yao, ones(13, 13), ones(13, 13)));
          show("staged", () -> FlatMpc.product(yao, ones(3000, 1), ones(1, 3000)));
          show("small", () -> FlatMpc.product(yao, ones(1, 2), ones(2, 1)));
          meet("long", ports, 5, ones(1, 2), ones(2, 3));
          meet("own", ports, 2, ones(2, 2), ones(2, 1));
          meet("large", ports, 3000, ones(3000, 1), ones(1, 3000));
        }
      }
      """;

  private static final Map<String, String> SHOWN = new HashMap<>();

  @BeforeAll
  static void runHost(@TempDir Path root) throws IOException, InterruptedException {
    Workspace flat =
        new Workspace(root).options("-Ahaccle.backends=jvm", "-Ahaccle.loops=unrolled");
    assertThat(flat.javac(flat.write(PROGRAMS.formatted("Flat"))))
        .noneMatch(said -> said.kind().equals("ERROR"));
    Workspace rolled = new Workspace(root).options("-Ahaccle.backends=jvm");
    assertThat(rolled.javac(rolled.write(PROGRAMS.formatted("Rolled")), rolled.write(HOST)))
        .noneMatch(said -> said.kind().equals("ERROR"));
    List<Integer> ports = org.haccle4j.internal.codegen.external.Workspace.freePorts(2);
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + flat.classes(),
                "Host",
                ports.get(0).toString(),
                ports.get(1).toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(host.waitFor()).as(printed).isZero();
    printed
        .lines()
        .map(line -> line.split("=", 2))
        .forEach(parts -> SHOWN.put(parts[0], parts[parts.length - 1]));
  }

  @Test
  void aPlanThatCannotFitIsRefusedWithItsFigure() {
    assertThat(SHOWN.get("rolled"))
        .matches(
            ".*EngineException: Rolled.product does not fit in memory on yao: it needs about [\\d,]+ MB for the 2 parties in this JVM, .*-Xmx.*");
    assertThat(SHOWN.get("simulated")).matches(".*EngineException: .* needs [\\d,]+ MB.*");
  }

  @Test
  void aFlatCircuitThatCannotFitIsRefusedWhereverThatShows() {
    assertThat(SHOWN.get("counted")).matches(".*EngineException: .* roughly [\\d,]+ gates, .*");
    assertThat(SHOWN.get("lowered")).matches(".*EngineException: .* roughly [\\d,]+ gates, .*");
    assertThat(SHOWN.get("staged")).contains("StagingException", "ran out of memory");
  }

  @Test
  void theApplicationGoesOnAfterARefusal() {
    assertThat(SHOWN.get("small")).isEqualTo("[[2]]");
  }

  @Test
  void eachPartyOfASessionHearsThatMemoryIsShort() {
    assertThat(List.of(SHOWN.get("large alice"), SHOWN.get("large bob")))
        .allMatch(
            shown -> shown.contains("MB for this party") || shown.contains("too little memory"));
  }

  @Test
  void aPeerCannotAnnounceMoreElementsThanTheLimit() {
    assertThat(SHOWN.get("long alice"))
        .contains("ProtocolAbortedException: bob announced", "b[] 6 elements", "is 5", "maxLength");
    assertThat(SHOWN.get("long bob"))
        .contains("ProtocolAbortedException: alice takes no input this long");
  }

  @Test
  void aPartysOwnInputIsNotLimited() {
    assertThat(SHOWN.get("own alice")).isEqualTo("[[2], [2]]");
  }
}
