package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Repeated;
import org.haccle4j.internal.protocols.party.Committee;

/** A way for a committee to compute on hidden words. It keeps no state. */
public abstract class Protocol {
  public abstract String name();

  /** Whether this many parties can compute with it. */
  public abstract boolean fits(int parties);

  /** An upper estimate of one member's heap during a run, in bytes. It lowers the kernels. */
  public abstract long memory(Plan plan, int members);

  /** Lowers and orders the kernels, which takes no peer, so that a run need not. */
  public final void schedule(Plan plan) {
    for (Repeated step : Repeated.in(plan.steps())) {
      var unused = chunking(step.apply());
    }
  }

  public abstract Chunking chunking(Step.Apply apply);

  protected boolean usesTransfers() {
    return true;
  }

  /**
   * Does now what a run of this many ANDs can do without its inputs. The committee has its keys.
   *
   * @return the triples that were made
   */
  protected abstract long prepare(Committee committee, long ands, Progress.Listener listener);

  /** The machine for one run, which counts its ANDs as progress. The committee has its keys. */
  protected abstract Machine start(
      Committee committee, Plan plan, Inputs inputs, Progress progress);
}
