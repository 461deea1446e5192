package org.haccle4j.internal.plan.program;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;

/** The plan of a circuit that has no loops: one kernel, in one lane. */
public final class FlatPlan {
  private FlatPlan() {}

  /** The kernel's circuit is the whole entry point. */
  public static Plan of(Kernel kernel) {
    Circuit circuit = kernel.circuit();
    Index first = new Index.Linear(0, List.of());
    List<Operand> reads = new ArrayList<>();
    for (int port = 0; port < circuit.inputs().size(); port++) {
      reads.add(new Operand.Given(port, first));
    }
    List<Operand> writes = new ArrayList<>();
    for (int port = 0; port < circuit.outputs().size(); port++) {
      writes.add(new Operand.Result(port, first));
    }
    if (circuit.canFault()) {
      writes.add(new Operand.FaultBit());
    }
    Step whole = new Step.Apply(kernel, List.of(), reads, writes);
    return new Plan(circuit.signature(), circuit.canFault(), List.of(), 0, List.of(whole));
  }
}
