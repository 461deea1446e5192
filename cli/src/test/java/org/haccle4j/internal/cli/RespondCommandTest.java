package org.haccle4j.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code respond} and {@code call} on loopback. The limits themselves are the runtime's tests. */
@Timeout(300)
class RespondCommandTest {
  private static final String SCREEN =
      """
      public class Screen {
        record Query(@Sec("shop") int id, String branch) {}
        @EntryPoint @Reveal static int count(@Sec("bank") int[] list, Query query, int least) {
          int count = 0;
          for (int id : list) count += id >= query.id() + least ? 1 : 0;
          return count;
        }
        @EntryPoint @Reveal static int share(@Sec("bank") int[] list, @Sec("shop") int parts, int[] weights) {
          return list[0] / parts;
        }
        @EntryPoint @Reveal("shop") static boolean above(@Sec("bank") int least, @Sec("shop") int id) {
          return id > least;
        }
        @EntryPoint @Reveal static int all(@Sec(each = "bank") int[] list) { return list[0]; }
      }
      """;

  @TempDir static Path builds;
  private static Path jar;

  @TempDir Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final StringWriter results = new StringWriter();
  private final StringWriter notes = new StringWriter();

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.build(builds, "Screen", SCREEN);
  }

  @BeforeEach
  void enrol() throws IOException {
    Cli.succeeds(as("bank", "keys", "--address", "127.0.0.1:" + Workspace.freePorts(1).get(0)));
    Cli.succeeds(as("Acme Ltd", "keys", "--role", "shop"));
    Files.writeString(folder.resolve("list.csv"), "list\n60\n20\n45\n");
  }

  @AfterEach
  void stop() throws InterruptedException {
    threads.shutdownNow();
    assertThat(threads.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void servesSeveralEntryPointsAndHoldsCallersToThePins() throws Exception {
    String list = "list=@" + folder.resolve("list.csv");
    var unused =
        respond(
            results,
            "--entry=count",
            "--entry=share",
            "--entry=above",
            "--input=" + list,
            "--input=count.least=5",
            "--input=above.least=777",
            "--input=weights=[0]",
            "--max-runs-per-caller=3");
    String query = "--input=query={\"id\":30,\"branch\":\"Köln\\u001b\"}";

    assertThat(call("--entry=count", query, "--input=least=5").out()).isEqualTo("2\n");
    assertRefused(call("--entry=count", query, "--input=least=4"), "pins least");
    assertRefused(
        call("--entry=share", "--input=parts=1", "--input=weights=[0,0]"), "pins weights");
    assertThat(call("--entry=share", "--input=parts=0", "--input=weights=[0]").status()).isOne();
    assertThat(call("--entry=above", "--input=id=778").out()).isEqualTo("true\n");
    assertRefused(call("--entry=above", "--input=id=777"), "3 runs");
    stop();

    assertThat(
            results.toString().replaceAll("\"time\":\"[-0-9T:.]+Z\",|\"fault\":\".+\"", "").lines())
        .containsExactlyInAnyOrder(
            "{\"entry\":\"Screen.count\",\"caller\":\"Acme Ltd\",\"inputs\":{\"query\":{\"branch\":\"K\\u00f6ln\\u001b\"}},\"result\":2}",
            "{\"entry\":\"Screen.share\",\"caller\":\"Acme Ltd\",\"inputs\":{},}",
            "{\"entry\":\"Screen.above\",\"caller\":\"Acme Ltd\",\"inputs\":{},\"result\":null}");
    assertThat(notes.toString())
        .contains("Screen.count: least: it is pinned", "Screen.count: query: each caller chooses");
  }

  @Test
  void refusesAtTheStartWhatNoCallCouldUse() {
    assertRefusedAtStart("Choose with --entry");
    assertRefusedAtStart("has the group bank", "--entry=all");
    assertRefusedAtStart("list: it is missing", "--entry=count");
    assertRefusedAtStart("no such parameter", "--entry=count", "--input=lst=[1]");
    assertRefusedAtStart("does not supply it", "--entry=above", "--input=id=1");
    assertRefusedAtStart("must name one of", "--entry=above", "--input=count.least=1");
    assertRefusedAtStart(
        "secret in one entry point and public in another",
        "--entry=count",
        "--entry=above",
        "--input=list=[1]",
        "--input=least=1");
    assertRefusedAtStart("--max-concurrent-runs: ", "--entry=above", "--max-concurrent-runs=0");
    assertRefusedAtStart("--period needs", "--entry=above", "--period=60");
    assertRefused(Cli.call(as("bank", "call", jar, "--entry=above")), "no client");
    Cli.succeeds(as("Acme Ltd", "keys", "--role", "other"));
    assertRefusedAtStart("no client with the role shop", "--entry=above", "--input=least=1");
  }

  @Test
  void stopsWhenItsResultsWouldBeLost() throws Exception {
    Writer closed = Writer.nullWriter();
    closed.close();
    Future<Integer> status = respond(closed, "--entry=above", "--input=least=1");

    assertThat(call("--entry=above", "--input=id=2").out()).isEqualTo("true\n");

    assertThat(status.get()).isEqualTo(2);
    assertThat(notes.toString()).contains("Standard output could not be written");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsStandardInputOnceAndEndsWellOnSigterm() throws Exception {
    Object[] command =
        as("bank", "respond", jar, "--entry=count", "--entry=share", "--input=list=@-");
    Process process = new ProcessBuilder(Cli.asProcess(command)).start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      try (OutputStream in = process.getOutputStream()) {
        in.write("[60, 20]".getBytes(UTF_8));
      }
      assertThat(err.lines().anyMatch(line -> line.contains("bank listens on"))).isTrue();
      assertThat(call("--entry=share", "--input=parts=4", "--input=weights=[]").out())
          .isEqualTo("15\n");

      process.toHandle().destroy();

      assertThat(process.inputReader(UTF_8).lines())
          .singleElement()
          .asString()
          .endsWith("\"inputs\":{\"weights\":[]},\"result\":15}");
      assertThat(err.lines()).anyMatch(line -> line.endsWith("bank has shut down"));
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  /** A caller tries until the responder listens. */
  private Future<Integer> respond(Writer out, Object... options) {
    String[] arguments =
        Stream.of(as("bank", "respond", with(jar, options)))
            .map(Object::toString)
            .toArray(String[]::new);
    return threads.submit(
        () ->
            Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(notes, true))
                .execute(arguments));
  }

  private Cli call(Object... options) {
    return Cli.call(as("Acme Ltd", "call", with(jar, options)));
  }

  private void assertRefusedAtStart(String cause, Object... options) {
    assertRefused(Cli.call(as("bank", "respond", with(jar, options))), cause);
  }

  private static void assertRefused(Cli call, String cause) {
    assertThat(call.err()).contains(cause);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
  }

  private static Object[] with(Object first, Object... rest) {
    return Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
  }

  private Object[] as(String name, String command, Object... rest) {
    List<Object> arguments = new ArrayList<>(List.of(command, "--as", name));
    arguments.addAll(List.of("--key", folder.resolve(name + ".key")));
    arguments.addAll(List.of("--peers", folder.resolve("peers.json")));
    arguments.addAll(List.of(rest));
    return arguments.toArray();
  }
}
