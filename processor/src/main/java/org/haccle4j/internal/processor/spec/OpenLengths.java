package org.haccle4j.internal.processor.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;

/** Fixes an entry point's open lengths, as {@code @Length} would. */
public final class OpenLengths {
  private final Map<String, Integer> sizes;
  private final List<String> paths = new ArrayList<>();

  private OpenLengths(Map<String, Integer> sizes) {
    this.sizes = sizes;
  }

  /** By paths such as {@code bids} and {@code grid[]}. */
  public static List<String> of(Boundary boundary) {
    OpenLengths lengths = new OpenLengths(Map.of());
    boundary.parameters().forEach(parameter -> lengths.fix(parameter, parameter.name()));
    return lengths.paths;
  }

  /** A size that names no open length is left unused. */
  public static Boundary fix(Boundary boundary, Map<String, Integer> sizes) {
    OpenLengths lengths = new OpenLengths(sizes);
    return new Boundary(
        boundary.name(),
        boundary.method(),
        boundary.parties(),
        boundary.parameters().stream()
            .map(parameter -> lengths.fix(parameter, parameter.name()))
            .toList(),
        boundary.result());
  }

  private Form.Named fix(Form.Named named, String path) {
    return new Form.Named(named.name(), fix(named.form(), path), named.span());
  }

  private Form fix(Form form, String path) {
    if (form instanceof Form.Sequence sequence) {
      int length = sequence.length();
      if (length == Form.OPEN) {
        paths.add(path);
        length = sizes.getOrDefault(path, Form.OPEN);
      }
      return new Form.Sequence(
          sequence.type(), fix(sequence.element(), path + "[]"), length, sequence.each());
    }
    if (form instanceof Form.Compound compound) {
      return compound.with(
          compound.components().stream().map(part -> fix(part, path + part.step())).toList());
    }
    return form;
  }
}
