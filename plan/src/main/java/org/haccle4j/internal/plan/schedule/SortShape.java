package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;

/**
 * How {@code rep3} sorts so many rows by keys of so many bits. It follows from those two numbers,
 * since all parties must do alike.
 */
public record SortShape(int rows, int keyBits) {
  /** Up to so many rows are ranked by comparing all pairs, which takes no more than a lane each. */
  public static final int FEW_ROWS = 3;

  private static final int LEAST_FINISH = 1 << 12;

  /** About so many rows, as a power of two, lie between two neighbours of a sample. */
  private static final int GAP_BITS = 4;

  /** In more lanes, the bytes that a tree adds take longer than the rounds that it saves. */
  private static final int MOST_SHALLOW_LANES = 1 << 16;

  private static final int MOST_LANES = 1 << 21;
  private static final int MOST_SLICED_BITS = 1 << 28;

  /** Longer gaps are too rare to count. */
  private static final int LONGEST_GAP = 2000;

  public static SortShape of(Plan plan, Step.Order order) {
    int bits =
        order.keys().stream().mapToInt(key -> plan.columns().get(key.column()).width()).sum();
    return new SortShape(plan.columns().get(order.order()).length(), bits);
  }

  /** Of a row's number. */
  public int numberBits() {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(rows - 1));
  }

  /** Of the keys with the row's number. */
  public int comparedBits() {
    return keyBits + numberBits();
  }

  /** Whether a pass for each bit of the keys sends less than comparisons would. */
  public boolean byRadix() {
    long words = 14L * keyBits + (keyBits == 1 ? 0 : 4L * keyBits + 7);
    long radix = words * numberBits() + 2L * keyBits * (keyBits - 1);
    return radix < (3L * numberBits() + 4) * comparedBits();
  }

  /** The most comparisons that share their rounds. */
  public int chunkLanes() {
    return Math.min(MOST_LANES, Math.max(Long.SIZE, MOST_SLICED_BITS / comparedBits()));
  }

  /** A tree takes two ANDs for each bit, in logarithmic depth. A chain takes one, and a round. */
  public static boolean isShallow(long lanes) {
    return lanes <= MOST_SHALLOW_LANES;
  }

  /** A sort of so many rows ends in one level, once that takes at most so many comparisons. */
  public static int finish(int rows) {
    return Math.max(LEAST_FINISH, rows / 2);
  }

  public static long pairs(int rows) {
    return rows * (rows - 1L) / 2;
  }

  /** The sample has one row fewer than 2 to this power; 0 if there is none. */
  public static int sampleDepth(int rows) {
    int log = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rows);
    return pairs(rows) <= finish(rows) ? 0 : Math.max(3, log - GAP_BITS);
  }

  /** The expected comparisons of each level. They depend on the shuffle, and on no key. */
  public List<Long> levels() {
    List<Long> levels = new ArrayList<>();
    addLevels(rows, levels);
    return levels;
  }

  private static void addLevels(int rows, List<Long> levels) {
    int depth = sampleDepth(rows);
    if (depth == 0) {
      levels.add(pairs(rows));
      return;
    }
    int sample = (1 << depth) - 1;
    int others = rows - sample;
    addLevels(sample, levels);
    levels.addAll(Collections.nCopies(depth, (long) others));

    // How many unsorted stretches there are of each length.
    double[] stretches = new double[Math.min(others, LONGEST_GAP) + 1];
    stretches[0] = (sample + 1.0) * sample / rows;
    for (int length = 1; length < stretches.length; length++) {
      stretches[length] = stretches[length - 1] * (others - length + 1) / (rows - length);
    }
    while (true) {
      double all = 0;
      double lanes = 0;
      double fromLonger = 0;
      for (int length = stretches.length - 1; length > 1; length--) {
        double count = stretches[length];
        all += count * pairs(length);
        lanes += count * (length > FEW_ROWS ? length - 1 : pairs(length));
        stretches[length] = fromLonger;
        fromLonger += length > FEW_ROWS ? 2 * count / length : 0;
      }
      if (all <= finish(rows)) {
        levels.add(Math.round(all));
        return;
      }
      levels.add(Math.round(lanes));
    }
  }

  /** What a party holds during the step, beside its columns. */
  long heldBytes() {
    if (byRadix()) {
      return (long) Long.BYTES * (keyBits + 12) * rows;
    }
    long lanes = Math.min(chunkLanes(), Math.max(rows, finish(rows)));
    // Four slices for each bit, and a tree's messages. Six ints keep track of each row.
    long sliced = 4 * lanes + 4 * Math.min(lanes, MOST_SHALLOW_LANES);
    return movedBytes(rows, comparedBits())
        + Exchanges.bytes(sliced * comparedBits())
        + 6L * Integer.BYTES * rows;
  }

  /** The two planes of the rows that are shuffled, and one that they are permuted into. */
  static long movedBytes(int rows, int bits) {
    return 3L * Long.BYTES * ((bits + Long.SIZE - 1) / Long.SIZE) * rows;
  }
}
