package haccle;

import java.util.Formattable;

/**
 * {@code String.format}. A conversion first makes a stand-in by {@code +}, and does its work only if
 * the stager has found that text to be read.
 */
public final class Formatting {
  // A step is a stretch of the pattern, and then a conversion: 0 for none, ? if it cannot be read.
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int CONVERSION = 2;
  private static final int ARGUMENT = 3;
  private static final int ZEROS = 4;
  private static final int PRECISION = 5;
  private static final int WIDTH = 6;
  private static final int STEP = 7;

  public static String format(
      String pattern, Object[] arguments, boolean hasLocale, boolean isPrinted) {
    int[] plan = Intrinsics.formatPlan(pattern.cells(), arguments, hasLocale);
    Intrinsics.unchecked();
    String text = "";
    for (int at = 0, end = Intrinsics.unrolled(plan.length); at < end; at += STEP) {
      int length = plan[at + TO] - plan[at + FROM];
      String stretch = String.wrapping(Chars.shiftedDown(pattern.cells(), plan[at + FROM], length));
      Object argument = plan[at + ARGUMENT] < 0 ? "" : arguments[plan[at + ARGUMENT]];
      char conversion = (char) plan[at + CONVERSION];
      String piece = "";
      if (conversion == 'b' | conversion == 'B') {
        piece = "" + (argument instanceof Boolean ? (boolean) (Boolean) argument : argument != null);
      } else if (conversion == 's' | conversion == '?' | isPrinted) {
        piece = text(argument);
      } else if (conversion != 0) {
        piece = number(argument, conversion, plan[at + ZEROS]);
      }
      if (conversion == '?' | conversion == 'B') {
        piece =
            Intrinsics.unreadableIfStaged(
                piece,
                "Reading a text that was formatted with floats, %n, capitals, rare flags, or %d and no locale",
                "The JVM's locale may show in it. Pass Locale.ROOT for %d, or join the parts with +.");
      } else if (conversion != 0 & !isPrinted) {
        piece = fitted(piece, plan[at + PRECISION], plan[at + WIDTH]);
      }
      text = text + stretch + piece;
    }
    return text;
  }

  /** For {@code %s}. */
  private static String text(Object argument) {
    String text = String.valueOf(argument);
    if (argument instanceof Formattable || text == null) {
      Intrinsics.refuse(
          "Formatting a Formattable, or an object whose toString may give null,", "Pass a string.");
    }
    return text;
  }

  /** Cuts a text to a precision, and fills it to a width: on the right, if that is negative. */
  private static String fitted(String text, int precision, int width) {
    String standIn = "" + text;
    if (!Intrinsics.hasChars(standIn) | (precision == Integer.MAX_VALUE & width == 0)) {
      return standIn;
    }
    Intrinsics.unchecked();
    char[] chars = standIn.cells();
    if (precision < Intrinsics.capacity(chars)) {
      chars = Chars.first(chars, Math.min(chars.length, precision), precision);
    }
    int size = Math.max(Intrinsics.capacity(chars), Math.abs(width));
    int gap = Math.max(Math.abs(width) - chars.length, 0);
    char[] cells = Chars.shiftedUp(chars, width > 0 ? gap : 0, Math.abs(width), size);
    for (int i = 0, count = Intrinsics.unrolled(Math.abs(width)); i < count; i++) {
      char letter = cells[i];
      cells[i] = (width > 0 ? i < gap : i >= chars.length) ? ' ' : letter;
    }
    int length = (int) Intrinsics.within(chars.length + gap, Math.abs(width), size);
    return String.wrapping((char[]) Intrinsics.prefix(cells, length));
  }

  /** For {@code %d}, {@code %o}, {@code %x} and {@code %X}. Zeros fill it to the width. */
  private static String number(Object box, char conversion, int width) {
    if (box == null) {
      return fitted(conversion == 'X' ? "NULL" : "null", Integer.MAX_VALUE, width);
    }
    long value = bitsOf(box, conversion != 'd');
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

  private static long bitsOf(Object box, boolean isUnsigned) {
    if (box instanceof Byte) {
      return (Byte) box & (isUnsigned ? 0xffL : -1);
    } else if (box instanceof Short) {
      return (Short) box & (isUnsigned ? 0xffffL : -1);
    } else if (box instanceof Integer) {
      return (Integer) box & (isUnsigned ? 0xffffffffL : -1);
    }
    return box instanceof Long ? (Long) box : 0;
  }
}
