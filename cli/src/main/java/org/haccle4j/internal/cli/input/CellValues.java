package org.haccle4j.internal.cli.input;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Form;

/**
 * What the cells of a body hold: where blanks are part of a text, and where an Optional is empty.
 */
final class CellValues {
  private final Body body;
  private final Consumer<String> note;

  /** Of each column of text that was met, whether it loses the blanks that stand outside quotes. */
  private final Map<Integer, Boolean> trims = new HashMap<>();

  CellValues(Body body, Consumer<String> note) {
    this.body = body;
    this.note = note;
  }

  /** {@code name} follows the cell's place in a message. */
  Datum of(Sheet.Row row, int column, Form form, String name) {
    Datum.Text cell = body.sheet().cell(row, column);
    Supplier<String> place = name.isEmpty() ? cell.where() : () -> cell.place() + " (" + name + ")";
    if (DataKind.of(form) == DataKind.OPTIONAL && isEmpty(row, column, form)) {
      return new Datum.Null(place);
    }
    return new Datum.Text(
        place,
        isText(form) ? Escapes.unescape(text(row, column, form)) : cell.text(),
        cell.notation());
  }

  boolean isEmpty(Sheet.Row row, int column, Form form) {
    return (isText(form) ? text(row, column, form) : row.cell(column)).isEmpty();
  }

  private static boolean isText(Form form) {
    return DataKind.within(form) == DataKind.TEXT || Scalars.isCharacter(DataKind.present(form));
  }

  private String text(Sheet.Row row, int column, Form form) {
    Sheet.Spelled cell = row.spelled(column);
    if (!hasLooseBlanks(cell)) {
      return Scalars.isCharacter(DataKind.present(form)) && row.cell(column).length() == 1
          ? row.cell(column)
          : cell.text();
    }
    return trims.computeIfAbsent(column, unused -> settle(column, form))
        ? row.cell(column)
        : cell.text();
  }

  private boolean settle(int column, Form form) {
    // Where all strings have one length, a blank around one is a slip.
    boolean isTrimmed = !DataKind.hidesLength(DataKind.present(form)) || isLaidOut(column);
    note.accept(
        "%s, column %d: blanks around its text are %s."
            .formatted(
                body.sheet().file(),
                column + 1,
                isTrimmed ? "left out, but for those within quotes" : "read as part of it"));
    return isTrimmed;
  }

  /** As in a file with a blank after each delimiter, or with its columns aligned. */
  private boolean isLaidOut(int column) {
    Sheet.Row header = body.header();
    if (header == null) {
      return column > 0 && unquoted(column).allMatch(cell -> cell.text().startsWith(" "));
    }
    Sheet.Spelled heading = header.spelled(column);
    return hasLooseBlanks(heading)
        && (unquoted(column).allMatch(CellValues::hasLooseBlanks)
            || unquoted(column).allMatch(cell -> cell.text().length() == heading.text().length()));
  }

  private Stream<Sheet.Spelled> unquoted(int column) {
    return body.rows().stream()
        .map(row -> row.spelled(column))
        .filter(cell -> !cell.isQuoted() && !cell.text().isEmpty());
  }

  /** A spreadsheet that saves a marked cell again drops its quotes. */
  private static boolean hasLooseBlanks(Sheet.Spelled cell) {
    return !cell.isQuoted()
        && cell.text().indexOf(Escapes.MARK) != 0
        && Blanks.strip(cell.text()).length() < cell.text().length();
  }
}
