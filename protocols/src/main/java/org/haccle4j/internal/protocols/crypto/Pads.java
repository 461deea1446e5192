package org.haccle4j.internal.protocols.crypto;

/** Takes the random blocks that extended transfers give, 64 transfers at a time. */
@FunctionalInterface
public interface Pads {
  /** The most words, of 64 transfers each, in one batch. */
  int MAX_WORDS = 256;

  int PART_WORDS = 32;

  /**
   * Several threads may call this at once, each for its own run of {@link #PART_WORDS} words. The
   * arrays have two longs for each transfer, and are valid during this call only.
   *
   * @param word counts from 0 in each batch
   * @param blocks for a receiver the block that it chose, and for a sender the one for zero
   * @param differences for a sender the XOR of both blocks; for a receiver empty. The call may
   *     change it.
   */
  void accept(int word, long[] blocks, long[] differences);
}
