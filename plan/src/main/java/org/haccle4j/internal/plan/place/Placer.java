package org.haccle4j.internal.plan.place;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Decides for each node of a graph whether it is computed in a ring or on bits, by a local search:
 * first whole connected pieces move, and then single nodes.
 *
 * <p>A word in a ring is right modulo 2 to its node's width, and arbitrary above. So a ring takes
 * only operations whose low bits follow from their operands' low bits.
 */
public final class Placer {
  /** What is legal, and what it costs in any one unit. */
  public interface Prices {
    /** It belongs to neither domain, and both may use it for nothing, as they may a constant. */
    boolean isClear(int node);

    /** It is in the ring, and stays there. */
    boolean startsInRing(int node);

    boolean fitsRing(int node);

    double onBits(int node);

    /** A node is {@code summed} if its only use is to be added to others. */
    double inRing(int node, boolean summed);

    /** For a node in the ring that is needed on bits too. */
    double toBits(int node);

    double toRing(int node);
  }

  private static final int SINGLE_NODE_SWEEPS = 2;

  private final Graph graph;
  private final Prices prices;
  private final BitSet ring = new BitSet();
  private final BitSet movable = new BitSet();
  private final BitSet summed = new BitSet();
  private final int[] ringUsers;
  private final int[] bitUsers;

  /**
   * @param nodes those that are used, with all below them that are not clear
   * @param neededInRing a node for each use from outside the graph that takes a word in the ring
   * @param neededOnBits likewise. A use that takes either domain is in neither list.
   */
  public Placer(
      Graph graph,
      BitSet nodes,
      List<Integer> neededInRing,
      List<Integer> neededOnBits,
      Prices prices) {
    this.graph = graph;
    this.prices = prices;
    ringUsers = new int[graph.size()];
    bitUsers = new int[graph.size()];
    neededInRing.forEach(node -> ringUsers[node]++);
    neededOnBits.forEach(node -> bitUsers[node]++);
    nodes.stream().forEach(this::start);
    neededInRing.forEach(summed::set);
    summed.stream()
        .filter(node -> ringUsers[node] + bitUsers[node] > 1)
        .boxed()
        .toList()
        .forEach(summed::clear);
    moveComponents(node -> graph.op(node) != Op.MUX);
    moveComponents(node -> true);
    for (int sweep = 0; sweep < SINGLE_NODE_SWEEPS; sweep++) {
      for (int node = movable.length() - 1; node >= 0; node = movable.previousSetBit(node - 1)) {
        moveIfCheaper(List.of(node));
      }
    }
  }

  /** False for a clear node. */
  public boolean inRing(int node) {
    return ring.get(node);
  }

  /** Whether the domain that does not compute this node needs its value. */
  public boolean crosses(int node) {
    return !prices.isClear(node) && (ring.get(node) ? bitUsers[node] : ringUsers[node]) > 0;
  }

  public boolean isUsedOnBits(int node) {
    return bitUsers[node] > 0;
  }

  private void start(int node) {
    for (int i = 0; i < graph.operandCount(node); i++) {
      int operand = graph.operand(node, i);
      bitUsers[operand]++;
      summed.set(operand, graph.op(node) == Op.ADD || graph.op(node) == Op.SUB);
    }
    if (prices.startsInRing(node)) {
      ring.set(node);
    } else {
      movable.set(node, graph.width(node) > 1 && !prices.isClear(node) && prices.fitsRing(node));
    }
  }

  /** Tries each connected piece of the movable nodes that pass the test in the ring, as a whole. */
  private void moveComponents(IntPredicate test) {
    int[] parents = IntStream.range(0, graph.size()).toArray();
    int[] candidates = movable.stream().filter(test).toArray();
    for (int node : candidates) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        int operand = graph.operand(node, i);
        if (movable.get(operand) && test.test(operand)) {
          parents[root(parents, operand)] = root(parents, node);
        }
      }
    }
    Arrays.stream(candidates)
        .filter(node -> !ring.get(node))
        .boxed()
        .collect(
            Collectors.groupingBy(node -> root(parents, node), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::moveIfCheaper);
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private void moveIfCheaper(List<Integer> group) {
    double change = 0;
    for (int node : group) {
      change += move(node);
    }
    if (change >= 0) {
      group.forEach(this::move);
    }
  }

  /** Moves the node to the other domain, and gives the change in cost. */
  private double move(int node) {
    double change = -operationCost(node) - crossingCost(node);
    ring.flip(node);
    change += operationCost(node) + crossingCost(node);
    int gained = ring.get(node) ? 1 : -1;
    for (int i = 0; i < graph.operandCount(node); i++) {
      int operand = graph.operand(node, i);
      change -= crossingCost(operand);
      ringUsers[operand] += gained;
      bitUsers[operand] -= gained;
      change += crossingCost(operand);
    }
    return change;
  }

  private double crossingCost(int node) {
    if (!crosses(node)) {
      return 0;
    }
    return ring.get(node) ? prices.toBits(node) : prices.toRing(node);
  }

  private double operationCost(int node) {
    return ring.get(node) ? prices.inRing(node, summed.get(node)) : prices.onBits(node);
  }
}
