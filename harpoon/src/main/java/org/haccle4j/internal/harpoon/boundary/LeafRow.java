package org.haccle4j.internal.harpoon.boundary;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Shape;

/**
 * A row of a table for people: a scalar, or all the scalars at one place in an array's elements.
 *
 * @param lengths of the arrays around it, from the outside in; {@link #ANY} for an open one
 */
public record LeafRow(String path, Form.Leaf leaf, List<String> lengths) {
  public static final String ANY = "any";

  public static List<LeafRow> ofInputs(Boundary boundary) {
    List<LeafRow> rows = new ArrayList<>();
    boundary.parameters().forEach(input -> collect(input.name(), input.form(), List.of(), rows));
    return rows;
  }

  public static List<LeafRow> ofResult(Boundary boundary) {
    List<LeafRow> rows = new ArrayList<>();
    collect("result", boundary.result(), List.of(), rows);
    return rows;
  }

  public String type() {
    return leaf.type().text().replace("java.lang.", "").replace('$', '.');
  }

  /** Such as {@code , 8 bits}; empty at the type's own width. */
  public String narrowing() {
    return leaf.shape() instanceof Shape.Scalar scalar && scalar.bits() < scalar.type().width()
        ? ", " + scalar.bits() + (scalar.signed() ? " bits" : " bits, unsigned")
        : "";
  }

  private static void collect(String path, Form form, List<String> lengths, List<LeafRow> rows) {
    if (form instanceof Form.Leaf leaf) {
      rows.add(new LeafRow(path, leaf, lengths));
    } else if (form instanceof Form.Sequence sequence) {
      List<String> deeper = new ArrayList<>(lengths);
      deeper.add(sequence.length() == Form.OPEN ? ANY : Integer.toString(sequence.length()));
      collect(path + (sequence.each() ? "[i]" : "[]"), sequence.element(), deeper, rows);
    } else if (form instanceof Form.Compound compound) {
      compound
          .components()
          .forEach(part -> collect(path + part.step(), part.form(), lengths, rows));
    }
  }
}
