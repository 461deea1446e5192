package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.program.Step;

/**
 * A step that applies a kernel.
 *
 * @param times how often the repeats around it run it
 */
public record Repeated(Step.Apply apply, long times) {
  /** Those that run at all, in the order of the text. */
  public static List<Repeated> in(List<Step> steps) {
    List<Repeated> found = new ArrayList<>();
    for (Occurrence each : Occurrence.in(steps)) {
      if (each.step() instanceof Step.Apply apply && Step.Span.combinations(apply.lanes()) > 0) {
        found.add(new Repeated(apply, each.times()));
      }
    }
    return found;
  }

  /** How often the kernel runs, counting each lane. */
  public long runs() {
    return Math.multiplyExact(times, Step.Span.combinations(apply.lanes()));
  }
}
