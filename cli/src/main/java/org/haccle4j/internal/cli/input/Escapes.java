package org.haccle4j.internal.cli.input;

import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one sign that has a meaning within a CSV cell's text: the zero-width space, here {@code ~}.
 *
 * <p>{@code ~=1+1} is the text {@code =1+1}, which no spreadsheet now takes for a formula. A {@code
 * ~} before a Java escape of four hexadecimal digits stands for that char.
 */
public final class Escapes {
  /** Unlike the usual apostrophe, it does not show, and text seldom starts with it. */
  public static final char MARK = '\u200B';

  private static final String START = MARK + "\\" + "u";
  private static final Pattern MARKED =
      Pattern.compile(Pattern.quote(START) + "(\\p{XDigit}{4})|\\A" + MARK);

  private Escapes() {}

  /** With no char that could drive a terminal, or that UTF-8 lacks. Tabs and line ends stay. */
  public static String escape(String text) {
    if (Names.isAscii(text) && text.chars().allMatch(character -> character >= ' ')) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      if ((Character.isISOControl(point) && "\t\n\r".indexOf(point) < 0)
          || Character.getType(point) == Character.SURROGATE
          || (point == MARK && (at == 0 || text.startsWith(START, at)))) {
        escaped.append(START).append(HexFormat.of().toHexDigits((char) point));
      } else {
        escaped.appendCodePoint(point);
      }
    }
    return escaped.toString();
  }

  static String unescape(String cell) {
    return cell.indexOf(MARK) < 0 ? cell : MARKED.matcher(cell).replaceAll(Escapes::meaning);
  }

  private static String meaning(MatchResult marked) {
    return marked.group(1) == null
        ? ""
        : Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(marked.group(1))));
  }
}
