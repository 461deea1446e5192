package haccle;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;

/** Writes and reads the ISO forms of dates and times. An object is one text that is being read. */
public final class IsoText {
  private static final int MOST_YEAR_DIGITS = 10;
  private static final int NANO_DIGITS = 9;

  private final String text;
  private final int length;
  private boolean isValid = true;

  private IsoText(CharSequence chars) {
    text = Texts.contentOf(chars);
    length = text.length();
  }

  /** The last digits of a number that is not negative. */
  public static String padded(int number, int count) {
    char[] digits = new char[count];
    int rest = number & Integer.MAX_VALUE;
    for (int i = count - 1; i >= 0; i--) {
      digits[i] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    return new String(digits);
  }

  public static String year(int year, boolean marksLongOnes) {
    int size = Math.abs(year);
    return (year < 0 ? "-" : marksLongOnes & year > 9999 ? "+" : "")
        + (size > 9999 ? "" + size / 10_000 : "")
        + padded(size % 10_000, 4);
  }

  public static String time(int seconds, int nanos, boolean showsZeroSeconds) {
    String start = padded(seconds / 3600, 2) + ":" + padded(seconds / 60 % 60, 2);
    return showsZeroSeconds | seconds % 60 != 0 | nanos != 0
        ? start + ":" + padded(seconds % 60, 2) + fraction(nanos, 3)
        : start;
  }

  /** A point and the digits, without the groups of zeros at the end; nothing for zero. */
  public static String fraction(int nanos, int group) {
    String digits = "." + padded(nanos, NANO_DIGITS);
    int end = 0;
    for (int i = 1; i <= NANO_DIGITS; i++) {
      end = digits.charAt(i) != '0' ? (i + group - 1) / group * group + 1 : end;
    }
    return digits.substring(0, end);
  }

  public static YearMonth parseMonth(CharSequence chars) {
    IsoText text = new IsoText(chars);
    return text.checked(text.month(text.length));
  }

  public static LocalDate parseDate(CharSequence chars) {
    IsoText text = new IsoText(chars);
    return text.checked(text.date(text.length));
  }

  public static LocalTime parseTime(CharSequence chars) {
    IsoText text = new IsoText(chars);
    return text.checked(text.time(0, text.length));
  }

  public static LocalDateTime parseDateTime(CharSequence chars) {
    IsoText text = new IsoText(chars);
    return text.checked(text.dateTime(text.length, 0));
  }

  /** The JDK also reads offsets, leap seconds and the hour 24, and not alike in all versions. */
  public static Instant parseInstant(CharSequence chars) {
    IsoText text = new IsoText(chars);
    LocalDateTime local = text.dateTime(text.length - 1, 8);
    if (!text.isValid | text.at(text.length - 1) != 'Z') {
      Intrinsics.refuse(
          "Instant.parse of anything but a constant like 2026-01-31T12:00:00Z",
          "Take an Instant as a parameter, or use LocalDateTime.parse and toInstant.");
    }
    return local.toInstant(ZoneOffset.UTC);
  }

  private <T> T checked(T value) {
    if (!isValid) {
      throw new DateTimeParseException(null, "", 0);
    }
    return value;
  }

  private char at(int index) {
    return index >= 0 && index < length ? text.charAt(index) : 0;
  }

  /** The value; or, for a text that is then not valid, one that lets the reading go on. */
  private int within(long value, int least, int most) {
    boolean fits = value >= least & value <= most;
    isValid &= fits;
    return (int) Intrinsics.within(fits ? value : least, least, most);
  }

  private int digit(int index) {
    return within(at(index) - '0', 0, 9);
  }

  /** Two digits after a separator. */
  private int pair(int start, char separator, int least, int most) {
    isValid &= at(start) == separator;
    return within(10 * digit(start + 1) + digit(start + 2), least, most);
  }

  /** Four digits; after a plus, more; after a minus, four or more that are not all zero. */
  private int year(int end) {
    char sign = at(0);
    boolean hasSign = sign == '+' | sign == '-';
    long size = 0;
    for (int i = 0, most = Ranges.limit(end, MOST_YEAR_DIGITS + 1); i < most; i++) {
      if (i < end & (i > 0 | !hasSign)) {
        size = 10 * size + digit(i);
      }
    }
    isValid &= hasSign ? end > (sign == '+' ? 5 : 4) & end <= MOST_YEAR_DIGITS + 1 : end == 4;
    isValid &= sign != '-' | size != 0;
    return within(sign == '-' ? -size : size, -Civil.LAST_YEAR, Civil.LAST_YEAR);
  }

  private YearMonth month(int end) {
    return YearMonth.of(year(end - 3), pair(end - 3, '-', 1, 12));
  }

  private LocalDate date(int end) {
    YearMonth month = month(end - 3);
    return month.atDay(pair(end - 3, '-', 1, month.lengthOfMonth()));
  }

  private LocalTime time(int start, int end) {
    int count = end - start;
    int hour = within(10 * digit(start) + digit(start + 1), 0, 23);
    int minute = pair(start + 2, ':', 0, 59);
    int second = count > 5 ? pair(start + 5, ':', 0, 59) : 0;
    isValid &=
        count == 5 | count == 8 | count > 8 & count <= 9 + NANO_DIGITS & at(start + 8) == '.';
    int nano = 0;
    for (int i = 9; i < 9 + NANO_DIGITS; i++) {
      nano = 10 * nano + (i < count ? digit(start + i) : 0);
    }
    return LocalTime.of(hour, minute, second, nano);
  }

  private LocalDateTime dateTime(int end, int leastTimeLength) {
    int mark = 0;
    for (int i = 10, most = Ranges.limit(end, MOST_YEAR_DIGITS + 8); i < most; i++) {
      mark = at(i) == 'T' | at(i) == 't' ? i : mark;
    }
    isValid &= end - mark > leastTimeLength;
    return LocalDateTime.of(date(mark), time(mark + 1, end));
  }
}
