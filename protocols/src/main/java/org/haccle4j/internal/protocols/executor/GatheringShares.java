package org.haccle4j.internal.protocols.executor;

/**
 * {@link RingShares} whose blocks of products cost a round trip, which small ones can share. They
 * are given those blocks twice: to {@link #gathering}, and after {@link #multiplyGathered} to
 * {@link #gathered}, in the same order.
 */
public interface GatheringShares {
  /** Notes each block, and gives zeros. */
  BlockProducts gathering(int left, int right, int width);

  void multiplyGathered();

  /** Gives the products of the blocks that were noted. */
  BlockProducts gathered();
}
