package haccle;

/**
 * A {@code StringBuilder} or a {@code StringBuffer}. It is kept as a string, which each change
 * replaces. It appends with {@code +}, so a text that is only printed costs nothing.
 */
public abstract class TextBuilder implements CharSequence {
  protected String text = "";

  public int length() {
    return text.length();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public void ensureCapacity(int capacity) {}

  public void trimToSize() {}

  public char charAt(int index) {
    return text.charAt(index);
  }

  public int codePointAt(int index) {
    return text.codePointAt(index);
  }

  public int codePointBefore(int index) {
    return text.codePointBefore(index);
  }

  public int codePointCount(int from, int to) {
    return text.codePointCount(from, to);
  }

  public int offsetByCodePoints(int index, int steps) {
    return text.offsetByCodePoints(index, steps);
  }

  public void getChars(int from, int to, char[] target, int at) {
    Texts.outOfBoundsIf(from < 0 | from > to | to > text.length());
    Texts.checkRange(at, at + (to - from), target.length);
    text.getChars(from, to, target, at);
  }

  public int indexOf(String part) {
    return text.indexOf(part);
  }

  public int indexOf(String part, int from) {
    return text.indexOf(part, from);
  }

  public int lastIndexOf(String part) {
    return text.lastIndexOf(part);
  }

  public int lastIndexOf(String part, int from) {
    return text.lastIndexOf(part, from);
  }

  public String substring(int from) {
    return new String(text.substring(from));
  }

  public String substring(int from, int to) {
    return new String(text.substring(from, to));
  }

  public CharSequence subSequence(int from, int to) {
    return substring(from, to);
  }

  public String toString() {
    return "" + text;
  }

  public TextBuilder append(String more) {
    text += more;
    return this;
  }

  public TextBuilder append(boolean value) {
    text += value;
    return this;
  }

  public TextBuilder append(char letter) {
    text += letter;
    return this;
  }

  public TextBuilder append(int value) {
    text += value;
    return this;
  }

  public TextBuilder append(long value) {
    text += value;
    return this;
  }

  public TextBuilder append(float value) {
    text += value;
    return this;
  }

  public TextBuilder append(double value) {
    text += value;
    return this;
  }

  public TextBuilder append(Object value) {
    return append(String.valueOf(value));
  }

  public TextBuilder append(StringBuffer more) {
    return append((CharSequence) more);
  }

  public TextBuilder append(CharSequence more) {
    return append(contentOrNull(more));
  }

  public TextBuilder append(CharSequence more, int from, int to) {
    return append(range(more, from, to));
  }

  public TextBuilder append(char[] chars) {
    return append(new String(chars));
  }

  public TextBuilder append(char[] chars, int from, int count) {
    Texts.checkRange(from, from + count, chars.length);
    return append(new String(chars, from, count));
  }

  public TextBuilder appendCodePoint(int codePoint) {
    return append(String.wrapping(CodePoints.toChars(codePoint)));
  }

  public TextBuilder repeat(CharSequence more, int count) {
    return append(contentOrNull(more).repeat(count));
  }

  public TextBuilder repeat(int codePoint, int count) {
    return append(String.wrapping(CodePoints.toChars(codePoint)).repeat(count));
  }

  public TextBuilder insert(int at, String more) {
    checkPosition(at);
    text = String.wrapping(Chars.insert(text.cells(), at, (more == null ? "null" : more).cells()));
    return this;
  }

  public TextBuilder insert(int at, boolean value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, char letter) {
    return insert(at, String.valueOf(letter));
  }

  public TextBuilder insert(int at, int value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, long value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, float value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, double value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, Object value) {
    return insert(at, String.valueOf(value));
  }

  public TextBuilder insert(int at, CharSequence more) {
    checkSource(more);
    return insert(at, contentOrNull(more));
  }

  public TextBuilder insert(int at, CharSequence more, int from, int to) {
    checkSource(more);
    checkPosition(at);
    return insert(at, range(more, from, to));
  }

  public TextBuilder insert(int at, char[] chars) {
    checkPosition(at);
    return insert(at, new String(chars));
  }

  public TextBuilder insert(int at, char[] chars, int from, int count) {
    checkPosition(at);
    return insert(at, new String(chars, from, count));
  }

  public TextBuilder delete(int from, int to) {
    int end = Math.min(to, text.length());
    Texts.outOfBoundsIf(from < 0 | from > end);
    text = String.wrapping(Chars.delete(text.cells(), from, Texts.settled(end - from)));
    return this;
  }

  public TextBuilder deleteCharAt(int index) {
    Texts.outOfBoundsIf(Ranges.isOutside(index, text.length()));
    text = String.wrapping(Chars.delete(text.cells(), index, 1));
    return this;
  }

  public TextBuilder replace(int from, int to, String more) {
    Texts.outOfBoundsIf(from < 0 | from > Math.min(to, text.length()));
    char[] added = more.cells();
    delete(from, to);
    text = String.wrapping(Chars.insert(text.cells(), from, added));
    return this;
  }

  public void setCharAt(int index, char letter) {
    Texts.outOfBoundsIf(Ranges.isOutside(index, text.length()));
    char[] chars = text.toCharArray();
    Intrinsics.unchecked();
    chars[index] = letter;
    text = String.wrapping(chars);
  }

  public void setLength(int length) {
    Texts.outOfBoundsIf(length < 0);
    text =
        Ranges.isKnown(length) && length == 0
            ? ""
            : String.wrapping(Chars.first(text.cells(), length, Texts.roomFor(length)));
  }

  public TextBuilder reverse() {
    text = String.wrapping(Chars.reverse(text.cells()));
    return this;
  }

  private void checkPosition(int at) {
    Texts.outOfBoundsIf(at < 0 | at > text.length());
  }

  private void checkSource(CharSequence more) {
    if (more == this) {
      Intrinsics.refuse("Inserting a builder into itself", "Insert its toString().");
    }
  }

  private static String contentOrNull(CharSequence text) {
    return text == null ? "null" : Texts.contentOf(text);
  }

  private static String range(CharSequence text, int from, int to) {
    String all = contentOrNull(text);
    Texts.checkRange(from, to, all.length());
    return all.substring(from, to);
  }
}
