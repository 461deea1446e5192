package org.haccle4j.internal.plan;

import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.LoopOptimizer;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.outline.Outline;
import org.haccle4j.internal.plan.outline.Outliner;
import org.haccle4j.internal.plan.place.FlatSplit;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;

/**
 * The way from an entry point that has passed the flow checker to what runs.
 *
 * <pre>
 * tree -stage- HIR -optimise- HIR -place, outline- plan -check- yao, gmw, rep3
 *                              '---expand-- circuit ---- Bristol and the external back ends
 * </pre>
 *
 * A build takes the first two steps if it knows the sizes, and else the first call at those sizes
 * does. A {@link Compilation} takes the others when it is asked for their result.
 */
public record Compiler(Program program, Boundary boundary, Limits limits) {
  /** An AND layer is a round of {@code gmw}. Fewer than these take less time than expanding. */
  private static final long MANY_LAYERS = 200;

  /** Up to these, a flat circuit is made in seconds, and fits a default heap. */
  private static final long FEW_OPERATIONS = 300_000;

  private static final long FEW_ANDS = 3_000_000;

  public Staging stage(Sizes sizes) {
    return Stager.stage(program, boundary, sizes, limits);
  }

  public Compilation optimize(Staging.Done staged, Options options) {
    Hir optimized =
        staged.hir() instanceof LoopCircuit rolled
            ? LoopOptimizer.optimize(rolled, options)
            : Optimizer.optimize((Circuit) staged.hir(), options);
    Compilation kept = new Compilation(optimized, options, limits.loops(), staged.loops());
    return (isShallowerFlat(kept) ? new Compilation(kept.circuit(), options) : kept)
        .withNumbersOf(boundary);
  }

  /** Only flat does a fold such as the search for a runner-up become a tree. */
  private boolean isShallowerFlat(Compilation kept) {
    if (limits.loops() != Limits.Loops.AUTO
        || kept.options().goal() != Options.Goal.DEPTH
        || !(kept.hir() instanceof LoopCircuit rolled)
        || Expander.size(rolled) > FEW_OPERATIONS) {
      return false;
    }
    PlanCounts counts = PlanCounts.of(kept.plan());
    return counts.andLayers() > MANY_LAYERS && counts.ands() <= FEW_ANDS;
  }

  static Outline outline(LoopCircuit optimized, Options options, Target target) {
    Outline outline = Outliner.outline(optimized, options, target);
    PlanChecker.check(outline.plan());
    return outline;
  }

  static Outline outline(Kernel flat, Options options, Target target) {
    Plan plan = FlatSplit.planOf(flat, target, options);
    if (!plan.clearWork().isEmpty()) {
      PlanChecker.check(plan);
    }
    return new Outline(plan, List.of());
  }

  /** The passes run again, since now they see across the rounds. */
  static Circuit expand(LoopCircuit optimized, Options options) {
    return Optimizer.optimize(Expander.expand(optimized), options);
  }
}
