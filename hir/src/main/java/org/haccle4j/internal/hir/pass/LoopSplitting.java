package org.haccle4j.internal.hir.pass;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Affine;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Cuts a loop at the rounds where a test of its counter changes, so that the test folds in each
 * part, as it would if the loop were unrolled. Any cut is right, so where to cut is only estimated.
 *
 * <pre>{@code
 * for (i = 0; i < n; i++) d[i] = i == 0 ? x : d[i - 1] + y;
 *   becomes    d[0] = x; for (i = 1; i < n; i++) d[i] = d[i - 1] + y;
 * }</pre>
 */
final class LoopSplitting extends LoopCopying {
  private static final int MOST_PARTS = 5;
  private static final int LEAST_ROUNDS_PER_PART = 3;

  /** A test that other counters leave open for more than one in so many rounds gives no cut. */
  private static final int OPEN_SHARE = 8;

  private final Map<Integer, SortedSet<Integer>> cutsByCounter = new HashMap<>();

  private LoopSplitting(LoopCircuit circuit) {
    super(circuit);
    for (int node = 0; node < source.size(); node++) {
      if (source.op(node).form() == Op.Form.COMPARISON
          && !source.op(node).isFloating()
          && scopes.isNeeded(node)
          && !scopes.readsCells(node)) {
        addCandidates(node);
      }
    }
  }

  static LoopCircuit run(LoopCircuit circuit) {
    LoopSplitting splitting = new LoopSplitting(circuit);
    splitting.ration(circuit.body());
    return splitting.cutsByCounter.isEmpty() ? circuit : DeadStatements.remove(splitting.run());
  }

  @Override
  int copiesWanted(Statement.Loop loop) {
    if (cuts(loop).size() >= Math.min(MOST_PARTS, loop.trips() / LEAST_ROUNDS_PER_PART)) {
      deny(loop);
    }
    return cuts(loop).size();
  }

  @Override
  void deny(Statement.Loop loop) {
    cutsByCounter.remove(loop.counter());
  }

  @Override
  void loop(Statement.Loop loop, Block made) {
    int first = 0;
    for (int cut : cuts(loop)) {
      addRounds(loop, integer(first), cut - first, made);
      first = cut;
    }
    addRounds(loop, integer(first), loop.trips() - first, made);
  }

  private SortedSet<Integer> cuts(Statement.Loop loop) {
    return cutsByCounter.getOrDefault(loop.counter(), Collections.emptySortedSet());
  }

  private void addCandidates(int test) {
    Affine left = Affine.of(source, source.operand(test, 0), counter -> true);
    Affine right = Affine.of(source, source.operand(test, 1), counter -> true);
    if (left == null || right == null) {
      return;
    }
    cutWhereSignChanges(left.minus(right));
    if (source.op(test) == Op.EQ) {
      cutWhereSignChanges(right.minus(left));
    } else if (source.op(test) == Op.ULT) {
      cutWhereSignChanges(left);
      cutWhereSignChanges(right);
    }
  }

  private void cutWhereSignChanges(Affine value) {
    for (int counter : value.factors().keySet()) {
      // The value changes its sign just where -1 - value does.
      Affine rising = value.factorOf(counter) > 0 ? value : Affine.of(-1).minus(value);
      long factor = rising.factorOf(counter);
      long trips = source.max(counter) + 1;
      long firstOpen = -Math.floorDiv(rising.without(counter).max(source), factor);
      long firstSettled = -Math.floorDiv(rising.without(counter).min(source), factor);
      if (firstSettled - firstOpen <= trips / OPEN_SHARE) {
        for (long cut : new long[] {firstOpen, firstSettled}) {
          if (cut > 0 && cut < trips) {
            cutsByCounter.computeIfAbsent(counter, unused -> new TreeSet<>()).add((int) cut);
          }
        }
      }
    }
  }
}
