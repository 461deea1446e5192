package org.haccle4j.internal.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it stands in a ledger: {@code (1.234,50 EUR)} is the number {@code -1.234,50} in the
 * currency {@code EUR}.
 *
 * @param number one in some {@link Notation}
 * @param currency empty if there is none
 */
record Amount(String number, String currency) {
  private static final String SIGNS = "([-+()]?)";
  private static final String CURRENCY = "([^-+()#]*+)";

  /** What stands around the number, which is the {@code #}. */
  private static final Pattern AROUND =
      Pattern.compile(SIGNS + CURRENCY + SIGNS + "#" + SIGNS + CURRENCY + SIGNS);

  /** As in {@code 5,-}, where the dash stands for no cents. */
  private static final Pattern NO_CENTS = Pattern.compile("[.,]--?");

  private static final Pattern IN_LAKHS =
      Pattern.compile("[1-9]\\d?(?:,\\d\\d){1,100},\\d{3}(\\.\\d+)?");
  private static final int LONGEST_AFFIX = 8;

  /** Null if the cell is none. */
  static @Nullable Amount of(String cell) {
    if (Notation.isSimple(cell)) {
      return new Amount(cell, "");
    }
    if (cell.indexOf('@') >= 0) {
      return null;
    }
    String text = cell.replace('\u2212', '-').replace('\u2013', '-').replace('\u2014', '-');
    int start = 0;
    int end = text.length();
    while (start < end && !isDigit(text.charAt(start))) {
      start++;
    }
    while (start < end && !isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return zero(unspaced(text));
    }
    // The point of $.5 is the number's, and that of Fr.5 the currency's.
    if (start > 0
        && ".,".indexOf(text.charAt(start - 1)) >= 0
        && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
      start--;
    }
    String number = text.substring(start, end);
    Matcher noCents = NO_CENTS.matcher(text).region(end, text.length());
    if (noCents.lookingAt()) {
      number += text.charAt(end) + "0";
      end = noCents.end();
    } else if (end == text.length() - 1 && text.endsWith(".")) {
      number += text.charAt(end++);
    }
    return of(unspaced(text.substring(0, start)), number, unspaced(text.substring(end)));
  }

  private static @Nullable Amount of(String before, String digits, String after) {
    if (before.length() > LONGEST_AFFIX || after.length() > LONGEST_AFFIX) {
      return null;
    }
    String number = digits;
    if (!Notation.isNumber(number)) {
      Matcher lakhs = IN_LAKHS.matcher(number);
      if (!lakhs.matches()) {
        return null;
      }
      number = number.replace(",", "") + (lakhs.group(1) == null ? ".0" : "");
    }
    Matcher around = AROUND.matcher(before + "#" + after);
    if (!around.matches()) {
      return null;
    }
    String currency = Currencies.named(around.group(2), around.group(5));
    if (currency == null) {
      return null;
    }
    return switch (around.group(1) + around.group(3) + "#" + around.group(4) + around.group(6)) {
      case "#", "+#" -> new Amount(number, currency);
      case "-#", "#-", "(#)" -> new Amount("-" + number, currency);
      default -> null;
    };
  }

  /** The accounting format writes zero as {@code $ -}. A dash alone may be a missing value. */
  private static @Nullable Amount zero(String text) {
    int dash = text.indexOf('-');
    String currency =
        dash < 0 ? null : Currencies.named(text.substring(0, dash), text.substring(dash + 1));
    return currency == null || currency.isEmpty() ? null : new Amount("0", currency);
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  /** Without the marks of direction too, which formats for Arabic and Hebrew add. */
  private static String unspaced(String text) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (!Blanks.isBlank(character) && Character.getType(character) != Character.FORMAT) {
        kept.append(character);
      }
    }
    return kept.toString();
  }
}
