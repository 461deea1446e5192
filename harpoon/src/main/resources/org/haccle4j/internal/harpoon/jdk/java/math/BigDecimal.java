package java.math;

import haccle.Exact;
import haccle.Intrinsics;
import haccle.NumberTexts;
import haccle.Reals;
import java.util.Objects;

public class BigDecimal extends Number implements Comparable<BigDecimal> {
  public static final BigDecimal ZERO = valueOf(0);
  public static final BigDecimal ONE = valueOf(1);
  public static final BigDecimal TWO = valueOf(2);
  public static final BigDecimal TEN = valueOf(10);

  private static final int MOST_EXPONENT = 999_999_999;

  /** The value itself, and not the unscaled one. */
  public final Exact number;

  /** The value must have no digit past the scale. */
  public BigDecimal(Exact value, int scale) {
    number = Intrinsics.exactWithScale(value, scale);
  }

  public BigDecimal(String text) {
    if (!Intrinsics.exactParses(Objects.requireNonNull(text), 0)) {
      throw new NumberFormatException();
    }
    number = Intrinsics.exactParse(text, 0);
  }

  private BigDecimal(double value, boolean isShortest) {
    if (!Intrinsics.exactParses(value, isShortest)) {
      throw new NumberFormatException();
    }
    number = Intrinsics.exactParse(value, isShortest);
  }

  public BigDecimal(double value) {
    this(value, false);
  }

  public BigDecimal(int value) {
    number = Intrinsics.exactOf(value);
  }

  public BigDecimal(long value) {
    number = Intrinsics.exactOf(value);
  }

  public BigDecimal(char[] text) {
    this(new String(text));
  }

  public BigDecimal(BigInteger value) {
    number = value.number;
  }

  public BigDecimal(BigInteger unscaled, int scale) {
    this(Intrinsics.exactTimesTen(unscaled.number, -scale), scale);
  }

  public BigDecimal(String value, MathContext context) {
    number = new BigDecimal(value).round(context).number;
  }

  public BigDecimal(double value, MathContext context) {
    number = new BigDecimal(value).round(context).number;
  }

  public BigDecimal(int value, MathContext context) {
    number = new BigDecimal(value).round(context).number;
  }

  public BigDecimal(long value, MathContext context) {
    number = new BigDecimal(value).round(context).number;
  }

  public BigDecimal(BigInteger value, MathContext context) {
    number = new BigDecimal(value).round(context).number;
  }

  public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
    number = new BigDecimal(unscaled, scale).round(context).number;
  }

  public static BigDecimal valueOf(long value) {
    return new BigDecimal(value);
  }

  public static BigDecimal valueOf(long unscaled, int scale) {
    return new BigDecimal(Intrinsics.exactTimesTen(Intrinsics.exactOf(unscaled), -scale), scale);
  }

  public static BigDecimal valueOf(double value) {
    return new BigDecimal(value, true);
  }

  public int scale() {
    return Intrinsics.exactScale(number);
  }

  public int signum() {
    return Intrinsics.exactSign(number);
  }

  public int precision() {
    return signum() == 0 ? 1 : Math.max(1, Intrinsics.exactMagnitude(number) + scale());
  }

  public BigInteger unscaledValue() {
    return whole(Intrinsics.exactTimesTen(number, scale()));
  }

  public BigDecimal ulp() {
    return valueOf(1, scale());
  }

  public BigDecimal add(BigDecimal other) {
    return new BigDecimal(Intrinsics.exactAdd(number, other.number), Math.max(scale(), other.scale()));
  }

  public BigDecimal subtract(BigDecimal other) {
    return new BigDecimal(Intrinsics.exactSubtract(number, other.number), Math.max(scale(), other.scale()));
  }

  public BigDecimal multiply(BigDecimal other) {
    return new BigDecimal(Intrinsics.exactMultiply(number, other.number), scale() + other.scale());
  }

  public BigDecimal negate() {
    return new BigDecimal(Intrinsics.exactSubtract(Intrinsics.exactOf(0), number), scale());
  }

  public BigDecimal abs() {
    return new BigDecimal(Intrinsics.exactAbs(number), scale());
  }

  public BigDecimal plus() {
    return new BigDecimal(number, scale());
  }

  public BigDecimal add(BigDecimal other, MathContext context) {
    return add(other).round(context);
  }

  public BigDecimal subtract(BigDecimal other, MathContext context) {
    return subtract(other).round(context);
  }

  public BigDecimal multiply(BigDecimal other, MathContext context) {
    return multiply(other).round(context);
  }

  public BigDecimal negate(MathContext context) {
    return negate().round(context);
  }

  public BigDecimal abs(MathContext context) {
    return abs().round(context);
  }

  public BigDecimal plus(MathContext context) {
    return plus().round(context);
  }

  public BigDecimal min(BigDecimal other) {
    return new BigDecimal(Intrinsics.exactMin(number, other.number), compareTo(other) <= 0 ? scale() : other.scale());
  }

  public BigDecimal max(BigDecimal other) {
    return new BigDecimal(Intrinsics.exactMax(number, other.number), compareTo(other) >= 0 ? scale() : other.scale());
  }

  public int compareTo(BigDecimal other) {
    return Intrinsics.exactCompare(number, other.number);
  }

  public boolean equals(Object other) {
    return other instanceof BigDecimal that && (scale() == that.scale() & compareTo(that) == 0);
  }

  public int hashCode() {
    return 31 * unscaledValue().hashCode() + scale();
  }

  public BigDecimal setScale(int scale) {
    return setScale(scale, RoundingMode.UNNECESSARY);
  }

  public BigDecimal setScale(int scale, int mode) {
    return setScale(scale, RoundingMode.valueOf(mode));
  }

  public BigDecimal divide(BigDecimal other, RoundingMode mode) {
    return divide(other, scale(), mode);
  }

  public BigDecimal divide(BigDecimal other, int mode) {
    return divide(other, scale(), mode);
  }

  public BigDecimal divide(BigDecimal other, int scale, int mode) {
    return divide(other, scale, RoundingMode.valueOf(mode));
  }

  public BigDecimal[] divideAndRemainder(BigDecimal other) {
    return new BigDecimal[] {divideToIntegralValue(other), remainder(other)};
  }

  public BigDecimal remainder(BigDecimal other, MathContext context) {
    return subtract(divideToIntegralValue(other, context).multiply(other));
  }

  public BigDecimal[] divideAndRemainder(BigDecimal other, MathContext context) {
    return new BigDecimal[] {divideToIntegralValue(other, context), remainder(other, context)};
  }

  public BigDecimal scaleByPowerOfTen(int n) {
    return new BigDecimal(Intrinsics.exactTimesTen(number, n), scale() - n);
  }

  public BigDecimal movePointLeft(int n) {
    return movePointRight(-n);
  }

  public BigInteger toBigInteger() {
    return whole(number);
  }

  public BigInteger toBigIntegerExact() {
    return setScale(0).toBigInteger();
  }

  public long longValue() {
    return Intrinsics.exactLow(number);
  }

  public int intValue() {
    return (int) longValue();
  }

  public long longValueExact() {
    return toBigIntegerExact().longValueExact();
  }

  public int intValueExact() {
    return toBigIntegerExact().intValueExact();
  }

  public short shortValueExact() {
    return toBigIntegerExact().shortValueExact();
  }

  public byte byteValueExact() {
    return toBigIntegerExact().byteValueExact();
  }

  public String toString() {
    return NumberTexts.scientific(this);
  }

  public String toPlainString() {
    return NumberTexts.plain(this);
  }

  public double doubleValue() {
    int scale = Math.max(0, Intrinsics.highest(scale()));
    return Reals.toDouble(whole(Intrinsics.exactTimesTen(number, scale)), scale);
  }

  public float floatValue() {
    int scale = Math.max(0, Intrinsics.highest(scale()));
    return Reals.toFloat(whole(Intrinsics.exactTimesTen(number, scale)), scale);
  }

  public BigDecimal movePointRight(int n) {
    if (n == 0 && scale() < 0) {
      Intrinsics.refuse(
          "Moving the point by what may be zero, in a decimal whose scale may be negative",
          "JDKs differ on its scale, so call scaleByPowerOfTen.");
    }
    return new BigDecimal(Intrinsics.exactTimesTen(number, n), Math.max(scale() - n, 0));
  }

  public BigDecimal stripTrailingZeros() {
    int floor = -Intrinsics.exactMostBits(number) / 3 - 1;
    return new BigDecimal(number, signum() == 0 ? 0 : Intrinsics.exactLeastScale(number, floor));
  }

  public BigDecimal setScale(int scale, RoundingMode mode) {
    int ordinal = mode.ordinal();
    if (scale >= Intrinsics.highest(scale())) {
      return new BigDecimal(number, scale);
    }
    Exact rounded = Intrinsics.exactRound(number, scale, ordinal);
    if (mode == RoundingMode.UNNECESSARY && Intrinsics.exactCompare(rounded, number) != 0) {
      throw new ArithmeticException();
    }
    return new BigDecimal(rounded, scale);
  }

  public BigDecimal round(MathContext context) {
    int digits = context.getPrecision();
    int excess = digits == 0 ? 0 : Math.max(precision() - digits, 0);
    if (Intrinsics.highest(excess) == 0) {
      return new BigDecimal(number, scale());
    }
    return setScale(scale() - excess, context.getRoundingMode()).withAtMost(digits);
  }

  /** After rounding, which may have made 999 into 1000. */
  private BigDecimal withAtMost(int digits) {
    return new BigDecimal(number, digits != 0 & precision() > digits ? scale() - 1 : scale());
  }

  public BigDecimal divide(BigDecimal other, int scale, RoundingMode mode) {
    int ordinal = mode.ordinal();
    Exact quotient = Intrinsics.exactDivide(number, BigInteger.divisor(other.number), scale, ordinal);
    if (mode == RoundingMode.UNNECESSARY && !isProductOf(quotient, other)) {
      throw new ArithmeticException();
    }
    return new BigDecimal(quotient, scale);
  }

  private boolean isProductOf(Exact quotient, BigDecimal divisor) {
    return Intrinsics.exactCompare(Intrinsics.exactMultiply(quotient, divisor.number), number) == 0;
  }

  public BigDecimal divide(BigDecimal other) {
    int preferred = scale() - other.scale();
    if (Intrinsics.exactDividesTens(other.number)) {
      return shortest(Intrinsics.exactMultiply(number, Intrinsics.exactInverse(other.number)), preferred);
    }
    // If the digits end, then after one more for each 2 or 5 in the divisor.
    int enough = Intrinsics.highest(preferred) + Intrinsics.exactMostBits(other.unscaledValue().number);
    return shortest(divide(other, enough, RoundingMode.UNNECESSARY).number, preferred);
  }

  private static BigDecimal shortest(Exact value, int preferred) {
    return new BigDecimal(value, Intrinsics.exactLeastScale(value, preferred));
  }

  public BigDecimal divide(BigDecimal other, MathContext context) {
    int digits = context.getPrecision();
    if (digits == 0) {
      return divide(other);
    }
    int gap = Intrinsics.exactMagnitude(number) - Intrinsics.exactMagnitude(other.number);
    boolean isLonger = abs().compareTo(other.abs().scaleByPowerOfTen(gap)) >= 0;
    int preferred = scale() - other.scale();
    BigDecimal quotient =
        divide(other, digits - gap - (isLonger ? 1 : 0), context.getRoundingMode()).withAtMost(digits);
    int floor = signum() == 0 ? preferred : Math.min(preferred, quotient.scale());
    return isProductOf(quotient.number, other) ? shortest(quotient.number, floor) : quotient;
  }

  public BigDecimal divideToIntegralValue(BigDecimal other) {
    Exact quotient = Intrinsics.exactDivide(number, BigInteger.divisor(other.number), 0, BigInteger.DOWN);
    return shortest(quotient, scale() - other.scale());
  }

  public BigDecimal divideToIntegralValue(BigDecimal other, MathContext context) {
    BigDecimal quotient = divideToIntegralValue(other);
    int digits = context.getPrecision();
    return digits == 0 ? quotient : quotient.round(new MathContext(digits, RoundingMode.UNNECESSARY));
  }

  public BigDecimal remainder(BigDecimal other) {
    int ofProduct = divideToIntegralValue(other).scale() + other.scale();
    return new BigDecimal(Intrinsics.exactRemainder(number, other.number), Math.max(scale(), ofProduct));
  }

  public BigDecimal pow(int n) {
    if (n < 0 || n > MOST_EXPONENT) {
      throw new ArithmeticException();
    }
    int times = Math.max(Intrinsics.exactCount(n), 0);
    // The product is checked as a long, and must not wrap round.
    long scale = Math.max(Math.min((long) scale() * times, Integer.MAX_VALUE), Integer.MIN_VALUE);
    return new BigDecimal(Intrinsics.exactPower(number, times), (int) scale);
  }

  /** As the JDK documents it, after ANSI X3.274. */
  public BigDecimal pow(int n, MathContext context) {
    int digits = context.getPrecision();
    if (digits == 0) {
      return pow(n);
    }
    if (n < -MOST_EXPONENT || n > MOST_EXPONENT) {
      throw new ArithmeticException();
    }
    int times = Math.abs(n);
    int length = valueOf(times).precision();
    if (length > digits) {
      throw new ArithmeticException();
    }
    MathContext working = new MathContext(digits + length + 1, context.getRoundingMode());
    BigDecimal power = powerBy(times, Integer.highestOneBit(Intrinsics.highest(times)), working);
    return (n < 0 ? ONE.divide(power, working) : power).round(context);
  }

  private BigDecimal powerBy(int times, int highestBit, MathContext working) {
    BigDecimal power = ONE;
    for (int bit = highestBit; bit > 0; bit >>= 1) {
      power = power.multiply(power, working);
      if ((times & bit) != 0) {
        power = power.multiply(this, working);
      }
    }
    return power;
  }

  private static BigInteger whole(Exact value) {
    return new BigInteger(Intrinsics.exactRound(value, 0, BigInteger.DOWN));
  }
}
