package org.haccle4j.internal.plan.schedule;

import org.haccle4j.internal.plan.program.Step;

/**
 * How an engine cuts the lanes of one step into chunks, which it runs one after another. It follows
 * from the step alone, since all parties must cut alike.
 *
 * @param lanes of the whole step
 * @param chunkLanes of each chunk but the last, which may have fewer; at least 1
 */
public record Chunking(Schedule schedule, long lanes, int chunkLanes) {
  /** The most lanes of {@code yao} that one thread takes, and the most such parts of a chunk. */
  public static final int PART_LANES = 64;

  public static final int MOST_PARTS = 8;

  private static final int MOST_LABELS = 1 << 20;

  /** With this many lanes, one gate is a batch of AES. */
  private static final int MANY_LANES = 32;

  private static final int MOST_SHARED_LANES = 1 << 16;
  private static final long MOST_SHARE_BITS = 1 << 27;
  private static final long MOST_REPLICATED_BITS = 1 << 28;

  /** An AND has two operands, a triple, and two bits each way. */
  static final int BITS_PER_OPEN_AND = 9;

  /** Narrow, so that the labels stay in the cache. */
  public static Chunking forYao(Step.Apply apply) {
    long lanes = Step.Span.combinations(apply.lanes());
    Schedules order = lanes >= MANY_LANES ? Schedules.LEAN : Schedules.IN_WINDOWS;
    Schedule schedule = order.of(apply.kernel());
    long most = Math.min(MOST_PARTS * PART_LANES, MOST_LABELS / schedule.slots());
    return new Chunking(schedule, lanes, (int) Math.max(1, Math.min(lanes, most)));
  }

  /** Wide, since each layer of each chunk is a round. */
  public static Chunking forGmw(Step.Apply apply) {
    Schedule schedule = Schedules.BY_DEPTH.of(apply.kernel());
    long laneBits = schedule.slots() + (long) BITS_PER_OPEN_AND * schedule.widestLayer();
    return wide(apply, schedule, MOST_SHARE_BITS / laneBits);
  }

  /** Wider still: a slot has two shares, and an AND is a bit each way and two of masks. */
  public static Chunking forRep3(Step.Apply apply) {
    Schedule schedule = Schedules.BY_DEPTH.of(apply.kernel());
    long laneBits = 2L * schedule.slots() + 4L * schedule.widestLayer();
    return wide(apply, schedule, MOST_REPLICATED_BITS / laneBits);
  }

  private static Chunking wide(Step.Apply apply, Schedule schedule, long fitting) {
    long lanes = Step.Span.combinations(apply.lanes());
    long most = Math.min(MOST_SHARED_LANES, fitting);
    most = most < Long.SIZE ? most : most - most % Long.SIZE;
    return new Chunking(schedule, lanes, (int) Math.max(1, Math.min(lanes, most)));
  }

  /** The parts of a chunk of {@code yao}, which have equally many lanes but for the last. */
  public static int parts(int lanes) {
    return Math.max(1, Math.min(MOST_PARTS, lanes / (PART_LANES / 2)));
  }

  public long chunks() {
    return (lanes + chunkLanes - 1) / chunkLanes;
  }
}
