package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/** Finds one parameter's data in a sheet, and tells the user what it took. */
final class CsvTable {
  private final Sheet sheet;
  private final Wanted wanted;
  private final Headers headers;
  private final Consumer<String> note;

  private CsvTable(Sheet sheet, Wanted wanted, Consumer<String> note) {
    this.sheet = sheet;
    this.wanted = wanted;
    this.note = note;
    headers = new Headers(sheet, wanted);
  }

  /** {@code chosen} is what the user wrote after {@code #}, if anything. */
  static Datum read(
      Sheet sheet, String parameter, Form form, @Nullable String chosen, Consumer<String> note) {
    if (sheet.rows().isEmpty()) {
      throw new BadInput(sheet.file(), "it is empty.");
    }
    Form whole = DataKind.present(form);
    boolean isList = DataKind.of(whole).isCollection();
    Form element = isList ? DataKind.items(whole).element() : form;
    List<Datum> values;
    if (DataKind.of(whole) == DataKind.MAP) {
      values =
          MapColumns.find(sheet, (Form.Compound) element, chosen)
              .rows(parameter, DataKind.hidesLength(whole), note);
    } else if (DataKind.within(element) == DataKind.RECORD) {
      if (chosen != null) {
        throw new BadInput(
            sheet.file(), parameter + " takes whole rows, so no column can be chosen with #.");
      }
      values =
          RecordRows.find(sheet, element, header -> Map.of())
              .rows(parameter, DataKind.hidesLength(whole), note);
    } else {
      boolean isMatrix = DataKind.of(element).isCollection();
      Form cell = isMatrix ? DataKind.items(element).element() : element;
      if (!DataKind.within(cell).isSingle()) {
        throw new BadInput(
            sheet.file(),
            parameter
                + " is nested more deeply than a table. Give it as JSON"
                + (whole instanceof Form.Sequence && isList
                    ? ", or each element as a file of its own: "
                        + parameter
                        + "[0]=@FILE and so on."
                    : "."));
      }
      Wanted.Extent extent =
          isMatrix ? Wanted.Extent.MATRIX : isList ? Wanted.Extent.LIST : Wanted.Extent.ONE;
      Wanted wanted = new Wanted(parameter, whole, extent, cell, sheet.layout());
      // Whoever chooses a later column says that there are several.
      Sheet settled =
          chosen != null && chosen.matches("[2-9]") ? sheet : LoneNumbers.settle(sheet, wanted);
      CsvTable table = new CsvTable(settled, wanted, note);
      values = chosen == null ? table.inferred() : table.chosen(Choice.of(chosen, wanted));
    }
    if (isList) {
      return new Datum.Items(sheet::file, values);
    }
    if (values.isEmpty() && DataKind.of(form) == DataKind.OPTIONAL) {
      return new Datum.Null(sheet::file);
    }
    if (values.size() != 1) {
      throw new BadInput(
          sheet.file(), "it has " + values.size() + " values, and " + parameter + " takes one.");
    }
    return values.get(0);
  }

  private List<Datum> inferred() {
    if (!wanted.isMatrix()) {
      Predicate<String> isHeading = Names.heading(wanted.parameter());
      OptionalInt header = headers.with(isHeading, true);
      if (header.isPresent()) {
        int column = only(header.getAsInt(), isHeading, wanted.parameter());
        return take(
            headers.below(header.getAsInt()), List.of(column), Map.of(column, wanted.parameter()));
      }
    }
    // As a result has it, which may have no row below.
    if (sheet.width() == 1
        && sheet.statedHeader().isEmpty()
        && sheet.rows().get(0).cell(0).equals("value")
        && DataKind.within(wanted.cell()) != DataKind.TEXT
        && !wanted.accepts("value", sheet.notation())) {
      return take(headers.below(0), List.of(0), Map.of());
    }
    Body body = headers.unnamed();
    if (body.header() == null && body.rows().size() == 1) {
      return across(body);
    }
    Columns columns = new Columns(body, wanted);
    return unnamed(body, wanted.isMatrix() ? columns.ofMatrix() : List.of(columns.ofList()));
  }

  private List<Datum> chosen(Choice choice) {
    Optional<List<Integer>> positions = choice.positions(sheet, wanted);
    if (positions.isPresent()) {
      return unnamed(headers.unnamed(), positions.get());
    }
    int header = headers.with(like(choice.parts().get(0)), false).orElseThrow(this::noSuchColumn);
    List<Integer> columns = new ArrayList<>();
    Map<Integer, String> names = new HashMap<>();
    for (String heading : choice.parts()) {
      List<String> cells = sheet.rows().get(header).cells();
      int column = only(header, cells.contains(heading) ? heading::equals : like(heading), heading);
      columns.add(column);
      names.put(column, heading);
    }
    return take(headers.below(header), columns, names);
  }

  private static Predicate<String> like(String heading) {
    String key = Names.key(heading);
    return cell ->
        !cell.isEmpty()
            && (cell.equals(heading) || (!key.isEmpty() && Names.key(cell).equals(key)));
  }

  private int only(int header, Predicate<String> isHeading, String name) {
    Sheet.Row row = sheet.rows().get(header);
    int[] named =
        IntStream.range(0, row.cells().size()).filter(i -> isHeading.test(row.cell(i))).toArray();
    if (named.length == 0) {
      throw noSuchColumn();
    }
    if (named.length > 1) {
      throw new BadInput(
          sheet.place(row),
          "several columns are named for %s. Choose one by its number, as in #%d after the file's name."
              .formatted(name, named[0] + 1));
    }
    return named[0];
  }

  private BadInput noSuchColumn() {
    return new BadInput(sheet.file(), "no column is named or numbered as it says after the #.");
  }

  /** A single row and no header: each cell is a value, even an empty one. */
  private List<Datum> across(Body body) {
    List<Integer> columns = IntStream.range(0, body.rows().get(0).width()).boxed().toList();
    if (columns.size() == 1) {
      return take(body, columns, Map.of());
    }
    Body data = checked(body, columns, Map.of());
    List<Datum> cells = cells(new CellValues(data, note), body.rows().get(0), columns);
    if (wanted.extent() == Wanted.Extent.ONE && cells.size() > 1) {
      throw new BadInput(
          sheet.file(),
          "it has %d cells, and %s takes one. Choose it by its number, as in #1 after the file's name."
              .formatted(cells.size(), wanted.parameter()));
    }
    return wanted.isMatrix() ? List.of(new Datum.Items(sheet::file, cells)) : cells;
  }

  private List<Datum> unnamed(Body body, List<Integer> columns) {
    headers.confirm(body, columns, note);
    return take(body, columns, Map.of());
  }

  private List<Datum> take(Body body, List<Integer> columns, Map<Integer, String> names) {
    Body data = checked(body, columns, names);
    CellValues values = new CellValues(data, note);
    return Lazy.map(
        data.rows(),
        row ->
            wanted.isMatrix()
                ? new Datum.Items(() -> sheet.place(row), cells(values, row, columns))
                : values.of(row, columns.get(0), wanted.cell(), ""));
  }

  private Body checked(Body body, List<Integer> columns, Map<Integer, String> names) {
    return Reading.of(body, Selection.of(wanted, columns, names), wanted.parameter(), note);
  }

  private List<Datum> cells(CellValues values, Sheet.Row row, List<Integer> columns) {
    int size = columns.size();
    while (wanted.isRagged()
        && size > 0
        && values.isEmpty(row, columns.get(size - 1), wanted.cell())) {
      size--;
    }
    return Lazy.map(columns.subList(0, size), column -> values.of(row, column, wanted.cell(), ""));
  }
}
