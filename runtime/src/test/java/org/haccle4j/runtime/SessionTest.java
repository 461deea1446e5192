package org.haccle4j.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Watcher;
import org.haccle4j.internal.plan.testing.Sketch;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.link.CompiledEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
  private static final String[] THREE = {"alice", "bob", "carol"};

  /** Alice learns the sum of all, times a public factor; bob the quotient, which can fault. */
  private static CompiledEntry program(Op combine, String... parties) {
    Sketch sketch = new Sketch(parties);
    Graph graph = sketch.graph;
    int[] own =
        IntStream.range(0, parties.length).map(p -> sketch.input(ScalarType.INT, p)).toArray();
    int factor = sketch.input(ScalarType.INT, Circuit.Input.PUBLIC);
    sketch.faultIf(graph.binary(Op.EQ, own[1], graph.constant(32, 0)));
    int all = Arrays.stream(own).reduce((x, y) -> graph.binary(combine, x, y)).orElseThrow();
    sketch.output(ScalarType.INT, graph.binary(Op.MUL, all, factor), 0);
    return entry(
        sketch.output(ScalarType.INT, graph.binary(Op.DIV, own[0], own[1]), 1), Spec.DEFAULT);
  }

  /** The result, or what was thrown; {@code values} has every party's input, then the factor. */
  private static Object play(CompiledEntry entry, Session session, int party, Integer... values) {
    Object[] arguments = new Object[values.length];
    arguments[party] = values[party];
    arguments[values.length - 1] = values[values.length - 1];
    try {
      return entry.runAs(session, session.party(), arguments);
    } catch (RuntimeException e) {
      return e;
    }
  }

  @Test
  void servesManyRunsWithPrivateOutputsAndFaults() throws IOException {
    CompiledEntry three = program(Op.ADD, THREE);
    CompiledEntry two = program(Op.ADD, "alice", "bob");
    try (Loopback network = new Loopback(THREE)) {
      List<Session> sessions = network.connectAll(builder -> builder);

      assertThat(Parallel.each(3, p -> play(three, sessions.get(p), p, 20, 4, 1, -2)))
          .containsExactly(Map.of("out0", -50), Map.of("out1", 5), null);

      List<Object> faulted = Parallel.each(3, p -> play(three, sessions.get(p), p, 20, 0, 1, 1));
      assertThat(faulted.subList(0, 2)).hasOnlyElementsOfType(ProgramFault.class);
      assertThat(faulted.get(2)).isNull();

      assertThat((Throwable) play(two, sessions.get(2), 0, 1, 1, 1))
          .hasMessage("Sketch.run is among alice, bob, and this party is carol.");
      assertThat(Parallel.each(2, p -> play(two, sessions.get(p), p, 9, 3, 10)))
          .containsExactly(Map.of("out0", 120), Map.of("out1", 3));
    }
  }

  private static CompiledEntry sumUnder(Spec spec) {
    Sketch sketch = new Sketch("alice", "bob");
    int sum =
        sketch.graph.binary(
            Op.ADD, sketch.input(ScalarType.INT, 0), sketch.input(ScalarType.INT, 1));
    int total =
        sketch.graph.binary(Op.ADD, sum, sketch.input(ScalarType.INT, Circuit.Input.PUBLIC));
    return entry(sketch.output(ScalarType.INT, total, 0), spec);
  }

  private static CompiledEntry entry(Sketch sketch, Spec spec) {
    try {
      return CompiledEntry.withoutClasses(sketch.resource(spec));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aSessionTakesTheProtocolThatTheSpecNames() throws IOException {
    CompiledEntry entry = sumUnder(Spec.DEFAULT.withBackend("gmw"));
    try (Loopback network = new Loopback("alice", "bob")) {
      List<Session> sessions = network.connectAll(builder -> builder);
      // Only gmw makes triples: one for each carry of the sum of three.
      assertThat(Parallel.each(2, p -> entry.prepare(sessions.get(p), Map.of())))
          .allMatch(triples -> triples > 0);
    }
  }

  @Test
  void aSessionRefusesASpecThatItDoesNotMeetAndComparesTheOthers() throws IOException {
    Spec malicious = Spec.DEFAULT.withSecurity(Adversary.MALICIOUS, Corrupt.ONE);
    Spec served = Spec.DEFAULT.withServers(Spec.numberedServers(2));
    Spec stricter = Spec.DEFAULT.withSecurity(Adversary.SEMI_HONEST, Corrupt.ALL_BUT_ONE);
    try (Loopback network = new Loopback("alice", "bob")) {
      List<Session> sessions = network.connectAll(builder -> builder);

      assertThat((Throwable) play(sumUnder(malicious), sessions.get(0), 0, 1, 2, 3))
          .isInstanceOf(EngineException.class)
          .hasMessageContaining("[haccle:backend]", "malicious");
      assertThat((Throwable) play(sumUnder(served), sessions.get(0), 0, 1, 2, 3))
          .hasMessageContaining("servers compute");
      assertThat(Parallel.each(2, p -> play(sumUnder(stricter), sessions.get(p), p, 1, 2, 3)))
          .containsExactly(Map.of("out0", 6), null);

      List<Spec> specs = List.of(stricter, Spec.DEFAULT);
      assertThat(Parallel.each(2, p -> play(sumUnder(specs.get(p)), sessions.get(p), p, 1, 2, 3)))
          .hasOnlyElementsOfType(ProtocolAbortedException.class)
          .anyMatch(thrown -> thrown.toString().contains("another spec"));
    }
  }

  @Test
  void preparedTriplesServeOneRunAndNoMore() throws IOException {
    CompiledEntry entry = program(Op.ADD, "alice", "bob");
    Map<String, List<Long>> bytes = Map.of("alice", new ArrayList<>(), "bob", new ArrayList<>());
    RunObserver counter =
        new RunObserver() {
          @Override
          public void finished(String party, Traffic traffic) {
            bytes.get(party).add(traffic.bytesSent() + traffic.bytesReceived());
          }
        };
    try (Loopback network = new Loopback("alice", "bob")) {
      List<Session> sessions = network.connectAll(b -> b.protocol("gmw").observer(counter));
      long triples = Parallel.each(2, p -> entry.prepare(sessions.get(p), Map.of())).get(0);
      for (int run = 0; run < 2; run++) {
        assertThat(Parallel.each(2, p -> play(entry, sessions.get(p), p, 9, 3, 10)))
            .containsExactly(Map.of("out0", 120), Map.of("out1", 3));
      }
      // A triple takes two transfers of 16 bytes each.
      assertThat(bytes.get("alice").get(1)).isLessThan(5 * triples);
      assertThat(bytes.get("alice").get(2)).isGreaterThan(30 * triples);
    }
  }

  @Test
  void theRandomInputIsNewInEachRunAndTheSameForAll() throws IOException {
    Sketch sketch = new Sketch("alice", "bob");
    sketch.output(ScalarType.LONG, sketch.input(ScalarType.LONG, Circuit.Input.RANDOM), 0, 1);
    CompiledEntry entry = entry(sketch, Spec.DEFAULT);
    try (Loopback network = new Loopback("alice", "bob")) {
      List<Session> sessions = network.connectAll(builder -> builder);
      Supplier<List<Object>> draw =
          () -> Parallel.each(2, p -> entry.runAs(sessions.get(p), THREE[p], new Object[1]));
      List<Object> first = draw.get();
      assertThat(first.get(0)).isEqualTo(first.get(1)).isNotEqualTo(draw.get().get(0));
    }
  }

  @Test
  void differencesStopTheRunBeforeAnySecretMoves() throws IOException {
    CompiledEntry sum = program(Op.ADD, "alice", "bob");
    assertStops(sum, program(Op.SUB, "alice", "bob"), 1, "yao", "has another program");
    assertStops(sum, sum, 2, "yao", "has other public inputs");
    assertStops(sum, sum, 1, "gmw", "has another protocol");
  }

  /** The last comparison finds this difference, so whatever else was sent would be counted. */
  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void partiesWithOtherGatesSendEachOtherOnlyHashes(String protocol) {
    List<Mesh> meshes = Mesh.inMemory(List.of("alice", "bob"));
    List<CompiledEntry> entries =
        List.of(program(Op.ADD, "alice", "bob"), program(Op.SUB, "alice", "bob"));
    List<Object> results =
        Parallel.each(
            2,
            p ->
                play(
                    entries.get(p),
                    new OpenSession(
                        new Line(
                            meshes.get(p),
                            Map.of(),
                            new Line.Settings(protocol, 0, Watcher.NONE, ForUsers::failure))),
                    p,
                    7,
                    7,
                    1));
    assertThat(results).hasOnlyElementsOfType(ProtocolAbortedException.class);
    assertThat(meshes).map(mesh -> mesh.traffic().bytesSent()).containsOnly(7L * 32);
  }

  private static void assertStops(
      CompiledEntry alice, CompiledEntry bob, int bobsFactor, String bobsProtocol, String complaint)
      throws IOException {
    try (Loopback network = new Loopback("alice", "bob")) {
      Future<Object> bobs =
          Parallel.start(
              () ->
                  play(
                      bob,
                      network.connect(network.builder(1).protocol(bobsProtocol)),
                      1,
                      7,
                      7,
                      bobsFactor));
      Session session = network.connect(network.builder(0));
      assertThat((Throwable) play(alice, session, 0, 7, 7, 1))
          .isInstanceOf(ProtocolAbortedException.class)
          .hasMessageContainingAll("bob " + complaint, "No secret was sent");
      assertThat((Throwable) Parallel.await(bobs)).hasMessageContaining("alice " + complaint);
      assertThat(play(alice, session, 0, 7, 7, 1)).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aStalledPeerIsNamedByAll() throws IOException {
    CompiledEntry entry = program(Op.ADD, THREE);
    try (Loopback network = new Loopback(THREE)) {
      List<Session> sessions = network.connectAll(b -> b.timeout(Duration.ofSeconds(1)));
      assertLost("carol", Parallel.each(2, p -> play(entry, sessions.get(p), p, 1, 1, 1, 1)));
    }
  }

  @Test
  void aDeadPeerIsNamedByAll() throws IOException {
    CompiledEntry entry = program(Op.ADD, THREE);
    try (Loopback network = new Loopback(THREE)) {
      List<Session> sessions = network.connectAll(b -> b.timeout(Duration.ofDays(1)));
      sessions.get(2).close();
      assertLost("carol", Parallel.each(2, p -> play(entry, sessions.get(p), p, 1, 1, 1, 1)));
    }
  }

  private static void assertLost(String peer, List<Object> results) {
    assertThat(results)
        .map(result -> ((PeerUnavailableException) result).peer())
        .containsExactly(peer, peer);
  }

  @Test
  void closingCancelsARunAndTellsThePeer() throws IOException {
    CompiledEntry entry = program(Op.ADD, "alice", "bob");
    try (Loopback network = new Loopback("alice", "bob")) {
      List<Session> sessions = new ArrayList<>();
      RunObserver canceller =
          new RunObserver() {
            @Override
            public void progress(long done, long total) {
              Parallel.await(Parallel.start(() -> catchThrowable(sessions.get(0)::close)));
            }
          };
      sessions.addAll(
          Parallel.each(
              2,
              p ->
                  network.connect(
                      network
                          .builder(p)
                          .protocol("gmw")
                          .observer(p == 0 ? canceller : RunObserver.NONE))));
      List<Object> results = Parallel.each(2, p -> play(entry, sessions.get(p), p, 1, 1, 1));
      assertThat((Throwable) results.get(0)).hasMessage("Cancelled: the session was closed.");
      assertThat((Throwable) results.get(1)).hasMessageStartingWith("alice aborted the run");
    }
  }
}
