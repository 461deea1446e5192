package java.lang;

import haccle.ArrayCopy;
import haccle.IntPipeline;
import haccle.Intrinsics;
import haccle.Ranges;
import haccle.Sources;
import java.util.Arrays;
import java.util.Formattable;
import java.util.Objects;
import java.util.stream.IntStream;

public final class String implements Comparable<String>, CharSequence {
  private final char[] value;

  public String() {
    value = new char[0];
  }

  public String(String other) {
    value = other.value;
  }

  public String(char[] chars) {
    value = Arrays.copyOf(chars, chars.length);
  }

  public String(char[] chars, int from, int count) {
    outOfBoundsIf(from < 0 | count < 0 | from > chars.length - count);
    value = new char[count];
    ArrayCopy.fillFrom(chars, from, value);
  }

  public static String valueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(Object value) {
    return value == null ? "null" : value.toString();
  }

  public static String valueOf(char value) {
    return new String(new char[] {value});
  }

  public static String valueOf(boolean value) {
    return value ? "true" : "false";
  }

  public static String valueOf(int value) {
    return "" + value;
  }

  public static String valueOf(long value) {
    return "" + value;
  }

  public static String valueOf(float value) {
    return "" + value;
  }

  public static String valueOf(double value) {
    return "" + value;
  }

  /**
   * Like the result of {@code +}, it can be printed or be a message, and cannot be read. The front
   * end has checked that the pattern fits, and that it converts each object once and in order.
   */
  public static String format(String pattern, Object... arguments) {
    String text = "" + pattern;
    for (Object argument : arguments) {
      String part = valueOf(argument);
      if (argument instanceof Formattable || part == null) {
        Intrinsics.refuse(
            "Formatting a Formattable, or an object whose toString may give null,",
            "Pass a string.");
      }
      text += part;
    }
    return text;
  }

  public int length() {
    return value.length;
  }

  public boolean isEmpty() {
    return value.length == 0;
  }

  public char charAt(int index) {
    outOfBoundsIf(Ranges.isOutside(index, value.length));
    return value[index];
  }

  /** For the models, which have checked the index. */
  public char uncheckedCharAt(int index) {
    Intrinsics.unchecked();
    return value[index];
  }

  public char[] toCharArray() {
    return Arrays.copyOf(value, value.length);
  }

  public String toString() {
    return this;
  }

  public IntStream chars() {
    return new IntPipeline(
        Sources.slice(value.length, 0, value.length, i -> Integer.valueOf(uncheckedCharAt(i))));
  }

  public boolean equals(Object other) {
    return other instanceof String && Arrays.equals(value, ((String) other).value);
  }

  public int hashCode() {
    Intrinsics.unchecked();
    int hash = 0;
    for (char item : value) {
      hash = 31 * hash + item;
    }
    return hash;
  }

  public int compareTo(String other) {
    // Choose the first pair that differs, and subtract once.
    char[] others = other.value;
    Intrinsics.unchecked();
    char mine = 0;
    char theirs = 0;
    boolean differ = false;
    for (int i = Ranges.limit(value.length, others.length) - 1; i >= 0; i--) {
      if (i < value.length && i < others.length) {
        boolean here = value[i] != others[i];
        mine = here ? value[i] : mine;
        theirs = here ? others[i] : theirs;
        differ |= here;
      }
    }
    return mine - theirs + (differ ? 0 : value.length - others.length);
  }

  public String substring(int from) {
    return substring(from, value.length);
  }

  public String substring(int from, int to) {
    outOfBoundsIf(from < 0 | from > to | to > value.length);
    int count = Intrinsics.publicSize(to - from);
    return count == value.length ? this : count == 0 ? "" : new String(value, from, count);
  }

  public String concat(String other) {
    if (other.isEmpty()) {
      return this;
    }
    char[] joined = Arrays.copyOf(value, value.length + other.length());
    ArrayCopy.copy(other.value, 0, joined, value.length, other.length());
    return new String(joined);
  }

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, value.length - suffix.length());
  }

  public boolean startsWith(String prefix, int from) {
    if (from < 0 || from > value.length - prefix.length()) {
      return false;
    }
    Intrinsics.unchecked();
    boolean same = true;
    for (int i = 0; i < prefix.length(); i++) {
      same &= value[from + i] == prefix.value[i];
    }
    return same;
  }

  public boolean contains(CharSequence part) {
    return indexOf(part.toString()) >= 0;
  }

  public int indexOf(String part) {
    return indexOf(part, 0);
  }

  public int indexOf(String part, int from) {
    Objects.requireNonNull(part);
    int found = -1;
    for (int i = value.length; i >= 0; i--) {
      found = (i >= from | i == value.length) & startsWith(part, i) ? i : found;
    }
    return found;
  }

  public int indexOf(int codePoint) {
    return indexOf(codePoint, 0);
  }

  public int indexOf(int codePoint, int from) {
    int found = -1;
    for (int i = value.length - 1; i >= 0; i--) {
      found = i >= from & holdsAt(i, codePoint) ? i : found;
    }
    return found;
  }

  public String replace(char old, char replacement) {
    char[] chars = new char[value.length];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = value[i] == old ? replacement : value[i];
    }
    return new String(chars);
  }

  public String repeat(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    String text = "";
    for (int i = Intrinsics.publicSize(count); i > 0; i--) {
      text = concat(text);
    }
    return text;
  }

  public boolean isBlank() {
    boolean blank = true;
    for (char letter : value) {
      blank &= Character.isWhitespace(letter);
    }
    return blank;
  }

  public int lastIndexOf(int codePoint) {
    int found = -1;
    for (int i = 0; i < value.length; i++) {
      found = holdsAt(i, codePoint) ? i : found;
    }
    return found;
  }

  private boolean holdsAt(int index, int codePoint) {
    if (codePoint <= Character.MAX_VALUE) {
      return value[index] == codePoint;
    }
    return index + 1 < value.length
        && (codePoint <= Character.MAX_CODE_POINT
            & value[index] == 0xd7c0 + (codePoint >> 10)
            & value[index + 1] == (0xdc00 | (codePoint & 0x3ff)));
  }

  private static void outOfBoundsIf(boolean outside) {
    if (outside) {
      throw new StringIndexOutOfBoundsException();
    }
  }
}
