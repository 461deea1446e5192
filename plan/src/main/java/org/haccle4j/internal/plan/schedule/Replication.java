package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * Where {@code rep3} needs both shares of a word in a ring. A product gives each party one share,
 * and the second costs a message. One is enough for a word that is only added up and then opened,
 * as the cells of a revealed matrix product are.
 */
public final class Replication {
  private final BitSet needed = new BitSet();

  public Replication(Plan plan) {
    List<Step.Total> totals = new ArrayList<>();
    for (Occurrence each : Occurrence.in(plan.steps())) {
      if (each.step() instanceof Step.Sum sum) {
        totals.addAll(sum.totals());
      }
      for (Operand operand : each.operands()) {
        if (operand instanceof Operand.Summand) {
          needed.set(operand.column());
        }
      }
    }
    for (int known = -1; known < needed.cardinality(); ) {
      known = needed.cardinality();
      totals.forEach(this::note);
    }
  }

  private void note(Step.Total total) {
    for (Step.Monomial monomial : total.monomials()) {
      if (monomial.factors().size() == 2 || isNeeded(total)) {
        monomial.factors().forEach(factor -> needed.set(factor.column()));
      }
    }
  }

  public boolean isNeeded(Step.Total total) {
    return total.target() instanceof Operand.Cell cell && needed.get(cell.column());
  }
}
