package org.haccle4j.internal.protocols.yao;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.plan.schedule.Chunking;
import org.haccle4j.internal.plan.schedule.Schedule;
import org.haccle4j.internal.protocols.crew.Crew;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.executor.Progress;

/**
 * Runs a kernel's gates on a chunk, in parts that can each have a thread. All parts go through one
 * stretch of gates together, while the tables of a neighbouring stretch cross the link. How lanes
 * and gates are cut depends on their numbers alone, and so does the order of the tables.
 */
final class Parts {
  /** The ANDs of a part's stretch, in all its lanes. */
  private static final int STRETCH = 1 << 12;

  private final Side side;
  private final long[] labels;
  private final Progress progress;
  private final Crew crew = new Crew();
  private final List<Part> parts = new ArrayList<>();

  /** For each part, the tables of an even and of an odd stretch. */
  private final List<byte[][]> tables = new ArrayList<>();

  /** Gives each part's hash a seed, so that no two share a key. */
  private final Prg seeds;

  private int count;
  private int partLanes;

  Parts(Side side, long[] labels, Progress progress) {
    this.side = side;
    this.labels = labels;
    this.progress = progress;
    byte[] seed = new byte[Prg.SEED_BYTES];
    side.commonBlocks(seed, seed.length);
    seeds = new Prg(seed);
  }

  /** Fills in where each lane has the label of slot 0, and gives the distance between slots. */
  int begin(Schedule schedule, int lanes, int[] laneStarts) {
    count = Math.max(1, Math.min(Chunking.MOST_PARTS, lanes / (Chunking.PART_LANES / 2)));
    partLanes = (lanes + count - 1) / count;
    int stride = 2 * partLanes;
    for (int number = 0; number < count; number++) {
      if (number == parts.size()) {
        parts.add(new Part(labels, side.newHalfGates(seeds.bytes(Prg.SEED_BYTES))));
        tables.add(new byte[2][STRETCH * HalfGates.TABLE_BYTES]);
      }
      int first = number * partLanes;
      int own = Math.min(partLanes, lanes - first);
      int base = number * schedule.slots() * stride;
      parts.get(number).begin(base, stride, own);
      for (int lane = 0; lane < own; lane++) {
        laneStarts[first + lane] = base + 2 * lane;
      }
    }
    return stride;
  }

  void run(Schedule schedule, int lanes) {
    int stretches = Math.max(1, (schedule.ands() + stretchGates() - 1) / stretchGates());
    int lead = side.readsTables() ? 1 : -1;
    carry(schedule, lead - 1);
    for (int next = 0; next < stretches; next++) {
      int stretch = next;
      int ands = andsOf(schedule, stretch);
      crew.run(
          count,
          part -> parts.get(part).advance(schedule, ands, tables.get(part)[stretch & 1]),
          () -> carry(schedule, stretch + lead));
      progress.advance((long) ands * lanes);
    }
    carry(schedule, stretches + lead);
  }

  private int stretchGates() {
    return STRETCH / partLanes;
  }

  /** In each lane; none for a stretch before the first or after the last. */
  private int andsOf(Schedule schedule, int stretch) {
    long left = stretch < 0 ? 0 : schedule.ands() - (long) stretch * stretchGates();
    return (int) Math.max(0, Math.min(stretchGates(), left));
  }

  private void carry(Schedule schedule, int stretch) {
    int ands = andsOf(schedule, stretch);
    for (int part = 0; part < count && ands > 0; part++) {
      int length = ands * parts.get(part).lanes() * HalfGates.TABLE_BYTES;
      side.carry(tables.get(part)[stretch & 1], length);
    }
  }
}
