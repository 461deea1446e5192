package java.lang;

import haccle.Intrinsics;

public final class Boolean implements Comparable<Boolean> {
  public static final Boolean TRUE = valueOf(true);
  public static final Boolean FALSE = valueOf(false);

  private final boolean value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Boolean(boolean value, boolean unused) {
    this.value = value;
  }

  public static Boolean valueOf(boolean value) {
    return new Boolean(value, true);
  }

  public static Boolean valueOf(String text) {
    return valueOf(parseBoolean(text));
  }

  /** No letter beyond ASCII has one of these four as its other case. */
  public static boolean parseBoolean(String text) {
    if (text == null) {
      return false;
    }
    char[] chars = text.cells();
    return chars.length == 4
        & (Intrinsics.charOrZero(chars, 0) | 32) == 't'
        & (Intrinsics.charOrZero(chars, 1) | 32) == 'r'
        & (Intrinsics.charOrZero(chars, 2) | 32) == 'u'
        & (Intrinsics.charOrZero(chars, 3) | 32) == 'e';
  }

  public boolean booleanValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Boolean && value == ((Boolean) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(boolean value) {
    return value ? 1231 : 1237;
  }

  public int compareTo(Boolean other) {
    return compare(value, other.value);
  }

  public static int compare(boolean a, boolean b) {
    return a == b ? 0 : a ? 1 : -1;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(boolean value) {
    return String.valueOf(value);
  }

  public static boolean logicalAnd(boolean a, boolean b) {
    return a & b;
  }

  public static boolean logicalOr(boolean a, boolean b) {
    return a | b;
  }

  public static boolean logicalXor(boolean a, boolean b) {
    return a ^ b;
  }
}
