package org.haccle4j.internal.hir.bits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/** Turns the nodes of a graph into words of gates, in the graph's order. */
final class NodeLowering {
  private final Graph graph;
  private final Gates gates;
  private final Plan plan;
  private final SmallFunctions functions = new SmallFunctions();
  private final RangeNarrowing narrowing;
  private final Sums sums;
  private final Demand demand;
  private final SharedSquares squares;
  private final SharedComparisons comparisons;
  private final int[][] words;
  private final int[] outputs;

  NodeLowering(Graph graph, int[] outputs, Gates gates) {
    this.graph = graph;
    this.gates = gates;
    this.outputs = outputs;
    Tuning tuning = gates.tuning();
    plan = new Plan(graph, outputs);
    if (tuning.uses(Technique.SQUARER)) {
      HalfSquares.rewrite(plan);
    }
    if (tuning.uses(Technique.CASE_ANALYSIS)) {
      CaseAnalysis.rewrite(plan);
    }
    if (tuning.usesForSize(Technique.CONDITIONAL_NEGATION)) {
      ConditionalNegation.rewrite(plan);
    }
    if (tuning.usesForSize(Technique.TIE_BREAKS)) {
      TieBreaks.rewrite(plan);
    }
    if (tuning.usesForSize(Technique.LADDERS)) {
      Ladders.rewrite(plan);
    }
    if (tuning.usesForSize(Technique.FIRST_MATCHES)) {
      FirstMatches.rewrite(plan);
    }
    if (tuning.uses(Technique.CUT_REWRITING)) {
      CutRewriter.rewrite(plan, functions, tuning);
    }
    narrowing = new RangeNarrowing(graph, tuning);
    sums = new Sums(plan, gates);
    demand = new Demand(plan, outputs, narrowing, sums);
    squares =
        new SharedSquares(gates, SharedSquaresPlanner.roots(sums.products(), narrowing, tuning));
    comparisons = new SharedComparisons(plan, gates);
    words = new int[graph.size()][];
    Arrays.fill(words, Words.zero());
  }

  /**
   * Returns the outputs' literals.
   *
   * @param origins takes the number of gates after each node that adds some, and that node
   */
  int[] lower(int[] inputs, IntPages origins) {
    BitSet bound = bindInputs(inputs);
    IntFunction<int[]> wordOf = node -> words[node];
    for (int node = 0; node < words.length; node++) {
      if (demand.width(node) == 0 || bound.get(node)) {
        continue;
      }
      int before = gates.table().size();
      if (!sums.includes(node)) {
        words[node] = narrowing.complete(node, build(node, demand.width(node)));
      } else {
        sums.addTerms(node, wordOf, squares);
        if (!sums.isGathered(node)) {
          words[node] = narrowing.complete(node, sums.finish(node, squares));
        }
      }
      if (gates.table().size() > before) {
        origins.add(gates.table().size());
        origins.add(node);
      }
    }
    return Arrays.stream(outputs).flatMap(node -> Arrays.stream(bits(node))).toArray();
  }

  private BitSet bindInputs(int[] inputs) {
    BitSet bound = new BitSet();
    int next = 0;
    for (int node : inputs) {
      words[node] = new int[graph.width(node)];
      for (int i = 0; i < graph.width(node); i++) {
        words[node][i] = Gates.input(next++);
      }
      bound.set(node);
    }
    return bound;
  }

  /** A new array of the node's low {@code width} bits. */
  private int[] build(int node, int width) {
    if (plan.rewriteOf(node) instanceof Plan.Cut cut) {
      return buildCut(cut, width);
    }
    if (plan.rewriteOf(node) instanceof Plan.Cases cases) {
      return CaseAnalysis.build(gates, cases, words[cases.selector()], width);
    }
    if (plan.rewriteOf(node) instanceof Plan.Ladder ladder) {
      return Ladders.build(gates, ladder, operand -> words[operand], width);
    }
    if (plan.rewriteOf(node) instanceof Plan.FirstMatch search) {
      return FirstMatches.build(gates, search, operand -> words[operand], width);
    }
    if (plan.rewriteOf(node) instanceof Plan.TieBreak test) {
      return new int[] {buildTieBreak(test)};
    }
    Op op = graph.op(node);
    return switch (op) {
      case CONSTANT -> eachBit(width, i -> (int) (graph.constantValue(node) >>> i & 1));
      case NOT -> eachBit(width, i -> Gates.not(bit(node, 0, i)));
      case AND -> eachBit(width, i -> gates.and(bit(node, 0, i), bit(node, 1, i)));
      case OR -> eachBit(width, i -> gates.or(bit(node, 0, i), bit(node, 1, i)));
      case XOR -> eachBit(width, i -> gates.xor(bit(node, 0, i), bit(node, 1, i)));
      case DIV, REM -> divide(node, signed(node, 0), signed(node, 1), width);
      case UDIV, UREM -> divide(node, unsigned(node, 0), unsigned(node, 1), width);
      case SHL -> Shifter.left(gates, signed(node, 0), unsigned(node, 1), width);
      case SHR -> Shifter.right(gates, signed(node, 0), unsigned(node, 1), width);
      case USHR -> Shifter.right(gates, unsigned(node, 0), unsigned(node, 1), width);
      case LEADING_ZEROS ->
          Conjunctions.countZeros(
              gates, Conjunctions.reversed(bits(graph.operand(node, 0))), width);
      case TRAILING_ZEROS -> Conjunctions.countZeros(gates, bits(graph.operand(node, 0)), width);
      case EQ -> new int[] {Comparators.equal(gates, signed(node, 0), signed(node, 1))};
      case LT -> new int[] {comparisons.less(node, signed(node, 0), signed(node, 1))};
      case ULT -> new int[] {comparisons.less(node, unsigned(node, 0), unsigned(node, 1))};
      case TRUNCATE, SIGN_EXTEND -> Words.resize(signed(node, 0), width);
      case ZERO_EXTEND -> Words.resize(unsigned(node, 0), width);
      case MUX -> Words.mux(gates, bit(node, 0, 0), signed(node, 1), signed(node, 2), width);
      case SELECT -> Selector.select(gates, unsigned(node, 0), choices(node), width);
      default ->
          throw new IllegalArgumentException(
              op == Op.INPUT
                  ? "Node " + node + " is an input that the circuit does not list"
                  : "Node " + node + " is a " + op + ", which has no lowering to bits");
    };
  }

  private int buildTieBreak(Plan.TieBreak test) {
    IntFunction<int[]> word = node -> test.signed() ? words[node] : Words.unsigned(bits(node));
    int ifEqual = words[test.flag()][0] ^ Gates.constant(!test.when());
    return Comparators.less(gates, word.apply(test.left()), word.apply(test.right()), ifEqual);
  }

  private int[] buildCut(Plan.Cut cut, int width) {
    List<Integer> leaves = cut.operands();
    return eachBit(
        width,
        i ->
            functions.build(
                gates,
                cut.function(),
                eachBit(leaves.size(), leaf -> Words.bit(words[leaves.get(leaf)], i))));
  }

  private int[] divide(int node, int[] a, int[] b, int width) {
    Division division = Divider.signed(gates, a, b, narrowing.quotientBits(node), width);
    boolean quotient = graph.op(node) == Op.DIV || graph.op(node) == Op.UDIV;
    return Words.resize(quotient ? division.quotient() : division.remainder(), width);
  }

  private List<int[]> choices(int node) {
    long lastIndex = graph.unsignedMax(graph.operand(node, 0));
    List<int[]> choices = new ArrayList<>();
    for (int i = 1;
        i < graph.operandCount(node) && Long.compareUnsigned(i - 1, lastIndex) <= 0;
        i++) {
      choices.add(signed(node, i));
    }
    return choices;
  }

  private static int[] eachBit(int width, IntUnaryOperator bit) {
    int[] bits = new int[width];
    Arrays.setAll(bits, bit);
    return bits;
  }

  private int bit(int node, int operand, int index) {
    return Words.bit(signed(node, operand), index);
  }

  private int[] signed(int node, int operand) {
    return words[graph.operand(node, operand)];
  }

  private int[] unsigned(int node, int operand) {
    return Words.unsigned(bits(graph.operand(node, operand)));
  }

  private int[] bits(int node) {
    return Words.resize(words[node], graph.width(node));
  }
}
