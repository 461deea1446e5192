package org.haccle4j.internal.runtime.value;

import java.lang.reflect.Array;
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
  private final LeafBuffer leaves;
  private final Map<String, Integer> lengths;
  private final Map<String, List<Long>> publicValues = new TreeMap<>();

  /**
   * Reads what the caller holds of each parameter.
   *
   * @throws IllegalArgumentException if that is null, ragged, aliased, or of the wrong type,
   *     length, width or scale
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
    KnownLengths known = new KnownLengths(boundary);
    LeafBuffer read;
    Padding padding;
    do {
      read = new LeafBuffer();
      padding = new Padding(known);
      read.expect(leastLeaves(parts, values, padding));
      Reading reading = new Reading(classes, read, known, padding);
      try {
        for (int i = 0; i < values.length; i++) {
          int start = read.size();
          reading.read(parts.get(i), values[i], 0);
          List<Long> shown = read.publicSince(start);
          if (!shown.isEmpty()) {
            publicValues.put(parts.get(i).key, shown);
          }
        }
      } catch (Reading.Alias alias) {
        throw aliased(alias, parts, values, classes, new KnownLengths(boundary));
      }
    } while (padding.closeGaps());
    leaves = read;
    lengths = known.settled();
  }

  /** All of them, where only the parameters' own lengths are open. Then no leaf is ever copied. */
  private static long leastLeaves(List<Part> parts, @Nullable Object[] values, Padding padding) {
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      Part part = parts.get(i);
      Object value = values[i];
      long count = 1;
      if (part.form instanceof Form.Sequence sequence && !sequence.each()) {
        part = part.element(0);
        count = value instanceof List<?> list ? list.size() : 0;
        count += value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
      }
      sum +=
          Math.min(
              Integer.MAX_VALUE, count * Math.max(0, padding.leavesOf(part, KnownLengths.SHARED)));
    }
    return sum;
  }

  /** No place is kept for each array, so the first one of this is found by reading again. */
  private static IllegalArgumentException aliased(
      Reading.Alias alias,
      List<Part> parts,
      @Nullable Object[] values,
      Classes classes,
      KnownLengths lengths) {
    Reading again = new Reading(classes, new LeafBuffer(), lengths, new Padding(lengths));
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
