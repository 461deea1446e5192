package org.haccle4j.internal.protocols.crypto;

/** Takes the random blocks that extended transfers give, 64 transfers at a time. */
@FunctionalInterface
public interface Pads {
  /** The most words, of 64 transfers each, in one batch. */
  int MAX_WORDS = 256;

  int PART_WORDS = 32;

  /**
   * A receiver gets the block that it chose of each transfer, and a sender both blocks of each.
   * Several threads may call this at once, each for its own run of {@link #PART_WORDS} words.
   *
   * @param word counts from 0 in each batch
   * @param blocks valid during this call only
   */
  void accept(int word, byte[] blocks);
}
