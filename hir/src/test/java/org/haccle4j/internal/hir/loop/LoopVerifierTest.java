package org.haccle4j.internal.hir.loop;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.haccle4j.internal.hir.fixtures.LoopBuilder.ALICE;
import static org.haccle4j.internal.hir.fixtures.LoopBuilder.BOB;

import java.util.List;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.junit.jupiter.api.Test;

class LoopVerifierTest {
  private static final String HIDES_AN_OWNER = "claims fewer owners";

  private final LoopBuilder b = new LoopBuilder();
  private final int alices = b.input(ALICE, 32, 4);
  private final int bobs = b.input(BOB, 32, 4);
  private final int out = b.output(32, 4);
  private int escaped;

  @Test
  void aValueMayNotLeaveItsLoop() {
    b.loop(4, i -> escaped = b.load(alices, i));
    b.store(out, b.plus(escaped, 1));
    assertRefused("is not in scope");
  }

  @Test
  void aValueMayNotHideBehindALaterOne() {
    b.loop(4, i -> escaped = i);
    b.loop(4, i -> b.store(out, i, b.op(Op.ADD, escaped, i)));
    assertRefused("share no scope");
  }

  @Test
  void aColumnMayNotLeaveItsLoop() {
    b.loop(4, i -> escaped = b.column(32, 1));
    b.load(escaped);
    assertRefused("column 3 is not in scope");
  }

  @Test
  void anIndexMayNotDependOnALoad() {
    b.load(alices, b.plus(b.load(bobs), 1));
    assertRefused("depends on a load");
  }

  @Test
  void aValueHasItsColumnsWidth() {
    b.store(out, b.graph().constant(8, 1));
    assertRefused("another width than its column");
  }

  @Test
  void aCounterHasItsLoopsRange() {
    int counter = b.graph().variable(32, Graph.PUBLIC, 0, 2);
    b.add(new Statement.Loop(counter, 4, new Block(List.of(), List.of()), "", 0));
    assertRefused("another range");
  }

  @Test
  void aVariableIsDefinedOnce() {
    b.add(new Statement.Load(b.load(alices), alices, b.constant(1)));
    assertRefused("defined twice");
  }

  @Test
  void aLoadHasItsSuppliersOwner() {
    claim(alices, BOB);
    b.load(alices);
    assertRefused(HIDES_AN_OWNER);
  }

  @Test
  void aLoadHasTheOwnersOfEarlierStoresAlone() {
    claim(out, Graph.PUBLIC);
    b.store(out, b.op(Op.ADD, b.load(out), b.load(bobs)));
    assertThatCode(b::build).doesNotThrowAnyException();
    b.load(out);
    assertRefused(HIDES_AN_OWNER);
  }

  @Test
  void aLoadHasTheOwnersOfEarlierRounds() {
    b.loop(
        4,
        i -> {
          b.load(alices, i);
          b.loop(4, j -> b.store(alices, j, b.load(bobs, j)));
        });
    assertRefused(HIDES_AN_OWNER);
  }

  @Test
  void aColumnOfARoundStartsWithNoOwner() {
    b.loop(
        4,
        i -> {
          int local = b.column(32, 1);
          claim(local, Graph.PUBLIC);
          b.store(local, b.op(Op.ADD, b.load(local), b.load(bobs, i)));
        });
    assertThatCode(b::build).doesNotThrowAnyException();
  }

  @Test
  void membersOfAGroupAreDifferentOwners() {
    assertThatCode(() -> loadAsBuyerOne(2, 3)).doesNotThrowAnyException();
    assertRefused(() -> loadAsBuyerOne(2, 4), HIDES_AN_OWNER);
    assertRefused(() -> loadAsBuyerOne(0, 1), HIDES_AN_OWNER);
  }

  @Test
  void portsHoldEachLeafOnce() {
    Port price = Orders.circuit(2).signature().inputs().get(0);
    List<Port.Axis> axes = price.axes();
    assertPortsRefused("orders[0][0].count has no port", price);
    assertPortsRefused("has several ports", price, price);
    assertPortsRefused("starts at the wrong leaf", price, count(0, axes, 0));
    assertPortsRefused("does not match its array", price, count(1, Orders.axes(2, 1), 0));
    assertPortsRefused("comes from no party", price, count(1, axes, 1));
    Port again = new Port("orders[1][1].price", Orders.PRICE, 6, List.of(), List.of(1));
    assertPortsRefused("or one that has a port", price, count(1, axes, 0), again);
  }

  private static Port count(int firstLeaf, List<Port.Axis> axes, int supplier) {
    return new Port("orders[][].count", Orders.COUNT, firstLeaf, axes, List.of(supplier));
  }

  private static void assertPortsRefused(String complaint, Port... inputs) {
    LoopCircuit c = Orders.circuit(2);
    Signature s = c.signature();
    Signature changed =
        new Signature(
            s.name(), s.parties(), s.parameters(), s.result(), List.of(inputs), s.outputs());
    assertRefused(() -> verify(c, changed, c.body()), complaint);
  }

  private static void loadAsBuyerOne(int firstCell, int lastCell) {
    LoopCircuit c = Orders.circuit(2);
    Graph graph = c.graph();
    int counter = graph.variable(32, Graph.PUBLIC, 0, lastCell - firstCell);
    int index = graph.binary(Op.ADD, counter, graph.constant(32, firstCell));
    Block round = new Block(List.of(), List.of(new Statement.Load(graph.input(32, 1), 0, index)));
    Statement loop = new Statement.Loop(counter, lastCell - firstCell + 1, round, "", 0);
    verify(c, c.signature(), new Block(c.body().columns(), List.of(loop)));
  }

  private static void verify(LoopCircuit c, Signature signature, Block body) {
    LoopVerifier.verify(
        new LoopCircuit(signature, c.graph(), c.columns(), c.inputs(), c.outputs(), body));
  }

  private void claim(int column, int owner) {
    b.claim(column, new LoopBuilder.Claim(owner, Long.MIN_VALUE, Long.MAX_VALUE));
  }

  private void assertRefused(String complaint) {
    assertRefused(b::build, complaint);
  }

  private static void assertRefused(Runnable check, String complaint) {
    assertThatIllegalArgumentException().isThrownBy(check::run).withMessageContaining(complaint);
  }
}
