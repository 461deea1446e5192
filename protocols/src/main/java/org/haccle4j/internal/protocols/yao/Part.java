package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.plan.schedule.Schedule;

/**
 * Some lanes of a chunk, which one thread at a time takes through the gates. A slot has the labels
 * of all these lanes side by side.
 */
final class Part {
  private final long[] labels;
  private final HalfGates halfGates;
  private int base;
  private int stride;
  private int lanes;
  private int layer;
  private int gate;

  /** Parts share the array of labels, but no place in it. */
  Part(long[] labels, HalfGates halfGates) {
    this.labels = labels;
    this.halfGates = halfGates;
  }

  /** Slot s starts at {@code base + s * stride}. */
  void begin(int base, int stride, int lanes) {
    this.base = base;
    this.stride = stride;
    this.lanes = lanes;
    layer = 0;
    gate = 0;
  }

  int lanes() {
    return lanes;
  }

  /** Goes on until this many AND gates have run in each lane, and the XORs that follow them. */
  void advance(Schedule schedule, int ands, byte[] tables) {
    int[] gates = schedule.gates();
    int done = 0;
    for (; layer < schedule.layers(); layer++) {
      int firstAnd = schedule.firstAnd(layer);
      if (gate < firstAnd) {
        xors(gates, gate * Schedule.INTS_PER_GATE, firstAnd * Schedule.INTS_PER_GATE);
        gate = firstAnd;
      }
      for (int end = schedule.end(layer); gate < end; ) {
        if (done == ands) {
          return;
        }
        int count = Math.min(Math.min(end - gate, ands - done), HalfGates.BATCH / lanes);
        ands(gates, count, tables, done * lanes * HalfGates.TABLE_BYTES);
        gate += count;
        done += count;
      }
    }
  }

  private void xors(int[] gates, int start, int end) {
    if (lanes == 1) {
      xorsInOneLane(gates, start, end);
      return;
    }
    for (int at = start; at < end; at += Schedule.INTS_PER_GATE) {
      xor(place(gates[at]), place(gates[at + 1]), place(gates[at + 2]));
    }
  }

  private void xor(int left, int right, int result) {
    for (int i = 0; i < 2 * lanes; i++) {
      labels[result + i] = labels[left + i] ^ labels[right + i];
    }
  }

  /** Starting a loop over lanes would take longer than such a gate. */
  private void xorsInOneLane(int[] gates, int start, int end) {
    for (int at = start; at < end; at += Schedule.INTS_PER_GATE) {
      int left = place(gates[at]);
      int right = place(gates[at + 1]);
      int result = place(gates[at + 2]);
      long low = labels[left] ^ labels[right];
      long high = labels[left + 1] ^ labels[right + 1];
      labels[result] = low;
      labels[result + 1] = high;
    }
  }

  private void ands(int[] gates, int count, byte[] tables, int start) {
    for (int i = 0; i < count; i++) {
      int at = (gate + i) * Schedule.INTS_PER_GATE;
      gather(place(gates[at]), place(gates[at + 1]), i * lanes * HalfGates.LONGS_PER_AND);
    }
    halfGates.run(count * lanes, tables, start);
    for (int i = 0; i < count; i++) {
      int at = (gate + i) * Schedule.INTS_PER_GATE;
      scatter(i * lanes * HalfGates.LONGS_PER_AND, place(gates[at + 2]));
    }
  }

  private void gather(int left, int right, int first) {
    long[] operands = halfGates.operands;
    for (int lane = 0; lane < lanes; lane++) {
      int at = first + lane * HalfGates.LONGS_PER_AND;
      operands[at] = labels[left + 2 * lane];
      operands[at + 1] = labels[left + 2 * lane + 1];
      operands[at + 2] = labels[right + 2 * lane];
      operands[at + 3] = labels[right + 2 * lane + 1];
    }
  }

  private void scatter(int first, int result) {
    long[] operands = halfGates.operands;
    for (int lane = 0; lane < lanes; lane++) {
      int at = first + lane * HalfGates.LONGS_PER_AND;
      labels[result + 2 * lane] = operands[at];
      labels[result + 2 * lane + 1] = operands[at + 1];
    }
  }

  private int place(int slot) {
    return base + slot * stride;
  }
}
