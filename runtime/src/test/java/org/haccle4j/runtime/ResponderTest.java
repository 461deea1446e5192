package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.haccle4j.runtime.Market.LONG;
import static org.haccle4j.runtime.Market.SECRET;
import static org.haccle4j.runtime.Market.ask;
import static org.haccle4j.runtime.Market.assertRefused;
import static org.haccle4j.runtime.Market.assertServed;
import static org.haccle4j.runtime.Market.await;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.runtime.request.Refusal;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.CallRefusedException.Reason;
import org.haccle4j.runtime.link.CompiledEntry;
import org.haccle4j.runtime.link.PendingCall;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponderTest {
  private final Market market = new Market();

  @AfterEach
  void close() {
    market.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void servesCallersAtOnceAndShowsTheHandlerWhoAsksWhat(String protocol)
      throws InterruptedException {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    CountDownLatch together = new CountDownLatch(4);
    market.start(
        market
            .responder(
                call -> {
                  together.countDown();
                  together.await();
                  assertThat(call.argument(0)).isNull();
                  seen.add(call.caller() + " " + call.argument(2) + " " + Market.run(call));
                })
            .protocol(protocol));
    Set<String> expected = new HashSet<>();
    Map<Integer, Future<Integer>> answers = new HashMap<>();
    for (int shop = 0; shop < 2; shop++) {
      Caller caller = market.connect(market.caller(shop).maxConnections(2));
      for (int i = 1; i <= 10; i++) {
        int own = 100 * shop + i;
        answers.put(own, caller.async(session -> ask(session, own, -2 * own)));
        expected.add("Shop " + shop + " " + -2 * own + " {out1=" + (own ^ SECRET) + "}");
      }
    }
    answers.forEach((own, answer) -> assertThat(Parallel.await(answer)).isEqualTo(SECRET - own));
    await(() -> seen.size() == expected.size());
    assertThat(seen).isEqualTo(expected);
    assertThat(market.logged("connected from")).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void baseTransfersServeOneConnectionAndNoOther(String protocol) {
    List<Long> bytes = new ArrayList<>();
    RunObserver counter =
        new RunObserver() {
          @Override
          public void finished(String party, Traffic traffic) {
            bytes.add(traffic.bytesSent() + traffic.bytesReceived());
          }
        };
    market.start(market.responder(Market::run).protocol(protocol));
    Caller first = market.connect(market.caller(0).observer(counter));
    assertServed(first);
    assertServed(first);
    assertServed(market.connect(market.caller(1).observer(counter)));
    // Each of the 128 has a point of at least 32 bytes.
    assertThat(bytes.get(0) - bytes.get(1)).isGreaterThanOrEqualTo(128 * 32);
    assertThat(bytes.get(2)).isEqualTo(bytes.get(0));
  }

  @Test
  void aHandlerRefusesInWordsOrInSilenceAndItsExceptionStaysWithIt() {
    market.start(
        market.responder(
            call -> {
              switch ((Integer) call.argument(2)) {
                case -1 -> call.refuse("Not on\nweekends.");
                case -2 -> {}
                case -3 -> throw new IOException("hunter2");
                case -4 -> throw new AssertionError("hunter2");
                case -5 -> call.run(new Object[] {null, "hunter2", null});
                default -> Market.run(call);
              }
            }));
    Caller caller = market.connect(0);
    assertThat(assertRefused(Reason.REFUSED, () -> ask(caller, 1, -1)))
        .hasMessage("bank refused the call: Not on\\u000aweekends.");
    for (int way : new int[] {-2, -3, -4, -5}) {
      assertThat(assertRefused(Reason.REFUSED, () -> ask(caller, 1, way)))
          .hasMessage("bank refused the call.");
    }
    assertServed(caller);
    assertThat(market.logged("connected from")).isOne();
    assertThat(market.logged("threw java.io.IOException")).isOne();
    assertThat(market.logged("hunter2") + market.logged("weekends")).isZero();
  }

  @Test
  void neitherTheLogNorTheConnectionShowsWhatFollowsFromTheResult() throws InterruptedException {
    market.start(
        market.responder(
            call -> {
              if (Market.run(call).equals(Map.of("out1", 7 ^ SECRET))) {
                throw new IllegalStateException();
              }
            }));
    Caller caller = market.connect(0);
    assertThatThrownBy(() -> ask(caller, 0, 1)).isInstanceOf(ProgramFault.class);
    assertThat(ask(caller, 7, 1)).isEqualTo(SECRET + 8);
    assertServed(caller);
    await(() -> market.logged("Served Sketch.run to Shop 0") == 3);
    assertThat(market.log).filteredOn(line -> !line.matches(".*(listens on|connect).*")).hasSize(3);
    assertThat(market.logged("connected from")).isOne();
  }

  @Test
  void aCallRunsOnceAndOnlyWhileItsHandlerHasIt() throws InterruptedException {
    List<PendingCall> kept = new CopyOnWriteArrayList<>();
    BlockingQueue<Throwable> again = new LinkedBlockingQueue<>();
    market.start(
        market.responder(
            call -> {
              if (kept.add(call) && kept.size() > 1) {
                Market.run(call);
                again.add(catchThrowable(() -> Market.run(call)));
              }
            }));
    Caller caller = market.connect(0);
    assertRefused(Reason.REFUSED, () -> ask(caller, 1, 1));
    assertThatThrownBy(() -> Market.run(kept.get(0))).hasMessageContaining("handler returned");
    assertServed(caller);
    assertThat(again.take()).hasMessageContaining("already");
  }

  @Test
  void anotherBuildIsRefusedBeforeAnySecretMovesAndTheCallerGoesOn() {
    List<RunPhase> phases = new CopyOnWriteArrayList<>();
    List<RunInfo> runs = new CopyOnWriteArrayList<>();
    market.start(
        market
            .responder(Market::run)
            .observer(
                new RunObserver() {
                  @Override
                  public void phase(RunInfo run, RunPhase phase) {
                    phases.add(phase);
                    runs.add(run);
                  }
                }));
    Caller caller = market.connect(0);
    Spec stricter = Spec.DEFAULT.withSecurity(Adversary.SEMI_HONEST, Corrupt.ALL_BUT_ONE);
    for (CompiledEntry other :
        List.of(
            Market.program(Op.SUB, Spec.DEFAULT, "shop", "bank"),
            Market.program(Op.ADD, stricter, "shop", "bank"))) {
      assertRefused(
          Reason.OTHER_BUILD, () -> other.runAs(caller, "shop", new Object[] {1, null, 1}));
    }
    assertThat(phases).isEmpty();
    assertServed(caller);
    assertThat(phases).contains(RunPhase.COMPUTING);
    assertThat(runs.get(0).peers()).containsExactly("Shop 0");
    assertThat(market.logged("connected from")).isOne();
  }

  @Test
  void aCallerPlaysOnlyTheRoleThatTheResponderGivesIt() {
    market.start(market.responder(Market::run));
    Caller auditor = market.connect(market.caller(0).identity(Market.AUDITOR));
    assertThatThrownBy(() -> ask(auditor, 1, 1)).hasMessageContaining("role is auditor");
    CompiledEntry own = Market.program(Op.ADD, Spec.DEFAULT, "auditor", "bank");
    assertRefused(
        Reason.WRONG_ROLE, () -> own.runAs(auditor, "auditor", new Object[] {1, null, 1}));

    Peers edited = new Peers(market.peers().all(), List.of(Market.AUDITOR.clientIn("shop")));
    assertRefused(
        Reason.WRONG_ROLE, Caller.builder(edited, "bank").identity(Market.AUDITOR)::connect);
  }

  @Test
  void whatCannotBeServedIsRefusedWithTheReason() {
    Spec servers = Spec.DEFAULT.withServers(Spec.numberedServers(2));
    Spec malicious = Spec.DEFAULT.withSecurity(Adversary.MALICIOUS, Corrupt.ONE);
    assertUnservable(
        Spec.DEFAULT,
        "bank",
        "two named parties, and it has shop, bank, carol",
        "shop",
        "bank",
        "carol");
    assertUnservable(Spec.DEFAULT, "carol", "carol is neither", "shop", "bank");
    assertUnservable(
        Spec.DEFAULT, "shop", "plays shop, and this responder is bank", "shop", "bank");
    assertUnservable(servers, "bank", "servers compute", "shop", "bank");
    assertUnservable(malicious, "bank", "malicious", "shop", "bank");
    assertUnservable(Spec.DEFAULT.withBackend("rep3"), "bank", "three players", "shop", "bank");
    assertThatThrownBy(
            () -> market.responder(Market::run).register(Market.SUM.respondAs("bank", Market::run)))
        .hasMessage("Sketch.run is registered twice.");
  }

  private void assertUnservable(Spec spec, String role, String reason, String... parties) {
    Responder.Builder builder = Responder.builder(market.peers()).identity(Market.BANK);
    CompiledEntry entry = Market.program(Op.ADD, spec, parties);
    assertThatThrownBy(() -> market.start(builder.register(entry.respondAs(role, Market::run))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void everyGroundOfARefusalIsAPublicReason() {
    assertThat(Stream.of(Refusal.Ground.values()).map(Enum::name))
        .containsExactlyElementsOf(Stream.of(Reason.values()).map(Enum::name).toList());
  }

  @Test
  void shuttingDownLetsACallFinishAndRefusesOneThatWaits() throws Exception {
    Barrier barrier = new Barrier();
    Responder responder =
        market.start(market.responder(barrier::handle).maxConcurrentRuns(1).maxWait(LONG));
    Future<Integer> held = barrier.hold(market.connect(0));
    Caller late = market.connect(1);
    Future<Integer> waiting = late.async(session -> ask(session, 1, 1));
    await(() -> Market.someThreadIsIn("awaitTurn"));
    Future<?> shutdown = Parallel.start(Executors.callable(() -> responder.shutdown(LONG)));
    assertRefused(Reason.SHUTTING_DOWN, () -> Parallel.await(waiting));
    assertThatThrownBy(market::socket).isInstanceOf(IOException.class);
    assertThat(shutdown).isNotDone();
    barrier.open();
    assertThat(Parallel.await(held)).isEqualTo(SECRET);
    responder.await();
  }

  @Test
  void shuttingDownCutsWhatIsLeftAfterTheGrace() throws InterruptedException {
    Barrier barrier = new Barrier();
    Responder responder = market.start(market.responder(barrier::handle));
    Future<Integer> held = barrier.hold(market.connect(0));
    responder.shutdown(Duration.ofMillis(20));
    assertThatThrownBy(() -> Parallel.await(held))
        .isInstanceOf(ProtocolAbortedException.class)
        .hasMessage("bank is shutting down, and cut the call.");
    await(() -> market.logged("threw java.lang.InterruptedException") == 1);
  }
}
