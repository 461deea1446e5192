package org.haccle4j.internal.runtime.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.jspecify.annotations.Nullable;

/** A caller's arguments, checked and copied into leaves. */
public final class Arguments {
  private final LeafBuffer leaves = new LeafBuffer();
  private final Map<String, Integer> lengths = new TreeMap<>();
  private final Map<String, List<Long>> publicValues = new TreeMap<>();

  /**
   * Reads what the caller holds of each parameter.
   *
   * @throws IllegalArgumentException if that is null, ragged, aliased, or of the wrong type, length
   *     or width
   */
  public Arguments(
      Boundary boundary, Viewpoint caller, Classes classes, @Nullable Object[] values) {
    List<Form.Named> parameters = boundary.parameters();
    if (values.length != parameters.size()) {
      throw new IllegalArgumentException(
          boundary.name()
              + " takes "
              + parameters.size()
              + " arguments, not "
              + values.length
              + ".");
    }
    List<Part> parts = new ArrayList<>();
    for (Form.Named parameter : parameters) {
      parts.add(new Part(parameter.form(), parameter.name(), caller));
    }
    Reading reading = new Reading(classes, leaves, lengths);
    try {
      for (int i = 0; i < values.length; i++) {
        int start = leaves.size();
        reading.read(parts.get(i), values[i], 0);
        List<Long> known = leaves.publicSince(start);
        if (!known.isEmpty()) {
          publicValues.put(parts.get(i).key, known);
        }
      }
    } catch (Reading.Alias alias) {
      throw aliased(alias, parts, values, classes);
    }
  }

  /** No place is kept for each array, so the first one of this is found by reading again. */
  private static IllegalArgumentException aliased(
      Reading.Alias alias, List<Part> parts, @Nullable Object[] values, Classes classes) {
    Reading again = new Reading(classes, new LeafBuffer(), new TreeMap<>());
    again.stopAt(alias.object);
    String first = "another input";
    try {
      for (int i = 0; i < values.length; i++) {
        again.read(parts.get(i), values[i], 0);
      }
    } catch (Reading.Alias earlier) {
      first = earlier.place;
    }
    return new IllegalArgumentException(
        alias.place + " is the same object as " + first + ". Inputs are copied, so pass a copy.");
  }

  /** The bits of the leaves that the caller holds, in the program's order. */
  public long[] leaves() {
    return leaves.all();
  }

  /** A new array of those {@link #leaves} that are not public. */
  public long[] secrets() {
    return leaves.secrets();
  }

  /** The open lengths that these arguments show, as in {@code Sizes.lengths}; sorted. */
  public Map<String, Integer> lengths() {
    return lengths;
  }

  /** As in {@code Sizes.publicValues}, for every parameter with a public leaf; sorted. */
  public Map<String, List<Long>> publicValues() {
    return publicValues;
  }
}
