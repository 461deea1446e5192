package org.haccle4j.internal.cli.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the numbers of one file are written. A number that could be read in two ways is refused. */
enum Notation {
  /** JSON and the command line: a decimal point, and no grouping. */
  PROGRAM,
  /** A table in which some number has a decimal point beyond doubt, or commas part the cells. */
  DECIMAL_POINT,
  /** A table in which some number has a decimal comma beyond doubt. */
  DECIMAL_COMMA,
  /** A table that shows both marks, or neither. */
  UNSETTLED,
  /** The user has said that the mark is a point, so a comma groups. */
  STATED_POINT,
  /** The user has said that the mark is a comma, so a point groups. */
  STATED_COMMA;

  static final String MAY_BE_ROUNDED =
      "it has an exponent, so a spreadsheet may have rounded it. Write all its digits.";

  private static final String EXPONENT = "(?:[eE][+-]?\\d{1,9})?";
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT);
  private static final Pattern COMMA = Pattern.compile("[+-]?\\d*+,\\d++" + EXPONENT);
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\2\\d{3}){0,100})(?:(?!\\2)[.,](\\d+))?");
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("[-+\u2212(\\p{Sc}\\h.,]*+\\d.*", Pattern.DOTALL);
  static final Pattern MISSING =
      Pattern.compile(
          "(?i)\\P{L}++|#.*[!?]|#?n[/.]?a\\.?|[+-]?(nan|inf|infinity)|null|nil|none|unknown|missing"
              + "|tb[acd]|confidential|withheld|redacted");

  /** {@code otherwise} is for cells of which none shows a mark. */
  static Notation of(Stream<String> cells, Notation otherwise) {
    Set<Notation> shown =
        cells
            .map(Notation::shownBy)
            .filter(Optional::isPresent)
            .map(Optional::orElseThrow)
            .collect(Collectors.toSet());
    return shown.size() > 1 ? UNSETTLED : shown.stream().findAny().orElse(otherwise);
  }

  /** The decimal mark that a cell shows beyond doubt, by using it or by grouping with the other. */
  static Optional<Notation> shownBy(String cell) {
    String text = cell.replace('\u2212', '-');
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last >= 0 && isSimple(text)) {
      return Optional.of(text.charAt(last) == '.' ? DECIMAL_POINT : DECIMAL_COMMA);
    }
    if (last < 0 || !isNumber(text) || TWO_WAYS.matcher(text).matches()) {
      return Optional.empty();
    }
    Matcher grouped = GROUPED.matcher(text);
    boolean groups = grouped.matches() && grouped.group(3) == null;
    return Optional.of((text.charAt(last) == ',') == groups ? DECIMAL_POINT : DECIMAL_COMMA);
  }

  /** Whether a cell is a number in some notation. */
  static boolean isNumber(String cell) {
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return false;
    }
    if (isSimple(cell)) {
      return true;
    }
    String text = cell.replace('\u2212', '-');
    return PLAIN.matcher(text).matches() || COMMA.matcher(text).matches() || isGrouped(text);
  }

  /** Digits after any minus sign, as most cells are. Every notation reads them alike. */
  private static boolean isBare(String cell) {
    int start = cell.startsWith("-") ? 1 : 0;
    for (int i = start; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return cell.length() > start;
  }

  /**
   * Bare, or with a mark and other than three decimals, as most amounts are. It needs no pattern.
   */
  static boolean isSimple(String cell) {
    int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
    return mark < 0
        ? isBare(cell)
        : cell.length() - mark - 1 != 3
            && !cell.startsWith("-", mark + 1)
            && isBare(cell.substring(0, mark))
            && isBare(cell.substring(mark + 1));
  }

  /** As {@code 1.234} and {@code 1,234} are. */
  static boolean isTwoWays(String number) {
    return !isSimple(number) && TWO_WAYS.matcher(number).matches();
  }

  /** Whether a cell can be read as a number with its thousands grouped, as {@code 1,200.5} can. */
  static boolean isGrouped(String cell) {
    return GROUPED.matcher(cell.replace('\u2212', '-')).matches();
  }

  /** Whether a cell is meant as a number, even a wrong or missing one, and so is no heading. */
  static boolean isMeantAsNumber(String cell) {
    return isBare(cell) || NUMBER_LIKE.matcher(cell).matches() || MISSING.matcher(cell).matches();
  }

  /** The same mark, beyond doubt. */
  Notation asStated() {
    return hasDecimalComma() ? STATED_COMMA : STATED_POINT;
  }

  boolean hasDecimalComma() {
    return this == DECIMAL_COMMA || this == STATED_COMMA;
  }

  /** Empty if the cell is no number, or could be two. */
  Optional<BigDecimal> value(String cell) {
    if (!isNumber(cell)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new BigDecimal(plain(new Datum.Text("", cell, this), false)));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  /** The number as Java writes it. */
  String plain(Datum.Text cell, boolean whole) {
    String text = cell.text().strip().replace('\u2212', '-');
    if (text.length() > Limits.NUMBER) {
      throw Limits.longNumber(cell.place(), Limits.NUMBER);
    }
    if (isBare(text)) {
      return text;
    }
    if (this != PROGRAM) {
      text = withoutLocalMarks(text, whole, cell);
    }
    if (!PLAIN.matcher(text).matches()) {
      throw new BadInput(
          cell.place(),
          text.isEmpty()
              ? "it is empty, and a number is needed."
              : "it is not a number. Write digits, with any minus sign first, and no unit or currency sign.");
    }
    if (whole && this != PROGRAM && text.toLowerCase(Locale.ROOT).contains("e")) {
      throw new BadInput(cell.place(), MAY_BE_ROUNDED);
    }
    return text;
  }

  /** Of a cell that {@link #isNumber}, what {@link #plain} gives. */
  String withoutLocalMarks(String text, boolean whole, Datum cell) {
    boolean isStated = this == STATED_POINT || this == STATED_COMMA;
    if (isTwoWays(text)) {
      boolean isDecimal = text.indexOf(hasDecimalComma() ? ',' : '.') >= 0;
      if (!isStated && (whole || this == UNSETTLED || !isDecimal)) {
        throw new BadInput(
            cell.place(),
            "its mark could be a decimal one or could group thousands. Give --decimal-mark point or --decimal-mark comma.");
      }
      return isDecimal ? text.replace(',', '.') : text.replaceAll("[.,]", "");
    }
    if (isStated
        && shownBy(text)
            .filter(shown -> shown.hasDecimalComma() != hasDecimalComma())
            .isPresent()) {
      throw new BadInput(cell.place(), "its marks do not agree with --decimal-mark.");
    }
    if (isSimple(text)) {
      return text.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return grouped.group(1).replace(grouped.group(2), "")
          + (grouped.group(3) == null ? "" : "." + grouped.group(3));
    }
    return COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
  }
}
