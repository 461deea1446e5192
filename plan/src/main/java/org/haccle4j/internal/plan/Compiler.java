package org.haccle4j.internal.plan;

import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Stager;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;

/**
 * The way from an entry point that has passed the flow checker to what runs.
 *
 * <pre>
 * tree -stage- HIR -optimise- HIR -outline- plan -check- yao, gmw
 *                              '---expand-- circuit ---- Bristol and the external back ends
 * </pre>
 *
 * A build takes the first two steps if it knows the sizes, and else the first call at those sizes
 * does. A {@link Compilation} takes the others when it is asked for their result.
 */
public record Compiler(Program program, Boundary boundary, Limits limits) {
  public Staging stage(Sizes sizes) {
    return Stager.stage(program, boundary, sizes, limits);
  }

  public Compilation optimize(Staging.Done staged, Options options) {
    Hir optimized = Optimizer.optimize((Circuit) staged.hir(), options);
    return new Compilation(optimized, options, limits.loops(), staged.loops());
  }
}
