package org.haccle4j.internal.protocols.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A party on plain sockets, against peers that the test plays byte by byte. */
class LinkTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final Duration BRIEF = Duration.ofMillis(300);

  private final Map<String, Socket> peers = new HashMap<>();

  private Mesh alice(Duration timeout, String... names) throws IOException {
    Map<String, SocketTransport> transports = new HashMap<>();
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      for (String name : names) {
        peers.put(name, new Socket(listener.getInetAddress(), listener.getLocalPort()));
        Socket own = listener.accept();
        transports.put(name, SocketTransport.over(own, own, timeout));
      }
    }
    return new Mesh("alice", transports, timeout);
  }

  @AfterEach
  void hangUp() {
    peers.values().forEach(Background::closeQuietly);
  }

  private void bobSends(String hex) throws IOException {
    peers.get("bob").getOutputStream().write(HexFormat.of().parseHex(hex));
  }

  private static String frame(Frame.Kind kind, String text) {
    return "%02x%08x".formatted(kind.code, text.length())
        + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void anIdleLinkKeepsNoSpareArrays() {
    MemoryTransport transport = new MemoryTransport();
    Link bob = new Mesh("alice", Map.of("bob", transport), PATIENT).link("bob");
    byte[] spare = new byte[Frame.FULL_PAYLOAD];
    transport.inbox.recycle(spare);
    assertThat(transport.inbox.room(spare.length)).isSameAs(spare);

    transport.inbox.recycle(spare);
    assertThat(bob.awaitData(Duration.ZERO)).isFalse();
    assertThat(transport.inbox.room(spare.length)).isNotSameAs(spare);
  }

  /** No payload follows, so a reader that believed the length would wait, or run out of memory. */
  @ParameterizedTest
  @CsvSource({
    "017fffffff, a frame of 2147483647 bytes",
    "01ffffffff, a frame of 4294967295 bytes",
    "0100010000, a frame of 65536 bytes",
    "0100000000, an empty frame",
    "ff00000001, unknown kind 255"
  })
  void refusesABadHeader(String header, String complaint) throws IOException {
    Link bob = alice(PATIENT, "bob").link("bob");
    bobSends(header);
    assertThatThrownBy(() -> bob.read(1))
        .isInstanceOf(RunAborted.class)
        .hasMessageContainingAll("bob broke the protocol", complaint);
  }

  @ParameterizedTest
  @CsvSource({"010000", "0100000004aabb"})
  void refusesATruncatedFrame(String bytes) throws IOException {
    Link bob = alice(PATIENT, "bob").link("bob");
    bobSends(bytes);
    peers.get("bob").close();
    assertThatThrownBy(() -> bob.read(1))
        .isInstanceOf(PeerLost.class)
        .hasMessage("bob closed the connection in the middle of a frame.");
  }

  @Test
  void aPeerThatStopsReadingIsNamed() throws IOException {
    Link bob = alice(BRIEF, "bob").link("bob");
    byte[] megabyte = new byte[1 << 20];
    assertThatThrownBy(() -> IntStream.range(0, 1_000).forEach(i -> bob.write(megabyte)))
        .isInstanceOf(PeerLost.class)
        .hasMessage("bob did not answer within 300 ms.");
  }

  @Test
  void blamesThePartyThatAPeerIsWaitingFor() throws IOException {
    Link bob = alice(Duration.ofSeconds(1), "bob", "carol").link("bob");
    bobSends(frame(Frame.Kind.WAITING, "carol"));
    assertThatThrownBy(() -> bob.read(1))
        .isInstanceOfSatisfying(PeerLost.class, lost -> assertThat(lost.peer()).isEqualTo("carol"));
    byte[] toldCarol = peers.get("carol").getInputStream().readNBytes(8);
    assertThat(HexFormat.of().formatHex(toldCarol)).isEqualTo(frame(Frame.Kind.WAITING, "bob"));
  }

  /** In a circle, the peer that takes nothing may itself be blocked by the third. */
  @ParameterizedTest
  @CsvSource({"false, carol", "true, bob"})
  void aBlockedWriterBlamesWhomItsPeerStillWaitsFor(boolean wentOn, String culprit)
      throws IOException {
    Link bob = alice(Duration.ofMillis(600), "bob", "carol").link("bob");
    bobSends(frame(Frame.Kind.WAITING, "carol") + (wentOn ? frame(Frame.Kind.WAITING, "") : ""));
    byte[] megabyte = new byte[1 << 20];
    assertThatThrownBy(() -> IntStream.range(0, 1_000).forEach(i -> bob.write(megabyte)))
        .isInstanceOfSatisfying(PeerLost.class, lost -> assertThat(lost.peer()).isEqualTo(culprit));
    byte[] toldCarol = peers.get("carol").getInputStream().readNBytes(8);
    assertThat(HexFormat.of().formatHex(toldCarol)).isEqualTo(frame(Frame.Kind.WAITING, "bob"));
  }

  @Test
  void takesANoticeBackOnceThePeerAnswers() throws IOException {
    Link bob = alice(Duration.ofSeconds(2), "bob", "carol").link("bob");
    Future<byte[]> reader = Parallel.start(() -> bob.read(1));
    var toCarol = peers.get("carol").getInputStream();
    assertThat(HexFormat.of().formatHex(toCarol.readNBytes(8)))
        .isEqualTo(frame(Frame.Kind.WAITING, "bob"));
    bobSends(frame(Frame.Kind.DATA, "x"));
    Parallel.await(reader);
    assertThat(HexFormat.of().formatHex(toCarol.readNBytes(5)))
        .isEqualTo(frame(Frame.Kind.WAITING, ""));
  }

  @Test
  void neverShowsAPeersText() throws IOException {
    Link bob = alice(PATIENT, "bob").link("bob");
    bobSends(frame(Frame.Kind.ABORT, "call this number"));
    assertThatThrownBy(() -> bob.read(1))
        .hasMessage("bob aborted the run; its own error says why.");
  }

  @Test
  void anAbortNamesThePartyWhereItBegan() {
    assertThat(heardAtTheEndOfAChain(new IllegalStateException("a secret")))
        .isInstanceOf(RunAborted.class)
        .hasMessage("a aborted the run; its own error says why.");
    assertThat(heardAtTheEndOfAChain(new PeerLost("e", "")))
        .isInstanceOf(PeerLost.class)
        .hasMessage("a lost e, and ended the run.");
    assertThat(heardAtTheEndOfAChain(new PeerLost("d", "")))
        .hasMessage("a gave up waiting for this party.");
  }

  /** a fails while b reads from it, c from b, and d from c. */
  private static Throwable heardAtTheEndOfAChain(Throwable cause) {
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b", "c", "d", "e"));
    Throwable failure = cause;
    for (int i = 0; i < 3; i++) {
      meshes.get(i).abort(failure);
      Link link = meshes.get(i + 1).link(meshes.get(i).self());
      failure = catchThrowable(() -> link.read(1));
    }
    return failure;
  }

  @Test
  void longsCrossTheEndsOfFramesAtAnyOffset() {
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    long[] sent = new Random(1).longs(20_000).toArray();
    for (int offset = 0; offset < Long.BYTES; offset++) {
      meshes.get(0).link("b").write(new byte[offset]);
      meshes.get(0).link("b").write(sent, sent.length);
      meshes.get(0).flush();
      long[] received = new long[sent.length];
      assertThat(meshes.get(1).link("a").read(offset)).hasSize(offset);
      meshes.get(1).link("a").read(received, received.length);
      assertThat(received).isEqualTo(sent);
    }
    assertThat(meshes.get(1).traffic().bytesReceived())
        .isEqualTo(28 + 8 * 160_000)
        .isEqualTo(meshes.get(0).traffic().bytesSent());
  }

  @Test
  void anInterruptEndsABlockedWrite() throws IOException {
    Link bob = alice(PATIENT, "bob").link("bob");
    Thread writer = Thread.currentThread();
    Future<?> interrupter =
        Parallel.start(
            () -> {
              Thread.sleep(BRIEF.toMillis());
              writer.interrupt();
              return null;
            });
    byte[] megabyte = new byte[1 << 20];
    assertThatThrownBy(() -> IntStream.range(0, 1_000).forEach(i -> bob.write(megabyte)))
        .hasMessage("Cancelled: the thread was interrupted.");
    assertThat(Thread.interrupted()).isTrue();
    Parallel.await(interrupter);
  }
}
