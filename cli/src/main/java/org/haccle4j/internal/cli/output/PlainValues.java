package org.haccle4j.internal.cli.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What JSON and CSV agree on about a result's values. */
public final class PlainValues {
  /** A scale beyond this is not written out in zeros. */
  private static final int MOST_ZEROS = 2000;

  private PlainValues() {}

  /** What an Optional holds, or null. Any other value as it is. */
  public static @Nullable Object present(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return present(optional.orElse(null));
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** All numbers but NaN and the infinities, for which JSON has none. */
  public static boolean isNumeral(Object value) {
    return value instanceof Number number
        && (number instanceof BigDecimal
            || number instanceof BigInteger
            || Double.isFinite(number.doubleValue()));
  }

  /** A decimal has no exponent, and all the zeros of its scale. */
  public static String text(Object single) {
    return single instanceof BigDecimal decimal && Math.abs((long) decimal.scale()) <= MOST_ZEROS
        ? decimal.toPlainString()
        : single.toString();
  }
}
