package java.util;

import haccle.Chars;
import haccle.Intrinsics;

/** It finds where all tokens start and end at once, so that a call is one scan and one shift. */
public class StringTokenizer implements Enumeration<Object> {
  private final char[] chars;
  private final boolean[] starts;
  private final boolean[] ends;
  private final int count;

  /** It stays public in a loop over the tokens, and so ends that loop. */
  private int taken;

  public StringTokenizer(String text) {
    this(text, " \t\n\r\f");
  }

  public StringTokenizer(String text, String delimiters) {
    this(text, delimiters, false);
  }

  public StringTokenizer(String text, String delimiters, boolean returnsDelimiters) {
    chars = text.cells();
    checkPlain(delimiters);
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(Intrinsics.capacity(chars));
    boolean[] isInWord = new boolean[size + 2];
    for (int i = 0; i < size; i++) {
      isInWord[i + 1] = i < chars.length & delimiters.indexOf(Intrinsics.charOrZero(chars, i)) < 0;
    }
    starts = new boolean[size];
    ends = new boolean[size];
    int found = 0;
    for (int i = 0; i < size; i++) {
      boolean isAlone = returnsDelimiters & i < chars.length & !isInWord[i + 1];
      starts[i] = isAlone | (isInWord[i + 1] & !isInWord[i]);
      ends[i] = isAlone | (isInWord[i + 1] & !isInWord[i + 2]);
      found += starts[i] ? 1 : 0;
    }
    count = returnsDelimiters ? found : Math.min(found, (size + 1) / 2);
  }

  private static void checkPlain(String delimiters) {
    boolean isPlain = delimiters != null;
    for (int i = 0, size = isPlain ? Intrinsics.capacity(delimiters.cells()) : 0; i < size; i++) {
      isPlain &= Intrinsics.charOrZero(delimiters.cells(), i) < Character.MIN_SURROGATE;
    }
    if (!isPlain) {
      Intrinsics.refuse("Delimiters that may be null or surrogates", "Pass a constant.");
    }
  }

  public int countTokens() {
    return count - taken;
  }

  public boolean hasMoreTokens() {
    return taken < count;
  }

  public boolean hasMoreElements() {
    return hasMoreTokens();
  }

  public Object nextElement() {
    return nextToken();
  }

  public String nextToken() {
    if (!hasMoreTokens()) {
      throw new NoSuchElementException();
    }
    taken++;
    Intrinsics.unchecked();
    int size = Intrinsics.unrolled(starts.length);
    int from = 0;
    int to = 0;
    int begun = 0;
    for (int i = 0; i < size; i++) {
      begun += starts[i] ? 1 : 0;
      from = begun == taken & starts[i] ? i : from;
      to = begun == taken & ends[i] ? i + 1 : to;
    }
    int length = (int) Intrinsics.within(to - from, 0, size);
    return String.wrapping(Chars.first(Chars.shiftedDown(chars, from, size), length, size));
  }
}
