package java.io;

public class StringWriter extends Writer {
  /** Not final, which tells the stager that a writer in a static field can change. */
  private StringBuffer buffer;

  public StringWriter() {
    this(0);
  }

  public StringWriter(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    buffer = new StringBuffer();
  }

  public void write(int letter) {
    buffer.append((char) letter);
  }

  public void write(char[] chars) {
    buffer.append(chars);
  }

  public void write(char[] chars, int from, int count) {
    buffer.append(chars, from, count);
  }

  public void write(String text) {
    buffer.append(text);
  }

  public void write(String text, int from, int count) {
    buffer.append(text, from, from + count);
  }

  public StringWriter append(char letter) {
    write(letter);
    return this;
  }

  public StringWriter append(CharSequence text) {
    write(String.valueOf(text));
    return this;
  }

  public StringWriter append(CharSequence text, int from, int to) {
    return append((text == null ? "null" : text).subSequence(from, to));
  }

  public StringBuffer getBuffer() {
    return buffer;
  }

  public String toString() {
    return buffer.toString();
  }

  public void flush() {}

  public void close() {}
}
