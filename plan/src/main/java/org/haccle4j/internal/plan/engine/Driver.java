package org.haccle4j.internal.plan.engine;

import org.haccle4j.internal.plan.Compilation;

/** Plays every party of a program on this machine. It holds no state. */
public interface Driver {
  String name();

  /** See {@code Engine.description}. */
  String description();

  /**
   * Runs the program once.
   *
   * @param inputs the bits of every input, zero-extended; the parties' draws must add up to what is
   *     given for a random one
   */
  Outcome run(Compilation compilation, long[] inputs, Watcher watcher);
}
