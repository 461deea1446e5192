package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Dealer;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.protocols.Protocols;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Large runs of {@code rep3} over TLS, and players that die or stall in them. Each player writes
 * only to its previous one, so one of the other two never reads from the culprit.
 */
class Rep3PeersTest {
  private static final String[] PLAYERS = {"alice", "bob", "helper-1"};
  private static final Duration BRIEF = Duration.ofMillis(1500);

  /** Each party's input is 24 MB, which no link and no socket holds. */
  private static final int LENGTH = 3_000_000;

  private static final long[] INPUTS = new SplittableRandom(1).longs(2 * LENGTH).toArray();

  /** The XOR of this operation on each pair of longs, all on hidden bits. */
  private static Plan folded(Op op) {
    LoopBuilder builder = new LoopBuilder();
    int a = builder.input(LoopBuilder.ALICE, 64, LENGTH);
    int b = builder.input(LoopBuilder.BOB, 64, LENGTH);
    int all = builder.output(64, 1);
    builder.loop(
        LENGTH,
        i -> {
          int pair = builder.op(op, builder.load(a, i), builder.load(b, i));
          builder.store(all, builder.op(Op.XOR, builder.load(all), pair));
        });
    Plan plan = new Compilation(builder.build(), Options.DEFAULT).plan();
    Protocols.of("rep3").schedule(plan);
    return plan;
  }

  private static Computation computation(Session session, Plan plan, Progress.Listener listener) {
    return new Computation(
        line(session).player.committee(List.of(PLAYERS)), Protocols.of("rep3"), plan, listener);
  }

  private static Line line(Session session) {
    return ((OpenSession) session).line();
  }

  private static long[] run(Session session, Plan plan, Progress.Listener listener) {
    Dealer.Hand inputs = new Dealer.Hand(INPUTS, 0);
    return line(session)
        .exclusively(
            plan.signature().name(),
            List.of(PLAYERS),
            watcher -> computation(session, plan, listener).amongOwners(inputs, List.of()))
        .outputs();
  }

  private static void assertBlamed(int culprit, List<Session> sessions, Plan plan) {
    List<Throwable> failures =
        Parallel.each(
            2,
            i ->
                catchThrowable(() -> run(sessions.get((culprit + 1 + i) % 3), plan, (x, y) -> {})));
    assertThat(failures)
        .hasOnlyElementsOfType(PeerUnavailableException.class)
        .map(failure -> ((PeerUnavailableException) failure).peer())
        .containsExactly(PLAYERS[culprit], PLAYERS[culprit]);
  }

  /** All three send their shares of every a[i] b[j] at once, in one message of 16 MB. */
  @Test
  void messagesFarLargerThanALinkHoldsDoNotDeadlock() throws IOException {
    int side = 1414;
    Plan plan = squaredProducts(side);
    long expected = squares(0, side) * squares(side, 2 * side);
    try (Loopback network = new Loopback(PLAYERS)) {
      List<Session> sessions = network.connectAll(settings -> settings);
      assertThat(Parallel.each(3, p -> run(sessions.get(p), plan, (x, y) -> {})[0]))
          .containsExactly(expected, expected, 0L);
    }
  }

  /** By hand, since the compiler would cut the products into tiles. */
  private static Plan squaredProducts(int side) {
    LoopBuilder builder = new LoopBuilder();
    builder.input(LoopBuilder.ALICE, 64, side);
    builder.input(LoopBuilder.BOB, 64, side);
    builder.output(64, 1);
    List<Step.Span> pairs = List.of(new Step.Span(0, side), new Step.Span(1, side));
    Operand.Cell product = cell(2, side, 1);
    Operand result = new Operand.Result(0, new Index.Linear(0, List.of()));
    return new Plan(
        builder.build().signature(),
        false,
        List.of(new Column(64, side), new Column(64, side), new Column(64, side * side)),
        2,
        List.of(
            new Step.Enter(0, 0),
            new Step.Enter(1, 1),
            new Step.Sum(pairs, List.of(), times(product, cell(0, 1, 0), cell(1, 0, 1))),
            new Step.Sum(List.of(), pairs, times(result, product, product))),
        new Rings(new TreeSet<>(List.of(0, 1, 2)), 2, 1),
        List.of());
  }

  private static Operand.Cell cell(int column, int ofRow, int ofColumn) {
    return new Operand.Cell(
        column,
        new Index.Linear(0, List.of(new Index.Term(0, ofRow), new Index.Term(1, ofColumn))));
  }

  private static List<Step.Total> times(Operand target, Operand.Cell left, Operand.Cell right) {
    return List.of(new Step.Total(target, List.of(new Step.Monomial(1, List.of(left, right)))));
  }

  private static long squares(int from, int to) {
    return Arrays.stream(INPUTS, from, to).map(x -> x * x).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPlayerThatDiesAmongItsGatesIsNamedByBoth(int culprit) throws IOException {
    Plan plan = folded(Op.AND);
    try (Loopback network = new Loopback(PLAYERS)) {
      List<Session> sessions = network.connectAll(b -> b.timeout(Duration.ofDays(1)));
      Session dying = sessions.get(culprit);
      // With no word of why, as when a process is killed.
      Future<?> last =
          Parallel.start(
              () -> catchThrowable(() -> run(dying, plan, (x, y) -> line(dying).mesh.close())));
      assertBlamed(culprit, sessions, plan);
      Parallel.await(last);
    }
  }

  @Test
  void aPlayerThatStallsAmongItsGatesIsNamedByBoth() throws IOException {
    Plan plan = folded(Op.AND);
    CountDownLatch over = new CountDownLatch(1);
    try (Loopback network = new Loopback(PLAYERS)) {
      List<Session> sessions = network.connectAll(b -> b.timeout(BRIEF));
      Future<Throwable> late =
          Parallel.start(
              () -> catchThrowable(() -> run(sessions.get(1), plan, (x, y) -> await(over))));
      try {
        assertBlamed(1, sessions, plan);
      } finally {
        over.countDown();
      }
      assertThat(Parallel.await(late)).isNotNull();
    }
  }

  /**
   * With no AND, inputs only stream: bob's to alice, and alice's to the helper. If the helper takes
   * nothing, alice is blocked in a write, and so is bob in one to her.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPlayerThatStallsWhileInputsStreamIsNamedByBoth(int culprit) throws IOException {
    Plan plan = folded(Op.XOR);
    try (Loopback network = new Loopback(PLAYERS)) {
      // Bob gives up first, so he cannot learn it from alice's abort.
      List<Session> sessions =
          Parallel.each(
              3,
              p ->
                  network.connect(
                      network
                          .builder(p)
                          .connectTimeout(Duration.ofSeconds(60))
                          .timeout(p == 0 ? BRIEF.multipliedBy(3).dividedBy(2) : BRIEF)));
      Parallel.each(3, p -> computation(sessions.get(p), plan, (x, y) -> {}).prepare());
      assertBlamed(culprit, sessions, plan);
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
