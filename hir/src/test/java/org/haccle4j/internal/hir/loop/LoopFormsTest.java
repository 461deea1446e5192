package org.haccle4j.internal.hir.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Verifier;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.io.HirText;
import org.haccle4j.internal.hir.sim.Simulator;
import org.junit.jupiter.api.Test;

/** A circuit with loops as a run, a flat circuit, text and bytes. */
class LoopFormsTest {
  private static final int HEADER = 16;
  private static final int HUGE = 300_000_000;

  private final LoopCircuit orders = Orders.circuit(2);

  @Test
  void leavesInterleaveAndExtendByTheirSigns() {
    long[] leaves = {-2, 15, 3, 2, 4, 3, 5, 4, 6, 5, 7, 16 + 6};
    for (Hir hir : List.of(orders, Expander.expand(orders))) {
      assertThat(Simulator.run(hir, leaves).outputs())
          .containsExactly(Integer.toUnsignedLong(-30), 6, 12, 20, 30, 42);
    }
  }

  @Test
  void aLateFaultZeroesEveryOutput() {
    long[] leaves = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0};
    for (Hir hir : List.of(orders, Expander.expand(orders))) {
      Simulator.Result result = Simulator.run(hir, leaves);
      assertThat(result.outputs()).containsOnly(0);
      assertThat(result.site().kind()).isEqualTo("IllegalArgumentException");
    }
  }

  @Test
  void theCheckingRunFindsARangeThatDoesNotHold() {
    LoopBuilder b = new LoopBuilder();
    int in = b.input(LoopBuilder.ALICE, 8, 1);
    b.claim(in, new LoopBuilder.Claim(Graph.SEVERAL, 0, 9));
    b.store(b.output(8, 1), b.load(in));
    assertThat(Simulator.runCheckingRanges(b.build(), new long[] {9}).outputs()).containsExactly(9);
    assertThatThrownBy(() -> Simulator.runCheckingRanges(b.build(), new long[] {10}))
        .hasMessageContaining("left its range, 0 to 9");
  }

  @Test
  void theFlatCircuitNamesEachLeafAndItsParty() {
    Circuit flat = Expander.expand(orders);
    Verifier.verify(flat);
    assertThat(flat.inputs().get(9))
        .isEqualTo(new Circuit.Input("orders[2][0].count", Orders.COUNT, 2, 9));
    assertThat(flat.outputs().get(3).path()).isEqualTo("result[1][1]");
    assertThat(flat.outputs().get(3).receivers()).containsExactly(1);
    assertThat(flat.faultSites()).hasSize(6).allMatch(site -> flat.graph().line(site.node()) == 5);
  }

  @Test
  void aCircuitThatIsTooLargeIsNotExpanded() {
    assertThatThrownBy(() -> Expander.expand(Orders.circuit(HUGE)))
        .isInstanceOf(Expander.TooLarge.class)
        .hasMessageContainingAll("Shop.costs", "the limit is 10,000,000");
  }

  @Test
  void textShowsColumnsAndLoops() throws IOException {
    StringBuilder text = new StringBuilder();
    HirText.write(orders, text);
    assertThat(text.toString().replaceAll(" +;", " ;"))
        .isEqualTo(
            """
            haccle-hir 2
            circuit Shop.costs
            parties buyer0, buyer1, buyer2

            input @0 = orders[][].price from {each of buyer0..buyer2}
            input @1 = orders[][].count from {each of buyer0..buyer2}

            column @0: i32[6]
            column @1: i32[6]
            column @2: i32[6]
            for %0 < 6 { ; Shop.java:4
              %1: i32 = load @0[%0] ; several [-128, 127] Shop.java:5
              %2: i32 = load @1[%0] ; several [0, 15] Shop.java:5
              %4: i1 = eq %2, 0 ; several Shop.java:5
              %5: i32 = mul %1, %2 ; several [-1920, 1905] Shop.java:6
              fault %4 IllegalArgumentException ; Shop.java:5
              store @2[%0] = %5
            }

            output result[][] = @2 to {each of buyer0..buyer2}
            """);
  }

  @Test
  void theStoredFormFollowsTheSourceAndNotTheData() throws IOException {
    byte[] bytes = bytes(Orders.circuit(HUGE));
    assertThat(bytes).hasSizeLessThan(500).isEqualTo(bytes(read(bytes)));
    assertThat(read(bytes).signature().outputLeaves()).isEqualTo(Orders.BUYERS * HUGE);
  }

  @Test
  void onlyLoopsNeedTheSecondVersion() throws IOException {
    byte[] flat = bytes(Expander.expand(orders));
    assertThat(flat[7]).isEqualTo((byte) 1);
    assertThat(bytes(orders)[7]).isEqualTo((byte) 2);
    assertThat(read(flat).signature().parameters()).isEqualTo(orders.signature().parameters());
  }

  @Test
  void aChangedBodyWithAGoodChecksumIsRefusedOrRuns() throws IOException {
    byte[] good = bytes(orders);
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
        Hir hir = read(bytes);
        assertThat(Simulator.run(hir, new long[12]).outputs()).hasSize(6);
        Verifier.verify(Expander.expand(hir));
        HirText.write(hir, new StringBuilder());
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("not valid");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  private static byte[] bytes(Hir hir) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    HirCodec.write(hir, out);
    return out.toByteArray();
  }

  private static Hir read(byte[] bytes) throws IOException {
    return HirCodec.read(new ByteArrayInputStream(bytes));
  }
}
