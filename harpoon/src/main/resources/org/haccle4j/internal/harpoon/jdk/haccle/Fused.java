package haccle;

/** A product and a sum with one rounding, on whole numbers of 128 bits. */
public final class Fused {
  private static final long HALF_WORD = 0xffffffffL;

  /** The exponent of a zero, which is below that of any other term. */
  private static final int LOWEST = -4000;

  public static double of(double a, double b, double c) {
    Fused sum = sum(a, b, c);
    double size = Intrinsics.fromBits(sum.rounded(52, 1023));
    return isFinite(a, b, c) ? Doubles.negatedIf(sum.negative, size) : notFinite(a, b, c);
  }

  public static float of(float a, float b, float c) {
    Fused sum = sum(a, b, c);
    float size = Intrinsics.fromBits((int) sum.rounded(23, 127));
    return isFinite(a, b, c) ? (sum.negative ? -size : size) : (float) notFinite(a, b, c);
  }

  private final boolean negative;
  private final long high;
  private final long low;

  /** Of the lowest bit. */
  private final int exponent;

  private Fused(boolean negative, long high, long low, int exponent) {
    this.negative = negative;
    this.high = high;
    this.low = low;
    this.exponent = exponent;
  }

  private static boolean isFinite(double a, double b, double c) {
    return Doubles.field(a) != 2047 & Doubles.field(b) != 2047 & Doubles.field(c) != 2047;
  }

  private static double notFinite(double a, double b, double c) {
    boolean negative = Doubles.isNegative(a) != Doubles.isNegative(b);
    double product = Doubles.negatedIf(negative, Double.POSITIVE_INFINITY);
    boolean undefined = a != a | b != b | c != c | a == 0 | b == 0 | c == -product;
    return isFinite(a, b, 0) ? c : undefined ? Double.NaN : product;
  }

  /**
   * Each term ends in 20 zeros or more. So the smaller loses bits only where it is too small to
   * cancel the larger, and one sticky bit can stand for them.
   */
  private static Fused sum(double a, double b, double c) {
    Fused product = product(a, b);
    int exponent = c == 0 ? LOWEST : Doubles.exponent(c) - 125;
    Fused addend = new Fused(Doubles.isNegative(c), Doubles.significand(c) << 9, 0, exponent);
    boolean swaps = product.exponent < addend.exponent;
    Fused large = either(swaps, addend, product);
    return large.plus(either(swaps, product, addend).alignedTo(large.exponent));
  }

  private static Fused product(double a, double b) {
    long x = Doubles.significand(a) & (1L << 53) - 1;
    long y = Doubles.significand(b) & (1L << 53) - 1;
    long lows = (x & HALF_WORD) * (y & HALF_WORD);
    long middle = (x >>> 32) * (y & HALF_WORD) + (x & HALF_WORD) * (y >>> 32) + (lows >>> 32);
    long high = (x >>> 32) * (y >>> 32) + (middle >>> 32);
    long low = middle << 32 | lows & HALF_WORD;
    return new Fused(
        Doubles.isNegative(a) != Doubles.isNegative(b),
        high << 20 | low >>> 44,
        low << 20,
        a == 0 | b == 0 ? LOWEST : Doubles.exponent(a) + Doubles.exponent(b) - 124);
  }

  private static Fused either(boolean first, Fused a, Fused b) {
    return new Fused(
        first ? a.negative : b.negative,
        first ? a.high : b.high,
        first ? a.low : b.low,
        first ? a.exponent : b.exponent);
  }

  private Fused alignedTo(int target) {
    int count = Math.min(target - exponent, 127);
    boolean far = (count & 64) != 0;
    long upper = far ? 0 : high;
    long lower = far ? high | (low != 0 ? 1 : 0) : low;
    return new Fused(
        negative,
        upper >>> count,
        upper << 1 << ~count | Doubles.stickyShift(lower, count),
        target);
  }

  private Fused plus(Fused other) {
    // One adder for both, since a - b is ~(~a + b).
    long flip = negative != other.negative ? -1 : 0;
    long lower = (low ^ flip) + other.low;
    long upper = (high ^ flip) + other.high + (Intrinsics.lessUnsigned(lower, other.low) ? 1 : 0);
    // If the other term was the larger, that sum is the difference less one.
    boolean turns = flip != 0 & upper >= 0;
    long sizeLow = turns ? lower + 1 : lower ^ flip;
    long sizeHigh = turns ? upper + (lower == -1 ? 1 : 0) : upper ^ flip;
    boolean sign = (sizeHigh | sizeLow) == 0 ? negative & other.negative : negative != turns;
    return new Fused(sign, sizeHigh, sizeLow, exponent);
  }

  private long rounded(int fractionBits, int bias) {
    int count = 64 - Intrinsics.leadingZeros(high);
    long top = high << 1 << ~count | Doubles.stickyShift(low, count);
    return Doubles.rounded(top, exponent + count, fractionBits, bias);
  }
}
