package org.haccle4j.internal.protocols.executor;

/**
 * Multiplies cells of one column by cells of another, a block at a time. Every party is given the
 * same blocks in the same order.
 */
public interface BlockProducts {
  /** Sets the first so many products. A cell may be {@link Machine#OUTSIDE}, and is then zero. */
  void pairs(int count, long[] left, long[] right, long[] products);

  /** Adds the matrix product to a row for each of the left's, as long as the right's rows. */
  void matrices(Panel left, Panel right, long[][] products);
}
