package org.haccle4j.internal.hir.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.haccle4j.internal.hir.protocol.Family.ADDITIVE_SHARING;
import static org.haccle4j.internal.hir.protocol.Family.GARBLED_CIRCUIT;
import static org.haccle4j.internal.hir.protocol.Family.HOMOMORPHIC_ENCRYPTION;
import static org.haccle4j.internal.hir.protocol.Family.SHAMIR_SHARING;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.protocol.Step.Combine;
import org.haccle4j.internal.hir.protocol.Step.Encrypt;
import org.haccle4j.internal.hir.protocol.Step.Eval;
import org.haccle4j.internal.hir.protocol.Step.Mask;
import org.haccle4j.internal.hir.protocol.Step.Reshare;
import org.haccle4j.internal.hir.protocol.Step.Share;
import org.haccle4j.internal.hir.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parties 0 and 1 each provide a number, and party 1 receives the product. */
class ProtocolCheckerTest {
  private static final Group ONE = Group.of(1);
  private static final Group TWO = Group.of(0, 1);
  private static final Group THREE = Group.of(0, 1, 2);
  private static final Step ADDITIVE = new Share(TWO, 2, ONE);
  private static final Step SHAMIR = new Share(THREE, 2, ONE);
  private static final Step LABELS = new Encrypt(0, 1, ONE);
  private static final Step CIPHER = new Encrypt(0, 2, ONE);
  private static final Step COMBINE = new Combine(TWO, ONE);
  private static final Step EVAL = new Eval(0, ONE);

  private static Circuit product(int secondSupplier, List<Integer> receivers) {
    Graph graph = new Graph();
    Shape.Leaf leaf = new Shape.Scalar(ScalarType.INT, 32, true, false);
    var a = new Circuit.Input("a", leaf, 0, graph.input(32, 0));
    var b = new Circuit.Input("b", leaf, secondSupplier, graph.input(32, secondSupplier));
    var product =
        new Circuit.Output("result", leaf, receivers, graph.binary(Op.MUL, a.node(), b.node()));
    var own = new Circuit.Output("own", leaf, List.of(0), a.node());
    return new Circuit(
        "T.m",
        List.of("ann", "bob"),
        List.of(),
        leaf,
        graph,
        List.of(a, b),
        secondSupplier == 1 ? List.of(product) : List.of(product, own),
        Circuit.NO_FAULT,
        List.of());
  }

  private static ProtocolHir hir(
      Family family, int corrupt, List<Step> a, List<Step> b, Step... out) {
    return new ProtocolHir(
        product(1, List.of(1)),
        List.of(),
        family,
        List.of("ann", "bob", "cy", "di"),
        corrupt,
        List.of(a, b),
        List.of(List.of(out)));
  }

  private static ProtocolHir hir(Family family, Step in, Step... out) {
    return hir(family, 1, List.of(in), List.of(in), out);
  }

  private static ProtocolHir mixed(Family family, Step a, Step b, Step... out) {
    return hir(family, 1, List.of(a), List.of(b), out);
  }

  private static ProtocolHir twice(Family family, Step first, Step second) {
    return hir(family, 1, List.of(first, second), List.of(first, second));
  }

  static Stream<ProtocolHir> wellTyped() {
    return Stream.of(
        hir(ADDITIVE_SHARING, ADDITIVE, COMBINE),
        hir(
            ADDITIVE_SHARING,
            ADDITIVE,
            new Reshare(Group.of(2, 3)),
            new Combine(Group.of(2, 3), ONE)),
        hir(SHAMIR_SHARING, SHAMIR, new Reshare(TWO), COMBINE),
        mixed(SHAMIR_SHARING, SHAMIR, new Share(THREE, 2, THREE), COMBINE),
        hir(GARBLED_CIRCUIT, LABELS, EVAL),
        hir(GARBLED_CIRCUIT, LABELS, new Reshare(TWO), COMBINE),
        hir(HOMOMORPHIC_ENCRYPTION, CIPHER, new Mask(ONE), EVAL),
        hir(HOMOMORPHIC_ENCRYPTION, new Encrypt(1, 2, ONE), new Eval(1, ONE)));
  }

  @ParameterizedTest
  @MethodSource
  void wellTyped(ProtocolHir hir) {
    assertThatCode(() -> ProtocolChecker.check(hir)).doesNotThrowAnyException();
  }

  private static Arguments breaks(Rule rule, String reason, ProtocolHir hir) {
    return Arguments.of(rule, reason, hir);
  }

  static Stream<Arguments> illTyped() {
    Step toAnn = new Share(TWO, 2, Group.of(0));
    return Stream.of(
        breaks(Rule.SHARE, "clear value", twice(ADDITIVE_SHARING, ADDITIVE, ADDITIVE)),
        breaks(Rule.SHARE, "has no shares", hir(HOMOMORPHIC_ENCRYPTION, ADDITIVE)),
        breaks(Rule.SHARE, "below 2", hir(SHAMIR_SHARING, new Share(THREE, 1, ONE))),
        breaks(Rule.SHARE, "fewer players", hir(SHAMIR_SHARING, new Share(THREE, 4, ONE))),
        breaks(
            Rule.SHARE,
            "corrupt players",
            hir(SHAMIR_SHARING, 2, List.of(SHAMIR), List.of(SHAMIR))),
        breaks(Rule.SHARE, "additive", hir(ADDITIVE_SHARING, SHAMIR)),
        breaks(Rule.RESHARE, "hidden value", hir(ADDITIVE_SHARING, new Reshare(TWO))),
        breaks(Rule.RESHARE, "fewer players", hir(SHAMIR_SHARING, SHAMIR, new Reshare(ONE))),
        breaks(
            Rule.RESHARE, "who hold one", hir(SHAMIR_SHARING, SHAMIR, new Reshare(Group.of(2, 3)))),
        breaks(Rule.RESHARE, "additive", hir(ADDITIVE_SHARING, ADDITIVE, new Reshare(THREE))),
        breaks(
            Rule.RESHARE, "wire labels", hir(GARBLED_CIRCUIT, LABELS, new Reshare(Group.of(0, 2)))),
        breaks(
            Rule.RESHARE,
            "has no shares",
            hir(HOMOMORPHIC_ENCRYPTION, CIPHER, new Reshare(Group.of(0, 2)))),
        breaks(Rule.COMBINE, "only shares", hir(GARBLED_CIRCUIT, LABELS, COMBINE)),
        breaks(
            Rule.COMBINE,
            "holds no share",
            hir(ADDITIVE_SHARING, ADDITIVE, new Combine(THREE, ONE))),
        breaks(Rule.COMBINE, "too few", hir(SHAMIR_SHARING, SHAMIR, new Combine(ONE, ONE))),
        breaks(Rule.COMBINE, "too few", hir(ADDITIVE_SHARING, new Share(THREE, 3, ONE), COMBINE)),
        // The paper's subset test, which is reversed, would let this one through.
        breaks(Rule.COMBINE, "observers", hir(SHAMIR_SHARING, SHAMIR, new Combine(TWO, TWO))),
        // And its union of the operands' observers, this one.
        breaks(Rule.COMBINE, "observers", mixed(ADDITIVE_SHARING, toAnn, ADDITIVE, COMBINE)),
        breaks(Rule.ENCRYPT, "no ciphertexts", hir(ADDITIVE_SHARING, LABELS)),
        breaks(Rule.ENCRYPT, "get the key", hir(HOMOMORPHIC_ENCRYPTION, new Encrypt(0, 0, ONE))),
        breaks(
            Rule.ENCRYPT, "get the key", hir(GARBLED_CIRCUIT, 2, List.of(LABELS), List.of(LABELS))),
        breaks(Rule.ENCRYPT, "own value", hir(GARBLED_CIRCUIT, CIPHER)),
        breaks(Rule.ENCRYPT, "provider's value", twice(GARBLED_CIRCUIT, LABELS, LABELS)),
        breaks(Rule.ENCRYPT, "hold the shares", twice(GARBLED_CIRCUIT, ADDITIVE, CIPHER)),
        breaks(Rule.ENCRYPT, "gain observers", twice(GARBLED_CIRCUIT, toAnn, LABELS)),
        breaks(Rule.MASK, "only a ciphertext", hir(ADDITIVE_SHARING, ADDITIVE, new Mask(ONE))),
        breaks(Rule.MASK, "no observer", hir(HOMOMORPHIC_ENCRYPTION, CIPHER, new Mask(TWO))),
        breaks(Rule.EVAL, "only a ciphertext", hir(ADDITIVE_SHARING, ADDITIVE, EVAL)),
        breaks(Rule.EVAL, "only the key holder", hir(GARBLED_CIRCUIT, LABELS, new Eval(1, ONE))),
        breaks(Rule.EVAL, "would see", hir(HOMOMORPHIC_ENCRYPTION, CIPHER, EVAL)),
        breaks(Rule.EVAL, "observers", hir(GARBLED_CIRCUIT, LABELS, new Eval(0, TWO))),
        breaks(
            Rule.OPERATION, "not shared", hir(ADDITIVE_SHARING, 1, List.of(), List.of(ADDITIVE))),
        breaks(Rule.OPERATION, "not encrypted", hir(GARBLED_CIRCUIT, ADDITIVE)),
        breaks(
            Rule.OPERATION, "differ", mixed(ADDITIVE_SHARING, ADDITIVE, new Share(THREE, 3, ONE))),
        breaks(
            Rule.OPERATION,
            "differ",
            mixed(HOMOMORPHIC_ENCRYPTION, CIPHER, new Encrypt(1, 2, ONE))),
        breaks(Rule.OPERATION, "to multiply", hir(SHAMIR_SHARING, ADDITIVE)),
        breaks(Rule.OPERATION, "masked", twice(HOMOMORPHIC_ENCRYPTION, CIPHER, new Mask(ONE))),
        breaks(Rule.OUTPUT, "in the clear", hir(ADDITIVE_SHARING, ADDITIVE)),
        breaks(
            Rule.OUTPUT,
            "only there",
            hir(ADDITIVE_SHARING, new Share(TWO, 2, TWO), new Combine(TWO, TWO))));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource
  void illTyped(Rule rule, String reason, ProtocolHir hir) {
    assertThatThrownBy(() -> ProtocolChecker.check(hir))
        .isInstanceOfSatisfying(
            ProtocolTypeError.class, error -> assertThat(error.rule()).isEqualTo(rule))
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(ints = {Circuit.Input.RANDOM, Circuit.Input.PUBLIC, 1})
  void whatTheLoweringMakesIsWellTyped(int supplier) {
    Circuit circuit = product(supplier, List.of(1));
    for (Scheme scheme :
        List.of(
            Scheme.additive("a"),
            Scheme.shamir("s"),
            Scheme.garbled("g"),
            Scheme.homomorphic("h"))) {
      for (int servers : new int[] {0, scheme.leastPlayers()}) {
        Deployment deployment =
            Deployment.of(
                scheme,
                Spec.DEFAULT.withServers(Spec.numberedServers(servers)),
                circuit.signature());
        ProtocolHir hir = ProtocolLowering.lower(circuit, List.of(), deployment);
        assertThatCode(() -> ProtocolChecker.check(hir))
            .as(deployment.toString())
            .doesNotThrowAnyException();
      }
    }
  }

  /** Each round stores what the round before loaded, so one pass over the graph is not enough. */
  private static LoopCircuit delayed(int trips, int partyStride) {
    Graph graph = new Graph();
    int counter = graph.variable(32, Graph.PUBLIC, 0, trips - 1);
    int zero = graph.constant(32, 0);
    int previous = graph.variable(32, Graph.SEVERAL, Integer.MIN_VALUE, Integer.MAX_VALUE);
    int current = graph.variable(32, Graph.SEVERAL, Integer.MIN_VALUE, Integer.MAX_VALUE);
    Block body =
        new Block(
            List.of(),
            List.of(
                new Statement.Load(previous, 1, zero),
                new Statement.Store(2, counter, previous),
                new Statement.Load(current, 0, counter),
                new Statement.Store(1, zero, current)));
    Shape.Leaf leaf = new Shape.Scalar(ScalarType.INT, 32, true, false);
    Shape array = new Shape.Sequence("[I", Collections.nCopies(trips, leaf));
    List<Port.Axis> axes = List.of(new Port.Axis(trips, 1, partyStride));
    Signature signature =
        new Signature(
            "T.m",
            List.of("ann", "bob"),
            List.of(new Shape.Named("a", array)),
            array,
            List.of(new Port("a[]", leaf, 0, axes, List.of(0))),
            List.of(new Port("result[]", leaf, 0, axes, List.of(1 - partyStride))));
    return new LoopCircuit(
        signature,
        graph,
        List.of(new Column(32, trips), new Column(32, 1), new Column(32, trips)),
        List.of(0),
        List.of(2),
        new Block(
            List.of(0, 1, 2), List.of(new Statement.Loop(counter, trips, body, "T.java", 1))));
  }

  private static ProtocolHir lowered(LoopCircuit program, Scheme scheme) {
    return ProtocolLowering.lower(
        program, List.of(), Deployment.of(scheme, Spec.DEFAULT, program.signature()));
  }

  private static void checkWith(ProtocolHir hir, List<Step> in, List<Step> out) {
    ProtocolChecker.check(
        new ProtocolHir(
            hir.program(), List.of(), hir.family(), hir.people(), 1, List.of(in), List.of(out)));
  }

  @Test
  void aLoopIsCheckedPortByPortThroughWhatItCarries() {
    ProtocolHir hir = lowered(delayed(1_000_000_000, 0), Scheme.additive("a"));
    assertThat(hir.inputs()).containsExactly(List.of(ADDITIVE));
    assertThat(hir.outputs()).containsExactly(List.of(COMBINE));
    ProtocolChecker.check(hir);
    assertThatThrownBy(() -> checkWith(hir, List.of(), List.of(COMBINE)))
        .hasMessageContaining("an operand is not shared");
    assertThatThrownBy(() -> checkWith(hir, List.of(ADDITIVE), List.of()))
        .hasMessageContaining("must end in the clear");
    assertThatThrownBy(() -> checkWith(hir, List.of(ADDITIVE), List.of(new Combine(TWO, TWO))))
        .hasMessageContaining("not among its observers");
  }

  @Test
  void aKeyHolderWhoReceivesOneCellOfAPortMayNotSeeTheOthers() {
    ProtocolHir hir = lowered(delayed(2, 1), Scheme.homomorphic("h"));
    assertThat(hir.outputs()).containsExactly(List.of(new Mask(TWO), new Eval(0, TWO)));
    ProtocolChecker.check(hir);
    assertThatThrownBy(() -> checkWith(hir, hir.inputs().get(0), List.of(new Eval(0, TWO))))
        .hasMessageContaining("the key holder would see");
  }

  @Test
  void anInputIsObservedByThoseWhoseResultsDependOnIt() {
    Circuit circuit = product(Circuit.Input.RANDOM, List.of(1));
    ProtocolHir hir =
        ProtocolLowering.lower(
            circuit,
            List.of(),
            Deployment.of(Scheme.additive("a"), Spec.DEFAULT, circuit.signature()));
    assertThat(hir.inputs()).containsExactly(List.of(new Share(TWO, 2, TWO)), List.of(ADDITIVE));
  }
}
