package haccle;

/** {@code Math.pow} of integers has one answer wherever a double can hold that exactly. */
public final class WholePowers {
  private static final long MOST_EXACT = 1L << 53;

  public static double of(long base, long exponent) {
    if (Ranges.isKnown(exponent) && exponent >= 0 && exponent <= 2) {
      return Math.pow((double) base, (double) exponent);
    }
    if (Ranges.isKnown(base) && base == 2) {
      return ofTwo(exponent);
    }
    if (!isExact(base, exponent)) {
      if (Ranges.isKnown(base) && base > 2 && (base & base - 1) == 0) {
        return ofTwo(Math.max(Math.min(exponent, 2000), -2000) * Intrinsics.trailingZeros(base));
      }
      return Math.pow((double) base, (double) exponent);
    }
    long power = 1;
    for (long bit = Long.highestOneBit(Intrinsics.highest(exponent)); bit > 0; bit >>= 1) {
      power = power * power * ((exponent & bit) != 0 ? base : 1);
    }
    return power;
  }

  private static double ofTwo(long exponent) {
    long normal = Math.min(exponent, 1024) + 1023 << 52;
    long tiny = exponent < -1074 ? 0 : 1L << exponent + 1074;
    return Intrinsics.fromBits(exponent < -1022 ? tiny : normal);
  }

  /** Whether the ranges show that every power fits a long and a double. */
  private static boolean isExact(long base, long exponent) {
    long least = Intrinsics.lowest(base);
    if (Intrinsics.lowest(exponent) < 0 || least < -MOST_EXACT) {
      return false;
    }
    long most = Math.max(Math.max(Intrinsics.highest(base), -least), 1);
    // A constant's factors of two go into the exponent, and need no room in the significand.
    long odd = Ranges.isKnown(base) ? most >> Intrinsics.trailingZeros(most) : most;
    long power = 1;
    long significand = 1;
    for (long left = most == 1 ? 0 : Intrinsics.highest(exponent); left > 0; left--) {
      if (Intrinsics.lessUnsigned(Intrinsics.divideUnsigned(Long.MAX_VALUE, most), power)) {
        return false;
      }
      power *= most;
      significand *= odd;
    }
    return significand <= MOST_EXACT;
  }
}
