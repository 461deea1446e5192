package haccle;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A BigDecimal at the boundary. */
public final class DecimalParts {
  public static BigDecimal of(long[] words, int precision, int scale) {
    BigInteger most = BigInteger.TEN.pow(precision).subtract(BigInteger.ONE);
    BigInteger value = new BigInteger(Intrinsics.exactOf(words));
    // Flipping the bits of a negative value takes no gate, and leaves one limit to test. As that
    // is odd, its flipped negation differs from it in the last bit alone.
    BigInteger sign = value.shiftRight(Intrinsics.exactMostBits(value.number));
    BigInteger size = within(value.xor(sign), BigInteger.ZERO, value.abs());
    BigInteger clamped = size.min(most.xor(sign.and(BigInteger.ONE))).xor(sign);
    return new BigDecimal(within(clamped, most.negate(), most), scale);
  }

  private static BigInteger within(BigInteger value, BigInteger least, BigInteger most) {
    return new BigInteger(Intrinsics.exactWithin(value.number, least.number, most.number));
  }

  public static long[] words(BigDecimal value) {
    return Intrinsics.exactWords(Intrinsics.exactTimesTen(value.number, value.scale()));
  }

  public static int scale(BigDecimal value) {
    return value.scale();
  }
}
