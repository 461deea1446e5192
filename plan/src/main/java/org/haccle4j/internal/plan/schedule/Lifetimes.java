package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;

/** A column takes memory from the first to the last of the plan's outermost steps that name it. */
public final class Lifetimes {
  private final Plan plan;
  private final List<List<Integer>> starting = new ArrayList<>();
  private final List<List<Integer>> ending = new ArrayList<>();

  public Lifetimes(Plan plan) {
    this.plan = plan;
    int[] last = new int[plan.columns().size()];
    Arrays.fill(last, -1);
    for (int step = 0; step < plan.steps().size(); step++) {
      starting.add(new ArrayList<>());
      ending.add(new ArrayList<>());
      for (Occurrence inner : Occurrence.in(List.of(plan.steps().get(step)))) {
        for (int column : inner.wholeColumns()) {
          note(column, step, last);
        }
        for (Operand operand : inner.operands()) {
          if (operand.column() != Operand.NO_COLUMN) {
            note(operand.column(), step, last);
          }
        }
      }
    }
    for (int column = 0; column < last.length; column++) {
      if (last[column] >= 0) {
        ending.get(last[column]).add(column);
      }
    }
  }

  private void note(int column, int step, int[] last) {
    if (last[column] < 0) {
      starting.get(step).add(column);
    }
    last[column] = step;
  }

  /** The columns that nothing names after this outermost step. */
  public List<Integer> endingWith(int step) {
    return ending.get(step);
  }

  /** The largest sum of the sizes of columns that live at once. */
  long peak(ToLongFunction<Column> onBits, ToLongFunction<Column> inRing) {
    IntToLongFunction size =
        column ->
            (plan.rings().holds(column) ? inRing : onBits).applyAsLong(plan.columns().get(column));
    long live = 0;
    long peak = 0;
    for (int step = 0; step < starting.size(); step++) {
      for (int column : starting.get(step)) {
        live += size.applyAsLong(column);
      }
      peak = Math.max(peak, live);
      for (int column : ending.get(step)) {
        live -= size.applyAsLong(column);
      }
    }
    return peak;
  }
}
