package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.external.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A round with {@code @SecRandom} that release 0.1.0 sealed, closed and computed. Its files are
 * never made again, and its keys guard nothing.
 */
class ReleasedRoundTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1/drawn");

  @TempDir Path folder;
  private Path jar;
  private Path peers;

  @BeforeEach
  void unpack() throws IOException {
    jar = Jars.pack(RELEASED.resolve("classes"), folder.resolve("drawn.jar"));
    List<Integer> ports = Workspace.freePorts(2);
    peers =
        Files.writeString(
            folder.resolve("peers.json"),
            Files.readString(RELEASED.resolve("peers.json"))
                .replaceFirst(":47312\"", ":" + ports.get(1) + "\"")
                .replaceFirst(":47311\"", ":" + ports.get(0) + "\""));
  }

  /** The second server stands for one that was killed just before it stored the set. */
  @Test
  void itKeepsItsDrawsEachTimeItIsResumed() throws IOException {
    copyStoreTo("server-1");
    String released = open(RELEASED.resolve("Office.result"));
    assertThat(released).startsWith("[42,8097994709911182429,");

    for (int time = 0; time < 2; time++) {
      assertThat(serveBoth().out()).contains("\"unbound\":[\"Ann\",\"Bob\"]");
      assertThat(open(folder.resolve("server-1/results/Office.result"))).isEqualTo(released);
    }
  }

  @Test
  void itKeepsItsDrawsEvenWithNoStore() throws IOException {
    assertThat(serveBoth().err()).contains("of Ann has version 1, and is unbound");
    assertThat(open(folder.resolve("server-1/results/Office.result")))
        .isEqualTo(open(RELEASED.resolve("Office.result")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aVersion2ForOtherReceiversVoidsVersion1ForGood(boolean comesFirst) throws IOException {
    Path again = sealAgain();
    nameEve();
    Path old = RELEASED.resolve("inbox");
    for (Path inbox : comesFirst ? List.of(again, old) : List.of(old, again)) {
      assertThat(acceptOnly("server-1", inbox).status()).isZero();
    }
    assertThat(acceptOnly("server-1", old).out())
        .contains("of Ann has version 1, and is void", "\"unbound\":[\"Bob\"]");

    // The second server never saw version 2.
    assertThat(serveBoth().err())
        .contains("all servers have only 1", "Ann: Its submission has version 1, and is void");
    assertThat(folder.resolve("server-2/results")).isEmptyDirectory();
  }

  @Test
  void serversThatAreGivenBothFilesListNeitherAsAccepted() throws IOException {
    Path again = sealAgain();
    nameEve();
    assertThat(acceptOnly("server-1", RELEASED.resolve("inbox"), "--inbox", again).out())
        .contains("Any version 1 submission of Ann is now void", "\"unbound\":[\"Bob\"]")
        .doesNotContain(":\"Ann\"");
  }

  @Test
  void deletingAStoredVersion2DoesNotBringBackVersion1() throws IOException {
    Path old = RELEASED.resolve("inbox");
    assertThat(acceptOnly("server-1", sealAgain()).status()).isZero();
    nameEve();
    assertThat(acceptOnly("server-1", old).err()).contains("was accepted before");
    try (Stream<Path> stored = Files.walk(folder.resolve("server-1"))) {
      Files.delete(
          stored.filter(f -> f.toString().endsWith(".submission")).findAny().orElseThrow());
    }
    assertThat(acceptOnly("server-1", old).out()).contains("\"unbound\":[\"Bob\"]");
  }

  @Test
  void aForgedVersion2VoidsNothing() throws IOException {
    Path again = sealAgain();
    byte[] forged = Files.readAllBytes(again);
    forged[forged.length - 1] ^= 1;
    Files.write(again, forged);
    nameEve();
    assertThat(acceptOnly("server-1", again, "--inbox", RELEASED.resolve("inbox")).out())
        .contains("corrupt or forged", "\"unbound\":[\"Ann\",\"Bob\"]");
  }

  /** Only the first server has stored the set, so the second takes the round for open. */
  @Test
  void aRoundThatHasClosedAnywhereKeepsItsVersion1() throws IOException {
    String real = Files.readString(peers);
    nameEve();
    Path again = sealAgain();
    Files.writeString(peers, real);
    copyStoreTo("server-1");
    assertThat(serveBoth("--inbox", again).status()).isZero();
    assertThat(open(folder.resolve("server-2/results/Office.result")))
        .isEqualTo(open(RELEASED.resolve("Office.result")));
  }

  @Test
  void oneServerThatRefusesVersion1LeavesOutEvenWhatIsStored() throws IOException {
    assertThat(acceptOnly("server-1", RELEASED.resolve("inbox")).status()).isZero();
    Path again = sealAgain();
    CompletableFuture<Cli> second =
        CompletableFuture.supplyAsync(() -> serve("server-2", "--inbox", again));
    assertThat(serve("server-1", "--inbox", again, "--refuse-unbound").err())
        .contains(
            "all servers have only 1",
            "Bob: Its submission has version 1, which this server was told to refuse");
    assertThat(second.join().err()).contains("Bob: Its latest submission is missing at server-1");
  }

  @Test
  void norDoesItFinishARoundThatClosedOnVersion1() throws IOException {
    copyStoreTo("server-1");
    CompletableFuture<Cli> second = CompletableFuture.supplyAsync(() -> serve("server-2"));
    assertThat(serve("server-1", "--refuse-unbound").err())
        .contains("closed on a version 1 submission of Ann");
    assertThat(second.join().status()).isNotZero();
    assertThat(folder.resolve("server-2/results")).isEmptyDirectory();
  }

  @Test
  void aClientThatSealsAgainIsBound() throws IOException {
    Path again = folder.resolve("Ann.submission");
    Cli sealed = inRound("seal", "Ann", "--input", "values=7", "--out", again);
    assertThat(sealed.err()).contains("The result can go to Office as office.");
    assertThat(ByteBuffer.wrap(Files.readAllBytes(again)).getInt(4)).isEqualTo(2);

    assertThat(serveBoth("--inbox", again).out()).contains("\"unbound\":[\"Bob\"]");
    assertThat(open(folder.resolve("server-1/results/Office.result"))).startsWith("[9,");
    try (Stream<Path> stored = Files.walk(folder.resolve("server-1"))) {
      Path closed = stored.filter(file -> file.endsWith("closed")).findAny().orElseThrow();
      assertThat(ByteBuffer.wrap(Files.readAllBytes(closed)).getInt(4)).isEqualTo(2);
    }
  }

  @Test
  void itsReceiverStaysThoughItsSubmissionsAreUnbound() throws IOException {
    copyStoreTo("server-1");
    nameEve();
    assertThat(serveBoth().err()).contains("closed with other parties or keys");
  }

  private void nameEve() throws IOException {
    Files.writeString(peers, Files.readString(peers).replace("\"Office\"", "\"Eve\""));
  }

  private Path sealAgain() {
    Path again = folder.resolve("Ann.submission");
    assertThat(inRound("seal", "Ann", "--input", "values=7", "--out", again).status()).isZero();
    return again;
  }

  private Cli acceptOnly(String server, Path inbox, Object... more) {
    Stream<Object> options =
        Stream.of("--store", folder.resolve(server), "--accept-only", "--inbox", inbox);
    return inRound("serve", server, Stream.concat(options, Stream.of(more)).toArray());
  }

  private void copyStoreTo(String server) throws IOException {
    Path store = RELEASED.resolve("store");
    try (Stream<Path> stored = Files.walk(store)) {
      for (Path file : stored.toList()) {
        Files.copy(file, folder.resolve(server).resolve(store.relativize(file)));
      }
    }
  }

  private Cli serveBoth(Object... more) {
    CompletableFuture<Cli> second = CompletableFuture.supplyAsync(() -> serve("server-2", more));
    Cli first = serve("server-1", more);
    assertThat(second.join().status()).isEqualTo(first.status());
    return first;
  }

  private Cli serve(String server, Object... more) {
    Path own = folder.resolve(server);
    Stream<Object> options =
        Stream.of("--store", own, "--inbox", RELEASED.resolve("inbox"), "--out", own + "/results");
    return inRound("serve", server, Stream.concat(options, Stream.of(more)).toArray());
  }

  private String open(Path result) {
    return inRound("open", "Office", "--result", result).out();
  }

  private Cli inRound(String command, String name, Object... more) {
    Path key = RELEASED.resolve(name + ".key");
    Stream<Object> common =
        Stream.of(command, jar, "--round", "first", "--as", name, "--key", key, "--peers", peers);
    return Cli.call(Stream.concat(common, Stream.of(more)).toArray());
  }
}
