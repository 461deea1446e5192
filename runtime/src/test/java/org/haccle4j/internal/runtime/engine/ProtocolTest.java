package org.haccle4j.internal.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.plan.testing.Sketch;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Progress;
import org.haccle4j.internal.protocols.executor.Protocol;
import org.haccle4j.internal.protocols.gmw.Gmw;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.party.Triples;
import org.haccle4j.internal.protocols.yao.Yao;
import org.haccle4j.internal.runtime.testing.Parallel;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
  private static Driver driver(String name) {
    return Drivers.named(name);
  }

  /** One party gets a helper; three on yao, and nine on gmw, get servers. */
  @ParameterizedTest
  @CsvSource({
    "yao,1", "yao,2", "yao,3", "gmw,1", "gmw,2", "gmw,4", "gmw,9", "rep3,1", "rep3,2", "rep3,3",
    "rep3,4"
  })
  void agreesWithTheSimulator(String engine, int parties) {
    Random random = new Random(parties);
    Sketch sketch = Sketch.random(random, parties);
    long[] inputs = sketch.inputs(random);
    inputs[inputs.length - 1] |= 1;
    sketch.assertAgrees(driver(engine), inputs);
    if (parties == 2 || parties == 3) {
      inputs[inputs.length - 1] = 0;
      sketch.assertAgrees(driver(engine), inputs);
    }
  }

  /** More inputs than one batch of transfers, and more triples than are sent ahead. */
  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void streamsALargeCircuitAndReportsProgress(String engine) {
    Sketch sketch = new Sketch("a", "b");
    for (int i = 0; i < 270; i++) {
      int x = sketch.input(ScalarType.LONG, 0);
      int y = sketch.input(ScalarType.LONG, 1);
      sketch.output(
          ScalarType.LONG, sketch.graph.binary(i % 6 == 0 ? Op.MUL : Op.ADD, x, y), i % 2);
    }
    List<Long> remaining = new ArrayList<>();
    Map<String, Traffic> traffic = new TreeMap<>();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void progress(long done, long total) {
            remaining.add(total - done);
          }

          @Override
          public void finished(String party, Traffic cost) {
            traffic.put(party, cost);
          }
        };
    long[] inputs = sketch.inputs(new Random(1));
    Outcome outcome =
        ((Runner) Engine.named(engine).observedBy(observer))
            .run("Sketch.run", sketch::compilation, () -> inputs)
            .outcome();

    assertThat(((Outcome.Values) outcome).outputs())
        .isEqualTo(Simulator.run(sketch.circuit(), inputs).outputs());
    assertThat(remaining)
        .hasSizeGreaterThan(5)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0L);
    assertThat(traffic.get("a").bytesSent())
        .isPositive()
        .isEqualTo(traffic.get("b").bytesReceived());
  }

  @ParameterizedTest
  @CsvSource({"yao,0", "yao,1", "gmw,0", "gmw,1"})
  void aPartyThatIsNoReceiverIsSentNothingOfTheResult(String name, int receiver) {
    Protocol protocol = name.equals("yao") ? new Yao() : new Gmw();
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    List<long[]> received =
        Parallel.each(
            2,
            self -> {
              Committee committee = new Player(meshes.get(self)).committee(List.of("a", "b"));
              committee.makeKeys(true);
              long[] bytes = new long[2];
              for (int outputs = 0; outputs < 2; outputs++) {
                var before = meshes.get(self).traffic();
                Compilation program = exclusiveOr(outputs, receiver);
                long[] inputs = self == 0 ? new long[] {6, 0} : new long[] {0, 3};
                Computation.Opened outcome =
                    new Computation(committee, protocol, program.plan(), Progress.Listener.NONE)
                        .amongOwners(inputs, List.of());
                assertThat(Arrays.stream(outcome.outputs()).sum())
                    .isEqualTo(self == receiver ? 5L * outputs : 0);
                bytes[outputs] = meshes.get(self).traffic().since(before).bytesReceived();
              }
              return bytes;
            });
    // The same program with and without its result: only the receiver can tell them apart.
    assertThat(received.get(receiver)[1]).isEqualTo(received.get(receiver)[0] + Long.BYTES);
    assertThat(received.get(1 - receiver)[1]).isEqualTo(received.get(1 - receiver)[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yao", "gmw"})
  void serversGetFreshSharesEvenOfAConstant(String name) {
    Protocol protocol = name.equals("yao") ? new Yao() : new Gmw();
    Sketch sketch = new Sketch("client");
    int input = sketch.input(ScalarType.LONG, 0);
    sketch
        .output(ScalarType.LONG, sketch.graph.constant(64, 42), 0)
        .output(ScalarType.LONG, input, 0);
    Compilation program = sketch.compilation();
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    List<List<long[]>> shares =
        Parallel.each(
            2,
            self -> {
              Committee servers = new Player(meshes.get(self)).committee(List.of("a", "b"));
              Computation run =
                  new Computation(servers, protocol, program.plan(), Progress.Listener.NONE);
              long[] own = {self == 0 ? 12 : 10};
              return List.of(run.onShares(own), run.onShares(own));
            });
    for (int run = 0; run < 2; run++) {
      assertThat(shares.get(0).get(run)[0] ^ shares.get(1).get(run)[0]).isEqualTo(42);
      assertThat(shares.get(0).get(run)[1] ^ shares.get(1).get(run)[1]).isEqualTo(6);
    }
    assertThat(shares.get(0).get(0))
        .doesNotContain(shares.get(0).get(1)[0], shares.get(0).get(1)[1]);
  }

  @Test
  void labelsTakeMemoryByTheCircuitsWidthAndNotItsLength() {
    assertThat(labelsForChainOf(200)).isLessThan(labelsForChainOf(20) * 3 / 2).isLessThan(5_000);
  }

  private static int labelsForChainOf(int products) {
    Sketch sketch = new Sketch("a", "b");
    int x = sketch.input(ScalarType.INT, 0);
    int y = sketch.input(ScalarType.INT, 1);
    for (int i = 0; i < products; i++) {
      x = sketch.graph.binary(Op.XOR, sketch.graph.binary(Op.MUL, x, y), y);
    }
    return Schedule.inWindows(sketch.output(ScalarType.INT, x, 0).compilation().bits(), 1 << 14)
        .slots();
  }

  @Test
  void noTripleIsHandedOutTwice() {
    long[] bits = new Random(3).longs(6).toArray();
    Triples triples = new Triples();
    BitSet handedOut = new BitSet();
    int at = 0;
    for (int half = 0; half < 2; half++) {
      long[] part = Arrays.copyOfRange(bits, 3 * half, 3 * half + 3);
      triples.add(new Triples.Batch(part, part, part));
      for (int count : half == 0 ? new int[] {1, 64, 70} : new int[] {130, 119}) {
        BitSet taken = BitSet.valueOf(triples.take(count).c());
        assertThat(taken.length()).isLessThanOrEqualTo(count);
        for (int i = 0; i < count; i++) {
          handedOut.set(at++, taken.get(i));
        }
      }
    }
    assertThat(handedOut).isEqualTo(BitSet.valueOf(bits));
    assertThatThrownBy(() -> triples.take(1)).isInstanceOf(IllegalStateException.class);
  }

  private static Compilation exclusiveOr(int outputs, int receiver) {
    Sketch sketch = new Sketch("a", "b");
    int both =
        sketch.graph.binary(
            Op.XOR, sketch.input(ScalarType.LONG, 0), sketch.input(ScalarType.LONG, 1));
    for (int i = 0; i < outputs; i++) {
      sketch.output(ScalarType.LONG, both, receiver);
    }
    return sketch.compilation();
  }
}
