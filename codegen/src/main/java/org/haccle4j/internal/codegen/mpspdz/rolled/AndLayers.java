package org.haccle4j.internal.codegen.mpspdz.rolled;

import org.haccle4j.internal.plan.schedule.Schedule;

/** Runs a kernel's gates on planes. The ANDs of a layer are lined up, and take one exchange. */
final class AndLayers {
  /** Of a layer whose planes are shorter than a cell. The compiler takes time for each. */
  private static final int MOST_PIECES = 256;

  /** Each size is compiled, so a size has only so many significant bits. */
  private static final int PRECISION_OF_PIECES = 3;

  private static final int PRECISION_OF_CELLS = 5;
  private static final int SHARE_OF_SCRATCH = 16;

  private final Assembly out;
  private final int scratchCells;
  private final int mostCells;

  /** Padding must be whole cells for SPDZ2k, so short planes are lined up elsewhere. */
  private final int forPieces;

  private final int forCells;
  private int usedCells;

  AndLayers(Assembly out, Traits traits) {
    this.out = out;
    scratchCells = traits.scratchCells();
    mostCells = Integer.highestOneBit(scratchCells / SHARE_OF_SCRATCH);
    forPieces = out.bits.keep(2L * MOST_PIECES);
    forCells = out.bits.keep(2L * mostCells);
  }

  /** Of a plane, in a kernel with so many. */
  int mostLanes(int slots) {
    return Math.min(mostCells * Assembly.BLOCK, scratchCells * Assembly.BLOCK / slots);
  }

  void run(Schedule schedule, Planes planes) {
    boolean isShort = planes.lanes < Assembly.BLOCK;
    int blocks = Assembly.blocks(planes.lanes);
    int room = isShort ? MOST_PIECES : mostCells;
    int lefts = isShort ? forPieces : forCells;
    int first = out.gates(schedule.gates());
    int done = 0;
    int pending = 0;
    for (int layer = 0; layer < schedule.layers(); layer++) {
      for (int gate = schedule.firstAnd(layer); gate < schedule.end(layer); gate += pending) {
        int ands = Math.min(room / blocks, schedule.end(layer) - gate);
        planes.layer(first + done, pending, gate - done - pending, ands, lefts, lefts + room);
        int pieces = isShort ? roundUp(ands, PRECISION_OF_PIECES) : 1;
        int bits =
            isShort ? planes.lanes : roundUp(ands * blocks, PRECISION_OF_CELLS) * Assembly.BLOCK;
        out.call(Routine.of("ands", pieces, bits), lefts, lefts + room);
        out.count(Listing.ANDS, (long) pieces * bits);
        out.count(Listing.LAYERS, 1);
        usedCells = Math.max(usedCells, bits / Assembly.BLOCK);
        done = gate;
        pending = ands;
      }
    }
    int left = schedule.gates().length / Schedule.INTS_PER_GATE - done;
    if (left > 0) {
      planes.layer(first + done, pending, left - pending, 0, lefts, lefts + room);
    }
  }

  private static int roundUp(int size, int significantBits) {
    int unit = Math.max(1, Integer.highestOneBit(size) >> (significantBits - 1));
    return (size + unit - 1) / unit * unit;
  }

  /** After the last kernel is written. */
  void preparePadding() {
    out.callFirst(Routine.of("fill_bits", Assembly.BLOCK, 0), forCells, usedCells);
    out.callFirst(Routine.of("fill_bits", Assembly.BLOCK, 0), forCells + mostCells, usedCells);
  }
}
