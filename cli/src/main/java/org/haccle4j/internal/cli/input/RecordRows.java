package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;

/** Reads a record from each row of a sheet, by the header's names. */
final class RecordRows {
  private final Sheet sheet;
  private final int headerIndex;
  private final Sheet.Row header;
  private final List<String> keys;
  private final Map<String, Integer> chosen;
  private final boolean isEntry;
  private final Map<Integer, Form> forms = new TreeMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Set<Integer> optional = new HashSet<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> repeated = new ArrayList<>();
  private final Field whole;

  /** A part of a row: the columns that it takes, and how to read it from them. */
  private record Field(List<Integer> columns, BiFunction<CellValues, Sheet.Row, Datum> reader) {}

  /**
   * Finds the columns of a record.
   *
   * @param headerIndex among the sheet's rows; -1 for none
   * @param chosen the columns of those components that no heading need name
   */
  RecordRows(Sheet sheet, int headerIndex, Form record, Map<String, Integer> chosen) {
    this.sheet = sheet;
    this.headerIndex = headerIndex;
    this.chosen = chosen;
    header =
        headerIndex < 0
            ? Sheet.Row.empty(sheet.rows().get(0).number(), 0)
            : sheet.rows().get(headerIndex);
    keys = header.cells().stream().map(Names::key).toList();
    isEntry = DataKind.present(record) instanceof Form.Adapted;
    whole = part(record, "");
  }

  /**
   * The first row that names every component is the header, and what is above it a title. Else the
   * closest.
   */
  static RecordRows find(
      Sheet sheet, Form record, Function<Sheet.Row, Map<String, Integer>> chosen) {
    OptionalInt stated = sheet.statedHeader();
    if (stated.isPresent()) {
      int index = stated.getAsInt();
      return new RecordRows(
          sheet, index, record, index < 0 ? Map.of() : chosen.apply(sheet.rows().get(index)));
    }
    RecordRows closest = new RecordRows(sheet, -1, record, Map.of());
    for (int index = 0; index < sheet.rows().size(); index++) {
      RecordRows candidate =
          new RecordRows(sheet, index, record, chosen.apply(sheet.rows().get(index)));
      if (candidate.isComplete()) {
        return candidate;
      }
      closest = candidate.missing.size() < closest.missing.size() ? candidate : closest;
    }
    return closest;
  }

  boolean isComplete() {
    return missing.isEmpty();
  }

  List<Datum> rows(String parameter, boolean hidesCount, Consumer<String> note) {
    if (!isComplete()) {
      throw sheet.statedHeader().orElse(0) < 0
          ? new BadInput(sheet.file(), parameter + " needs a header that names its components.")
          : new BadInput(
              sheet.place(header),
              "the header has no column for " + String.join(", ", missing) + ".");
    }
    if (!repeated.isEmpty()) {
      throw new BadInput(sheet.place(header), "the header has " + repeated.get(0) + " twice.");
    }
    Body body = Body.below(sheet, headerIndex).withoutRepeatedHeaders();
    Body data =
        Reading.of(body, new Selection(forms, optional, names, hidesCount), parameter, note);
    CellValues values = new CellValues(data, note);
    return Lazy.map(data.rows(), row -> whole.reader().apply(values, row));
  }

  /** A nested record has the columns {@code path.name}, and an array {@code path[0]} and so on. */
  private Field part(Form form, String path) {
    DataKind kind = DataKind.within(form);
    Form present = DataKind.present(form);
    Field field =
        kind.isSingle()
            ? cell(form, path)
            : kind.isCollection() ? array(present, path) : record((Form.Compound) present, path);
    if (DataKind.of(form) != DataKind.OPTIONAL) {
      return field;
    }
    optional.addAll(field.columns());
    return kind.isSingle()
        ? field
        : new Field(
            field.columns(),
            (values, row) ->
                isEmpty(field, values, row)
                    ? new Datum.Null(() -> sheet.place(row))
                    : field.reader().apply(values, row));
  }

  private boolean isEmpty(Field field, CellValues values, Sheet.Row row) {
    return field.columns().stream()
        .allMatch(column -> values.isEmpty(row, column, Objects.requireNonNull(forms.get(column))));
  }

  private Field record(Form.Compound record, String path) {
    Map<String, Field> parts = new LinkedHashMap<>();
    for (Form.Named part : record.components()) {
      if (!Draws.isDrawn(part.form())) {
        parts.put(part.name(), part(part.form(), (path.isEmpty() ? "" : path + ".") + part.name()));
      }
    }
    return new Field(
        columnsOf(parts.values()),
        (values, row) -> {
          Map<String, Datum> fields = new LinkedHashMap<>();
          parts.forEach((name, part) -> fields.put(name, part.reader().apply(values, row)));
          return new Datum.Fields(() -> sheet.place(row), fields);
        });
  }

  private Field cell(Form form, String path) {
    List<Integer> columns = chosen.containsKey(path) ? List.of(chosen.get(path)) : headed(path);
    if (columns.isEmpty() && isEntry && path.matches("(key|value)\\.(?!key$|value$).*")) {
      columns = headed(path.substring(path.indexOf('.') + 1));
    }
    int column = columns.isEmpty() ? 0 : columns.get(0);
    if (columns.size() != 1) {
      (columns.isEmpty() ? missing : repeated).add(path);
    } else if (names.put(column, path) != null && isEntry) {
      missing.add(path);
    }
    forms.put(column, form);
    return new Field(List.of(column), (values, row) -> values.of(row, column, form, path));
  }

  /** One with a hidden length ends at its last element that is not empty. */
  private Field array(Form form, String path) {
    int first = hasElement(path, 0) || !hasElement(path, 1) ? 0 : 1;
    List<Field> elements = new ArrayList<>();
    do {
      elements.add(
          part(DataKind.items(form).element(), path + "[" + (first + elements.size()) + "]"));
    } while (hasElement(path, first + elements.size()));
    boolean mayEndEarly = DataKind.hidesLength(form);
    if (mayEndEarly) {
      optional.addAll(columnsOf(elements));
    }
    return new Field(
        columnsOf(elements),
        (values, row) -> {
          int size = elements.size();
          while (mayEndEarly && size > 0 && isEmpty(elements.get(size - 1), values, row)) {
            size--;
          }
          return new Datum.Items(
              () -> sheet.place(row) + " (" + path + ")",
              Lazy.map(elements.subList(0, size), element -> element.reader().apply(values, row)));
        });
  }

  private static List<Integer> columnsOf(Collection<Field> fields) {
    return fields.stream().flatMap(field -> field.columns().stream()).toList();
  }

  private boolean hasElement(String path, int index) {
    String element = path + "[" + index + "]";
    return keys.contains(Names.key(element))
        || header.cells().stream().anyMatch(heading -> heading.startsWith(element));
  }

  private List<Integer> headed(String path) {
    List<Integer> exact = columns(header.cells(), path);
    return exact.isEmpty() ? columns(keys, Names.key(path)) : exact;
  }

  private static List<Integer> columns(List<String> headings, String heading) {
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).equals(heading))
        .boxed()
        .toList();
  }
}
