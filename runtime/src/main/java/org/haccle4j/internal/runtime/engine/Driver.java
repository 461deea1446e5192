package org.haccle4j.internal.runtime.engine;

import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.RunObserver;

/** Plays every party of a circuit on this machine. Found by {@code ServiceLoader}; stateless. */
public interface Driver {
  String name();

  /** See {@code Engine.description}. */
  String description();

  /**
   * Runs the circuit once.
   *
   * @param inputs the bits of every input, zero-extended; the parties' draws must add up to what is
   *     given for a random one
   */
  Outcome run(Compilation compilation, long[] inputs, RunObserver observer);
}
