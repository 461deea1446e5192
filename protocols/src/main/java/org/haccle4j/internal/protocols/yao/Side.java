package org.haccle4j.internal.protocols.yao;

/**
 * Where garbler and evaluator differ. A label is two longs. The garbler's label of a wire stands
 * for false, and the evaluator's for the wire's value; those for false and true differ by an offset
 * whose lowest bit is set. So the lowest bits of the two sides' labels are XOR shares of the value.
 */
interface Side {
  /** The garbler's secret, and zero for the evaluator. */
  long offsetLow();

  long offsetHigh();

  /**
   * The labels of the next group of {@link Choices}, for wires that carry the evaluator's bits. The
   * next call may overwrite them.
   */
  long[] nextTransfers();

  /** Fills in random blocks, which the garbler sends. As a label, each stands for false. */
  void commonBlocks(byte[] blocks, int length);

  /** With a hash of its own, which takes this public seed. */
  HalfGates newHalfGates(byte[] seed);

  /** Whether tables are carried before the gates run, and not after. */
  boolean readsTables();

  /** Sends the garbler's tables to the evaluator. */
  void carry(long[] tables, int length);
}
