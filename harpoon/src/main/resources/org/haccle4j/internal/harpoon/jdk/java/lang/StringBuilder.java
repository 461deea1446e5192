package java.lang;

import haccle.TextBuilder;
import haccle.Texts;
import java.util.Objects;

public final class StringBuilder extends TextBuilder implements Comparable<StringBuilder> {
  public StringBuilder() {}

  public StringBuilder(int capacity) {
    if (capacity < 0) {
      throw new NegativeArraySizeException();
    }
  }

  public StringBuilder(String text) {
    this.text = Objects.requireNonNull(text);
  }

  public StringBuilder(CharSequence text) {
    this.text = Texts.contentOf(text);
  }

  public int compareTo(StringBuilder other) {
    return text.compareTo(other.text);
  }
}
