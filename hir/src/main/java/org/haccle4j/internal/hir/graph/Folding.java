package org.haccle4j.internal.hir.graph;

import static org.haccle4j.internal.hir.graph.Semantics.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The rules that simplify a node as it is made. Each looks a fixed distance into the graph, and
 * none makes a circuit larger.
 */
final class Folding {
  /** What a rule gives when it does not apply. */
  static final int NONE = -1;

  /** Enough for a {@code compareTo} of two fields. */
  private static final int MOST_NESTED_ARMS = 4;

  private final Graph graph;
  private final LogicFolding logic;

  Folding(Graph graph) {
    this.graph = graph;
    this.logic = new LogicFolding(graph);
  }

  int unary(Op op, int a, int width) {
    if (graph.isConstant(a)) {
      return evaluate(op, a, a, width);
    }
    if (isChoiceOfConstants(a)) {
      return graph.mux(
          operand(a, 0), unary(op, operand(a, 1), width), unary(op, operand(a, 2), width));
    }
    Op inner = graph.op(a);
    int folded =
        switch (op) {
          case NOT, NEG -> inner == op ? operand(a, 0) : NONE;
          case TRUNCATE, SIGN_EXTEND, ZERO_EXTEND -> resize(op, a, width);
          case FLOAT_CANONICAL -> inner == op || inner == Op.INT_TO_FLOAT ? a : NONE;
          case FLOAT_TO_FLOAT -> width == graph.width(a) ? a : NONE;
          default -> NONE;
        };
    return folded != NONE ? folded : graph.intern(op, width, a, a);
  }

  int binary(Op op, int a, int b, int width) {
    boolean leftConstant = graph.isConstant(a);
    boolean rightConstant = graph.isConstant(b);
    if (leftConstant && rightConstant) {
      return evaluate(op, a, b, width);
    }
    if (op.isCommutative() && !rightConstant && (leftConstant || a > b)) {
      return binary(op, b, a, width);
    }
    // A sum stays a sum, so that a counter is seen whole from its first step.
    if (op != Op.ADD && op != Op.SUB) {
      if (rightConstant && isChoiceOfConstants(a)) {
        return graph.mux(
            operand(a, 0),
            evaluate(op, operand(a, 1), b, width),
            evaluate(op, operand(a, 2), b, width));
      }
      if (leftConstant && isChoiceOfConstants(b)) {
        return graph.mux(
            operand(b, 0),
            evaluate(op, a, operand(b, 1), width),
            evaluate(op, a, operand(b, 2), width));
      }
    }
    int folded = rightConstant ? withConstant(op, a, b) : NONE;
    if (folded == NONE && (op == Op.EQ || op == Op.LT) && leftConstant != rightConstant) {
      folded = compareArms(op, a, b);
    }
    if (folded == NONE) {
      folded = withAnyOperands(op, a, b);
    }
    return folded != NONE ? folded : graph.intern(op, width, a, b);
  }

  int mux(int condition, int ifTrue, int ifFalse) {
    return logic.mux(condition, ifTrue, ifFalse);
  }

  int select(int index, int[] choices) {
    Facts range = graph.facts(index);
    int last = (int) Facts.lesser(range.umax(), choices.length - 1L);
    int first = (int) Facts.lesser(range.umin(), last);
    int[] reachable = Arrays.copyOf(choices, last + 1);
    Arrays.fill(reachable, 0, first, choices[first]);
    if (Arrays.stream(reachable).allMatch(choice -> choice == choices[last])) {
      return choices[last];
    }
    if (isChoiceOfConstants(index)) {
      return graph.mux(
          operand(index, 0),
          select(operand(index, 1), choices),
          select(operand(index, 2), choices));
    }
    return last == 1
        ? graph.mux(graph.convert(Op.TRUNCATE, index, 1), choices[1], choices[0])
        : graph.internSelect(index, reachable);
  }

  private int resize(Op op, int a, int width) {
    if (width == graph.width(a)) {
      return a;
    }
    Op inner = graph.op(a);
    if (inner != Op.TRUNCATE && inner != Op.SIGN_EXTEND && inner != Op.ZERO_EXTEND) {
      return NONE;
    }
    int source = operand(a, 0);
    Op direct = width <= graph.width(source) ? Op.TRUNCATE : inner;
    if (inner != Op.TRUNCATE) {
      boolean merges = op != Op.ZERO_EXTEND || inner == op;
      return merges ? graph.convert(direct, source, width) : NONE;
    }
    Facts facts = graph.facts(source);
    Facts kept = Facts.unknown(graph.width(a));
    boolean lostNothing =
        op == Op.SIGN_EXTEND
            ? kept.min() <= facts.min() && facts.max() <= kept.max()
            : !Facts.below(kept.umax(), facts.umax());
    return op == Op.TRUNCATE || lostNothing
        ? graph.convert(width <= graph.width(source) ? Op.TRUNCATE : op, source, width)
        : NONE;
  }

  private int withConstant(Op op, int a, int b) {
    int width = graph.width(a);
    long k = graph.constantValue(b);
    boolean regroups = op == Op.ADD || op == Op.MUL || op == Op.AND || op == Op.OR || op == Op.XOR;
    if (regroups && hasConstant(a, op)) {
      return graph.binary(op, operand(a, 0), evaluate(op, operand(a, 1), b, width));
    }
    return switch (op) {
      case ADD -> k == 0 ? a : NONE;
      case SUB -> graph.binary(Op.ADD, a, graph.constant(width, -k));
      case MUL -> k == 1 ? a : k == mask(width) ? graph.unary(Op.NEG, a) : NONE;
      case XOR -> k == 0 ? a : k == mask(width) ? graph.unary(Op.NOT, a) : NONE;
      case DIV, REM, UDIV, UREM -> divide(op, a, k);
      case SHL, SHR, USHR -> shift(op, a, k);
      case EQ -> equalsConstant(a, k);
      default -> NONE;
    };
  }

  /**
   * Compares a constant with a choice whose arms' ranges each give the answer, as in {@code (less ?
   * negative : equal ? 0 : positive) > 0}. The arms are then not needed.
   */
  private int compareArms(Op op, int a, int b) {
    boolean isLeft = graph.isConstant(b);
    int choice = isLeft ? a : b;
    if (graph.op(choice) != Op.MUX) {
      return NONE;
    }
    Facts constant = graph.facts(isLeft ? b : a);
    IntFunction<Facts> answer =
        arm ->
            isLeft
                ? Transfer.of(op, 1, graph.facts(arm), constant)
                : Transfer.of(op, 1, constant, graph.facts(arm));
    List<Integer> arms = new ArrayList<>();
    boolean isDecided =
        collectArms(choice, MOST_NESTED_ARMS, answer, arms)
            && arms.size() > 2
            && !arms.stream().allMatch(graph::isConstant);
    return isDecided ? answerOfArms(choice, answer) : NONE;
  }

  /** False if an arm leaves the answer open. */
  private boolean collectArms(int node, int depth, IntFunction<Facts> answer, List<Integer> arms) {
    if (depth == 0 || graph.op(node) != Op.MUX) {
      return answer.apply(node).isConstant() && arms.add(node);
    }
    return collectArms(operand(node, 1), depth - 1, answer, arms)
        && collectArms(operand(node, 2), depth - 1, answer, arms);
  }

  private int answerOfArms(int node, IntFunction<Facts> answer) {
    Facts known = answer.apply(node);
    if (known.isConstant()) {
      return graph.constant(1, known.admits(1) ? 1 : 0);
    }
    int ifFalse = answerOfArms(operand(node, 2), answer);
    return graph.mux(operand(node, 0), answerOfArms(operand(node, 1), answer), ifFalse);
  }

  private int divide(Op op, int a, long k) {
    int width = graph.width(a);
    boolean quotient = op == Op.DIV || op == Op.UDIV;
    if (k == 0 || k == 1) {
      return quotient && k == 1 ? a : graph.constant(width, 0);
    }
    boolean unsigned =
        op == Op.UDIV || op == Op.UREM || (graph.min(a) >= 0 && Semantics.signed(k, width) > 0);
    if (!unsigned || Long.bitCount(k) != 1) {
      return NONE;
    }
    return quotient
        ? graph.binary(Op.USHR, a, graph.constant(width, Long.numberOfTrailingZeros(k)))
        : graph.binary(Op.AND, a, graph.constant(width, k - 1));
  }

  private int shift(Op op, int a, long count) {
    if (count == 0) {
      return a;
    }
    if (!hasConstant(a, op)) {
      return NONE;
    }
    int width = graph.width(a);
    long total =
        Facts.lesser(count, width) + Facts.lesser(graph.constantValue(operand(a, 1)), width);
    return graph.binary(
        op, operand(a, 0), graph.constant(32, Math.min(total, width - (op == Op.SHR ? 1 : 0))));
  }

  private int equalsConstant(int a, long k) {
    int width = graph.width(a);
    if (width == 1) {
      return k == 1 ? a : graph.unary(Op.NOT, a);
    }
    if (!graph.facts(a).admits(k)) {
      return graph.constant(1, 0);
    }
    if (isExtension(a)) {
      int source = operand(a, 0);
      return graph.binary(Op.EQ, source, graph.constant(graph.width(source), k));
    }
    if (k == 0
        && hasConstant(a, Op.REM)
        && Long.bitCount(graph.constantValue(operand(a, 1))) == 1) {
      int lowBits = graph.constant(width, graph.constantValue(operand(a, 1)) - 1);
      return graph.binary(
          Op.EQ, graph.binary(Op.AND, operand(a, 0), lowBits), graph.constant(width, 0));
    }
    if (k == 0 && (graph.op(a) == Op.SUB || graph.op(a) == Op.XOR)) {
      return graph.binary(Op.EQ, operand(a, 0), operand(a, 1));
    }
    return NONE;
  }

  private int withAnyOperands(Op op, int a, int b) {
    int width = graph.width(a);
    return switch (op) {
      case AND, OR -> logic.andOr(op, a, b);
      case XOR -> logic.xor(a, b);
      case ADD -> {
        int cancelled = undoSubtraction(a, b);
        yield cancelled != NONE ? cancelled : undoSubtraction(b, a);
      }
      case SUB -> subtract(a, b);
      case REM -> graph.min(a) >= 0 && graph.max(a) < graph.min(b) ? a : NONE;
      case UREM -> Facts.below(graph.unsignedMax(a), graph.unsignedMin(b)) ? a : NONE;
      case EQ, LT, ULT -> {
        if (a == b) {
          yield graph.constant(1, op == Op.EQ ? 1 : 0);
        }
        yield op == Op.EQ && width == 1 ? graph.unary(Op.NOT, graph.binary(Op.XOR, a, b)) : NONE;
      }
      default -> NONE;
    };
  }

  private int undoSubtraction(int difference, int added) {
    return graph.op(difference) == Op.SUB && operand(difference, 1) == added
        ? operand(difference, 0)
        : NONE;
  }

  private int subtract(int a, int b) {
    if (a == b) {
      return graph.constant(graph.width(a), 0);
    }
    if (graph.isConstant(a) && graph.constantValue(a) == 0) {
      return graph.unary(Op.NEG, b);
    }
    for (int side = 0; side < 2 && graph.op(b) == Op.MUL; side++) {
      int quotient = operand(b, side);
      if (graph.op(quotient) == Op.DIV
          && operand(quotient, 0) == a
          && operand(quotient, 1) == operand(b, 1 - side)) {
        return graph.binary(Op.REM, a, operand(quotient, 1));
      }
    }
    return graph.op(a) == Op.ADD ? logic.otherOperand(a, b) : NONE;
  }

  private int evaluate(Op op, int a, int b, int width) {
    return graph.constant(
        width,
        Semantics.evaluate(
            op, graph.width(a), width, graph.constantValue(a), graph.constantValue(b)));
  }

  private boolean isChoiceOfConstants(int node) {
    return graph.op(node) == Op.MUX
        && graph.isConstant(operand(node, 1))
        && graph.isConstant(operand(node, 2));
  }

  private boolean isExtension(int node) {
    return graph.op(node) == Op.SIGN_EXTEND || graph.op(node) == Op.ZERO_EXTEND;
  }

  private boolean hasConstant(int node, Op op) {
    return graph.op(node) == op && graph.isConstant(operand(node, 1));
  }

  private int operand(int node, int index) {
    return graph.operand(node, index);
  }
}
