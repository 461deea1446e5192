package haccle;

/** The text that the JDK makes of an object for an exception's message. */
public final class Texts {
  /** The text is dropped, but a user's own method may throw. */
  public static void describe(Object object) {
    Intrinsics.pure("a toString or getMessage that an exception's constructor calls");
    if (object != null) {
      Intrinsics.ownText(object);
    }
  }
}
