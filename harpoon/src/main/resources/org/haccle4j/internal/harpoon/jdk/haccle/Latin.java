package haccle;

/**
 * The letters and cases of Latin-1. Past it, answers change with the JDK's Unicode version. Each
 * test has an arm for ASCII, which is all that is built if the range allows.
 */
public final class Latin {
  public static boolean isUpperCase(int c) {
    return checked(c) < 128 ? isBetween(c, 'A', 'Z') : isBetween(c, 0xc0, 0xde) & c != 0xd7;
  }

  public static boolean isLowerCase(int c) {
    return checked(c) < 128
        ? isBetween(c, 'a', 'z')
        : (c >= 0xdf & c != 0xf7) | c == 0xaa | c == 0xb5 | c == 0xba;
  }

  public static boolean isLetter(int c) {
    return checked(c) < 128 ? isBetween(c | 32, 'a', 'z') : isUpperCase(c) | isLowerCase(c);
  }

  public static char toLowerCase(int c) {
    return (char) (c ^ (isUpperCase(c) ? 32 : 0));
  }

  public static char toUpperCase(int c) {
    if (checked(c) < 128) {
      return (char) (c ^ (isBetween(c, 'a', 'z') ? 32 : 0));
    }
    return (char) (c == 0xb5 ? 0x39c : c == 0xff ? 0x178 : c >= 0xe0 & c != 0xf7 ? c ^ 32 : c);
  }

  public static int numericValue(int c) {
    if (checked(c) < 128) {
      return Digits.valueOf((char) c, Character.MAX_RADIX);
    }
    // Three superscripts, and three fractions.
    return c == 0xb9 ? 1 : c == 0xb2 ? 2 : c == 0xb3 ? 3 : isBetween(c, 0xbc, 0xbe) ? -2 : -1;
  }

  public static int category(int c) {
    // A is category 0, and a is 26.
    String categories =
        "PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPMYYYaYYYVWYZYUYYJJJJJJJJJJYYZZZY"
            + "YBBBBBBBBBBBBBBBBBBBBBBBBBBVYWbXbCCCCCCCCCCCCCCCCCCCCCCCCCCVZWZP"
            + "PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPMYaaaacYbcFdZQcbcZLLbCYYbLFeLLLY"
            + "BBBBBBBBBBBBBBBBBBBBBBBZBBBBBBBCCCCCCCCCCCCCCCCCCCCCCCCZCCCCCCCC";
    char code = categories.charAt(checked(c) & 255);
    return code < 'a' ? code - 'A' : code - 'a' + 26;
  }

  public static boolean startsIdentifier(int c) {
    return isLetter(c) | c == '$' | c == '_' | isBetween(c, 0xa2, 0xa5);
  }

  public static boolean isIgnorable(int c) {
    return checked(c) <= 8 | isBetween(c, 0xe, 0x1b) | isBetween(c, 0x7f, 0x9f) | c == 0xad;
  }

  private static boolean isBetween(int value, int first, int last) {
    return value >= first & value <= last;
  }

  private static int checked(int c) {
    if (c < 0 || c > 255) {
      Intrinsics.refuse(
          "A letter or case test of a char that may lie beyond ASCII and Latin-1",
          "Its answer changes with the JDK's Unicode version. Mark the input @Ascii, compare with 'a' and 'z', or pass (char) (c & 127).");
    }
    return c;
  }
}
