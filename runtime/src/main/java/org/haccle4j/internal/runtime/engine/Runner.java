package org.haccle4j.internal.runtime.engine;

import java.util.function.Supplier;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Outcome;

/** What the public {@code Engine} is to a facade. */
public interface Runner {
  /** A run's outcome, and the signature that it was staged with. */
  record Ran(Signature signature, Outcome outcome) {}

  /** Stages, does {@link Drivers#run}, and throws the public exceptions. */
  Ran run(String entry, Supplier<Compilation> staging, Supplier<long[]> inputs);
}
