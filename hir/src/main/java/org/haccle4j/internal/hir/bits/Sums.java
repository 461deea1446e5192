package org.haccle4j.internal.hir.bits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Gathers each whole sum into one {@link BitHeap}. A sum's node is <em>gathered</em> into its only
 * user, and so never becomes a word: its terms go straight to the heap of the sum's root, times a
 * coefficient.
 *
 * <p>Where the root is wider than a gathered node, that node stands for its signed value, so it is
 * gathered only if its ranges show that it cannot wrap.
 */
final class Sums {
  private static final int NOT_GATHERED = 0;

  /** Sees an operand that is added, and its coefficient in the root. */
  private interface TermVisitor {
    void visit(int operand, long coefficient);
  }

  /** Hears that the low {@code bits} of a node are needed. */
  interface Needs {
    void need(int node, int bits);
  }

  private final Plan plan;
  private final Graph graph;
  private final Gates gates;
  private final int[] roots;
  private final long[] coefficients;
  private final byte[] heapWidths;
  private final List<Product> products = new ArrayList<>();
  private final Map<Integer, BitHeap> openHeaps = new HashMap<>();

  Sums(Plan plan, Gates gates) {
    this.plan = plan;
    this.graph = plan.graph();
    this.gates = gates;
    roots = new int[plan.size()];
    coefficients = new long[plan.size()];
    heapWidths = new byte[plan.size()];
  }

  boolean isGathered(int node) {
    return roots[node] != NOT_GATHERED && roots[node] != node;
  }

  /** Whether the node is lowered through a heap, its own or its root's. */
  boolean includes(int node) {
    return isGathered(node) || isArithmetic(node);
  }

  /** Called for users before their operands. {@code bits} is the width of a root's heap. */
  void plan(int node, int bits, Needs needs) {
    if (!isGathered(node)) {
      roots[node] = node;
      coefficients[node] = 1;
      heapWidths[node] = (byte) bits;
    }
    int root = roots[node];
    int wanted = heapWidths[root] - Long.numberOfTrailingZeros(coefficients[node]);
    if (plan.rewriteOf(node) instanceof Plan.Negation negation) {
      needs.need(negation.condition(), 1);
      needs.need(negation.value(), wanted);
    } else if (plan.rewriteOf(node) instanceof Plan.HalfSquare square) {
      needs.need(square.value(), wanted);
    } else if (graph.op(node) == Op.BIT_COUNT) {
      needs.need(graph.operand(node, 0), graph.width(node));
    } else if (isProduct(node)) {
      products.add(product(node));
      needs.need(graph.operand(node, 0), wanted);
      needs.need(graph.operand(node, 1), wanted);
    } else {
      forEachTerm(node, (operand, coefficient) -> planTerm(root, operand, coefficient, needs));
    }
  }

  /** Complete once every node is planned. */
  List<Product> products() {
    return products;
  }

  /** Called for operands before their users. */
  void addTerms(int node, IntFunction<int[]> words, SharedSquares squares) {
    BitHeap heap = openHeaps.computeIfAbsent(roots[node], r -> new BitHeap(gates, heapWidths[r]));
    int shift = Long.numberOfTrailingZeros(coefficients[node]);
    boolean negative = coefficients[node] < 0;
    if (plan.rewriteOf(node) instanceof Plan.Negation negation) {
      int negate =
          words.apply(negation.condition())[0] ^ Gates.constant(negation.when() == negative);
      heap.addOrSubtract(words.apply(negation.value()), negate, shift);
    } else if (plan.rewriteOf(node) instanceof Plan.HalfSquare square) {
      int[] low = Words.resize(words.apply(square.value()), heap.width() - shift);
      Squarer.addHalf(heap, Words.trim(low), shift, negative);
    } else if (graph.op(node) == Op.BIT_COUNT) {
      for (int bit : Words.resize(words.apply(graph.operand(node, 0)), graph.width(node))) {
        heap.addBit(bit, shift, negative);
      }
    } else if (isProduct(node)) {
      Product product = product(node);
      int[] left = words.apply(product.left());
      int[] right = words.apply(product.right());
      if (squares.takes(product)) {
        squares.add(heap, product, left, right);
      } else {
        Multiplier.add(heap, left, right, shift, negative);
      }
    } else {
      if (graph.op(node) == Op.NOT) {
        heap.addBit(Gates.TRUE, shift, !negative);
      }
      forEachTerm(
          node,
          (operand, coefficient) -> {
            if (!isGathered(operand)) {
              SignedDigits.add(
                  heap, words.apply(operand), BigInteger.valueOf(coefficient), 0, false);
            }
          });
    }
    heap.settle();
  }

  /** The bits of a root whose terms have all been added. */
  int[] finish(int root, SharedSquares squares) {
    BitHeap heap = Objects.requireNonNull(openHeaps.remove(root));
    squares.finish(heap, root);
    return heap.sum();
  }

  private Product product(int node) {
    int root = roots[node];
    return new Product(
        root, heapWidths[root], graph.operand(node, 0), graph.operand(node, 1), coefficients[node]);
  }

  private void planTerm(int root, int operand, long coefficient, Needs needs) {
    int wanted = heapWidths[root] - Long.numberOfTrailingZeros(coefficient);
    if (wanted <= 0) {
      return;
    }
    // Any other coefficient would add each of the operand's terms several times.
    if (Long.bitCount(coefficient < 0 ? -coefficient : coefficient) == 1
        && plan.uses(operand) == 1
        && gates.tuning().uses(Technique.BIT_HEAPS)
        && canGather(operand, wanted)) {
      roots[operand] = root;
      coefficients[operand] = coefficient;
    }
    needs.need(operand, wanted);
  }

  private void forEachTerm(int node, TermVisitor visitor) {
    long coefficient = coefficients[node];
    int first = graph.operand(node, 0);
    int last = graph.operand(node, graph.operandCount(node) - 1);
    switch (graph.op(node)) {
      case ADD, SUB -> {
        visitor.visit(first, coefficient);
        visitor.visit(last, graph.op(node) == Op.ADD ? coefficient : -coefficient);
      }
      case NEG, NOT -> visitor.visit(first, -coefficient);
      case SHL -> visitor.visit(first, coefficient << graph.constantValue(last));
      case MUL -> {
        boolean constantLast = graph.isConstant(last);
        visitor.visit(
            constantLast ? first : last, coefficient * graph.min(constantLast ? last : first));
      }
      default -> visitor.visit(first, coefficient);
    }
  }

  private boolean isArithmetic(int node) {
    return switch (graph.op(node)) {
      case ADD, SUB, NEG, MUL, BIT_COUNT -> plan.isAsWritten(node) || isRewrittenAsTerm(node);
      default -> isRewrittenAsTerm(node);
    };
  }

  private boolean isRewrittenAsTerm(int node) {
    Plan.Rewrite rewrite = plan.rewriteOf(node);
    return rewrite instanceof Plan.Negation || rewrite instanceof Plan.HalfSquare;
  }

  private boolean isProduct(int node) {
    return graph.op(node) == Op.MUL
        && !graph.isConstant(graph.operand(node, 0))
        && !graph.isConstant(graph.operand(node, 1));
  }

  private boolean canGather(int node, int wanted) {
    boolean modular = wanted <= graph.width(node);
    if (plan.rewriteOf(node) != null) {
      return modular && isRewrittenAsTerm(node);
    }
    return switch (graph.op(node)) {
      case NOT, SIGN_EXTEND -> true;
      case ZERO_EXTEND ->
          wanted <= graph.width(graph.operand(node, 0)) || graph.min(graph.operand(node, 0)) >= 0;
      case SHL -> isShortConstantShift(node) && (modular || Wraparound.isRuledOut(graph, node));
      case ADD, SUB, NEG, MUL, BIT_COUNT, TRUNCATE -> modular || Wraparound.isRuledOut(graph, node);
      default -> false;
    };
  }

  private boolean isShortConstantShift(int node) {
    int count = graph.operand(node, 1);
    return graph.isConstant(count)
        && Long.compareUnsigned(graph.constantValue(count), graph.width(node)) < 0;
  }
}
