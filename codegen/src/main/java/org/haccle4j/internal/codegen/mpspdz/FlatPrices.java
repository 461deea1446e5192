package org.haccle4j.internal.codegen.mpspdz;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.protocol.Deployment;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.plan.place.Placer;

/**
 * Which nodes of a circuit with no loops may be in the ring, and their traffic in either domain.
 * Whatever a cheating party puts above an input's width has no effect on those that may.
 */
final class FlatPrices implements Placer.Prices {
  private final Nodes nodes;
  private final Graph graph;
  private final Members members;
  private final VirtualMachine.Prices prices;
  private final boolean inputsAreTrusted;

  private FlatPrices(Nodes nodes, Members members, Deployment deployment) {
    this.nodes = nodes;
    this.members = members;
    graph = nodes.graph;
    prices = VirtualMachine.of(deployment).prices;
    inputsAreTrusted = deployment.scheme().adversary() == Adversary.SEMI_HONEST;
  }

  /** A result that is not for all the players leaves through the ring. */
  static Placer place(Nodes nodes, List<Result> results, Members members, Deployment deployment) {
    BitSet used = new BitSet();
    IntStream.range(0, nodes.graph.size()).filter(node -> nodes.uses(node) > 0).forEach(used::set);
    List<Integer> unopened =
        results.stream()
            .filter(result -> !members.areThePlayers(result.receivers()))
            .map(Result::node)
            .toList();
    return new Placer(
        nodes.graph, used, unopened, List.of(), new FlatPrices(nodes, members, deployment));
  }

  @Override
  public boolean isClear(int node) {
    return nodes.isClear(node);
  }

  /** A client gives only words. */
  @Override
  public boolean startsInRing(int node) {
    int owner = graph.soleOwner(node);
    return graph.op(node) == Op.INPUT && owner >= 0 && members.isClient(members.ofParty(owner));
  }

  @Override
  public boolean fitsRing(int node) {
    return switch (graph.op(node)) {
      case INPUT -> graph.soleOwner(node) >= 0;
      case ADD, SUB, NEG, NOT, MUL, TRUNCATE -> true;
      case SHL -> graph.isConstant(graph.operand(node, 1));
      case SIGN_EXTEND, ZERO_EXTEND -> inputsAreTrusted && nodes.isWidenedInput(node);
      case MUX -> isZeroOrOne(graph.operand(node, 0));
      default -> false;
    };
  }

  /** Any boolean but an input is computed on bits, and enters the ring as exactly 0 or 1. */
  private boolean isZeroOrOne(int condition) {
    return graph.op(condition) != Op.INPUT || (inputsAreTrusted && !nodes.isSignedInput(condition));
  }

  @Override
  public double toBits(int node) {
    return (double) bits(node) * prices.toBits();
  }

  @Override
  public double toRing(int node) {
    return (double) bits(node) * prices.toRing();
  }

  /** A product that is a result is no part of a sum. */
  @Override
  public double inRing(int node, boolean summed) {
    return switch (graph.op(node)) {
      case INPUT -> (long) Long.SIZE * prices.input();
      case MUL ->
          isClear(node, 0) || isClear(node, 1)
              ? 0
              : summed && !nodes.isResult(node) ? prices.summedProduct() : prices.product();
      case MUX -> isClear(node, 1) && isClear(node, 2) ? 0 : prices.product();
      default -> 0;
    };
  }

  @Override
  public double onBits(int node) {
    return switch (graph.op(node)) {
      case INPUT -> bits(node) * prices.input();
      case ADD, SUB, NEG -> bits(node);
      case MUX -> isClear(node, 1) && isClear(node, 2) ? 0 : bits(node);
      case MUL -> productGates(node, graph.operand(node, 0), graph.operand(node, 1));
      default -> 0;
    };
  }

  private long productGates(int node, int left, int right) {
    long rows =
        graph.isConstant(right) ? Long.bitCount(graph.constantValue(right)) - 1 : bits(right);
    return Math.min(bits(left) * rows, bits(node) * (bits(node) + 3) / 2);
  }

  private boolean isClear(int node, int operand) {
    return nodes.isClear(graph.operand(node, operand));
  }

  private long bits(int node) {
    return nodes.digits(node).count();
  }
}
