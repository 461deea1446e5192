package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.protocols.crypto.BlockHash;

/** Runs batches of independent ANDs through AES, for one thread at a time. */
abstract class HalfGates {
  /** The most ANDs in a batch. */
  static final int BATCH = 128;

  /** Two blocks for each AND. */
  static final int TABLE_LONGS = 4;

  final BlockHash hash;

  HalfGates(BlockHash hash) {
    this.hash = hash;
  }

  /** The left labels of a batch, which its results replace, and right after them the right ones. */
  final long[] operands() {
    return hash.blocks();
  }

  /**
   * The garbler writes the batch's tables from this place on, and the evaluator reads them: the
   * rows of all garbler's halves, and then those of all evaluator's halves.
   */
  final void run(int count, long[] tables, int start) {
    hash.run(2 * count);
    combine(count, tables, start);
  }

  abstract void combine(int count, long[] tables, int start);
}
