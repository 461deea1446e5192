package org.haccle4j.internal.cli.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/** Finds the keys and the values of a map in a sheet, which has a row for each entry. */
final class MapColumns {
  private static final String CHOOSE =
      "Head them key and value, or choose them after the file's name, as in #email,amount or #1,3.";

  private MapColumns() {}

  /**
   * {@code chosen} has a column for the key and one for the value, but none for a record or a list.
   */
  static RecordRows find(Sheet sheet, Form.Compound entry, @Nullable String chosen) {
    List<String> singles =
        entry.components().stream()
            .filter(part -> DataKind.within(part.form()).isSingle())
            .map(Form.Named::name)
            .toList();
    if (chosen == null) {
      RecordRows named = RecordRows.find(sheet, entry, header -> Map.of());
      if (named.isComplete() || singles.isEmpty()) {
        return named;
      }
      List<Integer> columns = Body.below(sheet, -1).columns();
      if (singles.size() == 1) {
        throw new BadInput(
            sheet.file(),
            "a map needs a column headed %s, or chosen with # after the file's name, and one for each of its other parts."
                .formatted(singles.get(0)));
      }
      if (columns.size() != 2) {
        throw new BadInput(sheet.file(), "a map needs two columns. " + CHOOSE);
      }
      if (Scalars.isNumber(entry.components().get(1).form())
          && Body.below(sheet, -1).cells(columns.get(1)).noneMatch(sheet::isNumber)
          && Body.below(sheet, -1).cells(columns.get(0)).anyMatch(sheet::isNumber)) {
        throw new BadInput(
            sheet.file(), "the keys come first, and its second column has no numbers. " + CHOOSE);
      }
      return unnamed(sheet, entry, columns);
    }
    List<String> parts = Stream.of(chosen.split(",", -1)).map(String::strip).toList();
    if (parts.size() != singles.size()) {
      throw new BadInput(
          sheet.file(),
          "after the # go the columns of: "
              + (singles.isEmpty() ? "nothing" : String.join(", ", singles))
              + ".");
    }
    if (parts.size() == 2 && parts.stream().allMatch(part -> numbered(sheet, part) >= 0)) {
      return unnamed(sheet, entry, parts.stream().map(part -> numbered(sheet, part)).toList());
    }
    return RecordRows.find(
        sheet,
        entry,
        header -> {
          Map<String, Integer> columns = new HashMap<>();
          for (int i = 0; i < parts.size(); i++) {
            int column = headed(sheet, header, parts.get(i));
            if (column >= 0) {
              columns.put(singles.get(i), column);
            }
          }
          return columns;
        });
  }

  private static int numbered(Sheet sheet, String part) {
    return part.matches("[1-9][0-9]{0,5}") && Integer.parseInt(part) <= sheet.width()
        ? Integer.parseInt(part) - 1
        : -1;
  }

  private static int headed(Sheet sheet, Sheet.Row header, String part) {
    String heading = Names.find(part, header.cells()).orElse(null);
    if (heading != null && Collections.frequency(header.cells(), heading) > 1) {
      throw new BadInput(
          sheet.place(header),
          "several columns have a heading that was chosen. Choose by their numbers.");
    }
    return heading == null ? numbered(sheet, part) : header.cells().indexOf(heading);
  }

  private static RecordRows unnamed(Sheet sheet, Form.Compound entry, List<Integer> columns) {
    int header = sheet.statedHeader().orElseGet(() -> inferHeader(sheet, entry, columns));
    return new RecordRows(
        sheet, header, entry, Map.of("key", columns.get(0), "value", columns.get(1)));
  }

  /** Only above numbers or dates can a heading be told from a value. */
  private static int inferHeader(Sheet sheet, Form.Compound entry, List<Integer> columns) {
    Sheet.Row first = sheet.rows().get(0);
    List<String> cells =
        IntStream.range(0, 2)
            .filter(
                i ->
                    Scalars.isNumber(entry.components().get(i).form())
                        || DataKind.within(entry.components().get(i).form()).isCode())
            .mapToObj(i -> first.cell(columns.get(i)))
            .toList();
    if (!cells.isEmpty() && cells.stream().allMatch(Names::isWord)) {
      return 0;
    }
    if (cells.stream().anyMatch(Names::hasDigit) && cells.stream().noneMatch(Columns::isYear)) {
      return -1;
    }
    throw new BadInput(
        sheet.place(first), "it could be a header. " + Headers.EITHER.formatted(first.number()));
  }
}
