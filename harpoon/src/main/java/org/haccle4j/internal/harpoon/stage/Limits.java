package org.haccle4j.internal.harpoon.stage;

/**
 * Where staging gives up, and where it stops unrolling.
 *
 * @param maxSteps statements run, with more for each node and array element that is made
 * @param maxDepth nested calls
 */
public record Limits(long maxSteps, int maxDepth, Loops loops) {
  public static final Limits DEFAULT = new Limits(100_000_000, 4_000, Loops.AUTO);

  /** {@code -Ahaccle.loops}. */
  public enum Loops {
    /** A small program is unrolled, and a large one keeps its long loops. */
    AUTO,
    /** Every loop that can be is rolled, so that small tests take the road of large jobs. */
    ROLLED,
    UNROLLED
  }
}
