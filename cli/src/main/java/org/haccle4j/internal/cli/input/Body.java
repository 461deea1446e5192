package org.haccle4j.internal.cli.input;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet that hold data.
 *
 * @param header null if there is none
 */
record Body(Sheet sheet, Sheet.@Nullable Row header, List<Sheet.Row> rows) {
  /** Everything below the row at this index; for -1, everything. */
  static Body below(Sheet sheet, int index) {
    return new Body(
        sheet,
        index < 0 ? null : sheet.rows().get(index),
        sheet.rows().subList(index + 1, sheet.rows().size()));
  }

  Body withoutRepeatedHeaders() {
    return new Body(sheet, header, Lazy.filter(rows, row -> !repeatsHeader(row)));
  }

  boolean repeatsHeader(Sheet.Row row) {
    return header != null && row.cells().equals(header.cells());
  }

  /** The columns that have a heading or hold anything. */
  List<Integer> columns() {
    BitSet used = new BitSet();
    Stream.concat(Stream.ofNullable(header), rows.stream())
        .takeWhile(row -> used.nextClearBit(0) < sheet.width())
        .forEach(
            row -> {
              for (int column = 0; column < row.cells().size(); column++) {
                if (!used.get(column) && !row.cell(column).isEmpty()) {
                  used.set(column);
                }
              }
            });
    return used.stream().boxed().toList();
  }

  String heading(int column) {
    return header == null ? "" : header.cell(column);
  }

  Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }
}
