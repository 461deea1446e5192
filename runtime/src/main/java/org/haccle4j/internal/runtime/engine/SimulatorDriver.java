package org.haccle4j.internal.runtime.engine;

import com.google.auto.service.AutoService;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.RunObserver;

/** Evaluates the optimised word HIR in the clear. */
@AutoService(Driver.class)
public final class SimulatorDriver implements Driver {
  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public String description() {
    return "No cryptography and no privacy: it evaluates the circuit in the clear, for tests.";
  }

  @Override
  public Outcome run(Compilation compilation, long[] inputs, RunObserver observer) {
    var result = Simulator.run(compilation.hir(), inputs);
    return result.fault() ? new Outcome.Fault(result.site()) : new Outcome.Values(result.outputs());
  }
}
