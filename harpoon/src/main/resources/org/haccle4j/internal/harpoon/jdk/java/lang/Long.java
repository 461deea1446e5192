package java.lang;

import haccle.Digits;
import haccle.Intrinsics;
import haccle.Numerals;

public final class Long extends Number implements Comparable<Long> {
  private final long value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Long(long value, boolean unused) {
    this.value = value;
  }

  public static Long valueOf(long value) {
    return new Long(value, true);
  }

  public byte byteValue() {
    return (byte) value;
  }

  public short shortValue() {
    return (short) value;
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Long && value == ((Long) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(long value) {
    return (int) (value ^ (value >>> 32));
  }

  public int compareTo(Long other) {
    return compare(value, other.value);
  }

  public static int compare(long a, long b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(long value) {
    return String.valueOf(value);
  }

  public static String toString(long value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toUnsignedString(long value) {
    return toUnsignedString(value, 10);
  }

  public static String toUnsignedString(long value, int radix) {
    return Numerals.unsigned(value, radix);
  }

  public static String toBinaryString(long value) {
    return toUnsignedString(value, 2);
  }

  public static String toOctalString(long value) {
    return toUnsignedString(value, 8);
  }

  public static String toHexString(long value) {
    return toUnsignedString(value, 16);
  }

  public static long parseUnsignedLong(String text) {
    return parseUnsignedLong(text, 10);
  }

  public static long parseUnsignedLong(String text, int radix) {
    return Digits.parseUnsigned(text, radix, true);
  }

  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  public static long parseLong(String text, int radix) {
    return Digits.parse(text, radix, Long.MAX_VALUE);
  }

  public static Long decode(String text) {
    return valueOf(Digits.decode(text, Long.MAX_VALUE));
  }

  public static Long valueOf(String text) {
    return valueOf(parseLong(text));
  }

  public static Long valueOf(String text, int radix) {
    return valueOf(parseLong(text, radix));
  }

  public static long sum(long a, long b) {
    return a + b;
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static int compareUnsigned(long a, long b) {
    return Intrinsics.lessUnsigned(a, b) ? -1 : a == b ? 0 : 1;
  }

  public static long divideUnsigned(long a, long b) {
    return Intrinsics.divideUnsigned(a, divisor(b));
  }

  public static long remainderUnsigned(long a, long b) {
    return Intrinsics.remainderUnsigned(a, divisor(b));
  }

  private static long divisor(long value) {
    if (value == 0) {
      throw new ArithmeticException();
    }
    return value;
  }

  public static int bitCount(long value) {
    return Intrinsics.bitCount(value);
  }

  public static int numberOfLeadingZeros(long value) {
    return Intrinsics.leadingZeros(value);
  }

  public static int numberOfTrailingZeros(long value) {
    return Intrinsics.trailingZeros(value);
  }

  public static long lowestOneBit(long value) {
    return value & -value;
  }

  public static long highestOneBit(long value) {
    return reverse(lowestOneBit(reverse(value)));
  }

  public static long rotateLeft(long value, int distance) {
    // One multiplexer for each bit of the distance: half the gates of two shifts.
    long rotated = value;
    for (int step = 1; step < Long.SIZE; step *= 2) {
      long moved = (rotated << step) | (rotated >>> -step);
      rotated = (distance & step) != 0 ? moved : rotated;
    }
    return rotated;
  }

  public static long rotateRight(long value, int distance) {
    return reverse(rotateLeft(reverse(value), distance));
  }

  public static long reverse(long value) {
    return reverseGroups(value, 1);
  }

  public static long reverseBytes(long value) {
    return reverseGroups(value, 8);
  }

  private static long reverseGroups(long value, int groupBits) {
    long reversed = value;
    long lowHalves = -1;
    for (int half = Long.SIZE / 2; half >= groupBits; half /= 2) {
      lowHalves ^= lowHalves << half;
      reversed = ((reversed & lowHalves) << half) | ((reversed >>> half) & lowHalves);
    }
    return reversed;
  }

  public static long compress(long value, long mask) {
    long packed = 0;
    for (int i = Long.SIZE - 1; i >= 0; i--) {
      packed = (mask >> i & 1) != 0 ? packed << 1 | (value >> i & 1) : packed;
    }
    return packed;
  }

  public static long expand(long value, long mask) {
    long spread = 0;
    long rest = value;
    for (int i = 0; i < Long.SIZE; i++) {
      spread |= (mask >> i & rest & 1) << i;
      rest = (mask >> i & 1) != 0 ? rest >>> 1 : rest;
    }
    return spread;
  }
}
