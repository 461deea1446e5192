package org.haccle4j.internal.cli.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.haccle4j.internal.cli.input.DataKind;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Part;
import org.jspecify.annotations.Nullable;

/** What one caller receives of a result, as a header and rows. */
public final class ResultTable {
  private static final String VALUE = "value";

  /** As many as a spreadsheet has. */
  private static final int MOST_RECORD_COLUMNS = 16_384;

  private final Viewpoint caller;
  private final boolean isList;
  private final Field row;

  /** A part of a row. */
  private sealed interface Field {}

  /**
   * @param isWord whether it is a boolean or an enum constant
   * @param mayBeMissing whether an empty cell says so, and so is no empty text
   */
  private record Single(boolean isWord, boolean mayBeMissing) implements Field {}

  private record Components(Map<String, Field> fields) implements Field {}

  /** Single values, in as many columns as the longest of all the rows needs. */
  private static final class Repeated implements Field {
    final Single element;
    int width;

    Repeated(Single element) {
      this.element = element;
    }
  }

  /** Hears of each cell of a row. */
  interface CellSink {
    /** The value is null for an empty cell. */
    void accept(@Nullable Object value, boolean mayBeMissing);
  }

  /** Refuses a result that is no table at any lengths. */
  public ResultTable(Form result, Viewpoint caller) {
    this.caller = caller;
    Part whole = own(new Part(result, "result", caller));
    if (result instanceof Form.Nothing || !whole.holdsAny) {
      throw new NoTable("this party receives nothing");
    }
    isList = DataKind.of(whole.form).isCollection();
    row = field(isList ? element(whole) : whole, false);
  }

  private Field field(Part part, boolean mayBeMissing) {
    DataKind kind = DataKind.of(part.form);
    if (kind == DataKind.OPTIONAL) {
      Form held = ((Form.Compound) part.form).components().get(1).form();
      if (DataKind.of(held) == DataKind.OPTIONAL || DataKind.of(held).isCollection()) {
        throw new NoTable(part.key + " can be empty in two ways");
      }
      return field(inner(part, held, ""), true);
    }
    if (kind == DataKind.RECORD) {
      Map<String, Field> fields = new LinkedHashMap<>();
      List<Form.Named> components = ((Form.Compound) part.form).components();
      for (int i = 0; i < components.size(); i++) {
        Form.Named named = components.get(i);
        Part component =
            part.form instanceof Form.Tuple
                ? part.component(i)
                : inner(part, named.form(), named.step());
        if (component.holdsAny) {
          fields.put(named.name(), field(own(component), mayBeMissing));
        }
      }
      return new Components(fields);
    }
    if (kind.isCollection()) {
      Part element = element(part);
      if (!DataKind.within(element.form).isSingle()) {
        throw new NoTable(part.key + " is a table within each row");
      }
      return new Repeated((Single) field(element, true));
    }
    boolean isWord =
        part.form instanceof Form.Leaf leaf
            && !(leaf.shape() instanceof Shape.Scalar scalar
                && scalar.type() != ScalarType.BOOLEAN);
    return new Single(isWord, mayBeMissing);
  }

  /** Whether {@link #checkWidth} could refuse anything. */
  public boolean mayBeTooWide() {
    return row instanceof Components && hasLists(row);
  }

  /** Refuses a result whose lengths make it no table. The values do not matter. */
  public void checkWidth(@Nullable Object result) {
    if (header(rows(result)).size() > MOST_RECORD_COLUMNS) {
      throw new NoTable("a record would take more than " + MOST_RECORD_COLUMNS + " columns");
    }
  }

  Collection<?> rows(@Nullable Object result) {
    if (result == null) {
      throw new NoTable("this party receives nothing");
    }
    if (!isList) {
      return List.of(result);
    }
    return result instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) result;
  }

  /**
   * Fixes the columns for these rows. There is no header above booleans or enum constants, since as
   * an input it would be taken for one of them.
   */
  List<String> header(Collection<?> rows) {
    measure(row, rows, value -> value);
    List<String> headings = new ArrayList<>();
    if (row instanceof Components) {
      addHeadings(row, "", headings);
      if (headings.isEmpty()) {
        throw new NoTable("its rows are empty");
      }
      return headings;
    }
    Single cell = row instanceof Repeated list ? list.element : (Single) row;
    if (cell.isWord() && !rows.isEmpty() && !(row instanceof Single && cell.mayBeMissing())) {
      return List.of();
    }
    int width = row instanceof Repeated list ? list.width : 1;
    return width == 1
        ? List.of(VALUE)
        : IntStream.rangeClosed(1, width).mapToObj(column -> VALUE + " " + column).toList();
  }

  /** After {@link #header}. */
  void cells(Object value, CellSink sink) {
    cells(row, value, sink);
  }

  private static void cells(Field field, @Nullable Object holder, CellSink sink) {
    Object value = PlainValues.present(holder);
    if (field instanceof Components record) {
      record.fields().forEach((name, inner) -> cells(inner, get(value, name), sink));
    } else if (field instanceof Repeated list) {
      Iterator<?> elements =
          value == null ? Collections.emptyIterator() : ((Collection<?>) value).iterator();
      for (int column = 0; column < list.width; column++) {
        cells(list.element, elements.hasNext() ? elements.next() : null, sink);
      }
    } else {
      sink.accept(value, ((Single) field).mayBeMissing());
    }
  }

  private static boolean hasLists(Field field) {
    return field instanceof Components record
        ? record.fields().values().stream().anyMatch(ResultTable::hasLists)
        : field instanceof Repeated;
  }

  private static void measure(
      Field field, Collection<?> rows, Function<Object, @Nullable Object> ofRow) {
    if (field instanceof Components record) {
      record
          .fields()
          .forEach(
              (name, inner) ->
                  measure(inner, rows, row -> get(PlainValues.present(ofRow.apply(row)), name)));
    } else if (field instanceof Repeated list) {
      list.width = 1;
      for (Object row : rows) {
        list.width =
            Math.max(
                list.width,
                ofRow.apply(row) instanceof Collection<?> elements ? elements.size() : 0);
      }
    }
  }

  private static void addHeadings(Field field, String path, List<String> headings) {
    if (field instanceof Components record) {
      String prefix = path.isEmpty() ? "" : path + ".";
      record.fields().forEach((name, inner) -> addHeadings(inner, prefix + name, headings));
    } else if (field instanceof Repeated list) {
      IntStream.range(0, list.width).forEach(index -> headings.add(path + "[" + index + "]"));
    } else {
      headings.add(path);
    }
  }

  /** Null if the record is that of an empty Optional. */
  private static @Nullable Object get(@Nullable Object record, String name) {
    if (record == null) {
      return null;
    }
    if (record instanceof Map.Entry<?, ?> entry) {
      return name.equals(VALUE) ? entry.getValue() : entry.getKey();
    }
    Object component = ((Map<?, ?>) record).get(name);
    if (component == null) {
      throw new NoTable("this party receives nothing of " + name);
    }
    return component;
  }

  private Part element(Part list) {
    if (!(list.form instanceof Form.Sequence)) {
      return inner(list, DataKind.items(list.form).element(), "[]");
    }
    if (!list.holdsAll && !list.isUniform()) {
      throw new NoTable(
          "this party receives more of one element of " + list.key + " than of others");
    }
    return own(list.element(0));
  }

  /** What an Optional, a set, a map or an entry holds. */
  private Part inner(Part outer, Form form, String step) {
    return own(new Part(form, outer.key + step, outer.holdsAll ? Viewpoint.EVERYONE : caller));
  }

  /** Of an {@code each} array, a party receives its own element. */
  private static Part own(Part part) {
    return part.onlyElement < 0 ? part : own(part.element(part.onlyElement));
  }
}
