package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;

/**
 * Shows that a loop which a secret ends has ended in every run, where its test's own range does
 * not. In {@code while (l < r) { if (secret) l++; else r--; }} neither counter must have moved, yet
 * {@code r - l} has fallen by one in each round.
 */
final class Progress {
  private static final int CONJUNCTS_DEPTH = 3;
  private static final int TERMS_DEPTH = 3;
  private static final int MOST_STEPS = 2_000;

  private final Machine machine;
  private final Graph graph;

  /** Older nodes are the same in every round, so their ranges are all that counts. */
  private final int firstNode;

  /** By the factors of a form with no constant. Each round adds to what the last one found. */
  private final Map<Map<Integer, Double>, Double> maxima = new HashMap<>();

  /**
   * For each node, the values that earlier tests of the form {@code i != n} have shown it not to
   * have.
   */
  private final Map<Integer, Set<Long>> excluded = new HashMap<>();

  private int steps;

  /** Before the loop's first test. */
  Progress(Machine machine) {
    this.machine = machine;
    graph = machine.wires.graph;
    firstNode = graph.size();
  }

  /** Whether no run that is here passes a test, which each has passed in all earlier rounds. */
  boolean rulesOut(Num test) {
    if (machine.givens.prove(machine.wires.not(test)) || excludesAll(test.node())) {
      return true;
    }
    List<Linear> gaps = new ArrayList<>();
    Linear.addGaps(graph, test.node(), true, CONJUNCTS_DEPTH, gaps);
    gaps.removeIf(gap -> gap.max(graph) > machine.budget.mostUnboundedRounds());
    // With i < n && j < m, as in a merge, it is the sum that falls.
    if (gaps.size() > 1) {
      gaps.add(gaps.stream().reduce(Linear.ZERO, (sum, gap) -> sum.plus(gap, 1)));
    }
    steps = 0;
    return gaps.stream().anyMatch(gap -> max(gap) < 0);
  }

  /**
   * Whether only the values of public inputs are missing for a count, as in {@code for (i = from; i
   * < length; i++)}.
   */
  boolean awaitsPublicInputs(Num test) {
    List<Linear> gaps = new ArrayList<>();
    Linear.addGaps(graph, test.node(), true, CONJUNCTS_DEPTH, gaps);
    return gaps.stream()
        .filter(gap -> gap.max(graph) > machine.budget.mostUnboundedRounds())
        .anyMatch(
            gap -> gap.factors().keySet().stream().allMatch(node -> isTame(node, TERMS_DEPTH)));
  }

  /** Whether the node is made of what is public and of what is no larger than a length. */
  private boolean isTame(int node, int depth) {
    long most = machine.budget.plausibleRounds();
    if (graph.isPublic(node) || (graph.min(node) >= -most && graph.max(node) <= most)) {
      return true;
    }
    Op op = graph.op(node);
    int first = op == Op.MUX ? 1 : 0;
    return depth > 0
        && (op == Op.ADD || op == Op.SUB || op == Op.MUX)
        && isTame(graph.operand(node, first), depth - 1)
        && isTame(graph.operand(node, first + 1), depth - 1);
  }

  private boolean excludesAll(int test) {
    if (graph.op(test) != Op.NOT || graph.op(graph.operand(test, 0)) != Op.EQ) {
      return false;
    }
    int equal = graph.operand(test, 0);
    if (graph.width(graph.operand(equal, 0)) > Integer.SIZE) {
      return false;
    }
    Linear gap =
        Linear.of(graph, graph.operand(equal, 0))
            .plus(Linear.of(graph, graph.operand(equal, 1)), -1);
    if (gap.factors().size() != 1) {
      return false;
    }
    Map.Entry<Integer, Double> term = gap.factors().entrySet().iterator().next();
    int node = term.getKey();
    long value = (long) (-gap.constant() * term.getValue());
    if (Math.abs(term.getValue()) != 1 || value < graph.min(node) || value > graph.max(node)) {
      return false;
    }
    Set<Long> values = excluded.computeIfAbsent(node, unused -> new HashSet<>());
    values.add(value);
    return values.size() > graph.max(node) - graph.min(node);
  }

  private double max(Linear form) {
    Double most = maxima.get(form.factors());
    if (most == null) {
      Linear bare = new Linear(0, form.factors());
      most = Math.min(bare.max(graph), ++steps > MOST_STEPS ? Double.MAX_VALUE : opened(bare));
      maxima.put(form.factors(), most);
    }
    return most + form.constant();
  }

  /** A bound from the operands of the latest node that is a choice or a half. */
  private double opened(Linear form) {
    int node =
        form.factors().keySet().stream()
            .filter(each -> each >= firstNode && (graph.op(each) == Op.MUX || isHalf(each)))
            .reduce(-1, Math::max);
    if (node < 0 || !form.isExact()) {
      return Double.MAX_VALUE;
    }
    int first = graph.operand(node, 0);
    if (graph.op(node) == Op.MUX) {
      return Math.max(max(given(form, first, 1)), max(given(form, first, 2)));
    }
    boolean mayRoundUp = graph.op(node) == Op.DIV && graph.min(first) < 0;
    double rounding = form.factors().getOrDefault(node, 0.0) < 0 ? -0.5 : mayRoundUp ? 0.5 : 0;
    return max(form.with(node, Linear.ZERO.plus(Linear.of(graph, first), 0.5).plus(rounding)));
  }

  /** The form where every choice on this condition takes the same operand. */
  private Linear given(Linear form, int condition, int operand) {
    Linear taken = form;
    for (int node : form.factors().keySet()) {
      if (graph.op(node) == Op.MUX && graph.operand(node, 0) == condition) {
        taken = taken.with(node, Linear.of(graph, graph.operand(node, operand)));
      }
    }
    return taken;
  }

  /** As the middle of a binary search is. */
  private boolean isHalf(int node) {
    Op op = graph.op(node);
    if (op != Op.DIV && op != Op.SHR && op != Op.USHR) {
      return false;
    }
    int by = graph.operand(node, 1);
    return graph.isConstant(by)
        && graph.constantValue(by) == (op == Op.DIV ? 2 : 1)
        && (op != Op.USHR || graph.min(graph.operand(node, 0)) >= 0);
  }
}
