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
  private static final int STRETCH = 1 << 11;

  private final Side side;
  private final Progress progress;
  private final Crew crew = new Crew();
  private final List<Part> parts = new ArrayList<>();

  /** For each part, the tables of an even and of an odd stretch. */
  private final List<long[][]> tables = new ArrayList<>();

  /** Gives each part's hash a seed, so that no two share a key. */
  private final Prg seeds;

  private int count;
  private int partLanes;

  Parts(Side side, Progress progress) {
    this.side = side;
    this.progress = progress;
    byte[] seed = new byte[Prg.SEED_BYTES];
    side.commonBlocks(seed, seed.length);
    seeds = new Prg(seed);
  }

  void begin(Schedule schedule, int lanes) {
    count = Chunking.parts(lanes);
    partLanes = (lanes + count - 1) / count;
    for (int number = 0; number < count; number++) {
      if (number == parts.size()) {
        parts.add(new Part(side.newHalfGates(seeds.bytes(Prg.SEED_BYTES))));
        tables.add(new long[2][STRETCH * HalfGates.TABLE_LONGS]);
      }
      parts.get(number).begin(schedule.slots(), Math.min(partLanes, lanes - number * partLanes));
    }
  }

  /** Those of the part that has this lane of the chunk. */
  Wires wiresOf(int lane) {
    return parts.get(lane / partLanes).wires();
  }

  /** The lane's number within its part. */
  int placeOf(int lane) {
    return lane % partLanes;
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
      int length = ands * parts.get(part).lanes() * HalfGates.TABLE_LONGS;
      side.carry(tables.get(part)[stretch & 1], length);
    }
  }
}
