package org.haccle4j.internal.hir.pass;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;

/**
 * Makes a loop that divides its counter by a constant into a loop over periods, so that its indices
 * are affine. A short period, as in {@code rows[i % 2]}, is unrolled.
 *
 * <pre>{@code
 * for (x = 0; x < 64 * 64; x++) f(x / 64, x % 64);
 *   becomes    for (i = 0; i < 64; i++) for (j = 0; j < 64; j++) f(i, j);
 * }</pre>
 */
final class LoopNesting extends LoopCopying {
  private static final int LONGEST_UNROLLED = 4;

  /** Each run adds a level, and a flat index of a cube takes two. */
  private static final int MOST_RUNS = 3;

  /** Whole periods begin at the round {@code start}. */
  private record Period(int length, int start) {}

  private final Map<Integer, Period> periods = new HashMap<>();

  private LoopNesting(LoopCircuit circuit) {
    super(circuit);
    BitSet inIndex = new BitSet();
    markIndices(circuit.body(), inIndex);
    for (int node = source.size() - 1; node >= 0; node--) {
      if (scopes.isNeeded(node) && !scopes.readsCells(node)) {
        for (int i = 0; inIndex.get(node) && i < source.operandCount(node); i++) {
          inIndex.set(source.operand(node, i));
        }
        CounterDivision division = CounterDivision.of(source, node);
        if (division != null && (inIndex.get(node) || division.divisor() <= LONGEST_UNROLLED)) {
          propose(division);
        }
      }
    }
  }

  static LoopCircuit run(LoopCircuit circuit) {
    LoopCircuit current = circuit;
    for (int left = MOST_RUNS; left > 0; left--) {
      LoopNesting nesting = new LoopNesting(current);
      nesting.ration(current.body());
      if (nesting.periods.isEmpty()) {
        break;
      }
      current = DeadStatements.remove(nesting.run());
    }
    return current;
  }

  private static void markIndices(Block block, BitSet indices) {
    for (Statement statement : block.statements()) {
      if (statement instanceof Statement.Load load) {
        indices.set(load.index());
      } else if (statement instanceof Statement.Store store) {
        indices.set(store.index());
      } else if (statement instanceof Statement.Loop loop) {
        markIndices(loop.body(), indices);
      }
    }
  }

  /** The longest period wins, since a shorter one can divide it again. */
  private void propose(CounterDivision division) {
    if (division.rest().factors().size() != 1) {
      return;
    }
    int counter = division.rest().factors().firstKey();
    int length = division.divisor();
    int factor = division.rest().factorOf(counter);
    int offset = division.rest().constant();
    boolean isUnrolled = length <= LONGEST_UNROLLED;
    int start = isUnrolled ? 0 : Math.floorMod(factor > 0 ? -offset : offset + 1, length);
    Period known = periods.get(counter);
    if ((isUnrolled || Math.abs(factor) == 1)
        && start + 2L * length <= source.max(counter) + 1
        && (known == null || known.length() < length)) {
      periods.put(counter, new Period(length, start));
    }
  }

  @Override
  int copiesWanted(Statement.Loop loop) {
    Period period = periods.get(loop.counter());
    if (period == null) {
      return 0;
    }
    int left = (loop.trips() - period.start()) % period.length();
    return period.length() <= LONGEST_UNROLLED
        ? period.length() - 1 + left
        : Integer.signum(period.start()) + Integer.signum(left);
  }

  @Override
  void deny(Statement.Loop loop) {
    periods.remove(loop.counter());
  }

  @Override
  void loop(Statement.Loop loop, Block made) {
    Period period = periods.get(loop.counter());
    if (period == null) {
      super.loop(loop, made);
      return;
    }
    int count = (loop.trips() - period.start()) / period.length();
    int end = period.start() + count * period.length();
    addPart(loop, period, integer(0), period.start(), made);
    Block body = emptyBlock();
    int counter = startLoop(loop, count);
    int first = plus(target.binary(Op.MUL, counter, integer(period.length())), period.start());
    addPart(loop, period, first, period.length(), body);
    endLoop(loop, counter, body, made);
    addPart(loop, period, integer(end), loop.trips() - end, made);
  }

  private void addPart(Statement.Loop loop, Period period, int first, int trips, Block made) {
    if (period.length() > LONGEST_UNROLLED) {
      addRounds(loop, first, trips, made);
    } else {
      for (int round = 0; round < trips; round++) {
        addRounds(loop, plus(first, round), 1, made);
      }
    }
  }

  private int plus(int node, int amount) {
    return target.binary(Op.ADD, node, integer(amount));
  }

  @Override
  int operation(int node) {
    int image = super.operation(node);
    CounterDivision division = scopes.readsCells(node) ? null : CounterDivision.of(target, image);
    return division == null ? image : division.rebuild(target);
  }
}
