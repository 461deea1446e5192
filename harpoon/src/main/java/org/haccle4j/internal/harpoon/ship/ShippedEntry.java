package org.haccle4j.internal.harpoon.ship;

import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;

/** All that the runtime knows of an entry point. */
public sealed interface ShippedEntry {
  Boundary boundary();

  Options options();

  Spec spec();

  /**
   * The HIR is optimised already.
   *
   * @param mode matters, and is stored, only for HIR with loops
   */
  record Closed(
      Boundary boundary,
      Options options,
      Spec spec,
      Hir hir,
      Premises premises,
      Limits.Loops mode,
      List<LoopFate> fates)
      implements ShippedEntry {
    /** Of a program with no loop to tell of. */
    public Closed(Boundary boundary, Options options, Spec spec, Hir hir, Premises premises) {
      this(boundary, options, spec, hir, premises, Limits.Loops.UNROLLED, List.of());
    }
  }

  /** The program has passed the flow checker, and is staged when the sizes are known. */
  record Open(Boundary boundary, Options options, Spec spec, Program program, Limits limits)
      implements ShippedEntry {}
}
