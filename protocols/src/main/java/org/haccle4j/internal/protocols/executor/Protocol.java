package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.protocols.party.Committee;

/** A way for a committee to evaluate a bit circuit. */
public abstract class Protocol {
  protected static Kernel kernel(Plan plan) {
    return ((Step.Apply) plan.steps().get(0)).kernel();
  }

  public abstract String name();

  /** Whether this many parties can compute with it. */
  public abstract boolean fits(int parties);

  /** Lowers and orders the circuit, which takes no peer, so that a run need not. */
  public abstract void schedule(Plan plan);

  /**
   * Does now what one more run can do without its inputs.
   *
   * @return the triples that were made
   */
  public abstract long prepare(Committee committee, Plan plan, Progress.Listener observer);

  /** This party's XOR share of each output bit, a byte each. The shares need not be random. */
  protected abstract byte[] evaluate(
      Committee committee, Plan plan, InputBits inputs, Progress.Listener observer);
}
