package org.haccle4j.internal.codegen.mpspdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MpSpdzBackendTest {
  private static final Spec MALICIOUS = Spec.DEFAULT.withSecurity(Adversary.MALICIOUS, Corrupt.ONE);
  private static final List<Op> BINARY =
      List.of(Op.ADD, Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.MUL, Op.XOR, Op.AND);
  private static final int[] WIDTHS = {1, 7, 32, 32, 32, 64};

  private final Graph graph = new Graph();
  private final List<Circuit.Input> inputs = new ArrayList<>();
  private final List<Circuit.Output> outputs = new ArrayList<>();

  private int input(int width, boolean signed, int supplier) {
    int node = graph.input(width, supplier);
    inputs.add(
        new Circuit.Input(
            "in" + inputs.size(),
            new Shape.Scalar(ScalarType.LONG, width, signed, false),
            supplier,
            node));
    return node;
  }

  private void output(int node, List<Integer> receivers) {
    Shape.Leaf leaf = new Shape.Scalar(ScalarType.LONG, graph.width(node), true, false);
    outputs.add(new Circuit.Output("out" + outputs.size(), leaf, receivers, node));
  }

  private Compilation compilation(int parties, Spec spec) {
    List<String> names = IntStream.range(0, parties).mapToObj(i -> "p" + i).toList();
    Circuit circuit =
        new Circuit(
            "T.m",
            names,
            List.of(),
            new Shape.Nothing(),
            graph,
            inputs,
            outputs,
            Circuit.NO_FAULT,
            List.of());
    return new Compilation(circuit, Options.DEFAULT).withSpec(spec);
  }

  /** Each receiver gets the simulator's value, and nobody else gets any. */
  private ClearMachine assertRight(int parties, Spec spec, Random random) throws IOException {
    Compilation compilation = compilation(parties, spec);
    long[] values =
        inputs.stream().mapToLong(in -> random.nextLong() >>> (64 - in.leaf().bits())).toArray();
    long[] expected = Simulator.run(compilation.circuit(), values).outputs();
    ClearMachine machine = new ClearMachine(compilation, values, random);
    int players = new MpSpdzBackend().deployment(compilation).players().size();
    Map<Integer, Map<Integer, Long>> wanted = new TreeMap<>();
    for (int i = 0; i < expected.length; i++) {
      List<Integer> members = outputs.get(i).receivers().stream().map(machine::memberOf).toList();
      for (int member :
          members.equals(IntStream.range(0, players).boxed().toList()) ? List.of(-1) : members) {
        wanted.computeIfAbsent(member, unused -> new TreeMap<>()).put(i, expected[i]);
      }
    }
    assertThat(machine.received).as(machine.source).isEqualTo(wanted);
    return machine;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("haccle.mpSpdzSeeds", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomCircuitGivesEachReceiverItsValue(int seed) throws IOException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int parties = 1 + random.nextInt(4);
    List<Integer> pool = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      pool.add(
          input(
              WIDTHS[random.nextInt(WIDTHS.length)],
              random.nextBoolean(),
              random.nextInt(parties + 4) % (parties + 2) - 2));
      pool.add(
          input(
              WIDTHS[random.nextInt(WIDTHS.length)],
              random.nextBoolean(),
              random.nextInt(parties)));
    }
    for (int i = 0; i < 40; i++) {
      pool.add(randomNode(pool, random));
    }
    for (int i = 0; i < 6; i++) {
      List<Integer> receivers =
          random.nextBoolean()
              ? IntStream.range(0, parties).boxed().toList()
              : List.of(random.nextInt(parties));
      output(pool.get(i < 4 ? pool.size() - 1 - i : random.nextInt(pool.size())), receivers);
    }
    Spec spec = random.nextBoolean() ? MALICIOUS : Spec.DEFAULT;
    assertRight(
        parties,
        spec.withServers(Spec.numberedServers(random.nextBoolean() ? 0 : 2 + random.nextInt(2))),
        random);
  }

  private int randomNode(List<Integer> pool, Random random) {
    int width = WIDTHS[1 + random.nextInt(WIDTHS.length - 1)];
    IntUnaryOperator any =
        bits -> {
          int node =
              pool.get(
                  random.nextBoolean()
                      ? pool.size() - 1 - random.nextInt(4)
                      : random.nextInt(pool.size()));
          Op op =
              graph.width(node) > bits
                  ? Op.TRUNCATE
                  : random.nextBoolean() ? Op.SIGN_EXTEND : Op.ZERO_EXTEND;
          return random.nextInt(9) == 0
              ? graph.constant(bits, random.nextLong() >> random.nextInt(64))
              : graph.convert(op, node, bits);
        };
    int a = any.applyAsInt(width);
    return switch (random.nextInt(12)) {
      case 0 -> graph.unary(random.nextBoolean() ? Op.NEG : Op.NOT, a);
      case 1 ->
          graph.binary(
              random.nextBoolean() ? Op.SHL : Op.SHR, a, graph.constant(8, random.nextInt(width)));
      case 2 -> graph.binary(Op.LT, a, any.applyAsInt(width));
      case 3, 4 -> graph.mux(any.applyAsInt(1), a, any.applyAsInt(width));
      default -> graph.binary(BINARY.get(random.nextInt(BINARY.size())), a, any.applyAsInt(width));
    };
  }

  @Test
  void aMatrixProductIsOneVectorStepInTheRing() throws IOException {
    int n = 8;
    int[] a = IntStream.range(0, n * n).map(i -> input(32, true, 0)).toArray();
    int[] b = IntStream.range(0, n * n).map(i -> input(32, true, 1)).toArray();
    for (int cell = 0; cell < n * n; cell++) {
      int sum = graph.constant(32, 0);
      for (int k = 0; k < n; k++) {
        sum =
            graph.binary(
                Op.ADD, sum, graph.binary(Op.MUL, a[cell / n * n + k], b[k * n + cell % n]));
      }
      output(sum, List.of(0, 1));
    }
    assertThat(assertRight(2, Spec.DEFAULT, new Random(1)).source)
        .contains("machine.sums(64, 8, 0)")
        .doesNotContain("gates", "to_bits");
  }

  @Test
  void aMaximumStaysOnBits() throws IOException {
    int best = input(32, true, 0);
    for (int party = 1; party < 3; party++) {
      int bid = input(32, true, party);
      best = graph.mux(graph.binary(Op.LT, best, bid), bid, best);
    }
    output(best, List.of(0, 1, 2));
    assertThat(assertRight(3, Spec.DEFAULT, new Random(1)).source)
        .contains("gates")
        .doesNotContain("sums", "to_ring");
  }

  @Test
  void aLongChainThroughBothDomainsIsALoop() throws IOException {
    int value = input(64, true, 0);
    int factor = input(64, true, 1);
    for (int i = 0; i < 60; i++) {
      value = graph.binary(Op.MUL, value, factor);
      value = graph.binary(Op.XOR, value, graph.binary(Op.USHR, value, graph.constant(8, 29)));
    }
    output(value, List.of(0));
    String source = assertRight(2, Spec.DEFAULT, new Random(1)).source;
    assertThat(source).contains("@for_range", "to_bits", "to_ring");
    assertThat(source.lines().count()).isLessThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "2, SEMI_HONEST, 1, 0, semi2k",
    "3, SEMI_HONEST, 1, 0, replicated-ring",
    "3, SEMI_HONEST, 2, 0, semi2k",
    "20, SEMI_HONEST, 1, 0, replicated-ring",
    "20, SEMI_HONEST, 19, 0, semi2k",
    "3, SEMI_HONEST, 1, 2, semi2k",
    "2, MALICIOUS, 1, 0, spdz2k",
    "3, MALICIOUS, 1, 0, malicious-rep-ring",
    "3, MALICIOUS, 2, 0, spdz2k",
    "3, MALICIOUS, 1, 3, spdz2k"
  })
  void theSpecPicksTheProtocol(
      int parties, Adversary adversary, int corrupt, int servers, String protocol)
      throws IOException {
    output(input(32, true, 0), List.of(1));
    Spec spec =
        Spec.DEFAULT
            .withSecurity(adversary, Corrupt.of(corrupt))
            .withServers(Spec.numberedServers(servers));
    assertThat(assertRight(parties, spec, new Random(1)).protocol()).isEqualTo(protocol);
  }

  @Test
  void fewerProvidersThanTheLeastSubmissionsAreRefused() {
    output(input(32, true, 0), List.of(1));
    Spec spec =
        new Spec(
            Adversary.MALICIOUS,
            Corrupt.ONE,
            List.of("x", "y"),
            2,
            Spec.Network.LAN,
            Map.of(),
            null);
    assertThat(Engines.refusal("mp-spdz", compilation(2, spec)))
        .get()
        .asString()
        .contains("2 submissions");
  }
}
