package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.hir.circuit.Hir;

/** What came of staging an entry point. */
public sealed interface Staging {
  /** The circuit is not optimised yet. */
  record Done(Hir hir, Premises premises, List<Finding> warnings, List<LoopFate> loops)
      implements Staging {}

  /**
   * More must be known: stage again with these added to the {@link Sizes}, which may ask for more.
   *
   * @param lengths keys of {@link Sizes#lengths}
   * @param publicValues keys of {@link Sizes#publicValues}
   */
  record Open(List<String> lengths, List<String> publicValues) implements Staging {}

  record Refused(Finding error) implements Staging {}
}
