package org.haccle4j.internal.protocols.executor;

import org.haccle4j.internal.plan.program.Step;

/**
 * A machine that also sorts. It keeps an order in any form, until {@link #clear} is called for the
 * order's column. What it opens must be distributed alike for all inputs, and must pass {@link
 * #check} first.
 */
public interface OrderMachine extends Machine {
  void order(Step.Order order);

  void move(Step.Move move);
}
