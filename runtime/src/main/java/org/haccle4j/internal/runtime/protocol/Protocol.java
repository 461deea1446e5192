package org.haccle4j.internal.runtime.protocol;

import org.haccle4j.internal.codegen.Schedule;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.runtime.RunObserver;

/** A way for a committee to evaluate a bit circuit. */
public abstract class Protocol {
  Protocol() {}

  public abstract String name();

  /** Whether this many parties can compute with it. */
  public abstract boolean fits(int parties);

  /** Lowers and orders the circuit, which takes no peer, so that a run need not. */
  public abstract Schedule schedule(Compilation compilation);

  /**
   * Does now what one more run can do without its inputs.
   *
   * @return the triples that were made
   */
  public abstract long prepare(Committee committee, Compilation compilation, RunObserver observer);

  /** This party's XOR share of each output bit, a byte each. The shares need not be random. */
  abstract byte[] evaluate(
      Committee committee, Compilation compilation, InputBits inputs, RunObserver observer);
}
