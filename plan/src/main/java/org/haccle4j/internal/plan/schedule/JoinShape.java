package org.haccle4j.internal.plan.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sizes of a join on {@code gmw}, which follow from public lengths alone. docs/gmw.md has the
 * bounds on failure that they meet.
 *
 * @param held the rows of the holder's table
 * @param asked the rows of the asker
 * @param valueBits of all values of a row together
 * @param joins how many the whole run has, since they share its chance of failure
 */
public record JoinShape(int held, int asked, int valueBits, long joins) {
  /** The bins that a key may go to. */
  public static final int CHOICES = 3;

  /** Of a code word of the oblivious PRF, and so its base transfers. */
  public static final int CODE_BITS = 512;

  /** The PRF's matrix is sent for so many bins at a time. */
  public static final int PRF_BINS = 1 << 12;

  /** The cells of the store among which a key has its own. */
  public static final int BAND = 128;

  /** Tags are compared in digits of so many bits. */
  public static final int DIGIT = 4;

  /** Each of the store's cells adds at most 2 to the minus this to its chance of failure. */
  public static final int STORE_BITS = 83;

  /** The bins, the store, the tags and the hashes each get a quarter of 2⁻⁴⁰. */
  private static final int STATISTICAL_BITS = 42;

  /** Keeps the numbers of the bins and of the store's cells within an int. */
  private static final int MOST_ROWS = 1 << 28;

  /**
   * Groups of transfers in one direction. For each, the chooser picks with so many bits, and the
   * sender then offers so many.
   */
  public record Leg(boolean askerChooses, long groups, int choiceBits, int offeredBits) {
    /** A multiple of 64. */
    public int groupsInSlice() {
      int fitting = Byte.SIZE * Exchanges.STEP_BYTES / Math.max(1, offeredBits);
      int most = Math.min(CrossTerms.SLICE_TRANSFERS / choiceBits, fitting);
      return Math.max(1, most / Long.SIZE) * Long.SIZE;
    }

    public long slices() {
      return ceil(groups, groupsInSlice());
    }

    public int groupsIn(long slice) {
      return (int) Math.min(groupsInSlice(), groups - slice * groupsInSlice());
    }

    public long transfers() {
      return groups * choiceBits;
    }
  }

  public JoinShape {
    if (held < 1 || asked < 1 || valueBits < 0 || joins < 1) {
      throw new IllegalArgumentException("A join needs a row on each side.");
    }
    if (Math.max(held, asked) > MOST_ROWS
        || STATISTICAL_BITS + log(joins) + log(starts(held)) > STORE_BITS) {
      throw new IllegalArgumentException("The joins of this run have too many rows for gmw.");
    }
  }

  /** Each way in which this join can fail has a chance of at most 2 to the minus this. */
  public int securityBits() {
    return STATISTICAL_BITS + log(joins);
  }

  /**
   * A multiple of 64. The spare ones are for small tables, where four keys may share their bins.
   */
  public int bins() {
    long spare = 1L << (ceil(securityBits(), 5) - 1);
    return Math.toIntExact(Long.SIZE * ceil(ceil(4L * asked, 3) + spare, Long.SIZE));
  }

  /** The cells at which a band can start: four for every three entries. */
  public int storeStarts() {
    return Math.toIntExact(starts(held));
  }

  private static long starts(int held) {
    return 4L * held;
  }

  public int storeCells() {
    return storeStarts() + BAND - 1;
  }

  /** Whole digits. Only the bins of the asker's rows reach the result. */
  public int tagBits() {
    return DIGIT * (int) ceil(securityBits() + log(asked), DIGIT);
  }

  /** Of the store, and of a bin: the values, and then the tag. */
  public int cellBits() {
    return valueBits + tagBits();
  }

  public int cellWords() {
    return (int) ceil(cellBits(), Long.SIZE);
  }

  public long storeBytes() {
    return Long.BYTES * ceil((long) storeCells() * cellBits(), Long.SIZE);
  }

  public long matrixBytes() {
    return (long) bins() * CODE_BITS / Byte.SIZE;
  }

  /** The base transfers of the PRF. */
  public Leg base() {
    return new Leg(false, CODE_BITS, 1, 0);
  }

  /** Each turns every digit into one bit, until a bin has one bit left. */
  public List<Leg> comparisons() {
    List<Leg> legs = new ArrayList<>();
    for (long bits = tagBits(); bits > 1; bits = ceil(bits, DIGIT)) {
      legs.add(new Leg(true, bins() * ceil(bits, DIGIT), DIGIT, 1 << DIGIT));
    }
    return legs;
  }

  /** From bins to rows: a network, a switch between each two neighbours, and another network. */
  public Leg switching() {
    return new Leg(true, switches(bins()) + asked - 1 + switches(asked), 1, valueBits + 1);
  }

  /** Multiplies the values by one party's share of whether they were found. */
  public Leg zeroing(boolean askerChooses) {
    return new Leg(askerChooses, valueBits == 0 ? 0 : asked, 1, valueBits);
  }

  /** Those that come after the store, in order. */
  public List<Leg> laterLegs() {
    List<Leg> legs = new ArrayList<>(comparisons());
    legs.addAll(List.of(switching(), zeroing(true), zeroing(false)));
    return legs;
  }

  public List<Leg> legs() {
    return Stream.concat(Stream.of(base()), laterLegs().stream()).toList();
  }

  /** The bytes that the asker sends to each player who only waits, so that it does not give up. */
  public int beats() {
    return Math.toIntExact(ceil(bins(), PRF_BINS) + legs().stream().mapToLong(Leg::slices).sum());
  }

  /** Of Waksman's network on so many rows. */
  public static long switches(int rows) {
    return (long) rows * log(rows) - (1L << log(rows)) + 1;
  }

  /** Rounded up. */
  private static int log(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number - 1);
  }

  private static long ceil(long number, long divisor) {
    return (number + divisor - 1) / divisor;
  }
}
