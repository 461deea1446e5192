package haccle;

import java.util.Formattable;

/**
 * The conversions of {@code String.format}, which the front end joins by {@code +}. Each first makes
 * a stand-in by {@code +}, and does its work only if the stager has found that text to be read.
 */
public final class Formatting {
  /** For a format whose text depends on the JVM, or is not modelled. */
  public static String unreadable(String pattern, Object[] arguments) {
    String text = "" + pattern;
    for (Object argument : arguments) {
      text += text(argument);
    }
    return Intrinsics.unreadable(
        text,
        "Reading a text that was formatted with floats, %n, capitals, rare flags, or %d and no locale",
        "The JVM's locale may show in it. Pass Locale.ROOT for %d, or join the parts with +.");
  }

  /** For {@code %s}. */
  public static String text(Object argument) {
    String text = String.valueOf(argument);
    if (argument instanceof Formattable || text == null) {
      Intrinsics.refuse(
          "Formatting a Formattable, or an object whose toString may give null,", "Pass a string.");
    }
    return text;
  }

  /** Cuts a text to a precision, and fills it to a width: on the right, if that is negative. */
  public static String fitted(String text, int precision, int width) {
    String standIn = "" + text;
    if (!Intrinsics.hasChars(standIn)) {
      return standIn;
    }
    char[] chars = standIn.cells();
    if (precision < Intrinsics.capacity(chars)) {
      chars = Chars.first(chars, Math.min(chars.length, precision), precision);
    }
    int size = Math.max(Intrinsics.capacity(chars), Math.abs(width));
    int gap = Math.max(Math.abs(width) - chars.length, 0);
    char[] cells = Chars.shiftedUp(chars, width > 0 ? gap : 0, Math.abs(width), size);
    Intrinsics.unchecked();
    for (int i = 0, count = Intrinsics.unrolled(Math.abs(width)); i < count; i++) {
      char letter = cells[i];
      cells[i] = (width > 0 ? i < gap : i >= chars.length) ? ' ' : letter;
    }
    int length = (int) Intrinsics.within(chars.length + gap, Math.abs(width), size);
    return String.wrapping((char[]) Intrinsics.prefix(cells, length));
  }

  /** For {@code %d}, {@code %o}, {@code %x} and {@code %X}. Zeros fill it to the width. */
  public static String number(Object box, long mask, char conversion, int width) {
    if (box == null) {
      return fitted(conversion == 'X' ? "NULL" : "null", Integer.MAX_VALUE, width);
    }
    long value = ((Number) box).longValue() & mask;
    String standIn = "" + value;
    if (!Intrinsics.hasChars(standIn)) {
      return standIn;
    }
    if (conversion == 'd') {
      return String.wrapping(Numerals.signedChars(value, 10, width));
    }
    char[] chars = Numerals.unsignedChars(value, conversion == 'o' ? 8 : 16, width);
    if (conversion != 'X') {
      return String.wrapping(chars);
    }
    Intrinsics.unchecked();
    char[] capitals = new char[Intrinsics.unrolled(Intrinsics.capacity(chars))];
    for (int i = 0; i < capitals.length; i++) {
      char digit = Intrinsics.charOrZero(chars, i);
      capitals[i] = (char) (digit ^ (digit >> 1 & 32));
    }
    return String.wrapping((char[]) Intrinsics.prefix(capitals, chars.length));
  }

  /** For {@code %b}. */
  public static boolean truth(Object argument) {
    return argument instanceof Boolean ? ((Boolean) argument).booleanValue() : argument != null;
  }
}
