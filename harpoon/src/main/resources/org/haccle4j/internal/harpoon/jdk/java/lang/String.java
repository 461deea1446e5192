package java.lang;

import haccle.Chars;
import haccle.CodePoints;
import haccle.Encodings;
import haccle.Formatting;
import haccle.Intrinsics;
import haccle.Listings;
import haccle.Orders;
import haccle.Ranges;
import haccle.TextEdits;
import haccle.TextSearch;
import haccle.Texts;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** It makes the JDK's checks, and leaves the work to classes that take char arrays. */
public final class String implements Comparable<String>, CharSequence {
  public static final Comparator<String> CASE_INSENSITIVE_ORDER = Orders.ignoringCase();

  private final char[] value;

  public String() {
    value = new char[0];
  }

  public String(String other) {
    value = other.value;
  }

  public String(StringBuilder builder) {
    value = builder.toString().value;
  }

  public String(StringBuffer builder) {
    value = builder.toString().value;
  }

  public String(char[] chars) {
    value = Chars.copy(Objects.requireNonNull(chars));
  }

  public String(char[] chars, int from, int count) {
    Texts.outOfBoundsIf(from < 0 | count < 0 | from > chars.length - count);
    value = Chars.slice(chars, from, Texts.settled(count));
  }

  public String(int[] codePoints, int from, int count) {
    Texts.outOfBoundsIf(from < 0 | count < 0 | from > codePoints.length - count);
    char[] chars = new char[0];
    for (int i = Ranges.first(from), end = Ranges.limit(from + count, codePoints.length); i < end; i++) {
      if (from <= i & i < from + count) {
        chars = Chars.concat(chars, CodePoints.toChars(codePoints[i]));
      }
    }
    value = chars;
  }

  public String(byte[] bytes, Charset charset) {
    value = charset.charsOf(Encodings.toUnits(bytes));
  }

  public String(byte[] bytes, int from, int count, Charset charset) {
    Objects.requireNonNull(charset);
    value = charset.charsOf(new String(Encodings.toUnits(bytes), from, count).value);
  }

  public String(byte[] bytes, String charset) {
    this(bytes, Charset.forName(Objects.requireNonNull(charset)));
  }

  public String(byte[] bytes, int from, int count, String charset) {
    this(bytes, from, count, Charset.forName(Objects.requireNonNull(charset)));
  }

  // Not the JDK's signature.
  private String(char[] chars, Void unused) {
    value = chars;
  }

  /** For the models, which never change the array afterwards. */
  public static String wrapping(char[] chars) {
    return new String(chars, (Void) null);
  }

  /** For the models, which never change the array. */
  public char[] cells() {
    return value;
  }

  public static String valueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(char[] chars, int from, int count) {
    return new String(chars, from, count);
  }

  public static String copyValueOf(char[] chars) {
    return new String(chars);
  }

  public static String copyValueOf(char[] chars, int from, int count) {
    return new String(chars, from, count);
  }

  public static String valueOf(Object value) {
    return value == null ? "null" : value.toString();
  }

  public static String valueOf(char value) {
    return Texts.of(value);
  }

  public static String valueOf(boolean value) {
    return Texts.of(value);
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

  /** Only for trees that an earlier release shipped: the front end calls the model itself. */
  public static String format(String pattern, Object... arguments) {
    return Formatting.format(pattern, arguments, false, false);
  }

  public int length() {
    return value.length;
  }

  public boolean isEmpty() {
    return value.length == 0;
  }

  public boolean isBlank() {
    boolean blank = true;
    for (int i = 0, size = Intrinsics.unrolled(Intrinsics.capacity(value)); i < size; i++) {
      blank &= Character.isWhitespace(Intrinsics.charOrZero(value, i)) | i >= value.length;
    }
    return blank;
  }

  public char charAt(int index) {
    Texts.outOfBoundsIf(Ranges.isOutside(index, value.length));
    Intrinsics.unchecked();
    return value[index];
  }

  /** For the models, which have checked the index. */
  public char uncheckedCharAt(int index) {
    Intrinsics.unchecked();
    return value[index];
  }

  public int codePointAt(int index) {
    Texts.outOfBoundsIf(Ranges.isOutside(index, value.length));
    return CodePoints.at(value, index);
  }

  public int codePointBefore(int index) {
    Texts.outOfBoundsIf(Ranges.isOutside(index - 1, value.length));
    return CodePoints.before(value, index);
  }

  public int codePointCount(int from, int to) {
    Texts.checkRange(from, to, value.length);
    return CodePoints.count(value, from, to);
  }

  public int offsetByCodePoints(int index, int steps) {
    Texts.checkRange(0, index, value.length);
    int found = CodePoints.offset(value, index, steps);
    if (found < 0) {
      throw new IndexOutOfBoundsException();
    }
    return found;
  }

  public IntStream chars() {
    return CodePoints.units(value);
  }

  public IntStream codePoints() {
    return CodePoints.all(value);
  }

  public char[] toCharArray() {
    return Chars.copy(value);
  }

  public void getChars(int from, int to, char[] target, int at) {
    Texts.outOfBoundsIf(from < 0 | from > to | to > value.length);
    int count = to - from;
    Texts.outOfBoundsIf(at < 0 | at > target.length - count);
    char[] piece = Chars.slice(value, from, count);
    Intrinsics.unchecked();
    if (!Intrinsics.isSecret(at)) {
      for (int i = 0, size = Intrinsics.capacity(piece); i < size; i++) {
        if (i < count) {
          target[at + i] = Intrinsics.charOrZero(piece, i);
        }
      }
      return;
    }
    int size = Intrinsics.capacity(target);
    char[] moved = Chars.shiftedUp(piece, at, size, size);
    for (int i = 0; i < size; i++) {
      if (at <= i & i < at + count) {
        target[i] = moved[i];
      }
    }
  }

  public byte[] getBytes(Charset charset) {
    return Encodings.toBytes(charset.unitsOf(value));
  }

  public byte[] getBytes(String charset) {
    return getBytes(Charset.forName(Objects.requireNonNull(charset)));
  }

  public String toString() {
    return this;
  }

  public <R> R transform(Function<? super String, ? extends R> function) {
    return function.apply(this);
  }

  public boolean equals(Object other) {
    return other instanceof String && TextSearch.equal(value, ((String) other).value);
  }

  public boolean contentEquals(CharSequence other) {
    return TextSearch.equal(value, Texts.contentOf(other).value);
  }

  public boolean contentEquals(StringBuffer other) {
    return contentEquals((CharSequence) other);
  }

  public boolean equalsIgnoreCase(String other) {
    return other != null && TextEdits.equalIgnoringCase(value, other.value);
  }

  public int hashCode() {
    Intrinsics.unchecked();
    int hash = 0;
    for (int i = 0, size = Intrinsics.unrolled(Intrinsics.capacity(value)); i < size; i++) {
      if (i < value.length) {
        hash = 31 * hash + value[i];
      }
    }
    return hash;
  }

  public int compareTo(String other) {
    return TextSearch.compare(value, other.value);
  }

  public int compareToIgnoreCase(String other) {
    return toLowerCase(Locale.ROOT).compareTo(other.toLowerCase(Locale.ROOT));
  }

  public boolean regionMatches(int from, String other, int otherFrom, int count) {
    if (other == null & (from < 0 | otherFrom < 0 | from > (long) value.length - count)) {
      Intrinsics.giveUp(
          "regionMatches gets null, for which only some JDKs throw", "Test for null first.");
    }
    return regionMatches(false, from, other, otherFrom, count);
  }

  public boolean regionMatches(boolean ignoresCase, int from, String other, int otherFrom, int count) {
    if (from < 0 | otherFrom < 0 | from > (long) value.length - count
        || otherFrom > (long) other.value.length - count) {
      return false;
    }
    if (count <= 0) {
      return true;
    }
    char[] mine = Chars.slice(value, from, count);
    char[] theirs = Chars.slice(other.value, otherFrom, count);
    return ignoresCase ? TextEdits.equalIgnoringCase(mine, theirs) : TextSearch.equal(mine, theirs);
  }

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, value.length - suffix.value.length);
  }

  public boolean startsWith(String prefix, int from) {
    if (from < 0 || from > value.length - prefix.value.length) {
      return false;
    }
    return TextSearch.equal(Chars.slice(value, from, prefix.value.length), prefix.value);
  }

  public boolean contains(CharSequence part) {
    return indexOf(part.toString()) >= 0;
  }

  public int indexOf(String part) {
    return indexOf(part, 0);
  }

  public int indexOf(String part, int from) {
    return TextSearch.first(value, part.value, from, value.length);
  }

  public int indexOf(String part, int from, int to) {
    char[] wanted = part.value;
    Texts.outOfBoundsIf(from < 0 | from > to | to > value.length);
    return TextSearch.first(value, wanted, from, to);
  }

  public int indexOf(int codePoint) {
    return indexOf(codePoint, 0);
  }

  public int indexOf(int codePoint, int from) {
    return TextSearch.first(value, codePoint, from, value.length);
  }

  public int indexOf(int codePoint, int from, int to) {
    Texts.outOfBoundsIf(from < 0 | from > to | to > value.length);
    return TextSearch.first(value, codePoint, from, to);
  }

  public int lastIndexOf(String part) {
    return lastIndexOf(part, Integer.MAX_VALUE);
  }

  public int lastIndexOf(String part, int from) {
    return TextSearch.last(value, part.value, from);
  }

  public int lastIndexOf(int codePoint) {
    return lastIndexOf(codePoint, Integer.MAX_VALUE);
  }

  public int lastIndexOf(int codePoint, int from) {
    return TextSearch.last(value, codePoint, from);
  }

  public String substring(int from) {
    Texts.outOfBoundsIf(from < 0 | from > value.length);
    int count = Texts.settled(value.length - from);
    return Ranges.isKnown(count) ? cut(from, count) : wrapping(Chars.tail(value, from, count));
  }

  public String substring(int from, int to) {
    Texts.outOfBoundsIf(from < 0 | from > to | to > value.length);
    return cut(from, Texts.settled(to - from));
  }

  private String cut(int from, int count) {
    if (Ranges.isKnown(count) && Ranges.isKnown(value.length)) {
      if (count == value.length) {
        return this;
      } else if (count == 0) {
        return "";
      }
    }
    return wrapping(Chars.slice(value, from, count));
  }

  public CharSequence subSequence(int from, int to) {
    return substring(from, to);
  }

  public String concat(String other) {
    char[] more = other.value;
    return Ranges.isKnown(more.length) && more.length == 0
        ? this
        : wrapping(Chars.concat(value, more));
  }

  public String repeat(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return wrapping(Chars.repeat(value, count, Texts.roomFor(count)));
  }

  public String replace(char old, char replacement) {
    return wrapping(TextEdits.replace(value, old, replacement));
  }

  public String replace(CharSequence target, CharSequence replacement) {
    String old = target.toString();
    String fresh = replacement.toString();
    return wrapping(TextEdits.replace(value, old.value, fresh.value));
  }

  public String trim() {
    return wrapping(TextEdits.trim(value, false, true, true));
  }

  public String strip() {
    return wrapping(TextEdits.trim(value, true, true, true));
  }

  public String stripLeading() {
    return wrapping(TextEdits.trim(value, true, true, false));
  }

  public String stripTrailing() {
    return wrapping(TextEdits.trim(value, true, false, true));
  }

  public String toLowerCase(Locale locale) {
    Objects.requireNonNull(locale);
    return wrapping(TextEdits.inCase(value, false));
  }

  public String toUpperCase(Locale locale) {
    Objects.requireNonNull(locale);
    return wrapping(TextEdits.inCase(value, true));
  }

  public boolean matches(String pattern) {
    return Pattern.matches(pattern, this);
  }

  public String[] split(String pattern) {
    return split(pattern, 0);
  }

  public String[] split(String pattern, int limit) {
    return Pattern.compile(pattern).split(this, limit);
  }

  public String replaceAll(String pattern, String replacement) {
    return Pattern.compile(pattern).replace(this, replacement, true);
  }

  public String replaceFirst(String pattern, String replacement) {
    return Pattern.compile(pattern).replace(this, replacement, false);
  }

  public static String join(CharSequence delimiter, CharSequence... items) {
    return Listings.join(delimiter, items);
  }

  public static String join(CharSequence delimiter, Iterable<? extends CharSequence> items) {
    return Listings.join(delimiter, items);
  }

  public Stream<String> lines() {
    String[] lines = split("\\r\\n?|\\n", -1);
    return Arrays.stream(lines, 0, lines.length - (isEmpty() | endsWith("\n") | endsWith("\r") ? 1 : 0));
  }
}
