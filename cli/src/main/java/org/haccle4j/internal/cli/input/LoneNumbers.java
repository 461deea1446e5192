package org.haccle4j.internal.cli.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rows that could each be one number or several, as {@code 52,000} and {@code 100 200} could. */
final class LoneNumbers {
  private static final Pattern SPACED = Pattern.compile("[-+0-9. ]++");

  private LoneNumbers() {}

  /** The sheet as it is, or as a single column if its commas can only be part of its numbers. */
  static Sheet settle(Sheet sheet, Wanted wanted) {
    if (!wanted.isNumber() || sheet.layout().delimiter() != null) {
      return sheet;
    }
    if (wanted.extent() != Wanted.Extent.ONE) {
      refuseSpaces(sheet);
    }
    if (sheet.delimiter() != ',') {
      return sheet;
    }
    Sheet lines;
    try {
      lines = Sheet.split(sheet.text(), sheet.file(), Sheet.NO_DELIMITER, sheet.layout());
    } catch (BadInput quotesPartTheCells) {
      return sheet;
    }
    return areCommasInNumbers(lines, wanted) ? lines : sheet;
  }

  private static boolean areCommasInNumbers(Sheet lines, Wanted wanted) {
    long words = lines.rows().stream().takeWhile(row -> !lines.isNumber(text(row))).count();
    List<Sheet.Row> numbers = lines.rows().subList((int) words, lines.rows().size());
    int above = lines.rows().size() - numbers.size() - 1;
    String header = above < 0 ? null : lines.rows().get(above).cell(0);
    // "id,amount" heads two columns, but "Amount, EUR" may head one.
    if (header != null && header.replace(", ", "").contains(",")) {
      return false;
    }
    List<Sheet.Row> withCommas = Lazy.filter(numbers, row -> text(row).contains(","));
    if (withCommas.isEmpty()
        || !withCommas.stream().allMatch(row -> canBeOneValue(text(row), lines, wanted))) {
      return false;
    }
    boolean headsOneColumn = header != null && !header.contains(",");
    Notation stated = lines.layout().notation();
    if (stated == Notation.STATED_COMMA && (header == null || headsOneColumn)) {
      return true;
    }
    if (wanted.isMatrix()) {
      return false;
    }
    // Spreadsheets leave a decimal comma without quotes, but never one that groups.
    boolean areDecimal =
        withCommas.stream().allMatch(row -> wanted.accepts(text(row), Notation.STATED_COMMA));
    boolean couldBeAList = numbers.size() == 1 && wanted.extent() == Wanted.Extent.LIST;
    if (headsOneColumn && !couldBeAList && (areDecimal || stated != null)) {
      return true;
    }
    throw new BadInput(
        lines.place(withCommas.get(0)),
        "it could be one number or several. Give --delimiter comma for several; for one, give --delimiter none, with --decimal-mark point or comma.");
  }

  private static boolean canBeOneValue(String line, Sheet lines, Wanted wanted) {
    Notation stated = lines.layout().notation();
    return (stated == null
            ? Stream.of(Notation.STATED_POINT, Notation.STATED_COMMA)
            : Stream.of(stated))
        .anyMatch(notation -> wanted.accepts(line, notation));
  }

  /** Without the commas of empty cells at its end. */
  private static String text(Sheet.Row line) {
    String text = line.cell(0);
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ',') {
      end--;
    }
    return text.substring(0, end);
  }

  private static void refuseSpaces(Sheet sheet) {
    if (sheet.text().contains(" ")
        && sheet.rows().stream()
            .allMatch(row -> row.cells().size() == 1 && SPACED.matcher(row.cell(0)).matches())) {
      for (Sheet.Row row : sheet.rows()) {
        if (row.cell(0).contains(" ")) {
          throw new BadInput(
              sheet.place(row),
              "a space could part values or could group thousands. Give --delimiter space or --delimiter none.");
        }
      }
    }
  }
}
