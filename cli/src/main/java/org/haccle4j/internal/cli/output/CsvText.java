package org.haccle4j.internal.cli.output;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.haccle4j.internal.cli.input.Blanks;
import org.jspecify.annotations.Nullable;

/** A result as RFC 4180 has it, but that a line ends with a line feed alone. */
public final class CsvText {
  /**
   * A zero-width space. Unlike the usual apostrophe, it is no part of the cell when the file is an
   * input.
   */
  private static final char NO_FORMULA = '\u200B';

  /** With their full-width forms, which some spreadsheets take too. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  /** As {@code 3.142}, which as an input could be three thousand. */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final StringBuilder text = new StringBuilder();
  private int guarded;
  private int inexact;

  private CsvText() {}

  /** {@code note} hears of the cells that are not just as they were, and of none's value. */
  public static String of(ResultTable table, @Nullable Object result, Consumer<String> note) {
    table.checkLengths(result);
    CsvText csv = new CsvText();
    List<?> rows = table.rows(result);
    List<String> header = table.header(rows);
    // Java's names need no quotes.
    csv.text.append(String.join(",", header)).append(header.isEmpty() ? "" : "\n");
    for (Object row : rows) {
      csv.addCells(row);
      csv.text.setCharAt(csv.text.length() - 1, '\n');
    }
    if (csv.guarded > 0) {
      note.accept(
          cells(csv.guarded)
              + " would be a formula to a spreadsheet, and got a zero-width space in front.");
    }
    if (csv.inexact > 0) {
      note.accept(
          cells(csv.inexact)
              + " would not read back the same, for blanks at an end or half a surrogate pair. JSON keeps them.");
    }
    return csv.text.toString();
  }

  private static String cells(int count) {
    return count == 1 ? "1 cell" : count + " cells";
  }

  private void addCells(Object value) {
    if (value instanceof Map<?, ?> record) {
      record.values().forEach(this::addCells);
    } else if (value instanceof List<?> list) {
      list.forEach(this::addCells);
    } else {
      text.append(cell(value)).append(',');
    }
  }

  private String cell(Object value) {
    String plain = value.toString();
    if (value instanceof Double || value instanceof Float) {
      if (!Double.isFinite(((Number) value).doubleValue())) {
        return quoted(plain);
      }
      return LIKE_THOUSANDS.matcher(plain).matches() ? plain + "0" : plain;
    }
    return value instanceof Number || value instanceof Boolean ? plain : quoted(plain);
  }

  private String quoted(String plain) {
    String bare = Blanks.strip(plain);
    boolean isFormula =
        plain.startsWith("\t")
            || plain.startsWith("\r")
            || (!bare.isEmpty() && FORMULA_SIGNS.indexOf(bare.charAt(0)) >= 0);
    guarded += isFormula ? 1 : 0;
    if (bare.length() < plain.length()
        || plain.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      inexact++;
    }
    return (isFormula ? "\"" + NO_FORMULA : "\"") + plain.replace("\"", "\"\"") + "\"";
  }
}
