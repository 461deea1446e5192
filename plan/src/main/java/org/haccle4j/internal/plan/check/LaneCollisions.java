package org.haccle4j.internal.plan.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.plan.nest.Equation;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/** Looks for a cell that one lane of a step writes and another reads or writes. */
final class LaneCollisions {
  /**
   * Operands of one column or port whose indices differ by a constant. Its methods are written out,
   * since linking generated ones slows a first call.
   */
  private record Family(int storage, List<Index.Term> terms) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Family that && storage == that.storage && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
      return 31 * terms.hashCode() + storage;
    }
  }

  private final Plan plan;
  private final List<Step.Span> lanes;
  private final int[] counts;

  /** {@code counts} are those of the counters in scope. */
  LaneCollisions(Plan plan, List<Step.Span> lanes, int[] counts) {
    this.plan = plan;
    this.lanes = lanes;
    this.counts = counts;
  }

  boolean exist(List<Operand> reads, List<Operand> writes) {
    for (Operand write : writes) {
      if (write instanceof Operand.FaultBit && collide(List.of(), 0)) {
        return true;
      }
    }
    Map<Family, Set<Long>> read = families(reads);
    for (Map.Entry<Family, Set<Long>> written : families(writes).entrySet()) {
      Set<Long> touched = new HashSet<>(written.getValue());
      touched.addAll(read.getOrDefault(written.getKey(), Set.of()));
      Set<Long> distances = new HashSet<>();
      for (long write : written.getValue()) {
        for (long other : touched) {
          if (distances.add(write - other) && collide(written.getKey().terms(), write - other)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Leaves out an index that can lie outside its column, where lanes cannot meet. */
  private Map<Family, Set<Long>> families(List<Operand> operands) {
    Map<Family, Set<Long>> families = new HashMap<>();
    for (Operand operand : operands) {
      if (operand instanceof Operand.Cell cell) {
        add(families, cell.column(), cell.index(), plan.columns().get(cell.column()).length());
      } else if (operand instanceof Operand.Rest rest) {
        add(families, rest.column(), rest.index(), plan.columns().get(rest.column()).length());
      } else if (operand instanceof Operand.Result result) {
        int cells = plan.signature().outputs().get(result.port()).cells();
        add(families, ~result.port(), result.index(), cells);
      }
    }
    return families;
  }

  private void add(Map<Family, Set<Long>> families, int storage, Index index, int cells) {
    if (index instanceof Index.Linear linear) {
      long min = linear.constant();
      long max = min;
      for (Index.Term term : linear.terms()) {
        long reach = (long) term.factor() * (counts[term.counter()] - 1);
        min += Math.min(0, reach);
        max += Math.max(0, reach);
      }
      if (min >= 0 && max < cells) {
        families
            .computeIfAbsent(new Family(storage, linear.terms()), unused -> new HashSet<>())
            .add(linear.constant());
      }
    }
  }

  /** Whether two lanes that differ can make up for this distance between two indices. */
  private boolean collide(List<Index.Term> terms, long distance) {
    Index.Linear index = new Index.Linear(0, terms);
    for (Step.Span differing : lanes) {
      for (int sign = -1; sign <= 1 && differing.count() > 1; sign += 2) {
        Equation equation = new Equation(sign * distance);
        for (Step.Span lane : lanes) {
          int last = lane.count() - 1;
          long least = lane.counter() == differing.counter() ? 1 : -last;
          equation.add(index.factorOf(lane.counter()), least, last);
        }
        if (equation.solve() == Equation.Answer.YES) {
          return true;
        }
      }
    }
    return false;
  }
}
