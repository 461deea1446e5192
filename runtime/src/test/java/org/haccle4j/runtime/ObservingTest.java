package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.plan.engine.Milestone;
import org.haccle4j.internal.plan.testing.Sketch;
import org.haccle4j.internal.protocols.net.Declined;
import org.haccle4j.internal.protocols.net.PeerLost;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.link.CompiledEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the log and an observer are told, and that no secret changes it. */
class ObservingTest {
  private static final String SECRET = "86753";

  /** Both learn alice's number over bob's. */
  private static CompiledEntry quotient;

  @BeforeAll
  static void compile() throws IOException {
    Sketch sketch = new Sketch("alice", "bob");
    Graph graph = sketch.graph;
    int dividend = sketch.input(ScalarType.INT, 0);
    int divisor = sketch.input(ScalarType.INT, 1);
    sketch.faultIf(graph.binary(Op.EQ, divisor, graph.constant(32, 0)));
    int result = graph.binary(Op.DIV, dividend, divisor);
    sketch.output(ScalarType.INT, result, 0).output(ScalarType.INT, result, 1);
    quotient = CompiledEntry.withoutClasses(sketch.resource(Spec.DEFAULT));
  }

  /** Checks that the call faults just if it divides by zero. */
  private static void divide(int divisor, Runnable call) {
    if (divisor == 0) {
      assertThatThrownBy(call::run).isInstanceOf(ProgramFault.class);
    } else {
      call.run();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulator", "yao", "gmw", "rep3"})
  void onOneMachineAFaultSoundsLikeAnyRun(String name) {
    List<String> heard = heardOn(name, 6, 3);
    assertThat(heardOn(name, Integer.MIN_VALUE, -77)).isEqualTo(heard);
    assertThat(heardOn(name, 6, 0)).isEqualTo(heard);
    assertThat(heard)
        .containsSubsequence(
            "FINE Sketch.run: staging",
            "STAGING Sketch.run  []",
            "FINER Sketch.run: staged for " + name,
            "FINER Sketch.run: computing",
            "COMPUTING Sketch.run  []")
        .endsWith("FINE Sketch.run: done", "DONE Sketch.run  []");
  }

  private static List<String> heardOn(String name, int dividend, int divisor) {
    Hearing hearing = new Hearing();
    Engine engine = Engine.named(name).observedBy(hearing);
    return hearing.during(
        () -> divide(divisor, () -> quotient.run(engine, new Object[] {dividend, divisor})));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void inASessionAFaultSoundsLikeAnyRun(String protocol) throws IOException {
    List<List<String>> heard = heardInSession(protocol, 6, 3);
    assertThat(heardInSession(protocol, -1, 0)).isEqualTo(heard);
    assertThat(heard.get(1))
        .startsWith("FINE session as bob with alice: connecting")
        .containsSubsequence(
            "CONNECTING  bob [alice]",
            "CONNECTED  bob [alice]",
            "AGREEING Sketch.run bob [alice]",
            "STAGING Sketch.run bob [alice]",
            "COMPUTING Sketch.run bob [alice]")
        .endsWith("FINE Sketch.run as bob with alice: done", "DONE Sketch.run bob [alice]");
  }

  private static List<List<String>> heardInSession(String protocol, int dividend, int divisor)
      throws IOException {
    Object[] inputs = {dividend, divisor};
    try (Loopback network = new Loopback("alice", "bob")) {
      return Parallel.each(
          2,
          party -> {
            Hearing hearing = new Hearing();
            Session.Builder builder = network.builder(party).protocol(protocol).observer(hearing);
            return hearing.during(
                () -> {
                  Session session = network.connect(builder);
                  divide(divisor, () -> quotient.runAs(session, session.party(), inputs));
                });
          });
    }
  }

  @Test
  void aFailureIsTheLastThatIsHeardAndNamesItsPhase() throws IOException {
    Hearing hearing = new Hearing();
    try (Loopback network = new Loopback("alice", "bob")) {
      Session.Builder alone =
          network.builder(0).observer(hearing).connectTimeout(Duration.ofMillis(1));
      assertThat(hearing.during(() -> assertThatThrownBy(alone::connect)))
          .endsWith("CONNECTING PeerUnavailableException bob did not connect within 1 ms.");

      List<Session> sessions =
          Parallel.each(
              2,
              p ->
                  network.connect(
                      network.builder(p).observer(p == 0 ? hearing : RunObserver.NONE)));
      sessions.get(1).close();
      Runnable run = () -> quotient.runAs(sessions.get(0), "alice", new Object[] {1, null});
      List<String> heard = hearing.during(() -> assertThatThrownBy(run::run));
      assertThat(heard).hasSize(4);
      assertThat(heard.get(2))
          .startsWith("FINE Sketch.run as alice with bob: failed while agreeing. PeerUnavailable");
      assertThat(heard.get(3)).startsWith("AGREEING PeerUnavailableException bob ");
    }
  }

  @Test
  void textThatCouldHoldAValueIsWithheld() {
    List<Throwable> failures =
        List.of(
            new EngineFailure("The engine mpyc failed. ValueError: " + SECRET),
            new StagingException("[haccle:too-large] At n = " + SECRET),
            new Declined(Declined.Reason.MEMORY, SECRET + " MB are free"),
            new OutOfMemoryError(SECRET),
            new ArrayIndexOutOfBoundsException(SECRET));
    assertThat(failures)
        .map(failure -> heardOf("bob", failure))
        .noneMatch(heard -> heard.toString().contains(SECRET))
        .map(heard -> heard.get(heard.size() - 1))
        .containsExactly(
            "STAGING EngineException The engine cannot run this, or failed.",
            "STAGING StagingException There is no circuit for this call. [haccle:too-large]",
            "STAGING EngineException The run does not fit in memory.",
            "STAGING EngineException The run does not fit in memory.",
            "STAGING ArrayIndexOutOfBoundsException Its message is withheld, since it might hold a value.");
  }

  @Test
  void aPeersTextStaysOnItsLine() {
    String name = "b\nSEVERE \033[2J" + Character.toString(0x202e) + Character.toString(0x2028);
    String escaped = "b\\u000aSEVERE \\u001b[2J\\u202e\\u2028";
    List<String> heard = heardOf(name, new PeerLost(name, name + "x".repeat(100_000)));
    assertThat(heard.get(0)).isEqualTo("FINE A.run as alice with " + escaped + ": staging");
    assertThat(heard.subList(2, 4))
        .allSatisfy(line -> assertThat(line).contains(escaped + "xx").hasSizeLessThan(2_100));
  }

  private static List<String> heardOf(String peer, Throwable failure) {
    Hearing hearing = new Hearing();
    return hearing.during(
        () -> {
          WatchedRun run = new WatchedRun(hearing, "A.run", "alice", List.of(peer));
          run.enter(Milestone.STAGING);
          run.failed(failure);
          run.enter(Milestone.DONE);
        });
  }

  @Test
  void anObserverThatThrowsAtAPhaseIsReportedOnceAndTheRunGoesOn() {
    RunObserver broken =
        new RunObserver() {
          @Override
          public void phase(RunInfo run, RunPhase phase) {
            throw new IllegalStateException(SECRET);
          }
        };
    Engine engine = Engine.named("yao").observedBy(broken);
    Runnable run =
        () ->
            assertThat(quotient.run(engine, new Object[] {6, 3}))
                .isEqualTo(Map.of("out0", 2, "out1", 2));
    assertThat(new Hearing().during(run))
        .filteredOn(line -> line.startsWith("WARNING"))
        .containsExactly(
            "WARNING Sketch.run: the observer threw java.lang.IllegalStateException, ignored");
  }

  @Test
  void anObserverCanEndARunFromItsProgress() {
    RunObserver impatient =
        new RunObserver() {
          @Override
          public void progress(long done, long total) {
            throw new IllegalStateException("enough");
          }
        };
    assertThatThrownBy(
            () -> quotient.run(Engine.named("yao").observedBy(impatient), new Object[] {6, 3}))
        .hasStackTraceContaining("enough");
  }

  @Test
  void eachMilestoneIsAPhase() {
    assertThat(List.of(Milestone.values())).hasToString(List.of(RunPhase.values()).toString());
  }
}
