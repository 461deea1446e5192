package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.haccle4j.runtime.Market.LONG;
import static org.haccle4j.runtime.Market.assertRefused;
import static org.haccle4j.runtime.Market.assertServed;
import static org.haccle4j.runtime.Market.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Request;
import org.haccle4j.runtime.CallRefusedException.Reason;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BadCallersTest {
  private final Market market = new Market();
  private final Barrier barrier = new Barrier();

  @AfterEach
  void close() {
    barrier.open();
    market.close();
  }

  private static Set<Thread> connectionThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches("haccle-(call|reader|watchdog|responder|cut)"))
        .collect(Collectors.toSet());
  }

  @Test
  void noneHarmsAnotherOrLeavesAThreadBehind() throws Exception {
    Set<Thread> others = connectionThreads();
    Responder responder = market.start(market.responder(Market::run));
    Caller good = market.connect(0);
    assertServed(good);
    Set<Thread> before = connectionThreads();

    Caller stalling = market.connect(market.caller(1).observer(barrier.inTheRun()));
    Future<Integer> stalled = barrier.hold(stalling);
    assertServed(good);

    Identity stranger = Identity.generate("Shop 2");
    Peers hopeful = new Peers(market.peers().all(), List.of(stranger.clientIn("shop")));
    assertRefused(Reason.STRANGER, Caller.builder(hopeful, "bank").identity(stranger)::connect);

    try (Socket plain = market.socket()) {
      plain.getOutputStream().write("GET / HTTP/1.1\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
      awaitEnd(plain);
    }

    Connection dying = market.byHand(2);
    dying.sendLeaves(new long[] {Long.reverseBytes(1000L << Integer.SIZE)});
    dying.cut();
    for (Consumer<Connection> garbage :
        List.<Consumer<Connection>>of(
            bad -> bad.sendLeaves(new long[] {Long.reverseBytes(Long.MAX_VALUE)}),
            bad -> bad.sendLeaves(new long[] {-1}),
            bad -> bad.send(out -> out.writeInt(-1)),
            bad -> bad.send(new Request("Sketch.run", "", Map.of("in0", -1))::write))) {
      Connection bad = market.byHand(3);
      garbage.accept(bad);
      assertThatThrownBy(bad::awaitConsent).isInstanceOf(RunAborted.class);
    }
    assertThat(market.logged("broke the protocol")).isEqualTo(4);
    assertServed(good);

    assertThat(stalled).isNotDone();
    stalling.close();
    await(() -> before.containsAll(connectionThreads()));
    assertServed(good);
    assertThat(market.logged("Shop 0 connected")).isOne();
    responder.close();
    await(() -> others.containsAll(connectionThreads()));
  }

  @Test
  void aSilentCallerLosesItsPlace() throws Exception {
    market.start(market.responder(Market::run).timeout(Duration.ofMillis(500)));
    Connection silent = market.byHand(0);
    silent.sendLeaves(new long[] {Long.reverseBytes(1000L << Integer.SIZE)});
    await(silent::isOver);
    assertThat(market.logged("A call of Shop 0 failed: shop did not answer within 500 ms")).isOne();
  }

  @Test
  void aTrickleExtendsNeitherAHandshakeNorARequest() throws Exception {
    Duration brief = Duration.ofMillis(100);
    Responder responder = market.start(market.responder(Market::run).handshakeTimeout(brief));
    OutputStream out = market.socket().getOutputStream();
    out.write(new byte[] {22, 3, 3, 63, 0}); // A record of 16,128 bytes begins.
    await(() -> catchThrowable(() -> out.write(0)) instanceof IOException);

    responder.close();
    market.start(market.responder(Market::run).maxRunTime(brief));
    Connection slow = market.byHand(0);
    slow.sendLeaves(new long[] {Long.reverseBytes(65_000L << Integer.SIZE)});
    await(() -> catchThrowable(() -> slow.sendLeaves(new long[1])) != null);
    assertThat(market.logged("passed maxRunTime")).isOne();
  }

  @Test
  void strangersWhoHoldEveryHandshakeShutNobodyOut() throws IOException {
    market.start(market.responder(Market::run).maxHandshakes(2));
    List<Socket> silent = List.of(market.socket(), market.socket(), market.socket());
    assertServed(market.connect(0));
    awaitEnd(silent.get(0));
    awaitEnd(silent.get(1));
  }

  /** Fails if the responder keeps the connection open. */
  private static void awaitEnd(Socket socket) throws IOException {
    socket.setSoTimeout((int) LONG.toMillis() / 2);
    Throwable end = catchThrowable(() -> socket.getInputStream().readAllBytes());
    assertThat(end instanceof SocketTimeoutException).isFalse();
  }
}
