package haccle;

/** Text to bytes and back. Each byte is held in a char here, so that {@code Chars} can move it. */
public final class Encodings {
  private static final char MALFORMED = 0xfffd;

  public static byte[] toBytes(char[] units) {
    Intrinsics.unchecked();
    byte[] bytes = new byte[Intrinsics.unrolled(Intrinsics.capacity(units))];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Intrinsics.charOrZero(units, i);
    }
    return (byte[]) Intrinsics.prefix(bytes, units.length);
  }

  public static char[] toUnits(byte[] bytes) {
    int length = bytes.length;
    Intrinsics.unchecked();
    char[] units = new char[Intrinsics.unrolled(Intrinsics.capacity(bytes))];
    for (int i = 0; i < units.length; i++) {
      units[i] = i < length ? (char) (bytes[i] & 255) : 0;
    }
    return (char[]) Intrinsics.prefix(units, length);
  }

  /** A code point above the highest becomes one question mark. */
  public static char[] toOneByte(char[] chars, int highest) {
    if (Chars.isAscii(chars)) {
      return chars;
    }
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    char[] units = new char[size];
    boolean[] keeps = new boolean[size];
    for (int i = 0; i < size; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      units[i] = letter > highest ? '?' : letter;
      keeps[i] = i < chars.length & !CodePoints.endsPair(chars, i);
    }
    return Chars.compact(units, keeps, size);
  }

  public static char[] fromAscii(char[] units) {
    Intrinsics.unchecked();
    char[] chars = new char[Intrinsics.unrolled(Intrinsics.capacity(units))];
    for (int i = 0; i < chars.length; i++) {
      char unit = Intrinsics.charOrZero(units, i);
      chars[i] = unit > 127 ? MALFORMED : unit;
    }
    return (char[]) Intrinsics.prefix(chars, units.length);
  }

  /** Each char has three places. Each half of a pair takes two, and a lone half is a '?'. */
  public static char[] toUtf8(char[] chars) {
    if (Chars.isAscii(chars)) {
      return chars;
    }
    Intrinsics.unchecked();
    int size = Intrinsics.capacity(chars);
    char[] units = new char[Intrinsics.unrolled(3 * size)];
    boolean[] keeps = new boolean[3 * size];
    for (int i = 0; i < size; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      boolean isHigh = CodePoints.endsPair(chars, i + 1);
      boolean isLow = CodePoints.endsPair(chars, i);
      boolean isHalf = Character.isSurrogate(letter);
      int before = i == 0 ? 0 : Intrinsics.charOrZero(chars, i - 1);
      int upper = (letter & 0x3ff) + 0x40;
      int middle = isLow ? (before & 3) << 4 | (letter >> 6 & 15) : letter >> 6 & 63;
      int second = isHigh ? 0xf0 | upper >> 8 : (letter < 0x800 ? 0xc0 : 0x80) | middle;
      int last = isHigh ? 0x80 | (upper >> 2 & 63) : isHalf & !isLow ? '?' : 0x80 | (letter & 63);
      units[3 * i] = (char) (0xe0 | letter >> 12);
      units[3 * i + 1] = (char) (second & 255);
      units[3 * i + 2] = (char) ((letter < 0x80 ? letter : last) & 255);
      keeps[3 * i] = letter >= 0x800 & !isHalf;
      keeps[3 * i + 1] = isHalf ? isHigh | isLow : letter >= 0x80;
      keeps[3 * i + 2] = i < chars.length;
    }
    return Chars.compact(units, keeps, 3 * size);
  }

  /** A lead byte with the bytes that may follow it is one char or pair, or one malformed char. */
  public static char[] fromUtf8(char[] units) {
    if (Chars.isAscii(units)) {
      return units;
    }
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(units));
    char[] chars = new char[size];
    boolean[] keeps = new boolean[size];
    // A bit for each of the next three bytes that an earlier lead has taken.
    int taken = 0;
    boolean endsPair = false;
    for (int i = 0; i < size; i++) {
      int a = Intrinsics.charOrZero(units, i);
      int b = Intrinsics.charOrZero(units, i + 1);
      int c = Intrinsics.charOrZero(units, i + 2);
      int d = Intrinsics.charOrZero(units, i + 3);
      boolean isShortest = !(a == 0xe0 & b < 0xa0 | a == 0xf0 & b < 0x90);
      boolean hasTwo =
          a >= 0xc2 & a <= 0xf4 & b >> 6 == 2 & isShortest & !(a == 0xf4 & b >= 0x90);
      boolean hasThree = hasTwo & a >= 0xe0 & c >> 6 == 2;
      boolean hasFour = hasThree & a >= 0xf0 & d >> 6 == 2;
      char ofThree = (char) ((a & 15) << 12 | (b & 63) << 6 | (c & 63));
      int letter = a < 0x80 ? a : MALFORMED;
      letter = hasTwo & a < 0xe0 ? (a & 31) << 6 | (b & 63) : letter;
      letter = hasThree & a < 0xf0 & !Character.isSurrogate(ofThree) ? ofThree : letter;
      letter = hasFour ? 0xd7c0 + ((a & 7) << 8 | (b & 63) << 2 | (c >> 4 & 3)) : letter;
      chars[i] = (char) (endsPair ? 0xdc00 | (b & 15) << 6 | (c & 63) : letter);
      keeps[i] = i < units.length & ((taken & 1) == 0 | endsPair);
      taken = taken >> 1 | (hasTwo ? 1 : 0) | (hasThree ? 2 : 0) | (hasFour ? 4 : 0);
      endsPair = hasFour;
    }
    return Chars.compact(chars, keeps, size);
  }

  public static char[] toUtf16(char[] chars, boolean isBigEndian, boolean hasMark) {
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    int front = hasMark ? 2 : 0;
    char[] units = new char[front + 2 * size];
    boolean isMarked = hasMark & chars.length > 0;
    if (hasMark) {
      units[0] = (char) (isMarked ? 0xfe : 0);
      units[1] = (char) (isMarked ? 0xff : 0);
    }
    for (int i = 0; i < size; i++) {
      char letter = Intrinsics.charOrZero(chars, i);
      boolean isPaired = CodePoints.endsPair(chars, i) | CodePoints.endsPair(chars, i + 1);
      char sent = Character.isSurrogate(letter) & !isPaired ? MALFORMED : letter;
      units[front + 2 * i] = (char) (isBigEndian ? sent >> 8 : sent & 255);
      units[front + 2 * i + 1] = (char) (isBigEndian ? sent & 255 : sent >> 8);
    }
    return (char[]) Intrinsics.prefix(units, 2 * chars.length + (isMarked ? 2 : 0));
  }
}
