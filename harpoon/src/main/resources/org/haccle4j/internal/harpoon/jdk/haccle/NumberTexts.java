package haccle;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Big numbers as text and as bytes. A capacity follows from the bounds, and a length is secret. */
public final class NumberTexts {
  public static String of(BigInteger value, int wanted) {
    int radix = wanted >= Character.MIN_RADIX & wanted <= Character.MAX_RADIX ? wanted : 10;
    return signed(value.signum(), digits(value.abs(), radix));
  }

  private static String signed(int sign, char[] size) {
    return String.wrapping(Chars.concat(repeated('-', sign < 0 ? 1 : 0, 1), size));
  }

  private static char[] digits(BigInteger size, int radix) {
    Intrinsics.unchecked();
    if (Intrinsics.exactMostBits(size.number) < Long.SIZE) {
      return Numerals.unsignedChars(size.longValue(), radix, 0);
    }
    // A group of digits is one division by a short number.
    int base = Math.max(Intrinsics.publicSize(radix), 2);
    int width = 1;
    long group = base;
    for (int most = Intrinsics.unrolled(30); width < most && group * base < 1 << 30; width++) {
      group *= base;
    }
    Exact divisor = Intrinsics.exactOf(group);
    int groups = Intrinsics.exactMostBits(size.number) / (63 - Long.numberOfLeadingZeros(group)) + 1;
    char[] cells = new char[Math.max(groups * width, 0)];
    BigInteger rest = size;
    for (int at = cells.length - width; at >= 0; at -= width) {
      long low = Intrinsics.exactLow(Intrinsics.exactMod(rest.number, divisor));
      char[] some = Numerals.unsignedChars(low, base, width);
      for (int i = 0; i < width; i++) {
        cells[at + i] = Intrinsics.charOrZero(some, i);
      }
      rest = new BigInteger(Intrinsics.exactDivide(rest.number, divisor, 0, 1));
    }
    int zeros = 0;
    boolean leads = true;
    for (int i = 0; i < cells.length - 1; i++) {
      leads &= cells[i] == '0';
      zeros += leads ? 1 : 0;
    }
    return Chars.tail(cells, zeros, cells.length - zeros);
  }

  public static String plain(BigDecimal value) {
    return plain(value, digits(value.unscaledValue().abs(), 10));
  }

  private static String plain(BigDecimal value, char[] digits) {
    int after = Math.max(value.scale(), 0);
    int missing = Math.max(-value.scale(), 0);
    char[] before = repeated('0', Math.max(after + 1 - digits.length, 0), Intrinsics.highest(after));
    char[] behind = repeated('0', value.signum() == 0 ? 0 : missing, Intrinsics.highest(missing));
    char[] all = Chars.concat(Chars.concat(before, digits), behind);
    return signed(value.signum(), withPoint(all, after));
  }

  public static String scientific(BigDecimal value) {
    char[] digits = digits(value.unscaledValue().abs(), 10);
    int after = Math.max(digits.length - 1, 0);
    int exponent = after - value.scale();
    if (value.scale() >= 0 & exponent >= -6) {
      return plain(value, digits);
    }
    char[] tail = Chars.concat(new char[] {'E', exponent < 0 ? '-' : '+'}, Numerals.signedChars(Math.abs(exponent), 10, 0));
    return signed(value.signum(), Chars.concat(withPoint(digits, after), tail));
  }

  private static char[] withPoint(char[] digits, int after) {
    int at = Math.max(digits.length - after, 0);
    return Chars.insert(digits, at, repeated('.', after > 0 ? 1 : 0, 1));
  }

  private static char[] repeated(char letter, int count, int most) {
    Intrinsics.unchecked();
    char[] cells = new char[Intrinsics.unrolled(Math.min(most, Intrinsics.highest(count)))];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = i < count ? letter : 0;
    }
    return (char[]) Intrinsics.prefix(cells, count);
  }

  public static BigInteger parse(String text, int radix) {
    char[] chars = text.cells();
    char first = Intrinsics.charOrZero(chars, 0);
    boolean hasSign = first == '-' | first == '+';
    boolean isValid = chars.length > (hasSign ? 1 : 0);
    BigInteger base = BigInteger.valueOf(Math.min(Math.max(radix, 0), Character.MAX_RADIX));
    BigInteger size = BigInteger.ZERO;
    for (int i = 0, most = Intrinsics.unrolled(Intrinsics.capacity(chars)); i < most; i++) {
      int digit = Character.digit(Intrinsics.charOrZero(chars, i), radix);
      boolean counts = i < chars.length & (i > 0 | !hasSign);
      isValid &= digit >= 0 | !counts;
      size = counts ? size.multiply(base).add(BigInteger.valueOf(digit & 63)) : size;
    }
    if (!isValid) {
      throw new NumberFormatException();
    }
    return first == '-' ? size.negate() : size;
  }

  /** The highest byte comes first. */
  public static BigInteger ofBytes(byte[] bytes, boolean isSigned) {
    Intrinsics.unchecked();
    int most = Intrinsics.unrolled(Intrinsics.capacity(bytes));
    long fill = isSigned && bytes.length > 0 && bytes[0] < 0 ? -1 : 0;
    long[] words = new long[most / 8 + 1];
    for (int i = 0; i < 8 * words.length; i++) {
      long part = i < most && i < bytes.length ? bytes[bytes.length - 1 - i] : fill;
      words[i / 8] |= (part & 255) << 8 * i;
    }
    BigInteger limit = BigInteger.ONE.shiftLeft(8 * most);
    return new BigInteger(
        Intrinsics.exactWithin(Intrinsics.exactOf(words), limit.negate().number, limit.number));
  }

  public static byte[] toBytes(BigInteger value) {
    Intrinsics.unchecked();
    int most = Intrinsics.unrolled(Intrinsics.exactMostBits(value.number) / 8 + 1);
    int length = Math.min(value.bitLength() / 8 + 1, most);
    long[] words = Intrinsics.exactWords(value.shiftLeft(8 * Math.min(most - length, most)).number);
    byte[] bytes = new byte[most];
    for (int i = 0; i < most; i++) {
      int place = most - 1 - i;
      bytes[i] = (byte) (place / 8 < words.length ? words[place / 8] >> 8 * place : value.signum() >> 1);
    }
    return (byte[]) Intrinsics.prefix(bytes, length);
  }
}
