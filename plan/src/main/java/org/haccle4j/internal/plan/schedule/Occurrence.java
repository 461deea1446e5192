package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;

/**
 * A step that is no repeat.
 *
 * @param times how often the repeats around it run it
 */
public record Occurrence(Step step, long times) {
  /** Those that run at all, in the order of the text. */
  public static List<Occurrence> in(List<Step> steps) {
    List<Occurrence> found = new ArrayList<>();
    collect(steps, 1, found);
    return found;
  }

  private static void collect(List<Step> steps, long times, List<Occurrence> found) {
    for (Step step : steps) {
      if (!(step instanceof Step.Repeat repeat)) {
        found.add(new Occurrence(step, times));
      } else if (repeat.span().count() > 0) {
        collect(repeat.steps(), Math.multiplyExact(times, repeat.span().count()), found);
      }
    }
  }

  /** The columns that it reads or writes whole, and so through no operand. */
  public List<Integer> wholeColumns() {
    List<Integer> columns = new ArrayList<>();
    if (step instanceof Step.Enter enter) {
      columns.add(enter.column());
    } else if (step instanceof Step.Order order) {
      order.keys().forEach(key -> columns.add(key.column()));
      columns.add(order.order());
    } else if (step instanceof Step.Move move) {
      columns.add(move.order());
      columns.addAll(move.from());
      columns.addAll(move.to());
    } else if (step instanceof Step.Join join) {
      columns.add(join.found());
      columns.addAll(join.answers());
    }
    return columns;
  }

  /** All that it reads and writes in a lane. */
  public List<Operand> operands() {
    List<Operand> operands = new ArrayList<>();
    if (step instanceof Step.Apply apply) {
      operands.addAll(apply.reads());
      operands.addAll(apply.writes());
    } else if (step instanceof Step.Sum sum) {
      for (Step.Total total : sum.totals()) {
        for (Step.Monomial monomial : total.monomials()) {
          operands.addAll(monomial.factors());
        }
        operands.add(total.target());
      }
    }
    return operands;
  }
}
