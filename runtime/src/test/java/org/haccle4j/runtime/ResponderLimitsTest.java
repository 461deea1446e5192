package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.runtime.Market.LONG;
import static org.haccle4j.runtime.Market.SECRET;
import static org.haccle4j.runtime.Market.ask;
import static org.haccle4j.runtime.Market.assertRefused;
import static org.haccle4j.runtime.Market.assertServed;
import static org.haccle4j.runtime.Market.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.CallRefusedException.Reason;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ResponderLimitsTest {
  private final Market market = new Market();
  private final Barrier barrier = new Barrier();

  @AfterEach
  void close() {
    barrier.open();
    market.close();
  }

  @Test
  void oneCallerCannotTakeEveryPlace() throws InterruptedException {
    market.start(market.responder(barrier::handle).maxConcurrentRuns(2).maxWait(Duration.ZERO));
    Caller greedy = market.connect(0);
    Future<Integer> first = barrier.hold(greedy);
    assertRefused(Reason.TOO_MANY_RUNS, () -> ask(greedy, 1, 1));
    Future<Integer> second = barrier.hold(market.connect(1));
    Caller third = market.connect(2);
    assertRefused(Reason.BUSY, () -> ask(third, 1, 1));
    barrier.open();
    assertThat(List.of(Parallel.await(first), Parallel.await(second))).containsOnly(SECRET);
  }

  @Test
  void aCallWaitsForItsPlaceAndHoldsUpNoOtherCaller() throws InterruptedException {
    market.start(market.responder(barrier::handle).maxConcurrentRuns(2).maxWait(LONG));
    Caller greedy = market.connect(0);
    Future<Integer> first = barrier.hold(greedy);
    Future<Integer> second = greedy.async(session -> ask(session, 1, 1));
    await(() -> Market.someThreadIsIn("awaitTurn"));
    assertServed(market.connect(1));
    assertThat(second).isNotDone();
    barrier.open();
    assertThat(Parallel.await(first) + 2).isEqualTo(Parallel.await(second));
  }

  @Test
  void theQuotaCountsAnAbortedRunAndNoRefusalAndOutlivesConnections() throws InterruptedException {
    market.start(
        market
            .responder(
                call -> {
                  if (!call.argument(2).equals(0)) {
                    Market.run(call);
                  }
                })
            .maxRunsPerCaller(2));
    assertThat(
            barrier
                .hold(market.connect(market.caller(0).observer(barrier.inTheRun())))
                .cancel(true))
        .isTrue();
    Caller caller = market.connect(0);
    assertRefused(Reason.REFUSED, () -> ask(caller, 1, 0));
    assertServed(caller);
    assertThat(assertRefused(Reason.QUOTA, () -> ask(market.connect(0), 1, 1)).retryAfter())
        .isEmpty();
    assertServed(market.connect(1));
  }

  @Test
  void callsAtOnceCannotPassTheQuotaTogether() throws InterruptedException {
    market.start(market.responder(barrier::handle).maxRunsPerCaller(1, Duration.ofHours(1)));
    Caller caller = market.connect(0);
    Future<Integer> held = barrier.hold(caller);
    assertRefused(Reason.QUOTA, () -> ask(caller, 1, 1));
    barrier.open();
    assertThat(Parallel.await(held)).isEqualTo(SECRET);
    assertThat(assertRefused(Reason.QUOTA, () -> ask(caller, 1, 1)).retryAfter().orElseThrow())
        .isBetween(Duration.ofMinutes(50), Duration.ofMinutes(61));
  }

  @Test
  void anIdleConnectionGivesWayAndABusyOneDoesNot() throws Exception {
    market.start(market.responder(barrier::handle).maxConnectionsPerCaller(1).maxConnections(2));
    Connection dead = market.byHand(0);
    Future<Integer> held = barrier.hold(market.connect(0));
    await(dead::isOver);
    assertRefused(Reason.TOO_MANY_CONNECTIONS, () -> market.connect(0));

    Connection another = market.byHand(1);
    Future<Integer> also = barrier.hold(market.connect(2));
    await(another::isOver);
    assertRefused(Reason.BUSY, () -> market.connect(3));
    barrier.open();
    assertThat(List.of(Parallel.await(held), Parallel.await(also))).containsOnly(SECRET);
  }

  @Test
  void aRunPastItsGatesOrItsMemoryIsRefused() {
    Responder responder = market.start(market.responder(Market::run).maxGates(10));
    Caller caller = market.connect(0);
    assertThat(assertRefused(Reason.TOO_LARGE, () -> ask(caller, 1, 1)))
        .hasMessageContaining("maxGates");
    responder.close();
    market.start(market.responder(Market::run).maxMemory(100_000));
    assertThat(assertRefused(Reason.TOO_LARGE, () -> ask(caller, 1, 1)))
        .hasMessageContaining("maxMemory");
  }

  @Test
  void aCallIsCutAtItsDeadlineThoughNobodyIsSilentForTooLong() throws InterruptedException {
    market.start(market.responder(barrier::handle).maxRunTime(Duration.ofMillis(100)));
    assertThatThrownBy(() -> ask(market.connect(0), 1, Barrier.HELD))
        .isInstanceOf(ProtocolAbortedException.class)
        .hasMessage("bank cut the call, which took longer than its maxRunTime.");
    await(() -> market.logged("passed maxRunTime") > 0);
  }
}
