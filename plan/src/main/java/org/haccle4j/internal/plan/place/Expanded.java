package org.haccle4j.internal.plan.place;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.nest.Range;
import org.haccle4j.internal.plan.nest.Workspace;

/**
 * A node as a {@link Polynomial} that has its signed value modulo 2 to some width.
 *
 * <p>An operation of that width or more is expanded as it is. A narrower one is only if ranges show
 * that it never wraps, as the product in {@code (long) (a * b)} does not for two bytes.
 */
final class Expanded {
  private static final int MOST_TERMS = 256;
  private static final int MOST_TERMS_OF_PRODUCT = 16;

  final Polynomial polynomial;

  /** Operations that stand as variables only because they would make the polynomial too large. */
  final BitSet postponed = new BitSet();

  private final Graph graph;
  private final int width;
  private final Map<Integer, Polynomial> known = new HashMap<>();

  /** Operations that fail the test are variables. */
  Expanded(Graph graph, int root, int width, IntPredicate inRing) {
    this.graph = graph;
    this.width = width;
    BitSet needed = Workspace.only(root);
    BitSet opened = new BitSet();
    for (int node = root; node >= 0; node = needed.previousSetBit(node - 1)) {
      if (passesThrough(graph, node, width) || (inRing.test(node) && isExpandable(node))) {
        opened.set(node);
        for (int i = graph.op(node) == Op.MUX ? 1 : 0; i < graph.operandCount(node); i++) {
          needed.set(graph.operand(node, i));
        }
      }
    }
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      known.put(
          node,
          graph.isConstant(node)
              ? Polynomial.constant(graph.min(node))
              : opened.get(node) ? expand(node) : Polynomial.variable(node));
    }
    polynomial = of(root);
  }

  /** It changes a word's width, and not its signed value modulo 2 to this one. */
  static boolean passesThrough(Graph graph, int node, int width) {
    return switch (graph.op(node)) {
      case SIGN_EXTEND -> true;
      case ZERO_EXTEND ->
          graph.width(graph.operand(node, 0)) >= width || graph.min(graph.operand(node, 0)) >= 0;
      case TRUNCATE ->
          graph.width(node) >= width
              || Range.full(graph.width(node)).contains(Range.of(graph, graph.operand(node, 0)));
      default -> false;
    };
  }

  static boolean isArithmetic(Graph graph, int node) {
    return switch (graph.op(node)) {
      case ADD, SUB, NEG, NOT, MUL, MUX -> true;
      case SHL -> graph.isConstant(graph.operand(node, 1)) && shiftOf(graph, node) >= 0;
      default -> false;
    };
  }

  /** Negative if every bit is shifted out. */
  private static int shiftOf(Graph graph, int node) {
    long count = graph.constantValue(graph.operand(node, 1));
    return count >= 0 && count < graph.width(node) ? (int) count : -1;
  }

  private boolean isExpandable(int node) {
    return isArithmetic(graph, node) && (graph.width(node) >= width || neverWraps(graph, node));
  }

  /** For an arithmetic node. */
  static boolean neverWraps(Graph graph, int node) {
    Op op = graph.op(node);
    if (op == Op.NOT || op == Op.MUX) {
      return true;
    }
    int left = graph.operand(node, 0);
    int right = graph.operand(node, graph.operandCount(node) - 1);
    for (long a : new long[] {graph.min(left), graph.max(left)}) {
      for (long b : new long[] {graph.min(right), graph.max(right)}) {
        BigInteger x = BigInteger.valueOf(a);
        BigInteger y = BigInteger.valueOf(b);
        BigInteger corner =
            switch (op) {
              case ADD -> x.add(y);
              case SUB -> x.subtract(y);
              case MUL -> x.multiply(y);
              case NEG -> x.negate();
              default -> x.shiftLeft(shiftOf(graph, node));
            };
        if (corner.bitLength() >= graph.width(node)) {
          return false;
        }
      }
    }
    return true;
  }

  private Polynomial of(int node) {
    return Objects.requireNonNull(known.get(node));
  }

  private Polynomial expand(int node) {
    int first = graph.operand(node, 0);
    int last = graph.operand(node, graph.operandCount(node) - 1);
    return switch (graph.op(node)) {
      case ADD -> within(first, 2, MOST_TERMS / 2).plus(1, within(last, 2, MOST_TERMS / 2));
      case SUB -> within(first, 2, MOST_TERMS / 2).plus(-1, within(last, 2, MOST_TERMS / 2));
      case NEG -> Polynomial.constant(0).plus(-1, of(first));
      case NOT -> Polynomial.constant(-1).plus(-1, of(first));
      case SHL -> Polynomial.constant(0).plus(1L << shiftOf(graph, node), of(first));
      case MUL -> product(first, last);
      case MUX -> choice(first, graph.operand(node, 1), last);
      default -> of(first);
    };
  }

  private Polynomial product(int left, int right) {
    if (of(left).degree() == 0 || of(right).degree() == 0) {
      return of(left).times(of(right));
    }
    Polynomial one = within(left, 1, Math.max(4, MOST_TERMS_OF_PRODUCT / of(right).size()));
    return one.times(within(right, 1, MOST_TERMS_OF_PRODUCT / one.size()));
  }

  private Polynomial choice(int condition, int ifTrue, int ifFalse) {
    Polynomial bit =
        Polynomial.variable(graph.convert(Op.ZERO_EXTEND, condition, Math.max(2, width)));
    Polynomial otherwise = within(ifFalse, 1, MOST_TERMS_OF_PRODUCT);
    return otherwise.plus(
        1, bit.times(within(ifTrue, 1, MOST_TERMS_OF_PRODUCT).plus(-1, otherwise)));
  }

  private Polynomial within(int node, int degree, int terms) {
    if (of(node).degree() <= degree && of(node).size() <= terms) {
      return of(node);
    }
    postponed.set(node);
    return Polynomial.variable(node);
  }
}
