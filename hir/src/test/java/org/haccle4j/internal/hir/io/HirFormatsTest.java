package org.haccle4j.internal.hir.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.CircuitBuilder;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Verifier;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.RandomGraph;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

class HirFormatsTest {
  private static final int HEADER = 16;

  @Test
  void textShowsOwnersRangesAndLines() throws IOException {
    StringBuilder text = new StringBuilder();
    HirText.write(sample(), text);
    assertThat(text.toString().replaceAll(" +", " "))
        .isEqualTo(
            """
            haccle-hir 1
            circuit Test.run
            parties p0, p1, p2

            %0: i8 = input in[0] ; {p0}
            %1: i8 = input in[1] ; {p1}
            %2: i8 = input in[2] ; {p2}
            %4: i8 = and %0, 7 ; {p0} [0, 7] Test.java:3
            %5: i8 = select %4, %1, %2, %0 ; {p0..p2} Test.java:3
            %6: i1 = lt %1, %2 ; {p1, p2} Test.java:4

            output result[0] = %5 to {p0}
            fault %6
            site %6 ArithmeticException ; Test.java:4
            """);
  }

  @Test
  void scatteredOwnersKeepLinesShort() throws IOException {
    CircuitBuilder builder = new CircuitBuilder();
    int[] inputs = builder.inputs(400, 8);
    int sum = inputs[0];
    for (int i = 2; i < inputs.length; i += 2) {
      sum = builder.graph().binary(Op.ADD, sum, inputs[i]);
    }
    StringBuilder text = new StringBuilder();
    HirText.write(builder.build(sum), text);
    assertThat(text.toString().lines().filter(line -> line.startsWith("%")))
        .allMatch(line -> line.length() < 120);
    assertThat(text).contains("among {p0, p2..");
  }

  @Test
  void storedCircuitsComeBackAndStopAtTheirEnd() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      RandomGraph random = new RandomGraph(seed, 40);
      Circuit circuit = random.circuit(8);
      byte[] bytes = bytes(circuit);
      InputStream in = new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length + 3));
      Circuit read = (Circuit) HirCodec.read(in);
      assertThat(in.available()).isEqualTo(3);
      assertThat(Simulator.run(read, random.inputs(0)).outputs())
          .isEqualTo(Simulator.run(circuit, random.inputs(0)).outputs());
    }
  }

  @Test
  void everyKindOfShapeIsKept() throws IOException {
    Graph graph = new Graph();
    Shape.Leaf colour = new Shape.Ordinal("Colour", List.of("RED", "GRÜN", "BLUE"));
    Shape tuple = new Shape.Tuple("Pick", List.of(new Shape.Named("colour", colour)));
    Circuit.Input input =
        new Circuit.Input("pick.colour", colour, Graph.RANDOM, graph.input(2, Graph.RANDOM));
    Circuit circuit =
        new Circuit(
            "A.b",
            List.of("alice"),
            List.of(new Shape.Named("pick", tuple)),
            new Shape.Nothing(),
            graph,
            List.of(input),
            List.of(),
            Circuit.NO_FAULT,
            List.of());
    for (Circuit original : List.of(circuit, sample())) {
      Circuit read = read(bytes(original));
      assertThat(read).usingRecursiveComparison().ignoringFields("graph").isEqualTo(original);
      assertThat(bytes(read)).isEqualTo(bytes(original));
    }
  }

  @Test
  void wrongFilesGetClearErrors() throws IOException {
    byte[] good = bytes(sample());
    byte[] newer = good.clone();
    newer[7] = 9;
    byte[] damaged = good.clone();
    damaged[HEADER + 5] ^= 1;
    assertThatThrownBy(() -> read(new byte[40])).hasMessageContaining("not a stored HIR circuit");
    assertThatThrownBy(() -> read(newer)).hasMessageContaining("version 9");
    assertThatThrownBy(() -> read(damaged)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(Arrays.copyOf(good, good.length - 1)))
        .hasMessageContaining("cut short");
  }

  @Test
  void aChangedBodyWithAGoodChecksumIsRefusedOrRuns() throws IOException {
    byte[] good = bytes(sample());
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes = good.clone();
      bytes[random.nextInt(HEADER, bytes.length)] =
          (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
      CRC32 crc = new CRC32();
      crc.update(bytes, HEADER, bytes.length - HEADER);
      ByteBuffer.wrap(bytes).putInt(HEADER - 4, (int) crc.getValue());
      try {
        Circuit circuit = read(bytes);
        assertThat(Simulator.run(circuit, new long[3]).outputs()).hasSize(1);
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("not valid");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void theVerifierNamesWhatIsWrong() {
    Circuit good = sample();
    Circuit.Output output = good.outputs().get(0);
    assertThatThrownBy(() -> Verifier.verify(withOutput(good, output.receivers(), good.fault())))
        .hasMessageContaining("result[0] has the wrong width");
    assertThatThrownBy(() -> Verifier.verify(withOutput(good, List.of(3), output.node())))
        .hasMessageContaining("goes to no party");
    good.graph().input(8, 0);
    assertThatThrownBy(() -> Verifier.verify(good)).hasMessageContaining("has no input");
  }

  private static Circuit withOutput(Circuit c, List<Integer> receivers, int node) {
    Circuit.Output old = c.outputs().get(0);
    List<Circuit.Output> outputs =
        List.of(new Circuit.Output(old.path(), old.leaf(), receivers, node));
    return new Circuit(
        c.name(),
        c.parties(),
        c.parameters(),
        c.result(),
        c.graph(),
        c.inputs(),
        outputs,
        c.fault(),
        c.faultSites());
  }

  private static Circuit sample() {
    CircuitBuilder builder = new CircuitBuilder();
    Graph graph = builder.graph();
    int[] in = builder.inputs(3, 8);
    graph.at("Test.java", 3);
    int chosen =
        graph.select(
            graph.binary(Op.AND, in[0], graph.constant(8, 7)), new int[] {in[1], in[2], in[0]});
    graph.at("Test.java", 4);
    builder.faultIf(graph.binary(Op.LT, in[1], in[2]), "ArithmeticException", 4);
    return builder.build(chosen);
  }

  private static byte[] bytes(Circuit circuit) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    HirCodec.write(circuit, out);
    return out.toByteArray();
  }

  private static Circuit read(byte[] bytes) throws IOException {
    return (Circuit) HirCodec.read(new ByteArrayInputStream(bytes));
  }
}
