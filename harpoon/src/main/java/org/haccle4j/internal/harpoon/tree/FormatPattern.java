package org.haccle4j.internal.harpoon.tree;

import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pattern of {@code format} or {@code printf}. No circuit checks one, so it must not throw. */
public record FormatPattern(String text) {
  public static final String WHAT = "A format that is not constant, or may not fit its arguments,";
  public static final String ADVICE =
      "Use a constant pattern with %d for integers, %f for floats, %c for a char and %s for an"
          + " object, or join the parts with +.";

  /** Hash codes, dates and huge widths are left out. */
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "%(?:(\\d{1,3})\\$)?([-#+ 0,(<]*)(\\d{0,3})(?:\\.(\\d{1,3}))?([bBsScCdoxXeEfgG%n])");

  /**
   * One that starts with a percent sign.
   *
   * @param argument its position, or -1 for {@code %%} and {@code %n}
   * @param flags without {@code <}
   * @param precision the largest int if there is none
   */
  public record Specifier(
      int start, int end, int argument, String flags, int width, int precision, char conversion) {}

  /** Whether it takes null for each argument, and each of that argument's samples. */
  public boolean fits(List<List<Object>> samples) {
    if (SPECIFIER.matcher(text).replaceAll("").contains("%")
        || !takes(new Object[samples.size()])) {
      return false;
    }
    // A specifier reads one argument, so the samples need not be tried in every combination.
    return IntStream.range(0, samples.stream().mapToInt(List::size).max().orElse(0))
        .allMatch(
            i -> takes(samples.stream().map(own -> i < own.size() ? own.get(i) : null).toArray()));
  }

  private boolean takes(@Nullable Object[] arguments) {
    try {
      String unused = String.format(Locale.ROOT, text, arguments);
      return true;
    } catch (IllegalFormatException misfit) {
      return false;
    }
  }

  public List<Specifier> specifiers() {
    List<Specifier> found = new ArrayList<>();
    int next = 0;
    int latest = 0;
    for (MatchResult match : SPECIFIER.matcher(text).results().toList()) {
      char conversion = match.group(5).charAt(0);
      boolean takesOne = conversion != '%' && conversion != 'n';
      if (takesOne && !match.group(2).contains("<")) {
        latest = match.group(1) == null ? next++ : Integer.parseInt(match.group(1)) - 1;
      }
      found.add(
          new Specifier(
              match.start(),
              match.end(),
              takesOne ? latest : -1,
              match.group(2).replace("<", ""),
              match.group(3).isEmpty() ? 0 : Integer.parseInt(match.group(3)),
              match.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(match.group(4)),
              conversion));
    }
    return found;
  }
}
