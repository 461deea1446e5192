package org.haccle4j.internal.harpoon.regex;

/** A pattern or a replacement that is not compiled. The message is the subject of a sentence. */
public final class RegexRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String what;
  private final String advice;

  RegexRefusal(String what, String advice) {
    super(what);
    this.what = what;
    this.advice = advice;
  }

  public String what() {
    return what;
  }

  public String advice() {
    return advice;
  }
}
