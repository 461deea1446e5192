package org.haccle4j.internal.codegen.mpspdz;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.plan.Compilation;

/** An output, or the fault bit. */
record Result(int node, List<Integer> receivers) {
  static List<Result> allOf(Compilation compilation) {
    Circuit circuit = compilation.circuit();
    List<Result> results = new ArrayList<>();
    circuit.outputs().forEach(output -> results.add(new Result(output.node(), output.receivers())));
    if (circuit.canFault()) {
      results.add(new Result(circuit.fault(), compilation.faultReceivers()));
    }
    return results;
  }
}
