package haccle;

/**
 * StrictMath's exp, expm1 and hyperbolic functions. Here and in its other models, each rounding is
 * part of the answer, so no expression may be regrouped. A circuit pays for every branch, so ranges
 * choose the operands of one path: a term that a range lacks is zero there.
 */
public final class Exponentials {
  /** ln 2 in two parts. The first is short, so that its product with an exponent is exact. */
  static final double LN2_HEAD = 0x1.62e42feep-1;

  static final double LN2_TAIL = 0x1.a39ef35793c76p-33;
  static final double LOG2_E = 0x1.71547652b82fep0;

  private static final double LAST_FINITE = 0x1.62e42fefa39efp9;
  private static final double LAST_ABOVE_ZERO = -0x1.74910d52d3051p9;

  /** From here on e^x may overflow, though half of it may not. */
  private static final double HALVING = 0x1.62e42p9;

  private static final double LAST_FINITE_HALF = 0x1.633ce8fb9f87dp9;

  public static double exp(double x) {
    int k = doublings(x);
    double head = x - k * LN2_HEAD;
    double tail = k * LN2_TAIL;
    double rest = head - tail;
    double c = bent(rest);
    double below = Math.abs(x) < 0x1p-28 ? -x : (tail - rest * c / (2 - c)) - head;
    double power = doubled(1 - below, k);
    return x != x
        ? x
        : x > LAST_FINITE ? Double.POSITIVE_INFINITY : x < LAST_ABOVE_ZERO ? 0 : power;
  }

  /** The c for which e^r is 1 + r + r * c / (2 - c). */
  static double bent(double r) {
    double s = r * r;
    double high =
        6.61375632143793436117e-05
            + s * (-1.65339022054652515390e-06 + s * 4.13813679705723846039e-08);
    return r - s * (1.66666666666666019037e-01 + s * (-2.77777777770155933842e-03 + s * high));
  }

  /** y * 2^k, for y from 1/2 up to 2. */
  static double doubled(double y, int k) {
    long significand = Doubles.bits(y) & Doubles.FRACTION | 1L << 52;
    return Intrinsics.fromBits(Doubles.rounded(significand, Doubles.field(y) - 1075 + k, 52, 1023));
  }

  /** The whole number nearest to x / ln 2. Only 12 bits of it matter where there is an answer. */
  private static int doublings(double x) {
    int size = (int) (Math.abs(x) * LOG2_E + 0.5) & 2047;
    return Doubles.rank(x) <= 0x3fd62e42 ? 0 : Doubles.isNegative(x) ? -size : size;
  }

  public static double expm1(double x) {
    int k = doublings(x);
    double head = x - k * LN2_HEAD;
    double tail = k * LN2_TAIL;
    double rest = head - tail;
    double lost = (head - rest) - tail;
    double half = Doubles.shifted(rest, -1);
    double s = rest * half;
    double high =
        -7.93650757867487942473e-05
            + s * (4.00821782732936239552e-06 + s * -2.01099218183624371326e-07);
    double series =
        1 + s * (-3.33333333333331316428e-02 + s * (1.58730158725481460165e-03 + s * high));
    double t = 3 - series * half;
    double excess = (rest * (s * ((series - t) / (6 - rest * t)) - lost) - lost) - s;
    double value = lessOne(rest, excess, k);
    if (x != x | Math.abs(x) < 0x1p-54) {
      return x;
    }
    return x > LAST_FINITE ? Double.POSITIVE_INFINITY : x <= -0x1.3687ap5 ? -1 : value;
  }

  /** 2^k * (1 + rest - excess) - 1, with the last 1 taken off at the step where it loses least. */
  private static double lessOne(double rest, double excess, int k) {
    boolean fromRest = k == 1 & rest < -0.25;
    boolean fromExcess = k >= 20 & k <= 56;
    boolean last = k < -1 | k > 56;
    double unit = Doubles.ofRank((1023 - k) << 20);
    double early = (fromRest ? rest : excess) + (fromRest ? 0.5 : fromExcess ? unit : 0);
    double nearlyOne = Doubles.ofRank(0x3ff00000 - (0x200000 >> k));
    double one = fromExcess | last ? 1 : fromRest | k == 0 ? 0 : k == -1 ? -1 : nearlyOne;
    double sum = ((fromRest ? early : rest) - (fromRest ? excess : early)) + one;
    return Doubles.shifted(sum, k) - (last ? 1 : 0);
  }

  public static double tanh(double x) {
    double size = Math.abs(x);
    boolean small = size < 1;
    double t = expm1(Doubles.negatedIf(small, Doubles.shifted(size, 1)));
    double ratio = (small ? -t : 2) / (t + 2);
    double value = size >= 22 ? 1 : small ? ratio : 1 - ratio;
    return x != x | size < 0x1p-55 ? x : Doubles.withSignOf(x, value);
  }

  public static double sinh(double x) {
    double size = Math.abs(x);
    double t = expm1(halvedIfLarge(size));
    boolean small = size < 1;
    double ratio = (small ? t * t : t) / (t + 1);
    double twice = (small ? Doubles.shifted(t, 1) : t) + Doubles.negatedIf(small, ratio);
    double value = size < 22 ? Doubles.shifted(twice, -1) : halfExp(size);
    return x != x | size < 0x1p-28 ? x : Doubles.withSignOf(x, value);
  }

  public static double cosh(double x) {
    double size = Math.abs(x);
    double t = expm1(halvedIfLarge(size));
    double power = exp(halvedIfLarge(size));
    boolean small = Doubles.rank(x) <= 0x3fd62e42;
    double ratio = (small ? t * t : 0.5) / (small ? Doubles.shifted(1 + t, 1) : power);
    double sum = (small ? 1 : Doubles.shifted(power, -1)) + ratio;
    return x != x ? x : size < 22 ? sum : halfExp(size);
  }

  private static double halvedIfLarge(double size) {
    return size < HALVING ? size : Doubles.shifted(size, -1);
  }

  private static double halfExp(double size) {
    double power = exp(halvedIfLarge(size));
    double half = Doubles.shifted(power, -1);
    return size < HALVING
        ? half
        : size <= LAST_FINITE_HALF ? half * power : Double.POSITIVE_INFINITY;
  }
}
