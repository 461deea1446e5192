package org.haccle4j.internal.cli.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.haccle4j.internal.cli.input.Blanks;
import org.haccle4j.internal.cli.input.Escapes;
import org.jspecify.annotations.Nullable;

/** A result as RFC 4180 has it, but that a line ends with a line feed alone. */
public final class CsvText {
  /** As {@code 3.142}, which as an input could be three thousand. */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private static final String NO_TEXT = "\"\"";

  private final StringBuilder text = new StringBuilder();
  private final List<String> line = new ArrayList<>();
  private int formulas;
  private int lookalikes;
  private int escaped;

  private CsvText() {}

  /** {@code note} hears of the cells that are not just as they were, and of none's value. */
  public static String of(ResultTable table, @Nullable Object result, Consumer<String> note) {
    CsvText csv = new CsvText();
    Collection<?> rows = table.rows(result);
    // Java's names need no quotes, but may hold control characters, and mar1 would be a date.
    for (String heading : table.header(rows)) {
      String quoted = csv.quoted(heading, false);
      csv.line.add(quoted.indexOf(Escapes.MARK) < 0 ? heading : quoted);
    }
    csv.endLine();
    for (Object row : rows) {
      table.cells(
          row,
          (value, mayBeMissing) ->
              csv.line.add(value == null ? "" : csv.cell(value, mayBeMissing)));
      csv.endLine();
    }
    return csv.finish(note);
  }

  /** A table whose cells are all text, under plain headings. */
  public static String ofTexts(
      List<String> header, List<List<String>> rows, Consumer<String> note) {
    CsvText csv = new CsvText();
    csv.line.addAll(header);
    csv.endLine();
    for (List<String> row : rows) {
      row.forEach(cell -> csv.line.add(csv.quoted(cell, false)));
      csv.endLine();
    }
    return csv.finish(note);
  }

  /** Without a byte order mark, a spreadsheet takes UTF-8 for its own code page. */
  public static byte[] bytes(String csv) {
    String marked = csv.chars().allMatch(character -> character < 0x80) ? csv : '\uFEFF' + csv;
    return marked.getBytes(StandardCharsets.UTF_8);
  }

  private String finish(Consumer<String> note) {
    tell(
        formulas,
        "would be a formula to a spreadsheet, and got a zero-width space in front.",
        note);
    tell(
        lookalikes,
        "of text would be a number, a date or nothing to a spreadsheet, and got a zero-width space in front.",
        note);
    tell(escaped, "had characters that are unfit for a file, which were written as escapes.", note);
    return text.toString();
  }

  private static void tell(int cells, String what, Consumer<String> note) {
    if (cells > 0) {
      note.accept((cells == 1 ? "1 cell " : cells + " cells ") + what);
    }
  }

  /** Readers skip an empty row, so one of empty cells is marked. */
  private void endLine() {
    if (line.isEmpty()) {
      return;
    }
    if (line.stream().allMatch(cell -> cell.isEmpty() || cell.equals(NO_TEXT))) {
      int first = line.indexOf(NO_TEXT);
      if (first >= 0 && line.size() > 1) {
        line.set(first, quoted("", true));
      } else {
        line.set(0, NO_TEXT);
      }
    }
    text.append(String.join(",", line)).append('\n');
    line.clear();
  }

  private String cell(Object value, boolean mayBeMissing) {
    String plain = PlainValues.text(value);
    if (value instanceof String || value instanceof Character) {
      return quoted(plain, mayBeMissing);
    }
    if (value instanceof Double || value instanceof Float) {
      if (!PlainValues.isNumeral(value)) {
        return quoted(plain, mayBeMissing);
      }
      return LIKE_THOUSANDS.matcher(plain).matches() ? plain + "0" : plain;
    }
    // The year of a far date has a sign.
    return !(value instanceof Number) && Lookalikes.isFormula(plain)
        ? quoted(plain, mayBeMissing)
        : plain;
  }

  private String quoted(String plain, boolean mayBeMissing) {
    String safe = Escapes.escape(plain);
    escaped += safe.equals(plain) ? 0 : 1;
    boolean isMarked = Lookalikes.isFormula(safe);
    formulas += isMarked ? 1 : 0;
    if (!isMarked
        && (safe.isEmpty()
            ? mayBeMissing
            : Blanks.strip(safe).isEmpty() || Lookalikes.isValue(safe))) {
      isMarked = true;
      lookalikes++;
    }
    return (isMarked ? "\"" + Escapes.MARK : "\"") + safe.replace("\"", "\"\"") + "\"";
  }
}
