package org.haccle4j.internal.plan.cost;

import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.nest.Effort;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Repeated;

/**
 * A plan's work from its words, with no kernel lowered.
 *
 * @param starts how often a kernel starts; on shares, each start takes a round for each AND layer
 */
public record RoughWork(double ands, double starts) {
  /** About 40 rounds in memory take as long as so many ANDs in lanes. A network takes longer. */
  private static final double ANDS_PER_START = 100_000;

  public static RoughWork of(Plan plan) {
    double ands = 0;
    double starts = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Graph graph = step.apply().kernel().circuit().graph();
      for (int node = 0; node < graph.size(); node++) {
        ands += (double) step.runs() * Effort.ofOperation(graph, node);
      }
      starts += step.times();
    }
    return new RoughWork(ands, starts);
  }

  /** In ANDs. */
  public double price() {
    return ands + ANDS_PER_START * starts;
  }
}
