package java.lang;

import haccle.Intrinsics;
import haccle.Texts;

/** An exception holds nothing but its class: its message is checked for secrets and dropped. */
public class Throwable {
  public Throwable() {
    Intrinsics.ownTrace(this);
  }

  public Throwable(String message) {
    this();
    Intrinsics.exceptionMessage(message);
  }

  public Throwable(String message, Throwable cause) {
    this(message);
  }

  public Throwable(Throwable cause) {
    this();
    Texts.describe(cause);
  }

  protected Throwable(String message, Throwable cause, boolean suppresses, boolean hasTrace) {
    if (hasTrace) {
      Intrinsics.ownTrace(this);
    }
    Intrinsics.exceptionMessage(message);
  }

  public Throwable fillInStackTrace() {
    return this;
  }
}
