package org.haccle4j.internal.plan.schedule;

import org.haccle4j.internal.plan.program.Plan;

/** The sizes of the messages that depend on how the embedded engines cut up their work. */
public final class Exchanges {
  /** {@code yao} makes its transfers in groups of this many, and is one group ahead. */
  public static final int TRANSFER_GROUP = 1 << 16;

  /** {@code gmw} makes its triples in batches of this many, when it runs out. */
  public static final int TRIPLE_BATCH = 1 << 22;

  private Exchanges() {}

  /** The garbler counts a round for each, though only the first waits for a trip. */
  public static long transferGroups(long transferredBits) {
    return (transferredBits + TRANSFER_GROUP - 1) / TRANSFER_GROUP;
  }

  /** The rounds in which {@code gmw} opens masked operands: one for each layer of each chunk. */
  public static long gmwLayers(Plan plan) {
    long layers = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forGmw(step.apply());
      layers += step.times() * chunking.chunks() * step.apply().kernel().bits().andDepth();
    }
    return layers;
  }

  /** What a party sends to each peer in those rounds. */
  public static long gmwOpenedBytes(Plan plan) {
    long bytes = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forGmw(step.apply());
      long whole = chunking.lanes() / chunking.chunkLanes();
      long rest = chunking.lanes() % chunking.chunkLanes();
      Schedule schedule = chunking.schedule();
      for (int layer = 0; layer < schedule.layers(); layer++) {
        long ands = (long) schedule.end(layer) - schedule.firstAnd(layer);
        long operand = whole * bytes(ands * chunking.chunkLanes()) + bytes(ands * rest);
        bytes += 2 * operand * step.times();
      }
    }
    return bytes;
  }

  static long bytes(long bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }
}
