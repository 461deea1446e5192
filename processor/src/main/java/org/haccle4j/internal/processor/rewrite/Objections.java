package org.haccle4j.internal.processor.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.flow.FlowChecker;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.DeepStack;
import org.haccle4j.internal.harpoon.tree.Program;

/** Finds out whether a circuit still holds, in view of rewrites that came after it was built. */
public final class Objections {
  private Objections() {}

  /** The errors that the rewrites bring to an entry point, which had none. */
  public static List<Finding> to(
      Program program, Boundary boundary, Limits limits, Collection<Rewrite> rewrites) {
    return DeepStack.call(
        () -> {
          Program marked = MarkedProgram.of(program, rewrites);
          if (marked.equals(program)) {
            return List.of();
          }
          List<Finding> errors = inFlow(marked, boundary);
          return errors.isEmpty() ? inStaging(program, marked, boundary, limits) : errors;
        });
  }

  public static List<Finding> inFlow(Program program, Boundary boundary) {
    return FlowChecker.checkEntryPoint(program, boundary).stream()
        .filter(Finding::isError)
        .toList();
  }

  /** Only the stager knows which initialisers fill a constant array. */
  private static List<Finding> inStaging(
      Program program, Program marked, Boundary boundary, Limits limits) {
    Staging staging = Stager.stage(marked, boundary, Sizes.NONE, limits);
    if (staging instanceof Staging.Refused refused) {
      return List.of(refused.error());
    }
    List<Finding> errors = new ArrayList<>();
    if (staging instanceof Staging.Open) {
      for (Finding found : Stager.trial(marked, boundary, limits)) {
        if (found.message() == Message.UNSUPPORTED
            && !Stager.trial(program, boundary, limits).contains(found)) {
          errors.add(
              new Finding(
                  found.message(), Finding.Severity.ERROR, found.span(), found.text(), List.of()));
        }
      }
    }
    return errors;
  }
}
