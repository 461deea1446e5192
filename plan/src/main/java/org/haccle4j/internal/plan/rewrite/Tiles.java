package org.haccle4j.internal.plan.rewrite;

/**
 * The sizes by which loops are cut. They are compiled in, so that all parties make the same plan.
 *
 * @param kernelSize rounds are put into one kernel up to about this many ANDs
 * @param shortLoop the most trips of a loop that is unrolled into the kernel around it
 * @param mostRounds of any other loop in one kernel
 * @param mostLanes of one loop
 * @param innerLanes of an innermost loop whose lanes each leave a result for a later step
 * @param tileBits the hidden bits that all lanes of a loop may have in columns of their own
 * @param enoughLanes inside so many lanes, a reduction runs in order
 * @param fewSteps so does one that takes at most so many kernels
 * @param scanShare where the goal is size, a scan may add one AND to so many
 */
public record Tiles(
    int kernelSize,
    int shortLoop,
    int mostRounds,
    int mostLanes,
    int innerLanes,
    long tileBits,
    int enoughLanes,
    int fewSteps,
    int scanShare) {

  public static final Tiles WIDE = new Tiles(3000, 32, 256, 1 << 24, 1 << 24, 1 << 21, 4096, 4, 20);

  /** For garbling, where a tile costs no round, and each of its bits takes a label of 16 bytes. */
  public static final Tiles NARROW = new Tiles(3000, 32, 256, 1 << 24, 1024, 1 << 21, 4096, 4, 20);

  /**
   * For {@code rep3}, whose ANDs are so cheap that the rounds of a tile or a fold would dominate.
   */
  public static final Tiles WIDEST =
      new Tiles(3000, 32, 256, 1 << 24, 1 << 24, 1 << 25, 1 << 16, 4, 0);

  /** So small that loops of 2 to 9 rounds have lanes, tiles, remainders and trees. */
  public static final Tiles TINY = new Tiles(3000, 0, 2, 3, 3, 1 << 21, 6, 1, 0);

  private static final long MOST_LANES_IN_ALL = 1 << 24;

  /** Tiny tiles are for tests, which should meet every road, however many rounds it takes. */
  public boolean countsRounds() {
    return mostLanes >= Long.SIZE;
  }

  /** How many lanes a loop may have, if each needs these bits. Fewer than 2 means none. */
  int lanes(long outerLanes, long bitsOfLane) {
    long room = bitsOfLane == 0 ? MOST_LANES_IN_ALL : tileBits / bitsOfLane;
    return (int) Math.min(mostLanes, room / outerLanes);
  }

  /**
   * At most {@code most}; a divisor if one is over half of that, since a rest is one more kernel.
   */
  static int part(int whole, int most) {
    if (whole <= most) {
      return whole;
    }
    int least = Math.max(most / 2 + 1, most - 1024);
    for (int part = most; part >= least; part--) {
      if (whole % part == 0) {
        return part;
      }
    }
    return most;
  }
}
