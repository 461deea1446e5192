package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a CSV file that are not empty, as one delimiter splits them.
 *
 * @param delimiter {@link #NO_DELIMITER} if nothing is split
 */
record Sheet(
    String file, String text, Layout layout, char delimiter, List<Row> rows, Notation notation) {
  /** Unicode promises that this is no character. */
  static final char NO_DELIMITER = '\uFFFF';

  private static final String BLANK = "[\\h\\v\u200B\uFEFF]";
  private static final Pattern PADDING =
      Pattern.compile("\\A" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++\\z");

  /** The parser drops the spaces around a cell, so its length does not show them. */
  private static final Pattern LONG_PADDING = Pattern.compile("(?<! ) {" + (Limits.CELL + 1) + "}");

  /**
   * @param number as a spreadsheet shows it
   * @param cells without the empty ones at the end
   * @param width with them
   */
  record Row(long number, List<String> cells, int width) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static Sheet split(String text, String file, char delimiter, Layout layout) {
    List<Row> rows = parse(text, delimiter, file);
    char used = rows.stream().anyMatch(row -> row.width() > 1) ? delimiter : NO_DELIMITER;
    Notation notation =
        layout.notation() != null
            ? layout.notation()
            : Notation.of(
                rows.stream().flatMap(row -> row.cells().stream()),
                used == ',' ? Notation.DECIMAL_POINT : Notation.UNSETTLED);
    return new Sheet(file, text, layout, used, rows, notation);
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote a secret.
  private static List<Row> parse(String text, char delimiter, String file) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Row> rows = new ArrayList<>();
    long number = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList();
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
          filled--;
        }
        // In a single column, "" is how programs tell an empty cell from an empty row.
        if (filled > 0
            || (cells.size() == 1 && text.startsWith("\"", (int) record.getCharacterPosition()))) {
          rows.add(new Row(number, cells.subList(0, filled), cells.size()));
        }
        number++;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(file + ", row " + number, "a quote is not closed, or text follows it.");
    }
    if (rows.stream().anyMatch(row -> row.width() > 1)) {
      rows.removeIf(row -> row.cells().isEmpty());
    }
    return rows;
  }

  void checkLimits() {
    int width = width();
    if (rows.stream().mapToLong(row -> width - row.width()).sum() > Limits.OMITTED_CELLS) {
      throw new BadInput(
          file,
          "its rows lack more than "
              + Limits.OMITTED_CELLS
              + " cells beside its widest, the limit.");
    }
    for (Row row : rows) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (row.cell(column).length() > Limits.CELL) {
          throw Limits.longCell(cell(row, column).place());
        }
      }
    }
    Matcher padding = LONG_PADDING.matcher(text);
    if (padding.find()) {
      throw Limits.longCell(
          file + ", a cell in line " + text.substring(0, padding.end()).lines().count());
    }
  }

  /** Where in {@link #rows} the user has put the header: -1 for nowhere, and empty if unsaid. */
  OptionalInt statedHeader() {
    Integer stated = layout.header();
    if (stated == null) {
      return OptionalInt.empty();
    }
    OptionalInt index =
        IntStream.range(0, rows.size()).filter(i -> rows.get(i).number() == stated).findFirst();
    if (index.isEmpty() && stated != Layout.NO_HEADER) {
      throw new BadInput(file, "--header names a row that is empty, or past the end.");
    }
    return OptionalInt.of(index.orElse(-1));
  }

  Stream<String> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  String place(Row row) {
    return file + ", row " + row.number();
  }

  Datum.Text cell(Row row, int column) {
    return new Datum.Text(place(row) + ", column " + (column + 1), row.cell(column), notation);
  }
}
