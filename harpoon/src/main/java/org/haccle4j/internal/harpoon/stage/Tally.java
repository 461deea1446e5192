package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** Sorts the nodes of a graph by what they depend on, and guesses their cost, as they are made. */
final class Tally {
  private static final int DOUBLE_SUM = 1_300;
  private static final int DOUBLE_PRODUCT = 4_000;

  /**
   * The work so far.
   *
   * @param ands roughly, with a rolled loop's counted for each round
   * @param steps statements, counted in the same way
   * @param unfolded how many nodes cost gates only since a loop is rolled, as {@code x * i} does
   */
  record Work(double ands, double steps, int unfolded) {
    Work since(Work earlier) {
      return new Work(ands - earlier.ands, steps - earlier.steps, unfolded - earlier.unfolded);
    }

    double size() {
      return ands + steps;
    }
  }

  private final Graph graph;

  /** The nodes that depend on counters alone, such as {@code 2 * i + 1}. */
  private final BitSet counted = new BitSet();

  /** Those that depend on no input, and so would be constants if the loops were unrolled. */
  private final BitSet foldable = new BitSet();

  private int seen;
  private double ands;
  private double steps;
  private final List<Integer> unfolded = new ArrayList<>();

  Tally(Graph graph) {
    this.graph = graph;
  }

  void addCounter(int node) {
    counted.set(node);
    foldable.set(node);
  }

  void addFoldable(int node) {
    foldable.set(node);
  }

  /** For a node that would be cheaper, or not there, unrolled. */
  void addUnfolded(int node) {
    catchUp();
    unfolded.add(node);
  }

  void addSteps(long more) {
    steps += more;
  }

  boolean isCounted(int node) {
    catchUp();
    return counted.get(node);
  }

  boolean isFoldable(int node) {
    catchUp();
    return foldable.get(node);
  }

  double ands() {
    catchUp();
    return ands;
  }

  Work work() {
    catchUp();
    return new Work(ands, steps, unfolded.size());
  }

  void restore(Work work) {
    catchUp();
    ands = work.ands;
    steps = work.steps;
    unfolded.subList(work.unfolded, unfolded.size()).clear();
  }

  /** The latest of the nodes that {@link Work#unfolded} counts. */
  List<Integer> lastUnfolded(int count) {
    return List.copyOf(unfolded.subList(unfolded.size() - count, unfolded.size()));
  }

  void addRounds(Work round, int rounds) {
    ands += round.ands * rounds;
    steps += round.steps * rounds;
  }

  private void catchUp() {
    for (; seen < graph.size(); seen++) {
      if (graph.op(seen) != Op.INPUT) {
        add(seen);
      }
    }
  }

  private void add(int node) {
    boolean isCounted = true;
    boolean isFoldable = true;
    boolean losesConstant = false;
    for (int i = 0; i < graph.operandCount(node); i++) {
      int operand = graph.operand(node, i);
      isCounted &= counted.get(operand);
      isFoldable &= foldable.get(operand);
      losesConstant |=
          foldable.get(operand) && !graph.isConstant(operand) && gainsByConstant(node, i);
    }
    counted.set(node, isCounted);
    foldable.set(node, isFoldable);
    long cost = isCounted ? 0 : cost(node);
    ands += cost;
    if (cost > 0 && (isFoldable || losesConstant)) {
      unfolded.add(node);
    }
  }

  private boolean gainsByConstant(int node, int operand) {
    return switch (graph.op(node)) {
      case ADD, SUB, XOR, EQ, LT, ULT -> false;
      case MUX, SELECT -> operand == 0;
      default -> true;
    };
  }

  private long cost(int node) {
    Op op = graph.op(node);
    int first = graph.operand(node, 0);
    int last = graph.operand(node, graph.operandCount(node) - 1);
    return switch (op) {
      case NOT, XOR, TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> 0;
      case SHL, SHR, USHR -> graph.isConstant(last) ? 0 : 5L * bits(node);
      case AND, OR -> graph.isConstant(last) ? 0 : bits(node);
      case EQ, LT, ULT, BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS ->
          Math.max(bits(first), bits(last));
      case MUL -> (long) bits(first) * bits(last) / (graph.isConstant(last) ? 6 : 2) + bits(node);
      case DIV, REM, UDIV, UREM -> (long) bits(first) * bits(last) * 3 / 4;
      case SELECT -> (graph.operandCount(node) - 2L) * (graph.isConstant(last) ? 1 : bits(node));
      case FLOAT_MUL, FLOAT_DIV, FLOAT_REM, FLOAT_SQRT -> DOUBLE_PRODUCT * graph.width(node) / 64;
      case FLOAT_ADD -> DOUBLE_SUM * graph.width(node) / 64;
      default -> op.isFloating() ? 4L * graph.width(first) : bits(node);
    };
  }

  private int bits(int node) {
    long min = graph.min(node);
    return Long.SIZE
        - Long.numberOfLeadingZeros(~Math.min(min, -1) | Math.max(graph.max(node), 0))
        + (min < 0 ? 1 : 0);
  }
}
