package org.haccle4j.internal.plan.nest;

/** How a loop of the HIR runs. */
public record LoopForm(String file, int line, int trips, Kind kind) {
  /** The ways to run a loop. */
  public enum Kind {
    /** Its rounds are independent, and run as lanes. */
    MAP,
    /** Lanes make partial results, and a tree combines them. */
    REDUCTION,
    /** A network finds the running values of what it carries, and lanes do the rest. */
    SCAN,
    /** Its rounds run in order. */
    FOLD,
    /** All its rounds are in one kernel. */
    UNROLLED
  }
}
