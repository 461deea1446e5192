package org.haccle4j.internal.harpoon.ship;

import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;

/** All that the runtime knows of an entry point. */
public sealed interface ShippedEntry {
  Boundary boundary();

  Options options();

  Spec spec();

  /** The circuit is optimised already. */
  record Closed(Boundary boundary, Options options, Spec spec, Circuit circuit, Premises premises)
      implements ShippedEntry {}

  /** The program has passed the flow checker, and is staged when the sizes are known. */
  record Open(Boundary boundary, Options options, Spec spec, Program program, Limits limits)
      implements ShippedEntry {}
}
