package org.haccle4j.internal.cli.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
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
  private final BitSet quoted = new BitSet();

  /** The numbers of the empty rows that have delimiters. */
  private final BitSet delimited = new BitSet();

  private int lastQuoted;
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

  @SuppressWarnings("UnusedException") // The parser's message may quote a secret.
  static PackedCells parse(String text, char delimiter, String file) {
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
        cells.add(number++, record, text, delimiter);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(file + ", row " + number, "a quote is not closed, or text follows it.");
    }
    return cells;
  }

  /** Those that are not empty. */
  List<Sheet.Row> rows() {
    List<Sheet.Row> rows = Lazy.list(numbers.size, this::row);
    return widest > 1 && lastQuoted > 0 ? Lazy.filter(rows, Sheet.Row::holdsAnything) : rows;
  }

  /** Whether an empty row is written as a row of empty cells is. */
  boolean hasCells(long number) {
    return widest == 1 || delimited.get((int) number);
  }

  /** The number of the last empty row that starts with {@code ""}, and so is there on purpose. */
  int lastQuoted() {
    return lastQuoted;
  }

  /** The parser tells neither of quotes nor of the blanks that it drops, so the text is asked. */
  private void add(int number, CSVRecord record, String text, char delimiter) {
    int first = starts.size;
    int at = (int) record.getCharacterPosition();
    boolean startsWithQuote = text.startsWith("\"", at);
    boolean isFilled = false;
    int written = 0;
    for (int column = 0; column < record.size(); column++) {
      String cell = record.get(column);
      int start = at;
      while (!endsCell(text, at, delimiter) && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      boolean isQuoted = text.startsWith("\"", at);
      at += isQuoted ? cell.length() + 2 + quotes(cell) : cell.length();
      while (!endsCell(text, at, delimiter)) {
        at++;
      }
      cell = isQuoted || at - start == cell.length() ? cell : text.substring(start, at);
      at++;
      quoted.set(starts.size - 1, isQuoted);
      starts.add(characters.append(cell).length());
      written = cell.isEmpty() ? written : column + 1;
      isFilled = isFilled || Sheet.Row.holdsAnything(cell);
    }
    starts.size = first + (isFilled ? written : 0);
    characters.setLength(starts.values[starts.size - 1]);
    if (!isFilled) {
      delimited.set(number, record.size() > 1);
      lastQuoted = startsWithQuote ? number : lastQuoted;
    }
    // In a single column, "" is how programs tell an empty cell from an empty row.
    if (isFilled || (record.size() == 1 && startsWithQuote)) {
      firstCells.add(starts.size - 1);
      numbers.add(number);
      widths.add(record.size());
      widest = Math.max(widest, record.size());
    }
  }

  private static boolean endsCell(String text, int at, char delimiter) {
    return at >= text.length()
        || text.charAt(at) == delimiter
        || text.charAt(at) == '\n'
        || text.charAt(at) == '\r';
  }

  private static int quotes(String cell) {
    return cell.length() - cell.replace("\"", "").length();
  }

  private Sheet.Row row(int index) {
    int first = firstCells.values[index];
    int written = firstCells.values[index + 1] - first;
    int filled = written;
    while (filled > 0 && isBlank(first + filled - 1)) {
      filled--;
    }
    return new Sheet.Row(
        numbers.values[index],
        Lazy.list(filled, column -> Blanks.strip(cell(first + column))),
        widths.values[index],
        Lazy.list(
            written,
            column -> new Sheet.Spelled(cell(first + column), quoted.get(first + column))));
  }

  private boolean isBlank(int index) {
    for (int at = starts.values[index]; at < starts.values[index + 1]; at++) {
      if (!Blanks.isBlank(characters.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  private String cell(int index) {
    return characters.substring(starts.values[index], starts.values[index + 1]);
  }
}
