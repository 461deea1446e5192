package org.haccle4j.internal.plan.engine;

import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.hir.loop.Column;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.sim.Simulator;
import org.haccle4j.internal.plan.Compilation;

/** The engine {@code simulator}, which evaluates the optimised HIR in the clear. */
final class Simulation implements EngineKind, Driver {
  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public String description() {
    return "No cryptography and no privacy: it evaluates the circuit in the clear, for tests.";
  }

  @Override
  public List<Scheme> schemes() {
    return List.of();
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(this);
  }

  @Override
  public Outcome run(Compilation compilation, long[] inputs, Watcher watcher) {
    if (compilation.hir() instanceof LoopCircuit rolled) {
      long cells = rolled.columns().stream().mapToLong(Column::length).sum();
      Headroom.require(Long.BYTES * (cells + rolled.signature().outputLeaves()));
    }
    watcher.enter(Milestone.COMPUTING);
    var result = Simulator.run(compilation.hir(), inputs);
    return result.fault() ? new Outcome.Fault(result.site()) : new Outcome.Values(result.outputs());
  }
}
