package org.haccle4j.internal.cli.input;

import java.util.regex.Pattern;

/** What stands around a cell's value and is no part of it, even within quotes. */
public final class Blanks {
  private static final String BLANK = "[\\h\\v\\u200B\\uFEFF]";
  private static final Pattern PADDING =
      Pattern.compile("\\A" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++\\z");

  private Blanks() {}

  public static String strip(String cell) {
    return cell.isEmpty()
            || (isVisible(cell.charAt(0)) && isVisible(cell.charAt(cell.length() - 1)))
        ? cell
        : PADDING.matcher(cell).replaceAll("");
  }

  private static boolean isVisible(char character) {
    return (character > ' ' && character <= '~') || Character.isLetter(character);
  }
}
