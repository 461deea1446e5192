package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.internal.cli.Cli.succeeds;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.shell.FileNames;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A round through {@code keys}, {@code seal}, {@code serve} and {@code open}. */
class RoundCommandsTest {
  private static final List<String> CLIENTS = List.of("Acme Ltd", "../B & Co", "C", "Late");

  @TempDir static Path builds;
  private static Path jar;

  @TempDir Path folder;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Process process;

  @BeforeAll
  static void build() throws IOException {
    jar = Jars.buildSum(builds);
  }

  @BeforeEach
  void enrol() throws IOException {
    List<Integer> ports = Workspace.freePorts(2);
    for (int i = 0; i < 2; i++) {
      succeeds(as("server-" + (i + 1), "keys", "--address", "127.0.0.1:" + ports.get(i)));
    }
    for (String client : CLIENTS) {
      succeeds(as(client, "keys", "--role", "firm"));
    }
    seal("Acme Ltd", 100);
    seal("../B & Co", 20);
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void badFilesAreNamedAndTheRoundGoesOn() throws Exception {
    Path cut = seal("C", 3);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 200));
    Files.writeString(folder.resolve("inbox/letter.txt"), "Dear server");

    JsonObject summary = serveBoth();

    assertThat(summary.getAsJsonObject("refused").asMap().values())
        .extracting(reason -> reason.getAsString())
        .containsExactly("This submission is corrupt or cut short.", "This is no submission.");
    assertThat(summary.getAsJsonObject("leftOut").keySet()).containsExactly("C", "Late");
    assertThat(result(summary, "../B & Co")).hasParent(folder.resolve("server-1/results"));
    assertThat(open(summary, "../B & Co")).isEqualTo("120");
  }

  @Test
  void aServerKilledWhileItWaitsAndAgainWhileItComputesFinishesOnTheSameSet() throws Exception {
    succeeds(
        inRound(
            "server-1",
            "serve",
            "--store",
            folder.resolve("server-1"),
            "--inbox",
            folder.resolve("inbox"),
            "--accept-only"));
    Files.writeString(folder.resolve("inbox/~last"), "");
    startSecondServer();
    assertThat(process.errorReader().lines().filter(line -> line.contains("~last")).findFirst())
        .isPresent();
    process.destroyForcibly().waitFor();
    try (Stream<Path> delivered = Files.list(folder.resolve("inbox"))) {
      for (Path file : delivered.toList()) {
        Files.delete(file);
      }
    }

    startSecondServer();
    assertThatThrownBy(this::serveFirstAndKillTheSecondAtTheFirstGates)
        .isInstanceOf(PeerUnavailableException.class);
    assertThat(folder.resolve("server-2/results")).isEmptyDirectory();

    seal("Late", 4_000);
    JsonObject summary = serveBoth();
    assertThat(summary.get("refused").toString()).contains("Late came after the round closed");
    assertThat(open(summary, "Acme Ltd")).isEqualTo("120");
  }

  @Test
  void sealReplacesOnlyASubmission() throws IOException {
    String before = Files.readString(key("C"));
    assertThat(Cli.call(inRound("C", "seal", "--input", "values=1", "--out", key("C"))).err())
        .contains("is no submission");
    assertThat(key("C")).hasContent(before);
  }

  @Test
  void sealReplacesOnlyItsOwnSubmissionToItsOwnRound() throws IOException {
    Path acme = seal("Acme Ltd", 101);
    byte[] before = Files.readAllBytes(acme);
    assertThat(Cli.call(inRound("C", "seal", "--input", "values=1", "--out", acme)).err())
        .contains("is no submission of C to the round 2027");
    assertThat(
            Cli.call(
                    as(
                        "Acme Ltd",
                        "seal",
                        jar,
                        "--round",
                        "2028",
                        "--input",
                        "values=1",
                        "--out",
                        acme))
                .err())
        .contains("is no submission of Acme Ltd to the round 2028");
    assertThat(acme).hasBinaryContent(before);
  }

  @Test
  void serveReplacesOnlyTheResultsOfItsOwnRound() throws Exception {
    serveBoth();
    JsonObject summary = serveBoth();
    Object[] nextYear =
        Stream.of(serve("server-1")).map(word -> word.equals("2027") ? "2028" : word).toArray();
    assertThat(Cli.call(nextYear).err()).contains(".result is a result of another round");
    assertThat(open(summary, "Acme Ltd")).isEqualTo("120");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void serveDoesNotWriteThroughALinkAmongItsResults() throws IOException {
    String before = Files.readString(key("server-1"));
    Path results = Files.createDirectories(folder.resolve("server-1/results"));
    Files.createSymbolicLink(results.resolve("C.result"), key("server-1"));
    seal("C", 3);
    assertThat(Cli.call(serve("server-1")).err()).contains("C.result: it is a symbolic link");
    assertThat(key("server-1")).hasContent(before);
  }

  @Test
  void serveDoesNotReplaceWhatIsNoResult() throws Exception {
    Path results = Files.createDirectories(folder.resolve("server-1/results"));
    Path notes = Files.writeString(results.resolve("C.result"), "notes");
    seal("C", 3);
    Future<Cli> second = threads.submit(() -> Cli.call(serve("server-2")));
    assertThat(Cli.call(serve("server-1")).err()).contains("C.result is no sealed result");
    assertThat(second.get().status()).isZero();
    assertThat(notes).hasContent("notes");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInTheInboxIsReadOnlyIfItIsNamed() throws IOException {
    Path link = seal("C", 3);
    Files.createSymbolicLink(link, Files.move(link, folder.resolve("elsewhere")));
    assertThat(acceptOnly(folder.resolve("inbox")).out())
        .contains("C\":\"It is a symbolic link")
        .doesNotContain(":\"C\"");
    assertThat(acceptOnly(link).out()).contains(":\"C\"");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInTheStoreIsRefused() throws IOException {
    Path inbox = folder.resolve("inbox");
    assertThat(acceptOnly(inbox).status()).isZero();
    Path round = folder.resolve("server-1").toFile().listFiles()[0].toPath();
    Path absent = folder.resolve("absent");
    for (String name : List.of("closed", "lock")) {
      Path link = Files.createSymbolicLink(round.resolve(name), absent);
      assertThat(acceptOnly(inbox).err()).contains(name + ": it is a symbolic link");
      Files.delete(link);
    }
    assertThat(absent).doesNotExist();

    Files.createSymbolicLink(round, Files.move(round, folder.resolve("moved")));
    assertThat(acceptOnly(inbox).err()).contains(round + ": it is a symbolic link");
  }

  private Cli acceptOnly(Path inbox) {
    Path store = folder.resolve("server-1");
    return Cli.call(
        inRound("server-1", "serve", "--store", store, "--accept-only", "--inbox", inbox));
  }

  @Test
  void theDraftOfAKilledSealDoesNotCount() throws IOException {
    Path inbox = folder.resolve("inbox");
    Files.move(seal("C", 3), inbox.resolve(".C." + new UUID(1, 2) + ".tmp"));
    Path store = folder.resolve("server-1");
    assertThat(
            succeeds(
                inRound("server-1", "serve", "--store", store, "--accept-only", "--inbox", inbox)))
        .contains(".tmp\":\"It is the draft")
        .doesNotContain(":\"C\"");
  }

  @Test
  void aFolderInTheInboxIsNamedUnlessItIsAnInboxToo() throws IOException {
    Path inbox = folder.resolve("inbox");
    Path unpacked = Files.createDirectory(inbox.resolve("unpacked"));
    Files.move(seal("C", 3), unpacked.resolve("c"));
    Path store = folder.resolve("server-1");
    assertThat(
            succeeds(
                inRound("server-1", "serve", "--store", store, "--accept-only", "--inbox", inbox)))
        .contains("unpacked\":\"It is a folder");
    assertThat(
            succeeds(
                inRound(
                    "server-1",
                    "serve",
                    "--store",
                    store,
                    "--accept-only",
                    "--inbox",
                    inbox,
                    "--inbox",
                    unpacked)))
        .contains("c\":\"C\"", "\"refused\":{}");
  }

  @Test
  void aSubmissionToAStaleKeyOfAServerLeavesItsSenderOut() throws Exception {
    Path file = folder.resolve("peers.json");
    Peers real = Peers.read(file);
    Peer stale = Identity.generate("server-2").peerAt(real.all().get(1).address());
    Files.writeString(file, new Peers(List.of(real.all().get(0), stale), real.clients()).toJson());
    seal("C", 3);
    Files.writeString(file, real.toJson());

    JsonObject summary = serveBoth();

    assertThat(summary.get("refused").toString())
        .contains("of C is bound to other keys of the servers");
    assertThat(summary.getAsJsonObject("leftOut").keySet()).contains("C");
    assertThat(open(summary, "Acme Ltd")).isEqualTo("120");
  }

  @Test
  void aNameThatAnEncodingWouldSpoilIsKeptOrRefused() throws IOException {
    assertThat(succeeds(as("M\u00fcller", "keys", "--role", "firm"))).contains("\"M\\u00fcller\"");

    String undecoded = "M\ufffdller";
    assertThat(Cli.call(as(undecoded, "keys", "--role", "firm")).err())
        .contains("Argument 3 ", "UTF-8");
    assertThat(key(undecoded)).doesNotExist();

    Path peers = folder.resolve("peers.json");
    Files.writeString(peers, Files.readString(peers), StandardCharsets.ISO_8859_1);
    assertThat(Cli.call(as("C", "keys", "--role", "firm")).err()).contains("saved as UTF-8");
  }

  private void serveFirstAndKillTheSecondAtTheFirstGates() throws IOException {
    RunObserver killer =
        new RunObserver() {
          @Override
          public void progress(long done, long total) {
            process.destroyForcibly().onExit().join();
          }
        };
    Peers peers = Peers.read(folder.resolve("peers.json"));
    Identity identity = Identity.read(key("server-1"));
    RoundProgram program = Programs.in(List.of(jar)).entry(null).forRounds();
    try (RoundServer server =
            program.serve(
                Round.named("2027", peers, identity), folder.resolve("server-1"), new Object[1]);
        Session session =
            Session.builder(peers)
                .identity(identity)
                .timeout(Duration.ofMinutes(5))
                .observer(killer)
                .connect()) {
      server.run(session);
    }
  }

  private void startSecondServer() throws IOException {
    process = new ProcessBuilder(Cli.asProcess(serve("server-2"))).start();
  }

  private JsonObject serveBoth() throws Exception {
    Future<String> second = threads.submit(() -> succeeds(serve("server-2")));
    String first = succeeds(serve("server-1"));
    assertThat(second.get()).isEqualTo(first.replace("server-1", "server-2"));
    return JsonParser.parseString(first).getAsJsonObject();
  }

  private Object[] serve(String server) {
    Path own = folder.resolve(server);
    return inRound(
        server,
        "serve",
        "--store",
        own,
        "--inbox",
        folder.resolve("inbox"),
        "--out",
        own.resolve("results"),
        "--timeout",
        300);
  }

  private Path seal(String client, int value) {
    Path file = folder.resolve("inbox").resolve(FileNames.of(client));
    succeeds(inRound(client, "seal", "--input", "values=" + value, "--out", file));
    return file;
  }

  private String open(JsonObject summary, String client) {
    return succeeds(inRound(client, "open", "--result", result(summary, client))).strip();
  }

  private static Path result(JsonObject summary, String client) {
    return Path.of(summary.getAsJsonObject("results").get(client).getAsString());
  }

  private Object[] inRound(String name, String command, Object... more) {
    return as(
        name, command, Stream.concat(Stream.of(jar, "--round", "2027"), Stream.of(more)).toArray());
  }

  private Object[] as(String name, String command, Object... more) {
    return Stream.concat(
            Stream.of(
                command, "--as", name, "--key", key(name), "--peers", folder.resolve("peers.json")),
            Stream.of(more))
        .toArray();
  }

  private Path key(String name) {
    return folder.resolve(FileNames.of(name) + ".key");
  }
}
