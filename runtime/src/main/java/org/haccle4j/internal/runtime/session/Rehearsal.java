package org.haccle4j.internal.runtime.session;

import java.util.HexFormat;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.protocols.executor.Computation;
import org.haccle4j.internal.protocols.executor.Protocol;

/** The plan of a two-party run, made before the other party is involved. */
public record Rehearsal(Compilation compilation, Protocol protocol) {
  private static final int PARTIES = 2;

  /** The AND gates, and one more for each operation that a party does in the clear. */
  public long gates() {
    long gates = Computation.andsOf(compilation.plan());
    for (ClearWork work : compilation.plan().clearWork()) {
      for (Repeated step : Repeated.in(work.plan().steps())) {
        long operations = step.apply().kernel().circuit().graph().size();
        gates = Math.addExact(gates, Math.multiplyExact(operations, step.runs()));
      }
    }
    return gates;
  }

  /** An upper estimate, in bytes. */
  public long memory() {
    return protocol.memory(compilation.plan(), PARTIES);
  }

  public String planHash() {
    return HexFormat.of().formatHex(PlanHash.of(compilation, protocol));
  }
}
