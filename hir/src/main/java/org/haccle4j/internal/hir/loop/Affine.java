package org.haccle4j.internal.hir.loop;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of loop counters, such as {@code 64 * i + j - 1}. It equals its node
 * modulo 2^32, and so exactly where {@link #min} and {@link #max} are ints.
 *
 * @param factors by the counter's node; none is zero
 */
public record Affine(int constant, SortedMap<Integer, Integer> factors) {
  /** No index that a program writes has more nodes, and a shared node would be met many times. */
  private static final int MOST_NODES = 256;

  public static Affine of(int constant) {
    return new Affine(constant, Collections.emptySortedMap());
  }

  public static Affine ofCounter(int counter) {
    SortedMap<Integer, Integer> factors = new TreeMap<>();
    factors.put(counter, 1);
    return new Affine(0, factors);
  }

  /** Null if the node has no such form. */
  public static @Nullable Affine of(Graph graph, int node, IntPredicate isCounter) {
    return of(graph, node, isCounter, new int[] {MOST_NODES});
  }

  private static @Nullable Affine of(Graph graph, int node, IntPredicate isCounter, int[] budget) {
    if (graph.width(node) < Integer.SIZE || budget[0]-- <= 0) {
      return null;
    }
    if (graph.operandCount(node) == 0) {
      return graph.isConstant(node)
          ? of((int) graph.constantValue(node))
          : isCounter.test(node) ? ofCounter(node) : null;
    }
    Affine a = of(graph, graph.operand(node, 0), isCounter, budget);
    if (a == null) {
      return null;
    }
    int last = graph.operand(node, graph.operandCount(node) - 1);
    return switch (graph.op(node)) {
      case TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> a;
      case NEG -> a.times(-1);
      case NOT -> of(-1).minus(a);
      case SHL ->
          graph.isConstant(last) && graph.constantValue(last) >>> 5 == 0
              ? a.times(1 << graph.constantValue(last))
              : null;
      case MUL -> graph.isConstant(last) ? a.times((int) graph.constantValue(last)) : null;
      case ADD, SUB -> {
        Affine b = of(graph, last, isCounter, budget);
        yield b == null ? null : graph.op(node) == Op.ADD ? a.plus(b) : a.minus(b);
      }
      default -> null;
    };
  }

  public boolean isConstant() {
    return factors.isEmpty();
  }

  public int factorOf(int counter) {
    return factors.getOrDefault(counter, 0);
  }

  public Affine plus(Affine other) {
    SortedMap<Integer, Integer> sum = new TreeMap<>(factors);
    other.factors.forEach(
        (counter, factor) -> {
          if (sum.merge(counter, factor, Integer::sum) == 0) {
            sum.remove(counter);
          }
        });
    return new Affine(constant + other.constant, sum);
  }

  public Affine minus(Affine other) {
    return plus(other.times(-1));
  }

  public Affine times(int multiple) {
    SortedMap<Integer, Integer> product = new TreeMap<>();
    factors.forEach(
        (counter, factor) -> {
          if (factor * multiple != 0) {
            product.put(counter, factor * multiple);
          }
        });
    return new Affine(constant * multiple, product);
  }

  /** With the counter at zero. */
  public Affine without(int counter) {
    return minus(ofCounter(counter).times(factorOf(counter)));
  }

  /** The least value over the ranges of the counters' nodes, with no wraparound. */
  public long min(Graph graph) {
    return extreme(graph, -1);
  }

  public long max(Graph graph) {
    return extreme(graph, 1);
  }

  private long extreme(Graph graph, int sign) {
    long sum = constant;
    for (var term : factors.entrySet()) {
      if (Integer.signum(term.getValue()) == sign) {
        // Capped far outside the ints, so that the sum cannot overflow.
        sum += sign * Math.min(1L << 48, Math.abs(term.getValue() * graph.max(term.getKey())));
      }
    }
    return sum;
  }
}
