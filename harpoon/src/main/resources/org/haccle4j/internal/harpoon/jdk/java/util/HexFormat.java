package java.util;

import haccle.Chars;
import haccle.Encodings;
import haccle.Intrinsics;
import haccle.Texts;

/** With no prefix and no suffix. */
public final class HexFormat {
  private final String delimiter;
  private final boolean isUpperCase;

  private HexFormat(String delimiter, boolean isUpperCase) {
    this.delimiter = Objects.requireNonNull(delimiter);
    this.isUpperCase = isUpperCase;
  }

  public static HexFormat of() {
    return ofDelimiter("");
  }

  public static HexFormat ofDelimiter(String delimiter) {
    return new HexFormat(delimiter, false);
  }

  public HexFormat withDelimiter(String other) {
    return new HexFormat(other, isUpperCase);
  }

  public HexFormat withUpperCase() {
    return new HexFormat(delimiter, true);
  }

  public HexFormat withLowerCase() {
    return new HexFormat(delimiter, false);
  }

  public char toLowHexDigit(int value) {
    int digit = value & 15;
    return (char) (digit < 10 ? digit | '0' : digit + (isUpperCase ? 'A' - 10 : 'a' - 10));
  }

  public char toHighHexDigit(int value) {
    return toLowHexDigit(value >> 4);
  }

  public String toHexDigits(byte value) {
    return digits(value, 2);
  }

  public String toHexDigits(char value) {
    return digits(value, 4);
  }

  public String toHexDigits(short value) {
    return digits(value, 4);
  }

  public String toHexDigits(int value) {
    return digits(value, 8);
  }

  public String toHexDigits(long value) {
    return digits(value, 16);
  }

  private String digits(long value, int count) {
    Intrinsics.unchecked();
    char[] chars = new char[Intrinsics.unrolled(count)];
    for (int i = 0; i < count; i++) {
      chars[i] = toLowHexDigit((int) (value >> 4 * (count - 1 - i)));
    }
    return String.wrapping(chars);
  }

  public String formatHex(byte[] bytes) {
    char[] units = Encodings.toUnits(Objects.requireNonNull(bytes));
    int gap = Intrinsics.publicSize(delimiter.length());
    int count = Intrinsics.capacity(units);
    Intrinsics.unchecked();
    char[] chars = new char[Intrinsics.unrolled(count * (gap + 2))];
    for (int i = 0; i < count; i++) {
      char unit = Intrinsics.charOrZero(units, i);
      chars[i * (gap + 2)] = toHighHexDigit(unit);
      chars[i * (gap + 2) + 1] = toLowHexDigit(unit);
      for (int k = 0; k < gap; k++) {
        chars[i * (gap + 2) + 2 + k] = delimiter.uncheckedCharAt(k);
      }
    }
    int length = Math.max(units.length * (gap + 2) - gap, 0);
    return String.wrapping(Chars.first(chars, length, chars.length));
  }

  public byte[] parseHex(CharSequence text) {
    if (!delimiter.isEmpty()) {
      Intrinsics.refuse("parseHex with a delimiter", "Remove it by replace first.");
    }
    char[] chars = Texts.contentOf(text).cells();
    if ((chars.length & 1) != 0) {
      throw new IllegalArgumentException();
    }
    checkDigits(chars);
    Intrinsics.unchecked();
    char[] units = new char[Intrinsics.unrolled(Intrinsics.capacity(chars) / 2)];
    for (int i = 0; i < units.length; i++) {
      int high = valueOf(Intrinsics.charOrZero(chars, 2 * i));
      units[i] = (char) (high << 4 | valueOf(Intrinsics.charOrZero(chars, 2 * i + 1)));
    }
    return Encodings.toBytes((char[]) Intrinsics.prefix(units, chars.length >> 1));
  }

  public static boolean isHexDigit(int c) {
    return (c >= '0' & c <= '9') | ((c | 32) >= 'a' & (c | 32) <= 'f');
  }

  public static int fromHexDigit(int c) {
    if (!isHexDigit(c)) {
      throw new NumberFormatException();
    }
    return valueOf(c);
  }

  /** Zero for the zeros past a text's length. */
  private static int valueOf(int digit) {
    return (digit + ((digit & 64) != 0 ? 9 : 0)) & 15;
  }

  private static void checkDigits(char[] chars) {
    boolean isValid = true;
    for (int i = 0, size = Intrinsics.unrolled(Intrinsics.capacity(chars)); i < size; i++) {
      isValid &= isHexDigit(Intrinsics.charOrZero(chars, i)) | i >= chars.length;
    }
    if (!isValid) {
      throw new NumberFormatException();
    }
  }
}
