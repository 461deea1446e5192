package java.lang;

import haccle.Digits;

public final class Byte extends Number implements Comparable<Byte> {
  private final byte value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Byte(byte value, boolean unused) {
    this.value = value;
  }

  public static Byte valueOf(byte value) {
    return new Byte(value, true);
  }

  public byte byteValue() {
    return value;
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
    return other instanceof Byte && value == ((Byte) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(byte value) {
    return value;
  }

  public int compareTo(Byte other) {
    return compare(value, other.value);
  }

  public static int compare(byte a, byte b) {
    return a - b;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(byte value) {
    return String.valueOf(value);
  }

  public static byte parseByte(String text) {
    return parseByte(text, 10);
  }

  public static byte parseByte(String text, int radix) {
    return (byte) Digits.parse(text, radix, Byte.MAX_VALUE);
  }

  public static Byte decode(String text) {
    return valueOf((byte) Digits.decode(text, Byte.MAX_VALUE));
  }

  public static Byte valueOf(String text) {
    return valueOf(parseByte(text));
  }

  public static Byte valueOf(String text, int radix) {
    return valueOf(parseByte(text, radix));
  }

  public static int toUnsignedInt(byte value) {
    return value & 0xff;
  }

  public static long toUnsignedLong(byte value) {
    return toUnsignedInt(value);
  }

  public static int compareUnsigned(byte a, byte b) {
    return toUnsignedInt(a) - toUnsignedInt(b);
  }
}
