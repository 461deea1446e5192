package org.haccle4j.internal.cli.input;

/** What stands around a cell's value. Only of text may it be a part. */
public final class Blanks {
  private static final String INVISIBLE = "\u0085\u180E\u200B\uFEFF";

  private Blanks() {}

  public static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  static boolean isBlank(char character) {
    return character < 0x80
        ? Character.isWhitespace(character)
        : Character.isSpaceChar(character) || INVISIBLE.indexOf(character) >= 0;
  }
}
