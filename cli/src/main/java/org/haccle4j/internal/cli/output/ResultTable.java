package org.haccle4j.internal.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.runtime.value.Part;
import org.jspecify.annotations.Nullable;

/** What one caller receives of a result, as a header and rows. */
public final class ResultTable {
  private static final String VALUE = "value";

  /** As many as a spreadsheet has. */
  private static final int MOST_RECORD_COLUMNS = 16_384;

  private final boolean isList;
  private final Part row;

  /** Refuses a result that is no table at any lengths. */
  public ResultTable(Form result, Viewpoint caller) {
    Part whole = own(new Part(result, "result", caller));
    if (result instanceof Form.Nothing || !whole.holdsAny) {
      throw new NoTable("this party receives nothing");
    }
    isList = isList(whole);
    row = isList ? element(whole) : whole;
    checkRow(row);
  }

  private static void checkRow(Part part) {
    if (part.form instanceof Form.Tuple) {
      components(part).values().forEach(ResultTable::checkRow);
    } else if (isList(part) && !isCell(element(part))) {
      throw new NoTable(part.key + " is a table within each row");
    }
  }

  /** Refuses a result whose lengths make it no table. The values do not matter. */
  public void checkLengths(@Nullable Object result) {
    List<?> rows = rows(result);
    if (rows.isEmpty() || isCell(row)) {
      return;
    }
    List<String> headings = headings(rows);
    if (headings.isEmpty()) {
      throw new NoTable("its rows are empty");
    }
    if (row.form instanceof Form.Tuple && headings.size() > MOST_RECORD_COLUMNS) {
      throw new NoTable("a record would take more than " + MOST_RECORD_COLUMNS + " columns");
    }
    checkEven(row, rows, UnaryOperator.identity());
  }

  private static void checkEven(Part part, List<?> rows, UnaryOperator<Object> ofRow) {
    if (part.form instanceof Form.Tuple) {
      components(part)
          .forEach((name, inner) -> checkEven(inner, rows, row -> get(ofRow.apply(row), name)));
    } else if (isList(part)
        && rows.stream().map(row -> ((List<?>) ofRow.apply(row)).size()).distinct().count() > 1) {
      throw new NoTable(part.key + " has different lengths");
    }
  }

  List<?> rows(@Nullable Object result) {
    if (result == null) {
      throw new NoTable("this party receives nothing");
    }
    return isList ? (List<?>) result : List.of(result);
  }

  /** None above booleans or enum constants, since as an input it would be taken for one of them. */
  List<String> header(List<?> rows) {
    Part cell = isList(row) ? element(row) : row;
    boolean isWord =
        cell.form instanceof Form.Leaf leaf
            && !(leaf.shape() instanceof Shape.Scalar scalar
                && scalar.type() != ScalarType.BOOLEAN);
    return isWord && !rows.isEmpty() ? List.of() : headings(rows);
  }

  private List<String> headings(List<?> rows) {
    Object first = rows.isEmpty() ? null : rows.get(0);
    if (row.form instanceof Form.Tuple) {
      List<String> headings = new ArrayList<>();
      addHeadings(row, "", first, headings);
      return headings;
    }
    int width = first instanceof List<?> list ? list.size() : 1;
    return width == 1
        ? List.of(VALUE)
        : IntStream.rangeClosed(1, width).mapToObj(column -> VALUE + " " + column).toList();
  }

  private static void addHeadings(
      Part part, String path, @Nullable Object first, List<String> headings) {
    if (part.form instanceof Form.Tuple) {
      String prefix = path.isEmpty() ? "" : path + ".";
      components(part)
          .forEach(
              (name, inner) ->
                  addHeadings(
                      inner, prefix + name, first == null ? null : get(first, name), headings));
    } else if (isList(part)) {
      int length = first instanceof List<?> list ? list.size() : 1;
      IntStream.range(0, length).forEach(index -> headings.add(path + "[" + index + "]"));
    } else {
      headings.add(path);
    }
  }

  private static Object get(Object record, String name) {
    Object component = ((Map<?, ?>) record).get(name);
    if (component == null) {
      throw new NoTable("this party receives nothing of " + name);
    }
    return component;
  }

  /** Those of which the caller receives anything. */
  private static Map<String, Part> components(Part record) {
    Map<String, Part> received = new LinkedHashMap<>();
    List<Form.Named> components = ((Form.Tuple) record.form).components();
    for (int i = 0; i < components.size(); i++) {
      if (record.component(i).holdsAny) {
        received.put(components.get(i).name(), own(record.component(i)));
      }
    }
    return received;
  }

  private static Part element(Part list) {
    if (!list.holdsAll && !list.isUniform()) {
      throw new NoTable(
          "this party receives more of one element of " + list.key + " than of others");
    }
    return own(list.element(0));
  }

  /** Of an {@code each} array, a party receives its own element. */
  private static Part own(Part part) {
    return part.onlyElement < 0 ? part : own(part.element(part.onlyElement));
  }

  private static boolean isList(Part part) {
    return part.form instanceof Form.Sequence sequence && !sequence.type().equals(Type.STRING);
  }

  private static boolean isCell(Part part) {
    return !isList(part) && !(part.form instanceof Form.Tuple);
  }
}
