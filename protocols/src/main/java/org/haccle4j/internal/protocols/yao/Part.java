package org.haccle4j.internal.protocols.yao;

import org.haccle4j.internal.plan.schedule.Schedule;

/** Some lanes of a chunk, which one thread at a time takes through the gates. */
final class Part {
  private final HalfGates halfGates;
  private final Wires.OneLane oneLane = new Wires.OneLane();
  private final Wires.ManyLanes manyLanes = new Wires.ManyLanes();
  private Wires wires = oneLane;
  private int lanes;
  private int layer;
  private int gate;

  Part(HalfGates halfGates) {
    this.halfGates = halfGates;
  }

  void begin(int slots, int lanes) {
    this.lanes = lanes;
    wires = lanes == 1 ? oneLane : manyLanes;
    wires.begin(slots, lanes);
    layer = 0;
    gate = 0;
  }

  Wires wires() {
    return wires;
  }

  int lanes() {
    return lanes;
  }

  /** Goes on until this many AND gates have run in each lane, and the XORs that follow them. */
  void advance(Schedule schedule, int ands, long[] tables) {
    int[] gates = schedule.gates();
    int done = 0;
    for (; layer < schedule.layers(); layer++) {
      int firstAnd = schedule.firstAnd(layer);
      if (gate < firstAnd) {
        wires.xors(gates, gate * Schedule.INTS_PER_GATE, firstAnd * Schedule.INTS_PER_GATE);
        gate = firstAnd;
      }
      for (int end = schedule.end(layer); gate < end; ) {
        if (done == ands) {
          return;
        }
        int count = Math.min(Math.min(end - gate, ands - done), HalfGates.BATCH / lanes);
        int first = gate * Schedule.INTS_PER_GATE;
        wires.gather(gates, first, count, halfGates.operands());
        halfGates.run(count * lanes, tables, done * lanes * HalfGates.TABLE_LONGS);
        wires.scatter(gates, first, count, halfGates.operands());
        gate += count;
        done += count;
      }
    }
  }
}
