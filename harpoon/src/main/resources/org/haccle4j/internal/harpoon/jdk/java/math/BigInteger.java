package java.math;

import haccle.Exact;
import haccle.Intrinsics;
import haccle.NumberTexts;
import haccle.NumberTheory;
import haccle.Reals;
import java.util.Objects;

public class BigInteger extends Number implements Comparable<BigInteger> {
  public static final BigInteger ZERO = valueOf(0);
  public static final BigInteger ONE = valueOf(1);
  public static final BigInteger TWO = valueOf(2);
  public static final BigInteger TEN = valueOf(10);

  /** The ordinal of RoundingMode.DOWN. */
  static final int DOWN = 1;

  public final Exact number;

  public BigInteger(Exact number) {
    this.number = number;
  }

  public BigInteger(String text) {
    this(text, 10);
  }

  public BigInteger(String text, int radix) {
    boolean isConstant = Intrinsics.exactParses(Objects.requireNonNull(text), radix == 0 ? 1 : radix);
    number = isConstant ? Intrinsics.exactParse(text, radix) : NumberTexts.parse(text, radix).number;
  }

  public BigInteger(byte[] bytes) {
    if (bytes.length == 0) {
      throw new NumberFormatException();
    }
    number = NumberTexts.ofBytes(bytes, true).number;
  }

  public BigInteger(int sign, byte[] bytes) {
    BigInteger size = NumberTexts.ofBytes(Objects.requireNonNull(bytes), false).max(ZERO);
    if (sign < -1 || sign > 1 || (sign == 0 && size.signum() != 0)) {
      throw new NumberFormatException();
    }
    number = (sign < 0 ? size.negate() : size).number;
  }

  public static BigInteger valueOf(long value) {
    return new BigInteger(Intrinsics.exactOf(value));
  }

  public BigInteger add(BigInteger other) {
    return new BigInteger(Intrinsics.exactAdd(number, other.number));
  }

  public BigInteger subtract(BigInteger other) {
    return new BigInteger(Intrinsics.exactSubtract(number, other.number));
  }

  public BigInteger multiply(BigInteger other) {
    return new BigInteger(Intrinsics.exactMultiply(number, other.number));
  }

  public BigInteger divide(BigInteger other) {
    return new BigInteger(Intrinsics.exactDivide(number, divisor(other.number), 0, DOWN));
  }

  public BigInteger remainder(BigInteger other) {
    return new BigInteger(Intrinsics.exactRemainder(number, divisor(other.number)));
  }

  public BigInteger[] divideAndRemainder(BigInteger other) {
    return new BigInteger[] {divide(other), remainder(other)};
  }

  public BigInteger gcd(BigInteger other) {
    return NumberTheory.gcd(abs(), other.abs());
  }

  public BigInteger negate() {
    return new BigInteger(Intrinsics.exactSubtract(Intrinsics.exactOf(0), number));
  }

  public BigInteger abs() {
    return new BigInteger(Intrinsics.exactAbs(number));
  }

  public int signum() {
    return Intrinsics.exactSign(number);
  }

  public BigInteger min(BigInteger other) {
    return new BigInteger(Intrinsics.exactMin(number, other.number));
  }

  public BigInteger max(BigInteger other) {
    return new BigInteger(Intrinsics.exactMax(number, other.number));
  }

  public int compareTo(BigInteger other) {
    return Intrinsics.exactCompare(number, other.number);
  }

  public boolean equals(Object other) {
    return other instanceof BigInteger that && Intrinsics.exactCompare(number, that.number) == 0;
  }

  public BigInteger shiftLeft(int n) {
    return new BigInteger(Intrinsics.exactTimesTwo(number, Intrinsics.exactCount(n)));
  }

  public BigInteger shiftRight(int n) {
    return new BigInteger(Intrinsics.exactTimesTwo(number, -Math.max(Intrinsics.exactCount(n), -Integer.MAX_VALUE)));
  }

  public BigInteger and(BigInteger other) {
    return new BigInteger(Intrinsics.exactAnd(number, other.number));
  }

  public BigInteger or(BigInteger other) {
    return new BigInteger(Intrinsics.exactOr(number, other.number));
  }

  public BigInteger xor(BigInteger other) {
    return new BigInteger(Intrinsics.exactXor(number, other.number));
  }

  public BigInteger not() {
    return new BigInteger(Intrinsics.exactXor(number, Intrinsics.exactOf(-1)));
  }

  public BigInteger andNot(BigInteger other) {
    return and(other.not());
  }

  public boolean testBit(int n) {
    return (shiftRight(natural(n)).longValue() & 1) != 0;
  }

  public BigInteger setBit(int n) {
    return or(ONE.shiftLeft(natural(n)));
  }

  public BigInteger clearBit(int n) {
    return andNot(ONE.shiftLeft(natural(n)));
  }

  public BigInteger flipBit(int n) {
    return xor(ONE.shiftLeft(natural(n)));
  }

  public int getLowestSetBit() {
    return signum() == 0 ? -1 : andNot(subtract(ONE)).bitLength() - 1;
  }

  public int bitLength() {
    return Intrinsics.exactBitLength(number);
  }

  public int bitCount() {
    return Intrinsics.exactBitCount(number);
  }

  public BigInteger pow(int n) {
    return new BigInteger(Intrinsics.exactPower(number, natural(n)));
  }

  public long longValue() {
    return Intrinsics.exactLow(number);
  }

  public int intValue() {
    return (int) longValue();
  }

  public long longValueExact() {
    return unlessCut(longValue());
  }

  public int intValueExact() {
    return (int) unlessCut(intValue());
  }

  public short shortValueExact() {
    return (short) unlessCut((short) longValue());
  }

  public byte byteValueExact() {
    return (byte) unlessCut((byte) longValue());
  }

  public double doubleValue() {
    return Reals.toDouble(this, 0);
  }

  public float floatValue() {
    return Reals.toFloat(this, 0);
  }

  public BigInteger[] sqrtAndRemainder() {
    return new BigInteger[] {sqrt(), subtract(sqrt().pow(2))};
  }

  public BigInteger mod(BigInteger modulus) {
    return new BigInteger(Intrinsics.exactMod(number, positive(modulus).number));
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    positive(modulus);
    BigInteger base = exponent.signum() < 0 ? modInverse(modulus) : this;
    return NumberTheory.power(base, exponent.abs(), modulus);
  }

  public BigInteger modInverse(BigInteger modulus) {
    return NumberTheory.inverse(mod(modulus), modulus);
  }

  public BigInteger sqrt() {
    if (signum() < 0) {
      throw new ArithmeticException();
    }
    return NumberTheory.root(max(ZERO));
  }

  public byte[] toByteArray() {
    return NumberTexts.toBytes(this);
  }

  public String toString() {
    return toString(10);
  }

  public String toString(int radix) {
    return NumberTexts.of(this, radix);
  }

  public int hashCode() {
    Intrinsics.unchecked();
    long[] words = Intrinsics.exactWords(Intrinsics.exactAbs(number));
    int hash = 0;
    for (int i = words.length - 1; i >= 0; i--) {
      hash = 31 * (31 * hash + (int) (words[i] >>> 32)) + (int) words[i];
    }
    return signum() < 0 ? -hash : hash;
  }

  /** Throws for zero, by a check that a test of the sign on the way here can rule out. */
  static Exact divisor(Exact number) {
    int unused = 1 / Intrinsics.exactSign(number);
    return number;
  }

  private static BigInteger positive(BigInteger modulus) {
    if (modulus.signum() <= 0) {
      throw new ArithmeticException();
    }
    return modulus;
  }

  private static int natural(int n) {
    if (n < 0) {
      throw new ArithmeticException();
    }
    return Math.max(Intrinsics.exactCount(n), 0);
  }

  private long unlessCut(long value) {
    if (Intrinsics.exactCompare(number, Intrinsics.exactOf(value)) != 0) {
      throw new ArithmeticException();
    }
    return value;
  }
}
