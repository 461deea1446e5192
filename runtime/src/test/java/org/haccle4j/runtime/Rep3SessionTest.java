package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.testing.Sketch;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.link.CompiledEntry;
import org.junit.jupiter.api.Test;

/** Who plays in a session on {@code rep3}. */
class Rep3SessionTest {
  private static final Spec NAMED = Spec.DEFAULT.withBackend("rep3");
  private static final List<String> PARTIES = List.of("alice", "bob", "carol", "dave");

  /** All parties learn the public input divided by the product of theirs, which can fault. */
  private static CompiledEntry quotient(int parties, Spec spec) {
    Sketch sketch = new Sketch(PARTIES.subList(0, parties).toArray(String[]::new));
    Graph graph = sketch.graph;
    int product =
        IntStream.range(0, parties)
            .map(party -> sketch.input(ScalarType.INT, party))
            .reduce((x, y) -> graph.binary(Op.MUL, x, y))
            .orElseThrow();
    int dividend = sketch.input(ScalarType.INT, Circuit.Input.PUBLIC);
    sketch.faultIf(graph.binary(Op.EQ, product, graph.constant(32, 0)));
    Integer[] all = IntStream.range(0, parties).boxed().toArray(Integer[]::new);
    sketch.output(ScalarType.INT, graph.binary(Op.DIV, dividend, product), all);
    try {
      return CompiledEntry.withoutClasses(sketch.resource(spec));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The result, or what was thrown. Whoever has no input among the values helps. */
  private static Object play(CompiledEntry entry, Session session, Integer... values) {
    int party = PARTIES.subList(0, values.length - 1).indexOf(session.party());
    Object[] arguments = new Object[values.length];
    arguments[values.length - 1] = values[values.length - 1];
    try {
      if (party < 0) {
        entry.help(session, arguments);
        return "helped";
      }
      arguments[party] = values[party];
      return entry.runAs(session, session.party(), arguments);
    } catch (RuntimeException e) {
      return e;
    }
  }

  @Test
  void theOnlyOtherPeerHelpsAndHearsOfNoResultAndNoFault() throws IOException {
    CompiledEntry two = quotient(2, Spec.DEFAULT);
    Map<String, Long> received = new ConcurrentHashMap<>();
    RunObserver counter =
        new RunObserver() {
          @Override
          public void finished(String party, Traffic traffic) {
            received.put(party, traffic.bytesReceived());
          }
        };
    try (Loopback network = new Loopback("alice", "bob", "carol")) {
      List<Session> all = network.connectAll(b -> b.protocol("rep3").observer(counter));

      assertThat(two.prepare(all.get(0), Map.of())).isZero();
      assertThat(Parallel.each(3, p -> play(two, all.get(p), 2, 3, 42)))
          .containsExactly(Map.of("out0", 7), Map.of("out0", 7), "helped");

      List<Object> faulted = Parallel.each(3, p -> play(two, all.get(p), 2, 0, 42));
      assertThat(faulted.subList(0, 2)).hasOnlyElementsOfType(ProgramFault.class);
      assertThat(faulted.get(2)).isEqualTo("helped");
      // Alice and carol each get one party's input, but only alice two shares of 33 bits.
      assertThat(received.get("alice") - received.get("carol")).isEqualTo(2 * 5);

      CompiledEntry three = quotient(3, Spec.DEFAULT);
      assertThat(Parallel.each(3, p -> play(three, all.get(p), 2, 3, -1, 42)))
          .containsOnly(Map.of("out0", -7));
      CompiledEntry one = quotient(1, Spec.DEFAULT);
      assertThat(Parallel.each(3, p -> play(one, all.get(p), 2, 42)))
          .containsExactly(Map.of("out0", 21), "helped", "helped");
    }
  }

  @Test
  void ofSeveralPeersOnlyTheOneThatIsCalledSoHelps() throws IOException {
    CompiledEntry two = quotient(2, NAMED);
    try (Loopback network = new Loopback("alice", "bob", "helper-1", "carol")) {
      List<Session> all = network.connectAll(builder -> builder);

      assertRefused(play(two, all.get(3), 2, 3, 42), "helper-1, and this party is carol.");
      assertThat(Parallel.each(3, p -> play(two, all.get(p), 2, 3, 42)))
          .containsExactly(Map.of("out0", 7), Map.of("out0", 7), "helped");
    }
  }

  @Test
  void wrongNumbersAreRefusedAndLeaveTheSessionUsable() throws IOException {
    try (Loopback network = new Loopback("alice", "bob", "carol", "dave")) {
      List<Session> all = network.connectAll(builder -> builder);
      Session alice = all.get(0);

      for (Session session : all) {
        assertRefused(
            play(quotient(2, NAMED), session, 2, 3, 42),
            "That could be any of carol, dave. Use the name helper-1 in the peers file.");
      }
      assertRefused(
          play(quotient(4, NAMED), alice, 1, 1, 1, 1, 1), "rep3 takes three parties. Use gmw.");
      assertRefused(
          play(quotient(3, Spec.DEFAULT), all.get(3), 1, 1, 1, 1), "Only rep3 takes a helper");
      Spec strict = NAMED.withSecurity(Adversary.SEMI_HONEST, Corrupt.ALL_BUT_ONE);
      assertThat((Throwable) play(quotient(3, strict), alice, 1, 1, 1, 1))
          .isInstanceOf(EngineException.class)
          .hasMessageContaining("rep3 among 3 withstands 1 corrupt, and the spec asks for 2");

      CompiledEntry chosen = quotient(4, Spec.DEFAULT.withChoice("rep3", "For three servers."));
      assertThat(Parallel.each(4, p -> play(chosen, all.get(p), 1, 2, 3, 1, 42)))
          .containsOnly(Map.of("out0", 7));
    }
    try (Loopback network = new Loopback("alice", "bob")) {
      Session alice = network.connectAll(builder -> builder).get(0);
      assertRefused(play(quotient(2, NAMED), alice, 2, 3, 42), "Add helper-1 to the peers file");
    }
  }

  @Test
  void aPartyCannotHelpNorAHelperPlayAParty() throws IOException {
    CompiledEntry two = quotient(2, NAMED);
    Object[] arguments = {null, null, 42};
    try (Loopback network = new Loopback("alice", "bob", "carol")) {
      List<Session> all = network.connectAll(builder -> builder);

      assertRefused(catchThrowable(() -> two.help(all.get(0), arguments)), "and no helper.");
      assertRefused(
          catchThrowable(() -> two.runAs(all.get(2), "carol", arguments)), "this party is carol.");
    }
  }

  @Test
  void aHelperMustHaveThePublicInputs() throws IOException {
    CompiledEntry two = quotient(2, NAMED);
    try (Loopback network = new Loopback("alice", "bob", "carol")) {
      List<Session> all = network.connectAll(builder -> builder);
      List<Object> results = Parallel.each(3, p -> play(two, all.get(p), 2, 3, p < 2 ? 42 : 41));

      assertThat(results).hasOnlyElementsOfType(ProtocolAbortedException.class);
      assertThat(results.toString()).contains("has other public inputs. No secret was sent.");
    }
  }

  @Test
  void threePartiesStayOnGmwThoughTheirSpecAllowsRep3() throws IOException {
    CompiledEntry three = quotient(3, Spec.DEFAULT.withCorruptWritten(true));
    try (Loopback network = new Loopback("alice", "bob", "carol")) {
      List<Session> all = network.connectAll(builder -> builder);
      // Only gmw makes triples.
      assertThat(Parallel.each(3, p -> three.prepare(all.get(p), Map.of())))
          .allMatch(triples -> triples > 0);
    }
  }

  private static void assertRefused(Object result, String complaint) {
    assertThat((Throwable) result)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(complaint);
  }
}
