package haccle;

/** The bits of a double, for the models of StrictMath. A NaN has the canonical ones. */
public final class Doubles {
  static final long FRACTION = (1L << 52) - 1;
  static final long ONE = 1023L << 52;

  static long bits(double x) {
    return Intrinsics.toBits(x);
  }

  /** True of -0.0 too, and of no NaN. */
  static boolean isNegative(double x) {
    return bits(x) < 0;
  }

  public static double negatedIf(boolean condition, double x) {
    return condition ? -x : x;
  }

  public static double withSignOf(double sign, double x) {
    return negatedIf(isNegative(sign), Math.abs(x));
  }

  /** The exponent and the first 20 bits of the fraction. The algorithms choose ranges by them. */
  static int rank(double x) {
    return (int) (bits(x) >>> 32) & Integer.MAX_VALUE;
  }

  static double ofRank(int rank) {
    return Intrinsics.fromBits((long) rank << 32);
  }

  /** The first 21 significant bits, so that a product of two such heads is exact. */
  static double head(double x) {
    return Intrinsics.fromBits(bits(x) & (-1L << 32));
  }

  /** The exponent as it is stored: 0 for a subnormal, 2047 for what is not finite. */
  static int field(double x) {
    return (int) (bits(x) >>> 52) & 2047;
  }

  /** The significand, moved up until bit 52 is set. It is 0 for a zero. */
  static long significand(double x) {
    return stored(x) << slack(x);
  }

  /** The exponent of the highest set bit, of a subnormal too. */
  static int exponent(double x) {
    return Math.max(field(x), 1) - 1023 - slack(x);
  }

  private static long stored(double x) {
    return bits(x) & FRACTION | (field(x) == 0 ? 0 : 1L << 52);
  }

  private static int slack(double x) {
    return Intrinsics.leadingZeros(stored(x) << 11) & 63;
  }

  /** The significant bits of x as a number from 1 up to 2, or else from 1/2 up to 1. */
  static double mantissa(double x, boolean halved) {
    return Intrinsics.fromBits(significand(x) & FRACTION | (halved ? 1022L << 52 : ONE));
  }

  /**
   * x times 2^n by one short addition. Right only if x is zero, or it and the result are normal.
   */
  static double shifted(double x, int n) {
    long field = field(x) == 0 ? 0 : (field(x) + n) & 2047;
    return Intrinsics.fromBits(bits(x) & ~(2047L << 52) | field << 52);
  }

  /** x times 2^n, rounded once. */
  public static double scaled(double x, int n) {
    int exponent = exponent(x) - 52 + Math.max(-4096, Math.min(n, 4096));
    double size = Intrinsics.fromBits(rounded(significand(x), exponent, 52, 1023));
    return field(x) == 2047 ? x : negatedIf(isNegative(x), size);
  }

  /**
   * The bits of the number nearest to {@code magnitude * 2^exponent}, in the format with that many
   * fraction bits and that bias.
   */
  static long rounded(long magnitude, int exponent, int fractionBits, int bias) {
    int zeros = Intrinsics.leadingZeros(magnitude) & 63;
    int field = exponent + 63 - zeros + bias;
    long normal = stickyShift(magnitude << zeros, 61 - fractionBits);
    long kept = stickyShift(normal, Math.min(Math.max(1 - field, 0), 63));
    long nearest = (kept >>> 2) + (kept >>> 1 & (kept | kept >>> 2) & 1);
    // The significand's top bit adds the missing 1 to the exponent, and so does a carry.
    long finite = ((long) Math.max(field - 1, 0) << fractionBits) + nearest;
    return magnitude == 0 ? 0 : field > 2 * bias ? (2L * bias + 1) << fractionBits : finite;
  }

  /** Shifts right by 0 to 63, and sets the lowest bit if a set bit was lost. */
  static long stickyShift(long value, int count) {
    return value >>> count | ((value & ~(-1L << count)) != 0 ? 1 : 0);
  }
}
