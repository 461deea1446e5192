package org.haccle4j.internal.processor.report;

import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;

/**
 * A row of a table for people: one value, such as an {@code int}, a string or a date, or all those
 * at one place in an array's elements.
 *
 * @param detail what follows the type, such as {@code , 8 bits}
 * @param lengths of the arrays around it, from the outside in; {@link #ANY} for an open one
 */
public record BoundaryRow(
    String path, String type, String detail, List<String> lengths, Access access) {
  public static final String ANY = "any";

  private static final int ASCII_BITS = 7;

  /** Where the walk is. A result's lengths are told apart from its rows, by {@link SizeNotes}. */
  private record Place(String path, List<String> lengths, boolean isInput) {
    Place at(Form.Named part) {
      return new Place(path + part.step(), lengths, isInput);
    }

    Place inside(Form.Sequence sequence, String length) {
      return new Place(
          path + (sequence.each() ? "[i]" : "[]"),
          Stream.concat(lengths.stream(), Stream.of(length)).toList(),
          isInput);
    }

    List<BoundaryRow> row(Type type, String detail, Access access) {
      String name = type.text().replaceFirst("^java\\.\\w+\\.", "").replace('$', '.');
      return List.of(new BoundaryRow(path, name, detail, lengths, access));
    }
  }

  public static List<BoundaryRow> ofInputs(Boundary boundary) {
    return boundary.parameters().stream()
        .flatMap(input -> rows(input.form(), new Place(input.name(), List.of(), true)).stream())
        .toList();
  }

  public static List<BoundaryRow> ofResult(Boundary boundary) {
    return rows(boundary.result(), new Place("result", List.of(), false));
  }

  private static List<BoundaryRow> rows(Form form, Place place) {
    if (form instanceof Form.Leaf leaf) {
      return place.row(leaf.type(), narrowing(leaf), leaf.access());
    }
    if (form instanceof Form.Sequence sequence) {
      return rowsOfItems(
          sequence,
          sequence.length() == Form.OPEN ? ANY : Integer.toString(sequence.length()),
          place);
    }
    if (form instanceof Form.Padded padded) {
      Access holder = padded.length().access();
      String length =
          "at most "
              + padded.items().length()
              + (holder instanceof Access.Public ? "" : " (secret)");
      List<BoundaryRow> rows = rowsOfItems(padded.items(), length, place);
      return rows.stream().anyMatch(row -> row.access().equals(holder))
          ? rows
          : rowsOfParts(padded, place);
    }
    if (form instanceof Form.Adapted value && value.adapter().isScalar()) {
      return place.row(
          value.adapter().type(),
          digits(value, place),
          Viewpoint.accesses(value).findFirst().orElseThrow());
    }
    if (form instanceof Form.Adapted optional && optional.adapter().isOptional()) {
      return rowsOfOptional(optional, place);
    }
    return form instanceof Form.Compound compound ? rowsOfParts(compound, place) : List.of();
  }

  private static List<BoundaryRow> rowsOfParts(Form.Compound compound, Place place) {
    return compound.components().stream()
        .flatMap(part -> rows(part.form(), place.at(part)).stream())
        .toList();
  }

  private static List<BoundaryRow> rowsOfItems(Form.Sequence items, String length, Place place) {
    if (!items.type().equals(Type.STRING)) {
      return rows(items.element(), place.inside(items, length));
    }
    Form.Leaf letter = (Form.Leaf) items.element();
    String size = length.equals(ANY) ? ", of any public length" : ", of length " + length;
    return place.row(
        items.type(), narrowing(letter) + (place.isInput() ? size : ""), letter.access());
  }

  /** One row if its value has one; else whether it is present has its own. */
  private static List<BoundaryRow> rowsOfOptional(Form.Adapted optional, Place place) {
    List<BoundaryRow> rows = rowsOfParts(optional, place);
    BoundaryRow value = rows.get(rows.size() - 1);
    if (rows.size() != 2
        || !value.path().equals(place.path() + ".value")
        || !value.access().equals(rows.get(0).access())) {
      return rows;
    }
    String type =
        optional.adapter() == Adapter.OPTIONAL
            ? "Optional<" + value.type() + ">"
            : optional.className().replace("java.util.", "");
    return List.of(
        new BoundaryRow(place.path(), type, value.detail(), value.lengths(), value.access()));
  }

  private static String digits(Form.Adapted value, Place place) {
    List<Integer> constants = value.constants();
    if (value.adapter() == Adapter.DECIMAL) {
      return place.isInput()
          ? ", precision " + constants.get(0) + ", scale " + constants.get(1)
          : ", with its scale";
    }
    return constants.isEmpty() ? "" : bits(constants.get(0), constants.get(1) == 1);
  }

  private static String narrowing(Form.Leaf leaf) {
    if (!(leaf.shape() instanceof Shape.Scalar scalar) || scalar.bits() == scalar.type().width()) {
      return "";
    }
    boolean isAscii =
        scalar.type() == ScalarType.CHAR && scalar.bits() == ASCII_BITS && !scalar.signed();
    return isAscii ? ", ASCII" : bits(scalar.bits(), scalar.signed());
  }

  private static String bits(int bits, boolean signed) {
    return ", " + bits + (signed ? " bits" : " bits, unsigned");
  }
}
