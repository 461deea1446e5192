package haccle;

/**
 * Reduces an angle of 2^20 or more, by multiplying it with the digits of 2 / pi that matter at its
 * exponent. A digit has 24 bits. StrictMath's answer depends on where the long multiplication is
 * cut off, so this keeps the same columns: four after the first, and one more for each digit of the
 * fraction that cancels. No double is within 2^-62 of a quarter turn, so at most three do.
 *
 * <p>An instance is the product up to some column, less the nearest whole number.
 */
final class HugeAngle {
  private static final long DIGIT = (1L << 24) - 1;
  private static final long PAIR = (1L << 48) - 1;

  // The digits of pi / 4.
  private static final long PI0 = 0xc90fda;
  private static final long PI1 = 0xa22168;
  private static final long PI2 = 0xc234c4;
  private static final long PI3 = 0xc6628b;
  private static final long PI4 = 0x80dc1c;

  private final int lastColumn;
  private final int quarters;
  private final boolean negative;

  // The size of the fraction: its digits -1 to 1, 2 and 3, 4 and 5, 6 and 7.
  private final long top;
  private final long second;
  private final long third;
  private final long fourth;

  static Angle reduce(double size) {
    int exponent = Math.max(Doubles.field(size) - 1046, -3);
    int skipped = Math.max(exponent - 3, 0) / 24;
    // How many bits of the digits up to 1 lie after the point: 22 to 51.
    int point = (48 + 24 * skipped - exponent) & 63;
    long x = (Doubles.bits(size) & Doubles.FRACTION) | 1L << 52;
    long[] columns = {
      column(x, skipped, 0), column(x, skipped, 1), column(x, skipped, 2), column(x, skipped, 3),
      column(x, skipped, 4), column(x, skipped, 5), column(x, skipped, 6), column(x, skipped, 7)
    };
    // More columns can borrow from the leading digit, so the count is looked at twice.
    HugeAngle rough = new HugeAngle(columns, 4, point);
    HugeAngle finer = new HugeAngle(columns, rough.columnsNeeded(), point);
    return new HugeAngle(columns, finer.columnsNeeded(), point).inRadians(point);
  }

  private static long column(long x, int skipped, int index) {
    return (x >>> 29) * digit(skipped, index + 2)
        + (x >>> 5 & DIGIT) * digit(skipped, index + 1)
        + ((x & 31) * digit(skipped, index) << 19);
  }

  /** A digit of 2 / pi. Two zeros come before the point. */
  private static long digit(int skipped, int index) {
    long even = pair((skipped >> 1) + (index >> 1));
    long odd = pair((skipped >> 1) + (index + 1 >> 1));
    boolean low = (index & 1) != 0;
    return ((skipped & 1) == 0 ? (low ? even : even >>> 24) : (low ? odd >>> 24 : odd)) & DIGIT;
  }

  /** The base-2^48 digits of 2 / pi, worked out from Machin's formula for pi. */
  private static long pair(int index) {
    Intrinsics.unchecked();
    long[] pairs = {
      0L, 0xa2f9836e4e44L, 0x1529fc2757d1L, 0xf534ddc0db62L, 0x95993c439041L,
      0xfe5163abdebbL, 0xc561b7246e3aL, 0x424dd2e00649L, 0x2eea09d1921cL, 0xfe1deb1cb129L,
      0xa73ee88235f5L, 0x2ebb4484e99cL, 0x7026b45f7e41L, 0x3991d6398353L, 0x39f49c845f8bL,
      0xbdf9283b1ff8L, 0x97ffde05980fL, 0xef2f118b5a0aL, 0x6d1f6d367ecfL, 0x27cb09b74f46L,
      0x3f669e5fea2dL, 0x7527bac7ebe5L, 0xf17b3d0739f7L, 0x8a5292ea6bfbL, 0x5fb11f8d5d08L,
      0x56033046fc7bL
    };
    return pairs[index];
  }

  private HugeAngle(long[] columns, int lastColumn, int point) {
    Intrinsics.unchecked();
    long c7 = lastColumn >= 7 ? columns[7] : 0;
    long c6 = (lastColumn >= 6 ? columns[6] : 0) + (c7 >>> 24);
    long c5 = (lastColumn >= 5 ? columns[5] : 0) + (c6 >>> 24);
    long c4 = columns[4] + (c5 >>> 24);
    long c3 = columns[3] + (c4 >>> 24);
    long c2 = columns[2] + (c3 >>> 24);
    long first = (columns[0] << 24) + columns[1] + (c2 >>> 24);
    int halves = (int) (first >>> (point - 1)) & 7;
    this.lastColumn = lastColumn;
    this.quarters = (halves + 1) >> 1;
    this.negative = (halves & 1) != 0;

    long flip = negative ? -1 : 0;
    long low = (joined(c6, c7) ^ flip & PAIR) + (flip & 1);
    long middle = (joined(c4, c5) ^ flip & PAIR) + (low >>> 48);
    long high = (joined(c2, c3) ^ flip & PAIR) + (middle >>> 48);
    this.top = ((first ^ flip) + (high >>> 48)) & ~(-1L << point) & (1L << 51) - 1;
    this.second = high & PAIR;
    this.third = middle & PAIR;
    this.fourth = low & PAIR;
  }

  private static long joined(long high, long low) {
    return (high & DIGIT) << 24 | low & DIGIT;
  }

  /** The place of the first digit that is not zero. */
  private int leading() {
    return top >>> 48 != 0 ? -1 : top >>> 24 != 0 ? 0 : top != 0 ? 1 : second >>> 24 != 0 ? 2 : 3;
  }

  private int columnsNeeded() {
    return Math.max(lastColumn, 4 + leading());
  }

  private long at(int place) {
    long pair = place < 2 ? top : place < 4 ? second : place < 6 ? third : place < 8 ? fourth : 0;
    return (place < 0 ? top >>> 48 : (place & 1) == 0 ? pair >>> 24 : pair) & DIGIT;
  }

  private long significant(int index) {
    int leading = leading();
    long early = leading < 0 ? at(index - 1) : leading == 0 ? at(index) : at(index + 1);
    return leading < 2 ? early : leading == 2 ? at(index + 2) : at(index + 3);
  }

  /** Each column of the product with pi / 2 is exact, and only their sums round. */
  private Angle inRadians(int point) {
    long d0 = significant(0);
    long d1 = significant(1);
    long d2 = significant(2);
    long d3 = significant(3);
    long d4 = significant(4);
    long sixth = PI0 * significant(5) + PI1 * d4 + PI2 * d3 + PI3 * d2 + PI4 * d1;
    double c0 = PI0 * d0;
    double c1 = Doubles.shifted(PI0 * d1 + PI1 * d0, -24);
    double c2 = Doubles.shifted(PI0 * d2 + PI1 * d1 + PI2 * d0, -48);
    double c3 = Doubles.shifted(PI0 * d3 + PI1 * d2 + PI2 * d1 + PI3 * d0, -72);
    double c4 = Doubles.shifted(PI0 * d4 + PI1 * d3 + PI2 * d2 + PI3 * d1 + PI4 * d0, -96);
    double c5 = Doubles.shifted(lastColumn - leading() > 4 ? sixth : 0, -120);
    double head = c5 + c4 + c3 + c2 + c1 + c0;
    double tail = c0 - head + c1 + c2 + c3 + c4 + c5;
    int scale = 1 - point - 24 * leading();
    return new Angle(
        quarters,
        Doubles.negatedIf(negative, Doubles.shifted(head, scale)),
        Doubles.negatedIf(negative, Doubles.shifted(tail, scale)));
  }
}
