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
    collect(steps, 1, found);
    return found;
  }

  private static void collect(List<Step> steps, long times, List<Repeated> found) {
    for (Step step : steps) {
      if (step instanceof Step.Apply apply && Chunking.lanesOf(apply) > 0) {
        found.add(new Repeated(apply, times));
      } else if (step instanceof Step.Repeat repeat && repeat.span().count() > 0) {
        collect(repeat.steps(), Math.multiplyExact(times, repeat.span().count()), found);
      }
    }
  }

  /** How often the kernel runs, counting each lane. */
  public long runs() {
    return Math.multiplyExact(times, Chunking.lanesOf(apply));
  }
}
