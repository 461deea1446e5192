package haccle;

/** The text of values, and the checks that strings and builders share. */
public final class Texts {
  /** For an exception's message. The text is dropped, but a user's own method may throw. */
  public static void describe(Object object) {
    Intrinsics.pure("a toString or getMessage that an exception's constructor calls");
    if (object != null) {
      Intrinsics.ownText(object);
    }
  }

  /** For a message of the JDK's own. Unless it is caught, the run faults whatever the method does. */
  public static void describeIfCaught(Object object) {
    if (Intrinsics.isHandled()) {
      describe(object);
    }
  }

  public static String ofClass(String name) {
    return Intrinsics.unreadable(
        name, "Reading the name of a class", "Use a method that each class overrides.");
  }

  /** The front end has seen that nothing tests it, for it may be null on the JVM. */
  public static String getMessage(Throwable exception) {
    return ofMessage(Intrinsics.ownMessage(exception));
  }

  public static String getLocalizedMessage(Throwable exception) {
    return ofMessage(Intrinsics.ownLocalMessage(exception));
  }

  /** For an {@code initCause} that cannot throw. */
  public static Throwable withCause(Throwable exception, Throwable cause) {
    return exception;
  }

  private static String ofMessage(Object own) {
    return Intrinsics.unreadable(
        own == null ? "" : (String) own,
        "Reading an exception's message",
        "Keep what you need in a field of your own exception class.");
  }

  // The stager calls the next four for a + whose result is read.

  public static String join(String a, String b) {
    char[] head = (a == null ? "null" : a).cells();
    return String.wrapping(Chars.concat(head, (b == null ? "null" : b).cells()));
  }

  public static String of(boolean value) {
    return value ? "true" : "false";
  }

  public static String of(char value) {
    return String.wrapping(new char[] {value});
  }

  public static String of(long value) {
    return String.wrapping(Numerals.signedChars(value, 10, 0));
  }

  /** What {@code length} and {@code charAt} show, which need not be what {@code toString} gives. */
  public static String contentOf(CharSequence text) {
    if (text instanceof String) {
      return (String) text;
    }
    if (text instanceof TextBuilder) {
      return ((TextBuilder) text).text;
    }
    Intrinsics.pure("the length or charAt of a CharSequence that the JDK reads");
    if (Intrinsics.isHandled()) {
      Intrinsics.refuse(
          "Handing your own CharSequence to the JDK inside a try",
          "Java leaves open which chars are read, so pass its toString().");
    }
    char[] chars = new char[text.length()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = text.charAt(i);
    }
    return String.wrapping(chars);
  }

  /** A count that no secret decides is a constant of the circuit, which saves its gates. */
  public static int settled(int count) {
    return Intrinsics.isSecret(count) ? count : Intrinsics.publicSize(count);
  }

  /** A public bound on a count that is not negative, under the rules for an array's length. */
  public static int roomFor(int count) {
    Intrinsics.unchecked();
    return Intrinsics.capacity(new char[count]);
  }

  public static void outOfBoundsIf(boolean outside) {
    if (outside) {
      throw new StringIndexOutOfBoundsException();
    }
  }

  public static void checkRange(int from, int to, int length) {
    if (from < 0 | from > to | to > length) {
      throw new IndexOutOfBoundsException();
    }
  }
}
