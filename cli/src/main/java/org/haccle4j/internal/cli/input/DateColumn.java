package org.haccle4j.internal.cli.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of one {@code LocalDate} or {@code Instant} in all the rows. */
@SuppressWarnings("UnusedException") // The JDK's messages quote the text.
final class DateColumn {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4}|[-+]\\d{4,9})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("\\d\\d?([-/.] ?| )\\d\\d?\\1(\\d\\d|\\d{4})");
  private static final Pattern SHORT_YEAR =
      Pattern.compile("(?:\\d\\d?[- ]\\p{L}+|\\p{L}+ \\d\\d?,?)[- ]\\d\\d");
  private static final String TIME = "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d++))?)?";
  private static final Pattern TIMED =
      Pattern.compile(
          "(?i)(.{6,40}?)(?:T|,? )"
              + TIME
              + "(?:\\h?([AP])M)?"
              + " ?(?:(?:UTC|GMT)?([-+]\\d\\d(?::?\\d\\d){0,2})|(Z|UTC|GMT))?(?:\\[[-+\\w/]+])?");
  private static final int NANO_DIGITS = 9;

  /** A month's name leaves no doubt. */
  private static final List<DatePattern> WITH_MONTH_NAMES =
      Stream.of("d M yyyy", "d-M-yyyy", "M d, yyyy", "M d yyyy")
          .flatMap(order -> Stream.of(order.replace("M", "MMM"), order.replace("M", "MMMM")))
          .map(DatePattern::of)
          .toList();

  private final @Nullable DatePattern stated;

  /** A column that the pattern is not for needs none, but no column has dates of both sorts. */
  private @Nullable Datum first;

  private boolean followsPattern;

  /** The pattern with a month's name that fitted last. One that fails costs an exception. */
  private int lastNamed;

  DateColumn(@Nullable DatePattern stated) {
    this.stated = stated;
  }

  LocalDate date(Datum.Text cell) {
    String text = Blanks.strip(cell.text());
    Matcher timed = text.indexOf(':') < 0 ? null : TIMED.matcher(text);
    if (timed == null || !timed.matches() || (stated != null && stated.parse(text) != null)) {
      return day(text, cell);
    }
    LocalDate day = day(timed.group(1), cell);
    if (!time(timed, cell).equals(LocalTime.MIDNIGHT) || offset(timed, cell) != null) {
      throw new BadInput(
          cell.place(), "it has a time of day or an offset, which a LocalDate would lose.");
    }
    return day;
  }

  Instant instant(Datum.Text cell) {
    Matcher timed = TIMED.matcher(Blanks.strip(cell.text()));
    if (!timed.matches()) {
      throw new BadInput(
          cell.place(),
          "it is not a date and a time with an offset. Write it as yyyy-MM-ddTHH:mm:ss, and then Z or an offset as +HH:mm.");
    }
    ZoneOffset offset = offset(timed, cell);
    if (offset == null) {
      throw new BadInput(
          cell.place(),
          "it has no offset, and so could be in any time zone. Add Z for UTC, or an offset as +HH:mm.");
    }
    return day(timed.group(1), cell).atTime(time(timed, cell)).toInstant(offset);
  }

  private LocalDate day(String text, Datum cell) {
    LocalDate day = stated == null ? null : stated.parse(text);
    boolean follows = day != null;
    day = day == null ? beyondDoubt(text, cell) : day;
    if (first == null) {
      first = cell;
      followsPattern = follows;
    } else if (follows != followsPattern) {
      throw new BadInput(
          cell.place(),
          "of it and "
              + first.place()
              + ", only one follows "
              + DatePattern.OPTION
              + ". A column takes one form.");
    }
    return day;
  }

  private LocalDate beyondDoubt(String text, Datum cell) {
    Matcher numbers = YEAR_FIRST.matcher(text);
    if (numbers.matches()) {
      try {
        return LocalDate.of(
            Integer.parseInt(numbers.group(1)),
            Integer.parseInt(numbers.group(3)),
            Integer.parseInt(numbers.group(4)));
      } catch (DateTimeException e) {
        throw new BadInput(cell.place(), "it is no day of the calendar.");
      }
    }
    for (int tried = 0; tried < WITH_MONTH_NAMES.size(); tried++) {
      LocalDate day = WITH_MONTH_NAMES.get(lastNamed).parse(text);
      if (day != null) {
        return day;
      }
      lastNamed = (lastNamed + 1) % WITH_MONTH_NAMES.size();
    }
    throw new BadInput(cell.place(), complaint(text));
  }

  private String complaint(String text) {
    if (text.isEmpty()) {
      return "it is empty, and a date is needed. Declare it as an Optional if it may be missing.";
    }
    if (stated != null) {
      return "it does not follow " + DatePattern.OPTION + ", or is no day of the calendar.";
    }
    Matcher yearLast = YEAR_LAST.matcher(text);
    if (yearLast.matches()) {
      boolean isShort = yearLast.group(2).length() == 2;
      String quote = text.contains(" ") ? "'" : "";
      String option = DatePattern.OPTION + " " + quote;
      String year = yearLast.group(1) + (isShort ? "20yy" : "yyyy") + quote;
      return "a date of this form could be day-first or month-first%s. Give %sdd%sMM%s or %sMM%sdd%s."
          .formatted(
              isShort ? ", and of any century" : "",
              option,
              yearLast.group(1),
              year,
              option,
              yearLast.group(1),
              year);
    }
    if (text.matches("\\d{5}")) {
      return "it is not a date. If it is a spreadsheet's count of days, format the column as dates and save again.";
    }
    return SHORT_YEAR.matcher(text).matches()
        ? "its year could be of any century. State that, as in "
            + DatePattern.OPTION
            + " dd-MMM-20yy."
        : "it is not a date. Write it as yyyy-MM-dd, or give its pattern with "
            + DatePattern.OPTION
            + ".";
  }

  private static LocalTime time(Matcher timed, Datum cell) {
    String fraction = Objects.requireNonNullElse(timed.group(5), "") + "0".repeat(NANO_DIGITS);
    if (fraction.chars().skip(NANO_DIGITS).anyMatch(digit -> digit != '0')) {
      throw new BadInput(
          cell.place(), "it is more precise than a nanosecond, and is never rounded.");
    }
    try {
      int hour = Integer.parseInt(timed.group(2));
      if (timed.group(6) != null) {
        hour =
            ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                + (timed.group(6).equalsIgnoreCase("P") ? 12 : 0);
      }
      return LocalTime.of(
          hour,
          Integer.parseInt(timed.group(3)),
          Integer.parseInt(Objects.requireNonNullElse(timed.group(4), "0")),
          Integer.parseInt(fraction.substring(0, NANO_DIGITS)));
    } catch (DateTimeException e) {
      throw new BadInput(cell.place(), "it has no time of the day.");
    }
  }

  private static @Nullable ZoneOffset offset(Matcher timed, Datum cell) {
    try {
      return timed.group(7) != null
          ? ZoneOffset.of(timed.group(7))
          : timed.group(8) == null ? null : ZoneOffset.UTC;
    } catch (DateTimeException e) {
      throw new BadInput(cell.place(), "its offset is outside -18:00 to +18:00.");
    }
  }
}
