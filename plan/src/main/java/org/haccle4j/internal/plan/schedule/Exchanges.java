package org.haccle4j.internal.plan.schedule;

import java.util.function.LongUnaryOperator;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.program.Plan;

/** The sizes of the messages that depend on how the embedded engines cut up their work. */
public final class Exchanges {
  /** {@code yao} makes its transfers in groups of this many, and is one group ahead. */
  public static final int TRANSFER_GROUP = 1 << 16;

  /** {@code gmw} makes its triples in batches of this many, when it runs out. */
  public static final int TRIPLE_BATCH = 1 << 22;

  /** Members who all write at once read after so many bytes to each, which is half a window. */
  public static final int STEP_BYTES = 1 << 20;

  /** The start of silent transfers sends as much as 159,000 of IKNP's. */
  public static final long LEAST_SILENT_TRANSFERS = 200_000;

  /** All of that start at once would pass a link's window. */
  public static final int SILENT_START_PARTS = 2;

  /** Such a link carries IKNP's 32 bytes for an AND in the time that a silent AND takes to make. */
  private static final double FAST_MEGABITS = 5000;

  private Exchanges() {}

  /** Whether a member of {@code gmw} on this network asks for silent transfers in a large run. */
  public static boolean suitsSilence(Spec.Network network) {
    return network.megabitsPerSecond() < FAST_MEGABITS;
  }

  /** The garbler counts a round for each, though only the first waits for a trip. */
  public static long transferGroups(long transferredBits) {
    return (transferredBits + TRANSFER_GROUP - 1) / TRANSFER_GROUP;
  }

  /** The rounds in which {@code gmw} opens masked operands: a step of a layer of a chunk each. */
  public static long gmwLayers(Plan plan) {
    return overLayers(plan, bytes -> (bytes + STEP_BYTES - 1) / STEP_BYTES);
  }

  /** What a party sends to each peer in those rounds. */
  public static long gmwOpenedBytes(Plan plan) {
    return overLayers(plan, bytes -> bytes);
  }

  private static long overLayers(Plan plan, LongUnaryOperator ofMessage) {
    long sum = 0;
    for (Repeated step : Repeated.in(plan.steps())) {
      Chunking chunking = Chunking.forGmw(step.apply());
      long whole = chunking.lanes() / chunking.chunkLanes();
      long rest = chunking.lanes() % chunking.chunkLanes();
      Schedule schedule = chunking.schedule();
      for (int layer = 0; layer < schedule.layers(); layer++) {
        long ands = (long) schedule.end(layer) - schedule.firstAnd(layer);
        long ofWhole = ofMessage.applyAsLong(2 * bytes(ands * chunking.chunkLanes()));
        sum += step.times() * (whole * ofWhole + ofMessage.applyAsLong(2 * bytes(ands * rest)));
      }
    }
    return sum;
  }

  static long bytes(long bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }
}
