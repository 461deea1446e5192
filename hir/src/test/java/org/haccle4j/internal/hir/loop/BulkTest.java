package org.haccle4j.internal.hir.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.fixtures.TableBuilder;
import org.haccle4j.internal.hir.io.HirCodec;
import org.haccle4j.internal.hir.io.HirText;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.protocol.ProtocolChecker;
import org.haccle4j.internal.hir.protocol.ProtocolHir;
import org.haccle4j.internal.hir.protocol.ProtocolLowering;
import org.haccle4j.internal.hir.protocol.ProtocolTypeError;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.hir.spec.Spec;
import org.junit.jupiter.api.Test;

/** The statements on whole columns, as the simulator, the verifier and the passes see them. */
class BulkTest {
  private final TableBuilder tables = new TableBuilder();
  private final LoopBuilder b = tables.loops;
  private final int keys = b.input(LoopBuilder.ALICE, 8, 4);
  private final int values = b.input(LoopBuilder.BOB, 8, 4, 3, false);

  @Test
  void anOrderIsStableAndAMoveBackUndoesIt() {
    int order = tables.order(keys);
    tables.reveal(tables.move(order, values, false));
    tables.reveal(tables.move(order, values, true));

    assertThat(Simulator.run(b.build(), new long[] {7, 3, 7, 255, 0, 1, 2, 3}).outputs())
        .containsExactly(3, 1, 0, 2, 2, 1, 3, 0);
  }

  @Test
  void aLookupFindsTheLastValidRow() {
    int valid = b.input(LoopBuilder.ALICE, 1, 4);
    int asked = b.input(LoopBuilder.BOB, 8, 3);
    tables.lookUp(keys, valid, List.of(values), asked).writes().forEach(tables::reveal);
    long[] leaves = {7, 7, 7, 3, 1, 2, 3, 4, 1, 1, 0, 0, 3, 7, 9};

    assertThat(Simulator.run(b.build(), leaves).outputs()).containsExactly(0, 1, 0, 0, 2, 0);
  }

  @Test
  void onlyAMoveReadsAnOrder() {
    b.load(tables.order(keys));
    assertRefused("only a move may follow");
  }

  @Test
  void aMoveNeedsAnOrder() {
    tables.move(b.column(32, 4), values, false);
    assertRefused("is no order");
  }

  @Test
  void aResultIsNeverStoredTo() {
    b.store(tables.move(tables.order(keys), values, false), b.load(keys));
    assertRefused("set as a whole, and stored to");
  }

  @Test
  void aResultServesNoPort() {
    b.add(new Statement.Move(tables.order(keys), values, b.output(8, 4), false));
    assertRefused("is in use before");
  }

  @Test
  void aResultBelongsToItsStatementsBlock() {
    int order = tables.order(keys);
    int to = b.column(8, 4);
    b.loop(2, i -> b.add(new Statement.Move(order, values, to, false)));
    assertRefused("by another block");
  }

  @Test
  void lengthsAgree() {
    tables.move(tables.order(keys), b.column(8, 5), false);
    assertRefused("is not as long");
  }

  @Test
  void widthsAgree() {
    tables.lookUp(keys, b.column(1, 4), List.of(), b.column(16, 2));
    assertRefused("is not as wide");
  }

  @Test
  void aMovedCellHasTheOwnersOfTheKeysToo() {
    int moved = tables.move(tables.order(keys), values, false);
    b.claim(moved, new LoopBuilder.Claim(LoopBuilder.BOB, 0, 7));
    b.load(moved);
    assertRefused("claims fewer owners");
  }

  @Test
  void aKeyIsObservedByThoseWhoGetWhatItMoves() {
    tables.reveal(tables.move(tables.order(keys), values, false));
    LoopCircuit circuit = b.build();
    Deployment deployment = Deployment.of(Scheme.additive("a"), Spec.DEFAULT, circuit.signature());
    ProtocolHir hir = ProtocolLowering.lower(circuit, List.of(), deployment);
    ProtocolChecker.check(hir);
    ProtocolHir keysInTheClear =
        new ProtocolHir(
            circuit,
            List.of(),
            hir.family(),
            hir.people(),
            1,
            List.of(List.of(), hir.inputs().get(1)),
            hir.outputs());

    assertThatThrownBy(() -> ProtocolChecker.check(keysInTheClear))
        .isInstanceOf(ProtocolTypeError.class);
  }

  @Test
  void whatIsDeadGoesAndRangesFlowThroughTheRest() throws IOException {
    int order = tables.order(keys);
    tables.move(tables.order(values), keys, true);
    int moved = tables.move(order, values, true);
    int valid = b.input(LoopBuilder.ALICE, 1, 4);
    tables.reveal(tables.lookUp(keys, valid, List.of(keys, moved), values).answers().get(1));
    LoopCircuit optimized = LoopOptimizer.optimize(b.build(), Options.DEFAULT);
    StringBuilder text = new StringBuilder();
    HirText.write(optimized, text);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    HirCodec.write(optimized, bytes);

    assertThat(bytes.toByteArray()[7]).isEqualTo((byte) 3);
    assertThat(text.toString().replaceAll(" +;", " ;"))
        .startsWith("haccle-hir 3")
        .contains(
            """
            @2 = order @0 ; Test.java:1
            @5 = move @1 back by @2
            @7, @9 = lookup @1 in @0 where @6 for @5 ; Test.java:2
            """,
            "load @9[%1] ; several [0, 7]")
        .doesNotContain("@3", "@4", "@8");
  }

  private void assertRefused(String complaint) {
    assertThatThrownBy(b::build).hasMessageContaining(complaint);
  }
}
