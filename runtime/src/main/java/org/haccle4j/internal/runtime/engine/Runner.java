package org.haccle4j.internal.runtime.engine;

import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Outcome;

/** What the public {@code Engine} is to a facade. */
public interface Runner {
  /** As {@link Drivers#run}, and throws the public exceptions. */
  Outcome run(Compilation compilation, long[] inputs);
}
