package org.haccle4j.internal.codegen.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * A kernel's part in a run, found without lowering it.
 *
 * @param runs over all lanes and rounds
 * @param turns how often it starts; all lanes of a step start together
 */
record Part(Kernel kernel, long runs, long turns) {
  static List<Part> allOf(Plan plan) {
    Map<Kernel, Part> parts = new LinkedHashMap<>();
    add(plan.steps(), 1, parts);
    return List.copyOf(parts.values());
  }

  private static void add(List<Step> steps, long turns, Map<Kernel, Part> parts) {
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        add(repeat.steps(), turns * repeat.span().count(), parts);
      } else if (step instanceof Step.Apply apply) {
        long runs =
            apply.lanes().stream().mapToLong(Step.Span::count).reduce(turns, (a, b) -> a * b);
        parts.merge(apply.kernel(), new Part(apply.kernel(), runs, turns), Part::plus);
      }
    }
  }

  private Part plus(Part other) {
    return new Part(kernel, runs + other.runs, turns + other.turns);
  }

  Graph graph() {
    return kernel.circuit().graph();
  }
}
