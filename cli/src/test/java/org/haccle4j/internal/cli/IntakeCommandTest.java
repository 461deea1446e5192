package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.cli.Cli.succeeds;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A round through {@code intake}, {@code submit} and {@code open --from}. */
@Timeout(180)
class IntakeCommandTest {
  private static final Path TLS = Path.of("src/test/resources/tls");

  @TempDir static Path builds;
  private static Path jar;

  @TempDir Path folder;
  private final List<Running> running = new ArrayList<>();
  private Process process;

  /** An intake in this JVM. */
  private record Running(Thread thread, StringWriter out, StringWriter err) {
    String url() throws InterruptedException {
      return urlIn(await(out, "\n"));
    }

    String await(StringWriter stream, String text) throws InterruptedException {
      while (!stream.toString().contains(text)) {
        assertThat(thread.isAlive()).as(err.toString()).isTrue();
        Thread.sleep(10);
      }
      return stream.toString();
    }

    void stop() throws InterruptedException {
      thread.interrupt();
      thread.join();
    }
  }

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.buildSum(builds);
  }

  @BeforeEach
  void enrol() throws IOException {
    List<Integer> ports = Workspace.freePorts(2);
    List<Peer> servers = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      servers.add(identity("server-" + (i + 1)).peerAt("127.0.0.1:" + ports.get(i)));
    }
    List<Client> clients = new ArrayList<>();
    for (String name : List.of("Ann", "Bob", "Cy")) {
      clients.add(identity(name).clientIn("firm"));
    }
    Files.writeString(folder.resolve("peers.json"), new Peers(servers, clients).toJson());
  }

  @AfterEach
  void stop() throws InterruptedException {
    running.forEach(each -> each.thread().interrupt());
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
    for (Running each : running) {
      each.thread().join();
    }
  }

  @Test
  void whatHasAllReceiptsCountsOnceThoughAServerIsKilled() throws Exception {
    Object[] tls = {
      "--tls-cert", TLS.resolve("ec-chain.pem"), "--tls-key", TLS.resolve("ec-sec1.pem")
    };
    Running first = intake("server-1", tls);
    process =
        new ProcessBuilder(Cli.asProcess(intakeCall("server-2")))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String second = urlIn(process.inputReader().readLine());
    Path mistaken = seal("Ann", 1);
    Path ann = seal("Ann", 20);
    for (Path file : List.of(mistaken, ann, ann, seal("Bob", 300))) {
      Cli sent = submit(file, first.url(), second);
      assertThat(sent.status()).as(sent.err()).isZero();
    }
    assertThat(submit(mistaken, first.url(), second).err())
        .contains("server-2: It has a later submission");
    try (Stream<Path> receipts = Files.list(folder.resolve("receipts"))) {
      assertThat(receipts).hasSize(6);
    }

    assertThat(submit(ann, second, first.url()).err())
        .contains("server-1 did not sign it", "0 of 2");

    process.destroyForcibly().waitFor();
    Cli half = submit(seal("Bob", 4000), first.url(), second);
    assertThat(half.status()).isEqualTo(2);
    assertThat(half.err())
        .contains("server-1 has it.", "server-2: It takes no connection.", "1 of 2 servers");
    assertThat(Cli.call(inRound("Ann", "open", "--from", first.url())).err())
        .contains("certificate is not trusted");

    first.stop();
    Path mail = Files.createDirectory(folder.resolve("mail"));
    Files.copy(seal("Cy", 50_000), mail.resolve("cy"));
    first = intake("server-1", "--close-at", "now", "--inbox", mail);
    Path late = seal("Cy", 600_000);
    assertThat(submit(late, first.url(), second).err())
        .contains("server-1: The deadline has passed");
    Running restarted = intake("server-2", "--close-at", "2020-01-01T00:00+01:00", "--inbox", mail);
    assertThat(restarted.await(restarted.out(), "unbound"))
        .contains("\"leftOut\":{},\"outdated\":{\"Bob\"");
    assertThat(open("Ann", restarted.url())).isEqualTo("50320");

    // Alone, and with no time to close, it still has the results.
    first.await(first.out(), "unbound");
    first.stop();
    first = intake("server-1");
    assertThat(open("Cy", "server-1=" + first.url())).isEqualTo("50320");
    assertThat(submit(late, first.url(), restarted.url()).err())
        .contains("has closed without", "0 of 2");
  }

  @Test
  void aRoundWithTooFewStaysOpenAndClosesOnceItHasEnough() throws Exception {
    Running first = intake("server-1", "--close-at", "now");
    Running second = intake("server-2", "--close-at", "now");
    for (Running server : List.of(first, second)) {
      assertThat(server.await(server.err(), "takes submissions again"))
          .contains("\nThe round cannot close: the spec asks for 2");
    }
    assertThat(Cli.call(inRound("Ann", "open", "--from", second.url())).err())
        .contains("no results yet");
    for (Path file : List.of(seal("Ann", 1), seal("Bob", 2))) {
      Cli sent = Cli.call(submitCall(file, first.url(), second.url(), 60));
      assertThat(sent.status()).as(sent.err()).isZero();
    }
    first.await(first.out(), "parties");
    assertThat(open("Bob", first.url())).isEqualTo("3");
  }

  @Test
  void aServerThatLostTheResultsGetsThemAgainAndStopsWell() throws Exception {
    Path mail = Files.createDirectory(folder.resolve("mail"));
    Files.copy(seal("Ann", 1), mail.resolve("ann"));
    Files.copy(seal("Bob", 2), mail.resolve("bob"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Path inTheWay = Files.writeString(out.resolve("Bob.result"), "notes");
    Running first = intake("server-1", "--close-at=now", "--inbox", mail, "--out", out);
    Running second = intake("server-2", "--close-at=now", "--inbox", mail);
    first.await(first.out(), "unbound");
    assertThat(first.err().toString()).contains("--out lacks some", "Bob.result is no sealed");
    assertThat(open("Bob", first.url())).isEqualTo("3");

    second.await(second.out(), "unbound");
    first.stop();
    second.stop();
    Files.delete(inTheWay);
    try (Stream<Path> stored = Files.walk(folder.resolve("server-1"))) {
      Files.delete(stored.filter(file -> file.endsWith("report")).findFirst().orElseThrow());
    }
    first = intake("server-1", "--connect-timeout=1", "--out", out);
    first.await(first.err(), "restart them with --recompute");
    process =
        new ProcessBuilder(Cli.asProcess(intakeCall("server-2", "--recompute")))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    first.await(first.out(), "unbound");
    assertThat(succeeds(inRound("Bob", "open", "--result", inTheWay)).strip()).isEqualTo("3");

    process.toHandle().destroy();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aWrongCallIsExplained() {
    assertThat(
            Cli.call(inRound("server-1", "intake", "--store", folder, "--http", "0.0.0.0:0")).err())
        .contains("only on a loopback address");
    assertThat(Cli.call(intakeCall("server-1", "--close-at", "2027-03-31T17:00")).err())
        .contains("with its offset");
    assertThat(Cli.call(intakeCall("server-1", "--max-buffered", 1)).err())
        .contains("--max-buffered must be at least 16.");
    assertThat(Cli.call(intakeCall("server-1", "--web", folder)).err())
        .contains("no folder that the web command wrote");
    assertThat(
            Cli.call(
                    "submit",
                    seal("Ann", 1),
                    "--peers",
                    folder.resolve("peers.json"),
                    "--server",
                    "server-1=https://127.0.0.1:1")
                .err())
        .contains("sealed to 2 servers, and --server names 1");
    assertThat(Cli.call(inRound("Ann", "open", "--from", "https://127.0.0.1:1/#key=secret")).err())
        .contains("must have no #")
        .doesNotContain("secret");
    assertThat(Cli.call(inRound("Ann", "open", "--from", "server-3=https://127.0.0.1:1")).err())
        .contains("The servers are server-1, server-2.");
  }

  private Identity identity(String name) throws IOException {
    Identity identity = Identity.generate(name);
    identity.write(folder.resolve(name + ".key"));
    return identity;
  }

  private Running intake(String name, Object... options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.of(intakeCall(name, options)).map(Object::toString).toArray(String[]::new);
    Thread thread =
        new Thread(
            () ->
                Main.commandLine()
                    .setOut(new PrintWriter(out))
                    .setErr(new PrintWriter(err))
                    .execute(arguments));
    thread.start();
    Running started = new Running(thread, out, err);
    running.add(started);
    return started;
  }

  private static String urlIn(String output) {
    return JsonParser.parseString(output.lines().findFirst().orElseThrow())
        .getAsJsonObject()
        .get("url")
        .getAsString();
  }

  private Object[] intakeCall(String name, Object... options) {
    return Stream.concat(
            Stream.of(
                inRound(name, "intake", "--store", folder.resolve(name), "--http", "127.0.0.1:0")),
            Stream.of(options))
        .toArray();
  }

  private Path seal(String client, int value) {
    Path file = folder.resolve(client + value + ".submission");
    succeeds(inRound(client, "seal", "--input", "values=" + value, "--out", file));
    return file;
  }

  private Cli submit(Path file, String first, String second) {
    return Cli.call(submitCall(file, first, second, 0));
  }

  private Object[] submitCall(Path file, String first, String second, int retryFor) {
    return new Object[] {
      "submit",
      file,
      "--peers=" + folder.resolve("peers.json"),
      "--server=server-1=" + first,
      "--server=server-2=" + second,
      "--trust=" + TLS.resolve("authority.pem"),
      "--receipts=" + folder.resolve("receipts"),
      "--retry-for=" + retryFor
    };
  }

  private String open(String client, String from) {
    return succeeds(inRound(client, "open", "--from", from)).strip();
  }

  private Object[] inRound(String name, String command, Object... options) {
    return Stream.concat(
            Stream.of(
                command,
                jar,
                "--round=2027",
                "--as=" + name,
                "--key=" + folder.resolve(name + ".key"),
                "--peers=" + folder.resolve("peers.json")),
            Stream.of(options))
        .toArray();
  }
}
