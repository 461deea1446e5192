package haccle;

/** Digits in every script that Java reads, and the numbers that they spell. */
public final class Digits {
  /** The digit's value, or -1. */
  public static int valueOf(char letter) {
    if (Intrinsics.highest(letter) < 0x660) {
      return letter >> 4 == 3 & (letter & 15) <= 9 ? letter & 15 : -1;
    }
    int value = -1;
    for (int zero : zeros()) {
      int low = (letter & 15) - (zero & 15);
      value = letter >> 4 == zero >> 4 & low >= 0 & low <= 9 ? low : value;
    }
    return value;
  }

  /** The zero of each run of ten decimal digits in Unicode's basic plane. */
  public static int[] zeros() {
    return new int[] {
      0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66,
      0xde6, 0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90,
      0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10
    };
  }

  /** The same in a radix from 2 to 36, with the Latin letters and their full-width forms. */
  public static int valueOf(char letter, int radix) {
    int value = valueOf(letter);
    if (Intrinsics.highest(radix) > 10) {
      int place = letter & 31;
      boolean isLatin = letter >> 6 == 1 | letter >> 5 == 0xff20 >> 5 | letter >> 5 == 0xff40 >> 5;
      value = isLatin & place >= 1 & place <= 26 ? place + 9 : value;
    }
    return value < radix ? value : -1;
  }

  /** A number from {@code ~largest} to {@code largest}. */
  public static long parse(String text, int radix, long largest) {
    char[] chars = charsOf(text, radix);
    boolean isNegative = Intrinsics.charOrZero(chars, 0) == '-';
    int skipped = isNegative | Intrinsics.charOrZero(chars, 0) == '+' ? 1 : 0;
    return signed(magnitude(chars, radix, skipped, largest > 0xffffffffL), isNegative, largest);
  }

  /** As {@code parse}, where 0x or # after the sign means radix 16, and a leading 0 means 8. */
  public static long decode(String text, long largest) {
    char[] chars = text.cells();
    boolean isNegative = Intrinsics.charOrZero(chars, 0) == '-';
    int start = isNegative | Intrinsics.charOrZero(chars, 0) == '+' ? 1 : 0;
    char first = Intrinsics.charOrZero(chars, start);
    boolean hasX = first == '0' & (Intrinsics.charOrZero(chars, start + 1) | 32) == 'x';
    int radix = hasX | first == '#' ? 16 : first == '0' ? 8 : 10;
    int skipped = start + (hasX ? 2 : first == '#' ? 1 : 0);
    return signed(magnitude(chars, radix, skipped, largest > 0xffffffffL), isNegative, largest);
  }

  private static long signed(long magnitude, boolean isNegative, long largest) {
    failUnless(!Intrinsics.lessUnsigned(largest + (isNegative ? 1 : 0), magnitude));
    return isNegative ? -magnitude : magnitude;
  }

  public static long parseUnsigned(String text, int radix, boolean isLong) {
    char[] chars = charsOf(text, radix);
    return magnitude(chars, radix, Intrinsics.charOrZero(chars, 0) == '+' ? 1 : 0, isLong);
  }

  private static char[] charsOf(String text, int radix) {
    failUnless(text != null & radix >= Character.MIN_RADIX & radix <= Character.MAX_RADIX);
    return ((String) Intrinsics.notNull(text)).cells();
  }

  /** In two halves of 32 bits, so that a carry out of either shows. */
  private static long magnitude(char[] chars, int radix, int skipped, boolean isLong) {
    boolean isValid = chars.length > skipped;
    long low = 0;
    long high = 0;
    for (int i = 0, capacity = Intrinsics.unrolled(Intrinsics.capacity(chars)); i < capacity; i++) {
      int digit = valueOf(Intrinsics.charOrZero(chars, i), radix);
      boolean counts = i < chars.length & i >= skipped;
      long nextLow = low * (radix & 63) + (digit & (Intrinsics.highest(radix) > 16 ? 63 : 15));
      long nextHigh = high * (radix & 63) + (nextLow >>> 32);
      isValid &= !counts | (digit >= 0 & (isLong ? nextHigh >>> 32 : nextHigh) == 0);
      low = counts ? nextLow & 0xffffffffL : low;
      high = counts & isLong ? nextHigh & 0xffffffffL : high;
    }
    failUnless(isValid);
    return high << 32 | low;
  }

  private static void failUnless(boolean isValid) {
    if (!isValid) {
      throw new NumberFormatException();
    }
  }
}
