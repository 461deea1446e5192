package org.haccle4j.internal.cli.input;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What stands around a cell's value. Only of text may it be a part. */
public final class Blanks {
  private static final Predicate<String> IS_BLANK =
      Pattern.compile("[\\h\\v\\u200B\\uFEFF]").asMatchPredicate();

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
        : !Character.isLetter(character) && IS_BLANK.test(String.valueOf(character));
  }
}
