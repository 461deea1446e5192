package java.lang;

import haccle.Digits;

public final class Short extends Number implements Comparable<Short> {
  private final short value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Short(short value, boolean unused) {
    this.value = value;
  }

  public static Short valueOf(short value) {
    return new Short(value, true);
  }

  public byte byteValue() {
    return (byte) value;
  }

  public short shortValue() {
    return value;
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
    return other instanceof Short && value == ((Short) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(short value) {
    return value;
  }

  public int compareTo(Short other) {
    return compare(value, other.value);
  }

  public static int compare(short a, short b) {
    return a - b;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(short value) {
    return String.valueOf(value);
  }

  public static short parseShort(String text) {
    return parseShort(text, 10);
  }

  public static short parseShort(String text, int radix) {
    return (short) Digits.parse(text, radix, Short.MAX_VALUE);
  }

  public static Short decode(String text) {
    return valueOf((short) Digits.decode(text, Short.MAX_VALUE));
  }

  public static Short valueOf(String text) {
    return valueOf(parseShort(text));
  }

  public static Short valueOf(String text, int radix) {
    return valueOf(parseShort(text, radix));
  }

  public static int toUnsignedInt(short value) {
    return value & 0xffff;
  }

  public static long toUnsignedLong(short value) {
    return toUnsignedInt(value);
  }

  public static int compareUnsigned(short a, short b) {
    return toUnsignedInt(a) - toUnsignedInt(b);
  }

  public static short reverseBytes(short value) {
    return (short) Character.reverseBytes((char) value);
  }
}
