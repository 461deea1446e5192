package haccle;

import java.math.BigInteger;

/** Algorithms on integers that are not negative. Their steps follow from the widths alone. */
public final class NumberTheory {
  private static int mostBits(BigInteger value) {
    return Intrinsics.exactMostBits(value.number);
  }

  private static BigInteger upTo(BigInteger value, BigInteger most) {
    return new BigInteger(Intrinsics.exactWithin(value.number, BigInteger.ZERO.number, most.number));
  }

  private static BigInteger mod(BigInteger value, BigInteger modulus) {
    return new BigInteger(Intrinsics.exactMod(value.number, modulus.number));
  }

  private static boolean isOdd(BigInteger value) {
    return (value.longValue() & 1) != 0;
  }

  public static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
    BigInteger factor = mod(base, modulus);
    BigInteger result = mod(BigInteger.ONE, modulus);
    for (int bit = mostBits(exponent) - 1; bit >= 0; bit--) {
      result = mod(result.multiply(result), modulus);
      if (isOdd(exponent.shiftRight(Math.max(bit, 0)))) {
        result = mod(result.multiply(factor), modulus);
      }
    }
    return result;
  }

  /** Stein's algorithm. Each step takes a bit off one of the two. */
  public static BigInteger gcd(BigInteger x, BigInteger y) {
    BigInteger most = x.max(y);
    int twos = Math.min(Math.max(x.or(y).getLowestSetBit(), 0), mostBits(most));
    BigInteger first = x.shiftRight(twos);
    BigInteger second = y.shiftRight(twos);
    BigInteger odd = isOdd(first) ? first : second;
    BigInteger other = isOdd(first) ? second : first;
    for (int step = mostBits(x) + mostBits(y); step > 0; step--) {
      if (isOdd(other)) {
        BigInteger difference = other.subtract(odd);
        odd = difference.signum() < 0 ? other : odd;
        other = difference.abs();
      }
      other = upTo(other.shiftRight(1), most);
    }
    return upTo(odd.shiftLeft(twos), most);
  }

  /** Of a value below the modulus. For an even modulus, the two change places. */
  public static BigInteger inverse(BigInteger value, BigInteger modulus) {
    boolean swaps = !isOdd(modulus);
    if (swaps && !isOdd(value)) {
      throw new ArithmeticException();
    }
    BigInteger found = oddInverse(swaps ? modulus : value, swaps ? value : modulus);
    if (!swaps) {
      return found;
    }
    BigInteger multiple = modulus.multiply(value.subtract(found)).add(BigInteger.ONE);
    return mod(multiple.divide(value.max(BigInteger.ONE)), modulus);
  }

  /** Stein's algorithm again. Each of its two numbers is the value times its factor. */
  private static BigInteger oddInverse(BigInteger value, BigInteger modulus) {
    BigInteger most = value.max(modulus);
    BigInteger odd = modulus;
    BigInteger oddFactor = BigInteger.ZERO;
    BigInteger other = value;
    BigInteger otherFactor = BigInteger.ONE;
    for (int step = mostBits(value) + mostBits(modulus); step > 0; step--) {
      if (isOdd(other)) {
        BigInteger difference = other.subtract(odd);
        BigInteger factor = otherFactor.subtract(oddFactor);
        if (difference.signum() < 0) {
          odd = other;
          oddFactor = otherFactor;
          factor = factor.negate();
        }
        other = difference.abs();
        otherFactor = factor.add(factor.signum() < 0 ? modulus : BigInteger.ZERO);
      }
      other = upTo(other.shiftRight(1), most);
      BigInteger even = otherFactor.add(isOdd(otherFactor) ? modulus : BigInteger.ZERO);
      otherFactor = upTo(even.shiftRight(1), modulus);
    }
    if (odd.compareTo(BigInteger.ONE) != 0) {
      throw new ArithmeticException();
    }
    return mod(oddFactor, modulus);
  }

  /** Digit by digit, to the base 2. */
  public static BigInteger root(BigInteger value) {
    int digits = (mostBits(value) + 1) / 2;
    BigInteger most = BigInteger.ONE.shiftLeft(digits).subtract(BigInteger.ONE);
    BigInteger three = BigInteger.valueOf(3);
    BigInteger root = BigInteger.ZERO;
    BigInteger rest = BigInteger.ZERO;
    for (int digit = digits - 1; digit >= 0; digit--) {
      rest = rest.shiftLeft(2).or(value.shiftRight(2 * Math.max(digit, 0)).and(three));
      BigInteger less = rest.subtract(root.shiftLeft(2).or(BigInteger.ONE));
      boolean fits = less.signum() >= 0;
      rest = upTo(fits ? less : rest, most.shiftLeft(1));
      root = upTo(root.shiftLeft(1).or(BigInteger.valueOf(fits ? 1 : 0)), most);
    }
    return root;
  }
}
