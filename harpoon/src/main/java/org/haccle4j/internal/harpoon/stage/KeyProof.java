package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.graph.Semantics;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a comparator's result orders two items by some keys in turn, and so is total. A word
 * of the first item is the next key if, with the earlier keys equal, the result is negative where
 * the word is less than its twin and positive where it is greater. With all keys equal it must be
 * zero. Each case is put into the graph, and read from the result's range. So {@code a - b} passes
 * just where it cannot overflow, and {@code a < b} on doubles never does.
 */
final class KeyProof {
  /** Of the nodes that all cases together may visit. */
  private static final int MOST_STEPS = 2_000_000;

  private final Graph graph;
  private final IntUnaryOperator sides;
  private final IntUnaryOperator twins;

  /** For the twin of each key so far, the key. */
  private final Map<Integer, Integer> equal = new HashMap<>();

  /** Holds the cases, so that they leave nothing in the program's graph. */
  private final Graph cases = new Graph();

  private final Map<Integer, Integer> unknowns = new HashMap<>();
  private int steps;

  /** The functions are those of {@link TwoItems}. */
  KeyProof(Graph graph, IntUnaryOperator sides, IntUnaryOperator twins) {
    this.graph = graph;
    this.sides = sides;
    this.twins = twins;
  }

  /** Words of the first item that ascend as signed; null if there is no proof. */
  @Nullable List<Integer> keys(int result) {
    Set<Integer> candidates = new LinkedHashSet<>();
    addCandidates(result, candidates, new HashSet<>());
    List<Integer> keys = new ArrayList<>();
    while (!isZero(new Case(-1, 0).of(result))) {
      Integer next = null;
      for (int word : candidates) {
        int sign = steps > MOST_STEPS ? 0 : direction(result, word);
        if (sign != 0) {
          keys.add(sign > 0 ? word : graph.unary(Op.NOT, word));
          next = word;
          break;
        }
      }
      if (next == null) {
        return null;
      }
      candidates.remove(next);
      equal.put(twins.applyAsInt(next), next);
    }
    return keys;
  }

  private boolean isZero(int node) {
    return cases.isConstant(node) && cases.constantValue(node) == 0;
  }

  /** The words of the first item that meet the second's. */
  private void addCandidates(int node, Set<Integer> found, Set<Integer> seen) {
    int side = sides.applyAsInt(node);
    if (side == TwoItems.FIRST) {
      found.add(node);
    } else if (side == (TwoItems.FIRST | TwoItems.SECOND) && seen.add(node)) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        addCandidates(graph.operand(node, i), found, seen);
      }
    }
  }

  /** 1 if the result ascends with the word, -1 if it descends, and 0 if neither is sure. */
  private int direction(int result, int word) {
    int ifLess = sign(new Case(word, -1).of(result));
    return ifLess != 0 && sign(new Case(word, 1).of(result)) == -ifLess ? -ifLess : 0;
  }

  private int sign(int node) {
    return cases.max(node) < 0 ? -1 : cases.min(node) > 0 ? 1 : 0;
  }

  private int unknown(int node) {
    return unknowns.computeIfAbsent(
        node,
        unused ->
            cases.variable(graph.width(node), Graph.SEVERAL, graph.min(node), graph.max(node)));
  }

  /** The graph where the keys so far are equal, and a word minus its twin has this sign. */
  private final class Case {
    private final Map<Integer, Integer> images = new HashMap<>();
    private final int sign;
    private int word = -1;
    private int twin = -1;

    Case(int original, int sign) {
      this.sign = sign;
      if (sign != 0 && graph.width(original) == 1) {
        images.put(original, cases.constant(1, sign < 0 ? 1 : 0));
        images.put(twins.applyAsInt(original), cases.constant(1, sign < 0 ? 0 : 1));
      } else if (sign != 0) {
        int image = of(original);
        int twinImage = of(twins.applyAsInt(original));
        word = image;
        twin = twinImage;
      }
    }

    int of(int node) {
      Integer image = images.get(node);
      if (image == null) {
        steps++;
        Integer key = equal.get(node);
        boolean stays = graph.op(node) == Op.INPUT || sides.applyAsInt(node) == 0;
        image = key != null && key != node ? of(key) : stays ? unknown(node) : rebuilt(node);
        images.put(node, image);
      }
      return image;
    }

    private int rebuilt(int node) {
      Op op = graph.op(node);
      if (op == Op.EQ || op == Op.LT || op == Op.SUB) {
        int a = of(graph.operand(node, 0));
        int b = of(graph.operand(node, 1));
        int known = a == word && b == twin ? sign : a == twin && b == word ? -sign : 0;
        if (known != 0 && a != b && op != Op.SUB) {
          return cases.constant(1, op == Op.LT && known < 0 ? 1 : 0);
        }
        long span = cases.max(a) - cases.min(b);
        long back = cases.max(b) - cases.min(a);
        if (known != 0 && a != b && fits(span, back, cases.width(a))) {
          return cases.variable(
              cases.width(a), Graph.SEVERAL, known < 0 ? -back : 1, known < 0 ? -1 : span);
        }
      }
      return cases.copy(graph, node, this::of);
    }

    /** Past a long, a difference has wrapped to below zero. */
    private boolean fits(long span, long back, int width) {
      long most = Semantics.mask(width - 1);
      return span > 0 && back > 0 && span <= most && back <= most;
    }
  }
}
