package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a file end to end, as the parser hands them over. They are kept as text, since the
 * last row may decide how the first is read.
 */
final class PackedCells {
  private final StringBuilder characters;

  /** Where each cell starts in the characters, and then where the last ends. */
  private final Ints starts = new Ints();

  /** Each row's first cell, and then the number of cells. */
  private final Ints firstCells = new Ints();

  private final Ints numbers = new Ints();
  private final Ints widths = new Ints();
  private int widest;

  private static final class Ints {
    int[] values = new int[16];
    int size;

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }
  }

  private PackedCells(int capacity) {
    characters = new StringBuilder(capacity);
    starts.add(0);
    firstCells.add(0);
  }

  /** The rows that are not empty. */
  @SuppressWarnings("UnusedException") // The parser's message may quote a secret.
  static List<Sheet.Row> parse(String text, char delimiter, String file) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    PackedCells cells = new PackedCells(text.length());
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        cells.add(number++, record, text.startsWith("\"", (int) record.getCharacterPosition()));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(file + ", row " + number, "a quote is not closed, or text follows it.");
    }
    List<Sheet.Row> rows = Lazy.list(cells.numbers.size, cells::row);
    return cells.widest > 1 ? Lazy.filter(rows, row -> !row.cells().isEmpty()) : rows;
  }

  private void add(int number, CSVRecord record, boolean startsWithQuote) {
    int first = starts.size;
    int filled = 0;
    for (int column = 0; column < record.size(); column++) {
      String cell = Blanks.strip(record.get(column));
      starts.add(characters.append(cell).length());
      filled = cell.isEmpty() ? filled : column + 1;
    }
    starts.size = first + filled;
    // In a single column, "" is how programs tell an empty cell from an empty row.
    if (filled > 0 || (record.size() == 1 && startsWithQuote)) {
      firstCells.add(starts.size - 1);
      numbers.add(number);
      widths.add(record.size());
      widest = Math.max(widest, record.size());
    }
  }

  private Sheet.Row row(int index) {
    int first = firstCells.values[index];
    return new Sheet.Row(
        numbers.values[index],
        Lazy.list(firstCells.values[index + 1] - first, column -> cell(first + column)),
        widths.values[index]);
  }

  private String cell(int index) {
    return characters.substring(starts.values[index], starts.values[index + 1]);
  }
}
