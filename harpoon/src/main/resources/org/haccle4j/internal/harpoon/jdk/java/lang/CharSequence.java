package java.lang;

import haccle.Texts;
import java.util.stream.IntStream;

public interface CharSequence {
  int length();

  char charAt(int index);

  CharSequence subSequence(int from, int to);

  String toString();

  default boolean isEmpty() {
    return length() == 0;
  }

  // As in the JDK, these two read the text only when the stream runs.

  default IntStream chars() {
    return IntStream.of(0).flatMap(unused -> Texts.contentOf(this).chars());
  }

  default IntStream codePoints() {
    return IntStream.of(0).flatMap(unused -> Texts.contentOf(this).codePoints());
  }

  static int compare(CharSequence a, CharSequence b) {
    return Texts.contentOf(a).compareTo(Texts.contentOf(b));
  }
}
