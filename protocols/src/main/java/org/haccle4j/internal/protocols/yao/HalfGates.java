package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.protocols.crypto.Blocks;

/** Runs batches of independent ANDs through AES, for one thread at a time. */
abstract class HalfGates {
  /** The most ANDs in a batch. */
  static final int BATCH = 128;

  /** Two blocks for each AND. */
  static final int TABLE_BYTES = 2 * Blocks.BYTES;

  static final int LONGS_PER_AND = 4;

  /** For each AND of a batch its left label, which its result replaces, and its right one. */
  final long[] operands = new long[LONGS_PER_AND * BATCH];

  /** The garbler writes a table for each AND, from this place on, and the evaluator reads it. */
  abstract void run(int count, byte[] tables, int start);
}
