package org.haccle4j.internal.hir.pass;

import java.util.HashMap;
import java.util.List;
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
final class LoopSplitting extends LoopRebuilder {
  private static final int MOST_PARTS = 5;
  private static final int LEAST_ROUNDS_PER_PART = 3;

  /** Each copy of a body is lowered to gates anew, so these limit the nodes that copies add. */
  private static final int MOST_ADDED_PER_LOOP = 1_500;

  private static final int MOST_ADDED = 20_000;

  /** A test that other counters leave open for more than one in so many rounds gives no cut. */
  private static final int OPEN_SHARE = 8;

  private final Map<Integer, SortedSet<Integer>> candidates = new HashMap<>();
  private final Map<Integer, List<Integer>> chosen = new HashMap<>();
  private long added;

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
    choose(circuit.body());
  }

  static LoopCircuit run(LoopCircuit circuit) {
    LoopSplitting splitting = new LoopSplitting(circuit);
    return splitting.chosen.isEmpty() ? circuit : DeadStatements.remove(splitting.run());
  }

  @Override
  List<Integer> cuts(Statement.Loop loop) {
    return chosen.getOrDefault(loop.counter(), List.of());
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
            candidates.computeIfAbsent(counter, unused -> new TreeSet<>()).add((int) cut);
          }
        }
      }
    }
  }

  /** Decides for inner loops first, and gives the block's size once they are cut. */
  private long choose(Block block) {
    long size = block.statements().size();
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        size += scopes.anchoredAt(load.node()).length;
      } else if (statement instanceof Statement.Loop loop) {
        size += choose(loop, scopes.anchoredAt(loop.counter()).length + choose(loop.body()));
      }
    }
    return size;
  }

  private long choose(Statement.Loop loop, long size) {
    SortedSet<Integer> cuts = candidates.get(loop.counter());
    if (cuts == null) {
      return size;
    }
    long more = cuts.size() * size;
    if (cuts.size() >= Math.min(MOST_PARTS, loop.trips() / LEAST_ROUNDS_PER_PART)
        || more > Math.min(MOST_ADDED_PER_LOOP, MOST_ADDED - added)) {
      return size;
    }
    chosen.put(loop.counter(), List.copyOf(cuts));
    added += more;
    return size + more;
  }
}
