package org.haccle4j.internal.cli.input;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file that are not empty, as one delimiter splits them. */
final class Sheet {
  /** Unicode promises that this is no character. */
  static final char NO_DELIMITER = '\uFFFF';

  private final String file;
  private final String text;
  private final Layout layout;
  private final PackedCells packed;
  private final List<Row> rows;
  private final int width;
  private final char delimiter;
  private @Nullable Notation notation;

  /**
   * @param number as a spreadsheet shows it
   * @param cells without their blanks, and without the empty ones at the end
   * @param width with those
   */
  record Row(long number, List<String> cells, int width, List<Spelled> spelled) {
    static Row empty(long number, int width) {
      return new Row(number, List.of(), width, List.of());
    }

    /** Blanks are nothing, unless they are marked as text. */
    static boolean holdsAnything(String cell) {
      return !cell.isEmpty() && (cell.charAt(0) == Escapes.MARK || !Blanks.strip(cell).isEmpty());
    }

    boolean holdsAnything() {
      return !spelled.isEmpty();
    }

    Spelled spelled(int column) {
      return column < spelled.size() ? spelled.get(column) : new Spelled("", false);
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** A cell with its blanks: all between its quotes, or else all between its delimiters. */
  record Spelled(String text, boolean isQuoted) {}

  private Sheet(String text, String file, char delimiter, Layout layout) {
    this.file = file;
    this.text = text;
    this.layout = layout;
    packed = PackedCells.parse(text, delimiter, file);
    rows = packed.rows();
    width = rows.stream().mapToInt(Row::width).max().orElse(0);
    this.delimiter = width > 1 ? delimiter : NO_DELIMITER;
    notation = layout.notation();
  }

  static Sheet split(String text, String file, char delimiter, Layout layout) {
    return new Sheet(text, file, delimiter, layout);
  }

  String file() {
    return file;
  }

  String text() {
    return text;
  }

  Layout layout() {
    return layout;
  }

  /** Each is made when it is asked for. Use {@link Lazy}, and collect none. */
  List<Row> rows() {
    return rows;
  }

  int width() {
    return width;
  }

  /** {@link #NO_DELIMITER} if nothing is split. */
  char delimiter() {
    return delimiter;
  }

  Notation notation() {
    if (notation == null) {
      notation =
          Notation.of(
              cells().filter(cell -> cell.contains(".") || cell.contains(",")).map(this::number),
              delimiter == ',' ? Notation.DECIMAL_POINT : Notation.UNSETTLED);
    }
    return notation;
  }

  PackedCells packed() {
    return packed;
  }

  /**
   * The number in a cell, without any currency that the parameter takes. Any other cell as it is.
   */
  String number(String cell) {
    Amount amount = layout.hasAmounts() ? Amount.of(cell) : null;
    return amount == null ? cell : amount.number();
  }

  boolean isNumber(String cell) {
    return Notation.isNumber(number(cell));
  }

  boolean isMeantAsNumber(String cell) {
    return Notation.isMeantAsNumber(number(cell));
  }

  void checkLimits() {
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
    // The parser drops the spaces around a cell, so its length does not show them.
    for (int at = 0, spaces = 0; at < text.length(); at++) {
      spaces = text.charAt(at) == ' ' ? spaces + 1 : 0;
      if (spaces > Limits.CELL) {
        throw Limits.longCell(file + ", a cell in line " + text.substring(0, at).lines().count());
      }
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
    return rows.stream().mapMulti((row, each) -> row.cells().forEach(each));
  }

  String place(Row row) {
    return file + ", row " + row.number();
  }

  Datum.Text cell(Row row, int column) {
    return new Datum.Text(
        () -> place(row) + ", column " + (column + 1), row.cell(column), notation());
  }
}
