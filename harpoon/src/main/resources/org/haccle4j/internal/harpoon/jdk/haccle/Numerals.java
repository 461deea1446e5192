package haccle;

/** Whole numbers as text. The capacity follows from the number's range, and the length is secret. */
public final class Numerals {
  public static String signed(long value, int radix) {
    return String.wrapping(signedChars(value, radix, 0));
  }

  public static String unsigned(long value, int radix) {
    return String.wrapping(unsignedChars(value, radix, 0));
  }

  /** A new array. Zeros after the sign fill it to a constant width, as {@code %05d} does. */
  public static char[] signedChars(long value, int radix, int width) {
    long least = leastRadix(radix);
    int digits = 1;
    long power = least;
    while (power > 0 && mayHold(value >= power | value <= -power)) {
      digits++;
      power = power > Long.MAX_VALUE / least ? 0 : power * least;
    }
    // The mask changes no value. It tells the ranges how short the magnitude is.
    long mask = power == 0 ? -1 : -1L >>> Intrinsics.leadingZeros(power - 1);
    boolean isNegative = value < 0;
    int size = (power == 0 ? digitsOf(Long.MIN_VALUE, least) : digits) + (mayHold(isNegative) ? 1 : 0);
    return write((isNegative ? -value : value) & mask, isNegative, radix, size, width);
  }

  public static char[] unsignedChars(long value, int radix, int width) {
    if (!mayHold(value < 0)) {
      return signedChars(value, radix, width);
    }
    return write(value, false, radix, digitsOf(-1, leastRadix(radix)), width);
  }

  private static int digitsOf(long unsigned, long radix) {
    int digits = 0;
    for (long rest = unsigned; rest != 0; rest = Intrinsics.divideUnsigned(rest, radix)) {
      digits++;
    }
    return digits;
  }

  /** False only if ranges rule the condition out. The answer is public. */
  private static boolean mayHold(boolean condition) {
    return Intrinsics.highest(condition ? 1 : 0) != 0;
  }

  /** The radix that gives the most digits. One that is out of range counts as 10. */
  private static int leastRadix(int radix) {
    int least = Math.max(Intrinsics.lowest(radix), Character.MIN_RADIX);
    return mayHold(radix > Character.MAX_RADIX) ? Math.min(least, 10) : least;
  }

  private static char[] write(long magnitude, boolean isNegative, int radix, int most, int width) {
    Intrinsics.unchecked();
    int base = radix >= Character.MIN_RADIX & radix <= Character.MAX_RADIX ? radix & 63 : 10;
    int size = Intrinsics.unrolled(Math.max(most, width));
    char[] cells = new char[size];
    long rest = magnitude;
    for (int i = size - 1; i >= 0; i--) {
      int digit = (int) Intrinsics.remainderUnsigned(rest, base) & 63;
      boolean isLetter = base > 10 & digit > 9;
      cells[i] = (char) (isLetter ? digit + ('a' - 10) : digit | '0');
      rest = Intrinsics.divideUnsigned(rest, base);
    }
    // Blank the leading zeros, and put the sign in place of the last of them.
    int shown = Math.max(width - (isNegative ? 1 : 0), 1);
    int length = 1;
    boolean hasBegun = cells[0] != '0' | size <= shown;
    for (int i = 1; i < size; i++) {
      boolean begins = cells[i] != '0' | size - i <= shown;
      boolean isSign = !hasBegun & isNegative & begins;
      cells[i - 1] = hasBegun ? cells[i - 1] : isSign ? '-' : 0;
      length += hasBegun | isSign ? 1 : 0;
      hasBegun |= begins;
    }
    return (char[]) Intrinsics.prefix(Chars.shiftedDown(cells, size - length, size), length);
  }
}
