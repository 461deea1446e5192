package org.haccle4j.internal.plan.engine;

import java.util.Arrays;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.jspecify.annotations.Nullable;

/** What a run gave. */
public sealed interface Outcome {
  /** The bits of each output, zero-extended; zero where they were not received. */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  record Values(long[] outputs) implements Outcome {}

  /** Only the simulator knows the site. */
  record Fault(Circuit.@Nullable FaultSite site) implements Outcome {
    /** The message of the {@code ProgramFault}. */
    public String in(String entry) {
      return site == null
          ? entry
              + " faulted: plain Java throws on these inputs, or a @Bound was passed. A secure"
              + " run tells no more; the simulator gives the kind and the line."
          : entry + " faulted at " + site.file() + ":" + site.line() + ": " + site.kind();
    }
  }

  /** What the XOR of every server's share of the outputs, and then of the fault bit, means. */
  static Outcome of(long[] outputsThenFault) {
    int outputs = outputsThenFault.length - 1;
    return of(Arrays.copyOf(outputsThenFault, outputs), outputsThenFault[outputs] != 0);
  }

  static Outcome of(long[] outputs, boolean fault) {
    return fault ? new Fault(null) : new Values(outputs);
  }
}
