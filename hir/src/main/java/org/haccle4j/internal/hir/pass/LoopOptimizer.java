package org.haccle4j.internal.hir.pass;

import java.util.List;
import org.haccle4j.internal.hir.loop.LoopCircuit;

/** Runs the passes on columns and loops. Those on words wait until kernels are cut out. */
public final class LoopOptimizer {
  private static final String FORWARDING = "forward-stores";

  static final List<String> PASS_NAMES = List.of(FORWARDING);

  private LoopOptimizer() {}

  /** The result has no dead statement, and its graph no dead node to speak of. */
  public static LoopCircuit optimize(LoopCircuit circuit, Options options) {
    LoopCircuit current = DeadStatements.remove(circuit);
    if (options.enables(FORWARDING)) {
      current = Forwarding.run(current);
    }
    return new LoopRebuilder(current).run();
  }
}
