package org.haccle4j.internal.cli.output;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.haccle4j.internal.cli.input.Blanks;
import org.haccle4j.internal.cli.input.Currencies;

/** Knows the text that a spreadsheet would take for something else. In doubt, it would. */
final class Lookalikes {
  /**
   * With their full-width forms, which some spreadsheets take too. An apostrophe would be dropped.
   */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20'";

  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?iu)true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|waar|onwaar|#.*[!?]|#N/A");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}]+");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

  /** An exponent, the parts of a time, and those of a date in Chinese, Japanese and Korean. */
  private static final Pattern WITHIN_NUMBERS =
      Pattern.compile("(?i)[etzap]|[ap]m|de|[年月日時时分秒년월일]");

  private Lookalikes() {}

  /** Loaded only if some text has both digits and words. */
  private static final class Months {
    private static final int SHORTEST = 3;
    static final Set<String> STARTS = starts();

    private static Set<String> starts() {
      Set<String> starts = new HashSet<>(Set.of("mrz", "mrt"));
      for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "pl", "ru")) {
        for (Month month : Month.values()) {
          String name =
              month
                  .getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                  .toLowerCase(Locale.ROOT);
          IntStream.rangeClosed(SHORTEST, name.length())
              .forEach(end -> starts.add(name.substring(0, end)));
        }
      }
      return starts;
    }
  }

  static boolean isFormula(String text) {
    String bare = Blanks.strip(text);
    return text.startsWith("\t")
        || text.startsWith("\r")
        || (!bare.isEmpty() && FORMULA_SIGNS.indexOf(bare.charAt(0)) >= 0);
  }

  /** As {@code 007}, {@code 1e5}, {@code 3/4}, {@code SEPT2} and {@code TRUE} would be. */
  static boolean isValue(String text) {
    if (text.indexOf('@') >= 0) {
      return false;
    }
    Matcher digit = DIGIT.matcher(text);
    if (!digit.find()) {
      return CONSTANT.matcher(Blanks.strip(text)).matches();
    }
    return WORD.matcher(text)
        .results()
        .allMatch(word -> mayBeInValue(word.group(), word.start() > digit.start()));
  }

  private static boolean mayBeInValue(String word, boolean followsDigits) {
    return (followsDigits && WITHIN_NUMBERS.matcher(word).matches())
        || Currencies.isOne(word)
        || Months.STARTS.contains(word.toLowerCase(Locale.ROOT));
  }
}
