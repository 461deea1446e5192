package org.haccle4j.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.external.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void closedOnlyNowItTakesAnIvOfItsOwn() throws IOException {
    assertThat(serveBoth().err()).contains("of Ann has version 1, and is unbound");
    assertThat(open(folder.resolve("server-1/results/Office.result")))
        .startsWith("[42,")
        .isNotEqualTo(open(RELEASED.resolve("Office.result")));
  }

  @Test
  void aClientThatSealsAgainIsBound() throws IOException {
    Path again = folder.resolve("Ann.submission");
    Cli sealed = inRound("seal", "Ann", "--input", "values=7", "--out", again);
    assertThat(sealed.err()).contains("The result can go to Office as office.");
    assertThat(ByteBuffer.wrap(Files.readAllBytes(again)).getInt(4)).isEqualTo(2);

    assertThat(serveBoth("--inbox", again).out()).contains("\"unbound\":[\"Bob\"]");
    assertThat(open(folder.resolve("server-1/results/Office.result"))).startsWith("[9,");
  }

  @Test
  void itsReceiverStaysThoughItsSubmissionsAreUnbound() throws IOException {
    copyStoreTo("server-1");
    Files.writeString(peers, Files.readString(peers).replace("\"Office\"", "\"Eve\""));
    assertThat(serveBoth().err()).contains("closed with other parties or keys");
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
