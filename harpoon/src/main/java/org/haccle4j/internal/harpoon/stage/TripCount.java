package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.jspecify.annotations.Nullable;

/** What a loop's test, as a function of the counters, says of the number of rounds. */
final class TripCount {
  /** The most rounds that are rolled at once, and the answer where the test does not tell. */
  static final int UNKNOWN = 1 << 30;

  private static final int DEPTH_SEARCHED = 8;
  private static final int MODEST = 1 << 28;

  private final Wires wires;
  private final Graph graph;
  private final int counter;
  private final long mostOther;

  /** The test fails once one of these, each of which falls from round to round, is not positive. */
  private final List<Gap> gaps = new ArrayList<>();

  /** A function of the counters, plus a number that is none, such as a list's secret size. */
  private record Gap(Affine counted, Num other) {}

  private final long taint;

  /** Whether it also holds until then. */
  private boolean isExact = true;

  /** Whether public inputs decide a part of it. */
  boolean readsPublicInput;

  /** Whether constants decide a part of it that gives no count, as they do {@code i * i < 1000}. */
  boolean mayEndUnseen;

  TripCount(Num test, Num counter, Machine machine) {
    this.wires = machine.wires;
    this.mostOther = Math.min(MODEST, machine.budget.mostUnboundedRounds());
    this.graph = wires.graph;
    this.counter = counter.node();
    this.taint = test.taint();
    if (test.isConstant()) {
      isExact = false;
    } else {
      require(test.node(), true, DEPTH_SEARCHED);
    }
  }

  /**
   * For the values of the outer counters that allow the most. No result rests on it: a rolled round
   * still makes the test, and after the rolled rounds the loop goes on as any other.
   */
  int most() {
    long most = UNKNOWN;
    for (Gap gap : gaps) {
      long step = -(long) gap.counted.factorOf(counter);
      long start = gap.counted.without(counter).max(graph) + wires.max(gap.other);
      most = Math.min(most, (Math.max(0, start) + step - 1) / step);
    }
    return (int) most;
  }

  /**
   * For a test such as {@code j < i}: the number of rounds, from what is known before the loop and
   * up to {@code trips}. Null unless the test is true in just the rounds before that.
   */
  @Nullable Num exact(int trips) {
    if (!isExact) {
      return null;
    }
    Num rounds = Num.ofInt(trips);
    for (Gap gap : gaps) {
      Num start = wires.binary(Op.ADD, valueOf(gap.counted.without(counter)), gap.other);
      Num steps =
          wires.binary(
              Op.DIV,
              wires.binary(Op.SUB, start, Num.ofInt(1)),
              Num.ofInt(-gap.counted.factorOf(counter)));
      Num allowed =
          (Num)
              wires.choose(
                  wires.binary(Op.LT, Num.ofInt(0), start),
                  wires.binary(Op.ADD, steps, Num.ofInt(1)),
                  Num.ofInt(0));
      rounds = (Num) wires.choose(wires.binary(Op.LT, allowed, rounds), allowed, rounds);
    }
    return rounds;
  }

  private Num valueOf(Affine affine) {
    Num sum = Num.ofInt(affine.constant());
    for (Map.Entry<Integer, Integer> term : affine.factors().entrySet()) {
      Num outer = new Num(Integer.SIZE, term.getKey(), 0, Value.ROUND);
      sum = wires.binary(Op.ADD, sum, wires.binary(Op.MUL, outer, Num.ofInt(term.getValue())));
    }
    return sum;
  }

  private void require(int node, boolean value, int depth) {
    int found = gaps.size();
    requirePart(node, value, depth);
    mayEndUnseen |= gaps.size() == found && wires.tally.isFoldable(node);
  }

  private void requirePart(int node, boolean value, int depth) {
    readsPublicInput |= graph.isPublic(node) && !wires.tally.isFoldable(node);
    Op op = graph.op(node);
    int left = graph.operandCount(node) == 0 ? node : graph.operand(node, 0);
    if (op == Op.NOT) {
      require(left, !value, depth);
    } else if (depth > 0 && op == (value ? Op.AND : Op.OR)) {
      require(left, value, depth - 1);
      require(graph.operand(node, 1), value, depth - 1);
    } else if (op == Op.LT || op == Op.ULT) {
      isExact &= op == Op.LT;
      int right = graph.operand(node, 1);
      requireBelow(value ? left : right, value ? right : left, value ? 0 : 1, depth);
    } else if (op == Op.EQ && !value) {
      requireBelow(left, graph.operand(node, 1), 0, 0);
      requireBelow(graph.operand(node, 1), left, 0, 0);
      isExact = false;
    } else {
      isExact = false;
    }
  }

  /** {@code low < high + slack}. */
  private void requireBelow(int low, int high, int slack, int depth) {
    if (depth > 0 && isMinimum(high)) {
      requireBelow(low, graph.operand(high, 1), slack, depth - 1);
      requireBelow(low, graph.operand(high, 2), slack, depth - 1);
      return;
    }
    Gap from = split(low, DEPTH_SEARCHED);
    Gap to = split(high, DEPTH_SEARCHED);
    Affine gap =
        from == null || to == null ? null : to.counted.minus(from.counted).plus(Affine.of(slack));
    if (from == null || to == null || gap == null || gap.factorOf(counter) >= 0) {
      isExact = false;
      return;
    }
    Num other = wires.binary(Op.SUB, to.other, from.other);
    gaps.add(new Gap(gap, other));
    isExact &= wires.min(other) > -MODEST && wires.max(other) <= MODEST;
    isExact &=
        graph.width(low) == Integer.SIZE
            && wires.isModest(from.counted)
            && wires.isModest(to.counted);
  }

  /** Null if the part that is no function of the counters may be large. */
  private @Nullable Gap split(int node, int depth) {
    Affine affine = wires.affine(node);
    if (affine != null) {
      return new Gap(affine, Num.ofInt(0));
    }
    Op op = graph.op(node);
    if (depth > 0 && node > counter && (op == Op.ADD || op == Op.SUB)) {
      Gap a = split(graph.operand(node, 0), depth - 1);
      Gap b = split(graph.operand(node, 1), depth - 1);
      if (a != null && b != null) {
        Affine counted = op == Op.ADD ? a.counted.plus(b.counted) : a.counted.minus(b.counted);
        return new Gap(counted, wires.binary(op, a.other, b.other));
      }
    }
    if (graph.min(node) <= -mostOther || graph.max(node) > mostOther) {
      return null;
    }
    // A node from before the counter is the same in every round.
    isExact &= node < counter;
    return new Gap(
        Affine.of(0), wires.resize(new Num(graph.width(node), node, 0, taint), Integer.SIZE, true));
  }

  private boolean isMinimum(int node) {
    if (graph.op(node) != Op.MUX || graph.op(graph.operand(node, 0)) != Op.LT) {
      return false;
    }
    int less = graph.operand(node, 0);
    return graph.operand(less, 0) == graph.operand(node, 1)
        && graph.operand(less, 1) == graph.operand(node, 2);
  }
}
