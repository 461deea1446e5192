package org.haccle4j.internal.processor.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** Sentences on who learns which length. {@code code} marks a path up. */
public record SizeNotes(Boundary boundary, UnaryOperator<String> code) {
  /**
   * What the places of one path have in common: their largest size, and whether any hides its own.
   */
  private record Size(int most, boolean isHidden) {
    Size with(Size other) {
      return new Size(Math.max(most, other.most), isHidden || other.isHidden);
    }
  }

  public List<String> ofInputs() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Every party knows the program, the public inputs and every length of an input that is not marked secret.");
    boundary.parameters().forEach(input -> findExposed(input.form(), input.name(), false, notes));
    return notes;
  }

  /** A public length must be read from some value. */
  private void findExposed(Form form, String path, boolean mayBeAbsent, List<String> notes) {
    if (form instanceof Form.Sequence sequence) {
      if (mayBeAbsent && sequence.length() == Form.OPEN) {
        notes.add(
            "The length of "
                + code.apply(path)
                + " is public, so a run also shows that there is at least one.");
      }
      findExposed(sequence.element(), path + (sequence.each() ? "[i]" : "[]"), mayBeAbsent, notes);
    } else if (form instanceof Form.Compound compound) {
      boolean hides =
          (form instanceof Form.Padded
                  || (form instanceof Form.Adapted adapted && adapted.adapter().isOptional()))
              && !(((Form.Leaf) compound.components().get(0).form()).access()
                  instanceof Access.Public);
      compound
          .components()
          .forEach(
              part -> findExposed(part.form(), path + part.step(), mayBeAbsent || hides, notes));
    }
  }

  /** The shape is null for an open entry point. */
  public List<String> ofResult(@Nullable Shape shape) {
    Map<String, Size> sizes = new LinkedHashMap<>();
    measure(boundary.result(), shape, "result", sizes);
    List<String> notes = new ArrayList<>();
    sizes.forEach((path, size) -> notes.add(sentence(code.apply(path), size)));
    return notes;
  }

  private static String sentence(String path, Size size) {
    if (!size.isHidden()) {
      return "The size of " + path + " is public.";
    }
    return size.most() == Form.OPEN
        ? "If a secret affects the size of "
            + path
            + ", its receivers learn it, and all others only the most that it can be."
        : "The receivers of "
            + path
            + " learn its size. All others know only that it is at most "
            + size.most()
            + ".";
  }

  private static void measure(
      Form form, @Nullable Shape shape, String path, Map<String, Size> sizes) {
    if (form instanceof Form.Sequence sequence) {
      String inner = path + (sequence.each() ? "[i]" : "[]");
      if (shape == null) {
        sizes.put(path, new Size(Form.OPEN, sequence.mayHideSize()));
        measure(sequence.element(), null, inner, sizes);
        return;
      }
      Shape.Sequence items =
          (Shape.Sequence)
              (shape instanceof Shape.Tuple padded ? padded.components().get(1).shape() : shape);
      sizes.merge(
          path, new Size(items.elements().size(), shape instanceof Shape.Tuple), Size::with);
      for (Shape item : items.isRepeated() ? items.elements().subList(0, 1) : items.elements()) {
        measure(sequence.element(), item, inner, sizes);
      }
    } else if (form instanceof Form.Compound compound
        && !(form instanceof Form.Adapted value && value.adapter().isScalar())) {
      for (int i = 0; i < compound.components().size(); i++) {
        Form.Named part = compound.components().get(i);
        Shape its = shape instanceof Shape.Tuple tuple ? tuple.components().get(i).shape() : null;
        measure(part.form(), its, path + part.step(), sizes);
      }
    }
  }
}
