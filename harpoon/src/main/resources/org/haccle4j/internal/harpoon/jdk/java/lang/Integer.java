package java.lang;

import haccle.Digits;
import haccle.Intrinsics;
import haccle.Numerals;

public final class Integer extends Number implements Comparable<Integer> {
  private final int value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Integer(int value, boolean unused) {
    this.value = value;
  }

  public static Integer valueOf(int value) {
    return new Integer(value, true);
  }

  public byte byteValue() {
    return (byte) value;
  }

  public short shortValue() {
    return (short) value;
  }

  public int intValue() {
    return value;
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
    return other instanceof Integer && value == ((Integer) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(int value) {
    return value;
  }

  public int compareTo(Integer other) {
    return compare(value, other.value);
  }

  public static int compare(int a, int b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(int value) {
    return String.valueOf(value);
  }

  public static String toString(int value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toUnsignedString(int value) {
    return toUnsignedString(value, 10);
  }

  public static String toUnsignedString(int value, int radix) {
    return Numerals.unsigned(toUnsignedLong(value), radix);
  }

  public static String toBinaryString(int value) {
    return toUnsignedString(value, 2);
  }

  public static String toOctalString(int value) {
    return toUnsignedString(value, 8);
  }

  public static String toHexString(int value) {
    return toUnsignedString(value, 16);
  }

  public static int parseUnsignedInt(String text) {
    return parseUnsignedInt(text, 10);
  }

  public static int parseUnsignedInt(String text, int radix) {
    return (int) Digits.parseUnsigned(text, radix, false);
  }

  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  public static int parseInt(String text, int radix) {
    return (int) Digits.parse(text, radix, Integer.MAX_VALUE);
  }

  public static Integer decode(String text) {
    return valueOf((int) Digits.decode(text, Integer.MAX_VALUE));
  }

  public static Integer valueOf(String text) {
    return valueOf(parseInt(text));
  }

  public static Integer valueOf(String text, int radix) {
    return valueOf(parseInt(text, radix));
  }

  public static int sum(int a, int b) {
    return a + b;
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int compareUnsigned(int a, int b) {
    return Intrinsics.lessUnsigned(a, b) ? -1 : a == b ? 0 : 1;
  }

  public static int divideUnsigned(int a, int b) {
    return Intrinsics.divideUnsigned(a, divisor(b));
  }

  public static int remainderUnsigned(int a, int b) {
    return Intrinsics.remainderUnsigned(a, divisor(b));
  }

  private static int divisor(int value) {
    if (value == 0) {
      throw new ArithmeticException();
    }
    return value;
  }

  public static int bitCount(int value) {
    return Intrinsics.bitCount(value);
  }

  public static int numberOfLeadingZeros(int value) {
    return Intrinsics.leadingZeros(value);
  }

  public static int numberOfTrailingZeros(int value) {
    return Intrinsics.trailingZeros(value);
  }

  public static int lowestOneBit(int value) {
    return value & -value;
  }

  public static int highestOneBit(int value) {
    return reverse(lowestOneBit(reverse(value)));
  }

  public static int rotateLeft(int value, int distance) {
    // One multiplexer for each bit of the distance: half the gates of two shifts.
    int rotated = value;
    for (int step = 1; step < Integer.SIZE; step *= 2) {
      int moved = (rotated << step) | (rotated >>> -step);
      rotated = (distance & step) != 0 ? moved : rotated;
    }
    return rotated;
  }

  public static int rotateRight(int value, int distance) {
    return reverse(rotateLeft(reverse(value), distance));
  }

  public static int reverse(int value) {
    return reverseGroups(value, 1);
  }

  public static int reverseBytes(int value) {
    return reverseGroups(value, 8);
  }

  private static int reverseGroups(int value, int groupBits) {
    int reversed = value;
    int lowHalves = -1;
    for (int half = Integer.SIZE / 2; half >= groupBits; half /= 2) {
      lowHalves ^= lowHalves << half;
      reversed = ((reversed & lowHalves) << half) | ((reversed >>> half) & lowHalves);
    }
    return reversed;
  }

  public static long toUnsignedLong(int value) {
    return value & 0xffffffffL;
  }

  public static int compress(int value, int mask) {
    int packed = 0;
    for (int i = Integer.SIZE - 1; i >= 0; i--) {
      packed = (mask >> i & 1) != 0 ? packed << 1 | (value >> i & 1) : packed;
    }
    return packed;
  }

  public static int expand(int value, int mask) {
    int spread = 0;
    int rest = value;
    for (int i = 0; i < Integer.SIZE; i++) {
      spread |= (mask >> i & rest & 1) << i;
      rest = (mask >> i & 1) != 0 ? rest >>> 1 : rest;
    }
    return spread;
  }
}
