package org.haccle4j.internal.cli.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --date-format} gives: a pattern as Java or a spreadsheet writes it, read strictly.
 */
final class DatePattern {
  static final String OPTION = "--date-format";

  private static final Pattern YEAR = Pattern.compile("(?:yyyy|uuuu|([0-9]{2})yy)(?![yu])");
  private static final Pattern UNPARTED =
      Pattern.compile("[yudM](?<!M(?=M)|d(?=d)|y(?=y)|u(?=u))[yudM0-9]");

  private final DateTimeFormatter formatter;

  private DatePattern(DateTimeFormatter formatter) {
    this.formatter = formatter;
  }

  @SuppressWarnings("UnusedException") // What was typed may be a secret gone astray.
  static DatePattern of(String typed) {
    // Java's Y, D and m are the week's year, the year's day and the minute, which nobody means
    // here.
    String pattern = typed.replace('Y', 'y').replace('D', 'd');
    pattern = pattern.contains("M") ? pattern : pattern.replace('m', 'M');
    if (!UNPARTED.matcher(pattern).find()) {
      pattern = pattern.replaceAll("(?<!d)dd(?!d)", "d").replaceAll("(?<!M)MM(?!M)", "M");
    }
    Matcher year = YEAR.matcher(pattern);
    if (!year.find()) {
      throw new BadInput(
          OPTION,
          "write the year as yyyy, as in dd.MM.yyyy. For two digits, state the century, as in dd.MM.20yy.");
    }
    try {
      DateTimeFormatterBuilder builder =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(pattern.substring(0, year.start()));
      if (year.group(1) == null) {
        builder.appendValue(ChronoField.YEAR, 4);
      } else {
        builder.appendValueReduced(ChronoField.YEAR, 2, 2, 100 * Integer.parseInt(year.group(1)));
      }
      DateTimeFormatter formatter =
          builder
              .appendPattern(pattern.substring(year.end()))
              .toFormatter(Locale.US)
              .withResolverStyle(ResolverStyle.STRICT);
      var unused =
          LocalDate.parse(formatter.format(LocalDate.of(2001, 11, 23).atStartOfDay()), formatter);
      return new DatePattern(formatter);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new BadInput(
          OPTION, "write a day, a month and a year, as in dd.MM.yyyy, MM/dd/yyyy or yyyyMMdd.");
    }
  }

  /** Null if the text has another form, is no day of the calendar, or has a time but midnight. */
  @Nullable LocalDate parse(String text) {
    try {
      TemporalAccessor parsed = formatter.parse(text);
      LocalTime time = parsed.query(TemporalQueries.localTime());
      return time == null || time.equals(LocalTime.MIDNIGHT) ? LocalDate.from(parsed) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }
}
