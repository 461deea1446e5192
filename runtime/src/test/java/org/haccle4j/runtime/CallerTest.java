package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.runtime.Market.SECRET;
import static org.haccle4j.runtime.Market.ask;
import static org.haccle4j.runtime.Market.assertServed;
import static org.haccle4j.runtime.Market.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Request;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.link.PendingCall;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CallerTest {
  private final Market market = new Market();
  private final Barrier barrier = new Barrier();

  @AfterEach
  void close() {
    barrier.open();
    market.close();
  }

  @Test
  void idleTimeIsNoTimeout() throws Exception {
    market.start(market.responder(Market::run).timeout(Duration.ofMillis(500)));
    Connection idle = market.byHand(0);
    assertThat(idle.awaitMessage(Duration.ofMillis(700))).isFalse();
    idle.send(new Request("Absent.entry", "", Map.of())::write);
    assertThatThrownBy(idle::awaitConsent).hasMessage("bank has not registered Absent.entry.");
  }

  @Test
  void aConnectionThatWasIdleForLongEndsAndTheCallerDoesNotNotice() throws InterruptedException {
    market.start(market.responder(Market::run).keepIdle(Duration.ofMillis(100)));
    Caller caller = market.connect(0);
    await(() -> market.logged("A connection of Shop 0 has ended") > 0);
    assertServed(caller);
  }

  @Test
  void aCallWaitsForAResponderThatRestarts() throws InterruptedException {
    Responder first = market.start(market.responder(Market::run));
    CountDownLatch dialling = new CountDownLatch(2);
    Caller caller =
        market.connect(
            market
                .caller(0)
                .observer(
                    new RunObserver() {
                      @Override
                      public void phase(RunInfo run, RunPhase phase) {
                        if (phase == RunPhase.CONNECTING) {
                          dialling.countDown();
                        }
                      }
                    }));
    assertServed(caller);
    first.close();
    Future<Integer> call = caller.async(session -> ask(session, 1, 1));
    dialling.await();
    market.start(market.responder(Market::run).protocol("gmw"));
    assertThat(Parallel.await(call)).isEqualTo(SECRET + 2);
  }

  @Test
  void aRunThatWasCutIsNotRepeatedAndTheNextCallReconnects() throws InterruptedException {
    AtomicInteger handled = new AtomicInteger();
    CallHandler<PendingCall> counting =
        call -> {
          handled.incrementAndGet();
          Market.run(call);
        };
    Responder first = market.start(market.responder(counting));
    Caller caller = market.connect(market.caller(0).observer(barrier.inTheRun()));
    Future<Integer> cut = barrier.hold(caller);
    first.close();
    market.start(market.responder(counting));
    barrier.open();
    assertThatThrownBy(() -> Parallel.await(cut))
        .isInstanceOfAny(ProtocolAbortedException.class, PeerUnavailableException.class);
    assertServed(caller);
    assertThat(handled).hasValue(2);
  }

  @Test
  void aRequestThatNoHandlerHasSeenIsSentAgain() throws InterruptedException {
    List<Object> asked = new CopyOnWriteArrayList<>();
    Responder first =
        market.start(
            market.responder(
                call -> {
                  asked.add(call.argument(2));
                  Market.run(call);
                  new CountDownLatch(1).await(); // So its connection reads no further request.
                }));
    Caller caller = market.connect(0);
    assertServed(caller);
    Future<Integer> unread = caller.async(session -> ask(session, 1, 5));
    await(() -> Market.someThreadIsIn("awaitConsent"));
    first.close();
    market.start(market.responder(Market::run));
    assertThat(Parallel.await(unread)).isEqualTo(SECRET + 6);
    assertThat(asked).containsExactly(3);
  }

  @Test
  void aResponderThatIsAbsentOrHasAnotherKeyIsNamed() {
    Responder responder = market.start(market.responder(Market::run));
    Peer impostor = Identity.generate("bank").peerAt(market.peers().all().get(0).address());
    Peers other = new Peers(List.of(impostor), market.peers().clients());
    assertThatThrownBy(Caller.builder(other, "bank").identity(Market.SHOPS.get(0))::connect)
        .isInstanceOf(PeerUnavailableException.class)
        .hasMessageContaining("has another key");
    responder.close();
    assertThatThrownBy(market.caller(0).connectTimeout(Duration.ofMillis(30))::connect)
        .isInstanceOf(PeerUnavailableException.class)
        .hasMessageContaining("bank was not reached at 127.0.0.1:");
  }

  @Test
  void cancellingEndsTheCallOrKeepsItFromStarting() throws InterruptedException {
    List<Object> asked = new CopyOnWriteArrayList<>();
    market.start(
        market.responder(
            call -> {
              asked.add(call.argument(2));
              barrier.handle(call);
            }));
    Caller caller = market.connect(market.caller(0).maxConnections(1));
    Future<Integer> held = barrier.hold(caller);
    assertThat(caller.async(session -> ask(session, 1, 99)).cancel(true)).isTrue();
    Future<Integer> next = caller.async(session -> ask(session, 1, 1));
    assertThat(held.cancel(true)).isTrue();
    assertThat(Parallel.await(next)).isEqualTo(SECRET + 2);
    assertThat(asked).containsExactly(Barrier.HELD, 1);
    barrier.open();
    await(() -> market.logged("A call of Shop 0 failed") == 1);
  }

  @Test
  void closingFailsEveryFuture() throws InterruptedException {
    market.start(market.responder(barrier::handle));
    Caller caller = market.connect(market.caller(0).maxConnections(1));
    assertThatThrownBy(() -> Market.SUM.prepare(caller, Map.of()))
        .hasMessageContaining("no offline phase");
    List<Future<Integer>> calls =
        List.of(barrier.hold(caller), caller.async(session -> ask(session, 1, 1)));
    caller.close();
    for (Future<Integer> call : calls) {
      assertThatThrownBy(() -> Parallel.await(call))
          .isInstanceOf(ProtocolAbortedException.class)
          .hasMessageStartingWith("Cancelled");
    }
    assertThatThrownBy(() -> ask(caller, 1, 1)).hasMessage("The caller is closed.");
  }
}
