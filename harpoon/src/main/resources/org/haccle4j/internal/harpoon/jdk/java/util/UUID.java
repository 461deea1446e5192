package java.util;

import haccle.Intrinsics;
import haccle.Keyed;

public final class UUID implements Keyed.InOrder {
  private static final String PATTERN = "00000000-0000-0000-0000-000000000000";

  private final long high;
  private final long low;

  public UUID(long high, long low) {
    this.high = high;
    this.low = low;
  }

  /** The JDK also reads shorter groups, signs and the digits of other scripts. */
  public static UUID fromString(String text) {
    boolean isUsual = text.length() == PATTERN.length();
    long high = 0;
    long low = 0;
    for (int i = 0; i < PATTERN.length() && isUsual; i++) {
      char letter = text.charAt(i);
      if (PATTERN.charAt(i) == '-') {
        isUsual = letter == '-';
      } else {
        boolean isDigit = letter >= '0' & letter <= '9';
        isUsual = isDigit | (letter | 32) >= 'a' & (letter | 32) <= 'f';
        high = high << 4 | low >>> 60;
        low = low << 4 | (letter & 15) + (isDigit ? 0 : 9);
      }
    }
    if (!isUsual) {
      Intrinsics.refuse(
          "UUID.fromString of anything but a constant in the usual form of 36 characters",
          "Take a UUID as a parameter.");
      throw new IllegalArgumentException();
    }
    return new UUID(high, low);
  }

  public long getMostSignificantBits() {
    return high;
  }

  public long getLeastSignificantBits() {
    return low;
  }

  public int version() {
    return (int) (high >> 12) & 15;
  }

  public int variant() {
    return low >= 0 ? 0 : low << 1 >= 0 ? 2 : (int) (low >>> 61);
  }

  public int compareTo(UUID other) {
    return high == other.high ? Long.compare(low, other.low) : Long.compare(high, other.high);
  }

  public boolean equals(Object other) {
    return other instanceof UUID && high == ((UUID) other).high & low == ((UUID) other).low;
  }

  public int hashCode() {
    return Long.hashCode(high ^ low);
  }

  public long[] keyWords() {
    return new long[] {high, low};
  }

  public String toString() {
    char[] text = PATTERN.toCharArray();
    for (int i = 0, shift = 124; i < text.length; i++) {
      if (PATTERN.charAt(i) != '-') {
        int digit = (int) ((shift >= 64 ? high : low) >>> shift) & 15;
        text[i] = (char) (digit + (digit < 10 ? '0' : 'a' - 10));
        shift -= 4;
      }
    }
    return new String(text);
  }
}
