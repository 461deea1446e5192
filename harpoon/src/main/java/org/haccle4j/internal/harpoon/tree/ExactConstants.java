package org.haccle4j.internal.harpoon.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What the constants mean that {@link Intrinsic#EXACT_PARSE} is given. Null if the JVM throws. */
public final class ExactConstants {
  /** Up to here, each decimal is the shortest that gives its double. */
  private static final int SURE_DIGITS = 15;

  private static final double LEAST_SURE = 1e-12;
  private static final double MOST_SURE = 1e15;

  private ExactConstants() {}

  /** A radix of zero stands for a decimal. */
  public static @Nullable BigDecimal of(String text, int radix) {
    try {
      return radix == 0 ? new BigDecimal(text) : new BigDecimal(new BigInteger(text, radix));
    } catch (NumberFormatException malformed) {
      return null;
    }
  }

  public static @Nullable BigDecimal of(double value, boolean isShortest) {
    if (!Double.isFinite(value)) {
      return null;
    }
    return isShortest ? BigDecimal.valueOf(value) : new BigDecimal(value);
  }

  /** Before JDK 19, {@code Double.toString} gives some doubles more digits, as it does 2e23. */
  public static boolean printsAlike(double value) {
    double size = Math.abs(value);
    return size == 0
        || !Double.isFinite(size)
        || (size >= LEAST_SURE
            && size < MOST_SURE
            && BigDecimal.valueOf(size).stripTrailingZeros().precision() <= SURE_DIGITS);
  }

  /** Null unless its digits end, as those of 1/8 and 1/100 do. */
  public static @Nullable BigDecimal inverse(BigDecimal value) {
    try {
      return BigDecimal.ONE.divide(value);
    } catch (ArithmeticException endless) {
      return null;
    }
  }
}
