package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.plan.program.Step;

/** A machine that also joins the tables of two parties. It opens nothing of them. */
public interface JoinMachine extends Machine {
  /** Every member calls it, whether it has a side or not. */
  void join(Step.Join join, Inputs inputs);
}
