package haccle;

import java.math.BigInteger;

/** The double or float that is nearest to {@code units / 10^scale}, for a public scale from 0. */
public final class Reals {
  /** More than a double has, with room for the bit that stands for all that was cut off. */
  private static final int KEPT_BITS = 62;

  public static double toDouble(BigInteger units, int scale) {
    // Both operands are then exact, so there is one rounding.
    if (Intrinsics.exactMostBits(units.number) <= (scale == 0 ? 63 : 53) && scale <= 22) {
      return units.longValue() / tenTo(scale);
    }
    return nearest(units, scale, false);
  }

  public static float toFloat(BigInteger units, int scale) {
    if (Intrinsics.exactMostBits(units.number) <= (scale == 0 ? 63 : 24) && scale <= 10) {
      return units.longValue() / (float) tenTo(scale);
    }
    return (float) nearest(units, scale, true);
  }

  private static double tenTo(int scale) {
    double power = 1;
    for (int i = 0; i < scale; i++) {
      power *= 10;
    }
    return power;
  }

  private static double nearest(BigInteger units, int scale, boolean isFloat) {
    Exact divisor = Intrinsics.exactPower(Intrinsics.exactOf(5), scale);
    int extra = scale == 0 ? 0 : Intrinsics.exactMostBits(divisor) + KEPT_BITS;
    Exact dividend = Intrinsics.exactTimesTwo(Intrinsics.exactAbs(units.number), extra);
    Exact quotient = Intrinsics.exactDivide(dividend, divisor, 0, 1);
    // Below the least subnormal number no bit counts, but for two that decide the rounding.
    int point = extra + scale;
    int leastCut = Math.max(0, point - (isFloat ? 151 : 1076));
    int cut = Math.max(Intrinsics.exactBitLength(quotient) - (isFloat ? 26 : 55), leastCut);
    cut = Math.min(cut, Math.max(Intrinsics.exactMostBits(quotient), leastCut));
    Exact kept = Intrinsics.exactTimesTwo(quotient, -cut);
    boolean isInexact =
        Intrinsics.exactSign(Intrinsics.exactRemainder(dividend, divisor)) != 0
            | Intrinsics.exactCompare(Intrinsics.exactTimesTwo(kept, cut), quotient) != 0;
    long bits = Intrinsics.exactLow(kept) | (isInexact ? 1 : 0);
    // With all 55 or 26 bits, or at the least cut, the last two are rounded away: ties to even.
    boolean rounds = bits >> (isFloat ? 25 : 54) != 0 || (leastCut > 0 && cut == leastCut);
    int spare = rounds ? 2 : (int) (bits >> (isFloat ? 24 : 53));
    long half = spare == 0 ? 0 : (1L << (spare - 1)) - 1 + (bits >> spare & 1);
    int exponent = Math.min(cut + spare - point, 2046);
    double size = (bits + half >> spare) * twoTo(exponent >> 1) * twoTo(exponent - (exponent >> 1));
    return units.signum() < 0 ? -size : size;
  }

  private static double twoTo(int exponent) {
    return Intrinsics.fromBits((long) (exponent + 1023) << 52);
  }
}
