package org.haccle4j.internal.hir.pass;

import java.util.List;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Runs the passes on columns and loops. Those on words wait until kernels are cut out. */
public final class LoopOptimizer {
  private static final String NESTING = "nest-loops";
  private static final String SPLITTING = "split-loops";
  private static final String FORWARDING = "forward-stores";
  private static final String RANGES = "load-ranges";

  static final List<String> PASS_NAMES = List.of(NESTING, SPLITTING, FORWARDING, RANGES);

  private LoopOptimizer() {}

  public static LoopCircuit optimize(LoopCircuit circuit, Options options) {
    LoopCircuit current = DeadStatements.remove(circuit);
    if (options.enables(NESTING)) {
      current = LoopNesting.run(current);
    }
    if (options.enables(SPLITTING)) {
      current = LoopSplitting.run(current);
    }
    // Forwarding shows a minimum for what it is, and ranges fold guards that hid a store from it.
    current = forward(current, options);
    if (options.enables(RANGES)) {
      current = forward(LoadNarrowing.run(current), options);
    }
    return DeadStatements.remove(new LoopRebuilder(current).run());
  }

  private static LoopCircuit forward(LoopCircuit circuit, Options options) {
    return options.enables(FORWARDING) ? Forwarding.run(circuit) : circuit;
  }
}
