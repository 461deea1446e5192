package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.executor.Progress;

/**
 * What garbler and evaluator share: a label for each slot, as two longs, and the walk over the
 * gates. The garbler's label stands for false, and the evaluator's for the wire's value. So the
 * labels' lowest bits are XOR shares of that value.
 */
abstract class YaoSide {
  /** The most ANDs that go through AES together. */
  static final int BATCH = 128;

  /** Two blocks for each AND. */
  static final int TABLE_BYTES = 2 * Blocks.BYTES;

  /** Three longs, and a fourth so that JDK 17 drops the range checks. */
  private static final int KEPT = 4;

  /** A power of two long, so that a mask can stand in for the range check. */
  final long[] labels;

  final int[] gates;
  final byte[] tables = new byte[BATCH * TABLE_BYTES];
  private final Schedule schedule;

  /** For each AND of a batch: its left operand's label, and the low half of its right one's. */
  private final long[] operands = new long[KEPT * BATCH];

  YaoSide(Schedule schedule) {
    this.schedule = schedule;
    this.labels = new long[Integer.highestOneBit(2 * schedule.slots() - 1) * 2];
    this.gates = schedule.gates();
  }

  /** Where an input bit's label is. */
  static int inputLabel(int bit) {
    return 2 * (Schedule.FIRST_INPUT + bit);
  }

  final long label(int at) {
    return labels[at & (labels.length - 1)];
  }

  final void setLabel(int at, long half) {
    labels[at & (labels.length - 1)] = half;
  }

  final void keep(int and, long leftLow, long leftHigh, long rightLow) {
    operands[KEPT * and] = leftLow;
    operands[KEPT * and + 1] = leftHigh;
    operands[KEPT * and + 2] = rightLow;
  }

  final long leftLabel(int and, int half) {
    return operands[KEPT * and + half];
  }

  /** The lowest bit of the label, as a mask. */
  final long leftBit(int and) {
    return -(operands[KEPT * and] & 1);
  }

  final long rightBit(int and) {
    return -(operands[KEPT * and + 2] & 1);
  }

  /** Independent AND gates, at most {@link #BATCH}. */
  abstract void ands(int firstGate, int count);

  final byte[] run(Progress progress) {
    for (int layer = 0; layer < schedule.layers(); layer++) {
      progress.advance(runLayer(layer));
    }
    byte[] shares = new byte[schedule.outputBits()];
    for (int bit = 0; bit < shares.length; bit++) {
      shares[bit] = (byte) (labels[2 * schedule.output(bit)] & 1);
    }
    return shares;
  }

  /** Gives the number of its ANDs. */
  private int runLayer(int layer) {
    int firstAnd = schedule.firstAnd(layer);
    int end = schedule.end(layer);
    xors(schedule.start(layer), firstAnd);
    for (int gate = firstAnd; gate < end; gate += BATCH) {
      ands(gate, Math.min(BATCH, end - gate));
    }
    return end - firstAnd;
  }

  private void xors(int firstGate, int endGate) {
    int end = endGate * Schedule.INTS_PER_GATE;
    for (int at = firstGate * Schedule.INTS_PER_GATE; at < end; at += Schedule.INTS_PER_GATE) {
      int left = 2 * gates[at];
      int right = 2 * gates[at + 1];
      int result = 2 * gates[at + 2];
      long low = label(left) ^ label(right);
      long high = label(left + 1) ^ label(right + 1);
      setLabel(result, low);
      setLabel(result + 1, high);
    }
  }
}
