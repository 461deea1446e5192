package org.haccle4j.internal.hir.pass;

import java.util.List;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.loop.Statement;
import org.haccle4j.internal.hir.range.LoadRanges;

/**
 * Gives each load the range that {@link LoadRanges} finds. After 1,000 rounds of {@code if (c)
 * n++}, {@code n} has 10 bits, and a check that it is not negative is gone.
 */
final class LoadNarrowing extends LoopRebuilder {
  private final LoadRanges ranges;

  private LoadNarrowing(LoopCircuit circuit) {
    super(circuit);
    ranges = new LoadRanges(circuit);
  }

  static LoopCircuit run(LoopCircuit circuit) {
    return DeadStatements.remove(new LoadNarrowing(circuit).run());
  }

  @Override
  int load(Statement.Load load, List<Statement> block) {
    return loadWithin(load, ranges.min(load), ranges.max(load), block);
  }
}
