package java.lang;

import haccle.CodePoints;
import haccle.Digits;
import haccle.Intrinsics;
import haccle.Latin;
import haccle.Texts;

public final class Character implements Comparable<Character> {
  private final char value;

  // Not the JDK's signature, so that every box comes from valueOf.
  private Character(char value, boolean unused) {
    this.value = value;
  }

  public static Character valueOf(char value) {
    return new Character(value, true);
  }

  public char charValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Character && value == ((Character) other).value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public static int hashCode(char value) {
    return value;
  }

  public int compareTo(Character other) {
    return compare(value, other.value);
  }

  public static int compare(char a, char b) {
    return a - b;
  }

  public String toString() {
    return toString(value);
  }

  public static String toString(char value) {
    return String.valueOf(value);
  }

  public static char reverseBytes(char value) {
    return (char) ((value << 8) | (value >> 8));
  }

  public static boolean isSurrogate(char value) {
    return value >> 11 == 0xd800 >> 11;
  }

  public static boolean isHighSurrogate(char value) {
    return value >> 10 == 0xd800 >> 10;
  }

  public static boolean isLowSurrogate(char value) {
    return value >> 10 == 0xdc00 >> 10;
  }

  public static boolean isDigit(char value) {
    if (Intrinsics.highest(value) < 0x660) {
      return value >> 4 == 3 & (value & 15) <= 9;
    }
    boolean found = false;
    for (int zero : Digits.zeros()) {
      found ^= (value >> 4 == zero >> 4) & isBetween(value & 15, zero & 15, (zero & 15) + 9);
    }
    return found;
  }

  public static boolean isWhitespace(char value) {
    return isBetween(value, 9, 13)
        | isBetween(value, 0x1c, 0x20)
        | value == 0x1680
        | (isBetween(value, 0x2000, 0x200a) & value != 0x2007)
        | isBetween(value, 0x2028, 0x2029)
        | value == 0x205f
        | value == 0x3000;
  }

  public static boolean isUpperCase(char value) {
    return Latin.isUpperCase(value);
  }

  public static boolean isUpperCase(int value) {
    return Latin.isUpperCase(value);
  }

  public static boolean isLowerCase(char value) {
    return Latin.isLowerCase(value);
  }

  public static boolean isLowerCase(int value) {
    return Latin.isLowerCase(value);
  }

  public static boolean isLetter(char value) {
    return Latin.isLetter(value);
  }

  public static boolean isLetter(int value) {
    return Latin.isLetter(value);
  }

  public static boolean isTitleCase(char value) {
    return getType(value) == Character.TITLECASE_LETTER;
  }

  public static boolean isTitleCase(int value) {
    return getType(value) == Character.TITLECASE_LETTER;
  }

  public static boolean isLetterOrDigit(char value) {
    return isLetter(value) | isBetween(value, '0', '9');
  }

  public static boolean isLetterOrDigit(int value) {
    return isLetter(value) | isBetween(value, '0', '9');
  }

  public static boolean isJavaIdentifierStart(char value) {
    return Latin.startsIdentifier(value);
  }

  public static boolean isJavaIdentifierStart(int value) {
    return Latin.startsIdentifier(value);
  }

  public static boolean isJavaIdentifierPart(char value) {
    return Latin.startsIdentifier(value) | isBetween(value, '0', '9') | Latin.isIgnorable(value);
  }

  public static boolean isJavaIdentifierPart(int value) {
    return Latin.startsIdentifier(value) | isBetween(value, '0', '9') | Latin.isIgnorable(value);
  }

  public static char toUpperCase(char value) {
    return Latin.toUpperCase(value);
  }

  public static int toUpperCase(int value) {
    return Latin.toUpperCase(value);
  }

  public static char toTitleCase(char value) {
    return Latin.toUpperCase(value);
  }

  public static int toTitleCase(int value) {
    return Latin.toUpperCase(value);
  }

  public static char toLowerCase(char value) {
    return Latin.toLowerCase(value);
  }

  public static int toLowerCase(int value) {
    return Latin.toLowerCase(value);
  }

  public static int getType(char value) {
    return Latin.category(value);
  }

  public static int getType(int value) {
    return Latin.category(value);
  }

  public static int getNumericValue(char value) {
    return Latin.numericValue(value);
  }

  public static int getNumericValue(int value) {
    return Latin.numericValue(value);
  }

  public static boolean isDigit(int codePoint) {
    return isDigit(basic(codePoint));
  }

  public static boolean isWhitespace(int codePoint) {
    return isBmpCodePoint(codePoint) & isWhitespace((char) codePoint);
  }

  public static boolean isSpaceChar(char value) {
    return isSpaceChar((int) value);
  }

  public static boolean isSpaceChar(int codePoint) {
    return codePoint == ' '
        | codePoint == 0xa0
        | codePoint == 0x1680
        | isBetween(codePoint, 0x2000, 0x200a)
        | isBetween(codePoint, 0x2028, 0x2029)
        | codePoint == 0x202f
        | codePoint == 0x205f
        | codePoint == 0x3000;
  }

  public static boolean isAlphabetic(int codePoint) {
    return Latin.isLetter(codePoint);
  }

  public static int digit(char value, int radix) {
    int digit = Digits.valueOf(value, radix);
    return isRadix(radix) ? digit : -1;
  }

  public static int digit(int codePoint, int radix) {
    return digit(basic(codePoint), radix);
  }

  public static char forDigit(int digit, int radix) {
    boolean isValid = isRadix(radix) & digit >= 0 & digit < radix;
    return (char) (isValid ? digit + (digit < 10 ? '0' : 'a' - 10) : 0);
  }

  private static boolean isRadix(int radix) {
    return isBetween(radix, Character.MIN_RADIX, Character.MAX_RADIX);
  }

  public static boolean isISOControl(char value) {
    return isISOControl((int) value);
  }

  public static boolean isISOControl(int codePoint) {
    return isBetween(codePoint, 0, 0x1f) | isBetween(codePoint, 0x7f, 0x9f);
  }

  public static boolean isBmpCodePoint(int codePoint) {
    return isBetween(codePoint, 0, Character.MAX_VALUE);
  }

  public static boolean isValidCodePoint(int codePoint) {
    return isBetween(codePoint, 0, Character.MAX_CODE_POINT);
  }

  public static boolean isSupplementaryCodePoint(int codePoint) {
    return isBetween(codePoint, 0x10000, Character.MAX_CODE_POINT);
  }

  public static boolean isSurrogatePair(char high, char low) {
    return isHighSurrogate(high) & isLowSurrogate(low);
  }

  public static int charCount(int codePoint) {
    return codePoint > Character.MAX_VALUE ? 2 : 1;
  }

  public static int toCodePoint(char high, char low) {
    return 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00);
  }

  public static char highSurrogate(int codePoint) {
    return (char) (0xd7c0 + (codePoint >>> 10));
  }

  public static char lowSurrogate(int codePoint) {
    return (char) (0xdc00 | (codePoint & 0x3ff));
  }

  public static char[] toChars(int codePoint) {
    return CodePoints.toChars(codePoint);
  }

  public static int codePointCount(CharSequence text, int from, int to) {
    return Texts.contentOf(text).codePointCount(from, to);
  }

  public static String toString(int codePoint) {
    return new String(toChars(codePoint));
  }

  public static int codePointAt(CharSequence text, int index) {
    char first = text.charAt(index);
    if (isHighSurrogate(first) && index + 1 < text.length()) {
      char second = text.charAt(index + 1);
      return isLowSurrogate(second) ? toCodePoint(first, second) : first;
    }
    return first;
  }

  public static int codePointAt(char[] chars, int index) {
    char first = chars[index];
    char second = Intrinsics.charOrZero(chars, index + 1);
    return isSurrogatePair(first, second) ? toCodePoint(first, second) : first;
  }

  public static int codePointBefore(CharSequence text, int index) {
    char second = text.charAt(index - 1);
    if (isLowSurrogate(second) && index > 1) {
      char first = text.charAt(index - 2);
      return isHighSurrogate(first) ? toCodePoint(first, second) : second;
    }
    return second;
  }

  private static char basic(int codePoint) {
    if (codePoint < 0 || codePoint > Character.MAX_VALUE) {
      Intrinsics.refuse(
          "A test of a code point that may not fit a char",
          "Its answer changes with the JDK's Unicode version. Pass a char.");
    }
    return (char) codePoint;
  }

  private static boolean isBetween(int value, int first, int last) {
    return value >= first & value <= last;
  }
}
