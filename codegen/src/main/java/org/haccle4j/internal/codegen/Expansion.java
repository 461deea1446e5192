package org.haccle4j.internal.codegen;

import java.util.Locale;
import java.util.Optional;
import org.haccle4j.internal.hir.expand.Expander;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.cost.PlanCounts;

/**
 * Most back ends have no loops. This tells, without unrolling anything, what unrolling would take.
 */
public final class Expansion {
  /** A gate's kind and two operands, while it is built and once it is. Lowering needs more. */
  private static final int LEAST_BYTES_PER_GATE = 16;

  private Expansion() {}

  /** About how many word operations there would be; 0 if the HIR is flat already. */
  public static long operations(Compilation compilation) {
    return compilation.hir() instanceof LoopCircuit rolled ? Expander.size(rolled) : 0;
  }

  /** Why the program is too large to unroll for this back end; empty if it is not. */
  public static Optional<String> refusal(Backend backend, Compilation compilation) {
    if (backend.printsPlan(compilation)) {
      return Optional.empty();
    }
    long operations = operations(compilation);
    if (operations > Expander.MOST_NODES) {
      return refuse("about %,d operations, and the limit is %,d", operations, Expander.MOST_NODES);
    }
    if (!compilation.isRolled() || !backend.takesGates()) {
      return Optional.empty();
    }
    PlanCounts counts = PlanCounts.of(compilation.plan());
    long gates = counts.ands() + counts.xors() + counts.inverters();
    long most =
        Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / LEAST_BYTES_PER_GATE);
    return gates > most
        ? refuse("about %,d gates, and this JVM's heap holds at most %,d", gates, most)
        : Optional.empty();
  }

  private static Optional<String> refuse(String excess, long amount, long limit) {
    return Optional.of(
        "It needs the loops unrolled, which gives "
            + String.format(Locale.ROOT, excess, amount, limit)
            + ". Use smaller sizes, or yao, gmw, rep3 or mp-spdz, which run loops as they are.");
  }
}
