package org.haccle4j.internal.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;

/** Reads a record from each row of a sheet, by the header's names. */
final class RecordRows {
  private final Sheet sheet;
  private final Sheet.Row header;
  private final List<String> keys;
  private final Map<Integer, String> read = new TreeMap<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Integer> texts = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> repeated = new ArrayList<>();
  private final Function<Sheet.Row, Datum> reader;

  private RecordRows(Sheet sheet, Sheet.Row header, Form.Tuple tuple) {
    this.sheet = sheet;
    this.header = header;
    keys = header.cells().stream().map(Names::key).toList();
    reader = record(tuple, "");
  }

  /** The header is the first row that names every component; what is above it is a title. */
  static List<Datum> read(Sheet sheet, String parameter, Form.Tuple tuple, Consumer<String> note) {
    OptionalInt stated = sheet.statedHeader();
    if (stated.orElse(0) < 0) {
      throw new BadInput(sheet.file(), parameter + " needs a header that names its components.");
    }
    Sheet.Row blank = new Sheet.Row(sheet.rows().get(stated.orElse(0)).number(), List.of(), 0);
    RecordRows closest = new RecordRows(sheet, blank, tuple);
    int last = stated.orElse(sheet.rows().size() - 1);
    for (int index = stated.orElse(0); index <= last; index++) {
      RecordRows candidate = new RecordRows(sheet, sheet.rows().get(index), tuple);
      if (candidate.missing.isEmpty()) {
        return candidate.rows(Body.below(sheet, index).withoutRepeatedHeaders(), parameter, note);
      }
      closest = candidate.missing.size() < closest.missing.size() ? candidate : closest;
    }
    throw new BadInput(
        sheet.place(closest.header),
        "the header has no column for " + String.join(", ", closest.missing) + ".");
  }

  private List<Datum> rows(Body body, String parameter, Consumer<String> note) {
    if (!repeated.isEmpty()) {
      throw new BadInput(sheet.place(header), "the header has " + repeated.get(0) + " twice.");
    }
    Selection selection = new Selection(List.copyOf(read.keySet()), numbers, texts, read);
    return Lazy.map(Reading.of(body, selection, parameter, note).rows(), reader);
  }

  private Function<Sheet.Row, Datum> record(Form.Tuple tuple, String prefix) {
    Map<String, Function<Sheet.Row, Datum>> parts = new LinkedHashMap<>();
    for (Form.Named part : tuple.components()) {
      if (!Binder.isDrawn(part.form())) {
        parts.put(part.name(), part(part.form(), prefix + part.name()));
      }
    }
    return row -> {
      Map<String, Datum> fields = new LinkedHashMap<>();
      parts.forEach((name, part) -> fields.put(name, part.apply(row)));
      return new Datum.Fields(() -> sheet.place(row), fields);
    };
  }

  /** A nested record has the columns {@code path.name}, and an array {@code path[0]} and so on. */
  private Function<Sheet.Row, Datum> part(Form form, String path) {
    if (form instanceof Form.Tuple tuple) {
      return record(tuple, path + ".");
    }
    if (form instanceof Form.Sequence sequence && !Binder.isString(form)) {
      return array(sequence, path);
    }
    List<Integer> columns = columns(header.cells(), path);
    if (columns.isEmpty()) {
      columns = columns(keys, Names.key(path));
    }
    if (columns.size() != 1) {
      (columns.isEmpty() ? missing : repeated).add(path);
    }
    int column = columns.isEmpty() ? 0 : columns.get(0);
    read.put(column, path);
    if (Scalars.isNumber(form)) {
      numbers.add(column);
    } else if (Binder.isString(form)) {
      texts.add(column);
    }
    return row -> {
      Datum.Text cell = sheet.cell(row, column);
      return new Datum.Text(() -> cell.place() + " (" + path + ")", cell.text(), cell.notation());
    };
  }

  private Function<Sheet.Row, Datum> array(Form.Sequence sequence, String path) {
    int first = hasElement(path, 0) || !hasElement(path, 1) ? 0 : 1;
    List<Function<Sheet.Row, Datum>> elements = new ArrayList<>();
    do {
      elements.add(part(sequence.element(), path + "[" + (first + elements.size()) + "]"));
    } while (hasElement(path, first + elements.size()));
    return row ->
        new Datum.Items(
            () -> sheet.place(row) + " (" + path + ")",
            Lazy.map(elements, element -> element.apply(row)));
  }

  private boolean hasElement(String path, int index) {
    String element = path + "[" + index + "]";
    return keys.contains(Names.key(element))
        || header.cells().stream().anyMatch(heading -> heading.startsWith(element));
  }

  private static List<Integer> columns(List<String> headings, String heading) {
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).equals(heading))
        .boxed()
        .toList();
  }
}
