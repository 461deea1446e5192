package java.lang;

import haccle.TextBuilder;
import haccle.Texts;
import java.util.Objects;

public final class StringBuffer extends TextBuilder implements Comparable<StringBuffer> {
  public StringBuffer() {}

  public StringBuffer(int capacity) {
    if (capacity < 0) {
      throw new NegativeArraySizeException();
    }
  }

  public StringBuffer(String text) {
    this.text = Objects.requireNonNull(text);
  }

  public StringBuffer(CharSequence text) {
    this.text = Texts.contentOf(text);
  }

  public int compareTo(StringBuffer other) {
    return text.compareTo(other.text);
  }
}
