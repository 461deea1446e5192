package org.haccle4j.internal.protocols.crypto;

/** Takes the random blocks that extended transfers give, 64 transfers at a time. */
@FunctionalInterface
public interface Pads {
  /** The most words, of 64 transfers each, in one batch. */
  int MAX_WORDS = 256;

  /**
   * A receiver gets the block that it chose of each transfer, and a sender both blocks of each.
   *
   * @param word counts from 0 in each batch
   * @param blocks valid during this call only
   */
  void accept(int word, byte[] blocks);
}
