package java.io;

import haccle.Chars;
import haccle.Encodings;
import haccle.Texts;
import java.nio.charset.Charset;
import java.util.Objects;

/** It keeps a char for each byte, so that it grows as a string does. */
public class ByteArrayOutputStream extends OutputStream {
  private String units = "";

  public ByteArrayOutputStream() {}

  public ByteArrayOutputStream(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
  }

  public void write(int value) {
    add(new char[] {(char) (value & 255)});
  }

  public void write(byte[] bytes) {
    writeBytes(bytes);
  }

  public void writeBytes(byte[] bytes) {
    add(Encodings.toUnits(bytes));
  }

  public void write(byte[] bytes, int from, int count) {
    Objects.checkFromIndexSize(from, count, bytes.length);
    add(Chars.slice(Encodings.toUnits(bytes), from, Texts.settled(count)));
  }

  private void add(char[] more) {
    units = units.concat(String.wrapping(more));
  }

  public int size() {
    return units.length();
  }

  public void reset() {
    units = "";
  }

  public byte[] toByteArray() {
    return Encodings.toBytes(units.cells());
  }

  public String toString(Charset charset) {
    return new String(toByteArray(), charset);
  }
}
