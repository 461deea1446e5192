package org.haccle4j.internal.runtime.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.jspecify.annotations.Nullable;

/** The public inputs of a call, from the leaves that another party sent. */
public final class PublicInputs {
  private final Boundary boundary;
  private final Classes classes;
  private final Map<String, Integer> lengths;
  private final long[] leaves;
  private final List<Part> parts;
  private final @Nullable Object[] values;

  /**
   * Throws unless the leaves are exactly what {@link Arguments} makes of some values. Else a party
   * could be shown one value, and compute with another.
   *
   * @param lengths every open one of a public input
   * @param leaves as many as {@link #count} gives
   */
  public PublicInputs(
      Boundary boundary, Classes classes, Map<String, Integer> lengths, long[] leaves) {
    this.boundary = boundary;
    this.classes = classes;
    this.lengths = lengths;
    this.leaves = leaves;
    parts = partsOf(boundary);
    values = build();
    if (!areThoseOf(new Arguments(boundary, Viewpoint.OUTSIDER, classes, values))) {
      throw new IllegalArgumentException("The leaves are not those of their values.");
    }
  }

  private static List<Part> partsOf(Boundary boundary) {
    return boundary.parameters().stream()
        .map(parameter -> new Part(parameter.form(), parameter.name(), Viewpoint.OUTSIDER))
        .toList();
  }

  /** How many public leaves there are at these lengths, or a number past any array's length. */
  public static long count(Boundary boundary, Map<String, Integer> lengths) {
    Padding counter = counter(boundary, lengths);
    return partsOf(boundary).stream()
        .mapToLong(part -> counter.leavesOf(part, KnownLengths.SHARED))
        .sum();
  }

  private static Padding counter(Boundary boundary, Map<String, Integer> lengths) {
    KnownLengths known = new KnownLengths(boundary);
    lengths.forEach((key, length) -> known.putIfAbsent(key, KnownLengths.SHARED, length));
    return new Padding(known);
  }

  /** The public leaves, in the order of the parameters. */
  public static long[] leavesOf(Boundary boundary, Arguments arguments) {
    return boundary.parameters().stream()
        .flatMap(each -> arguments.publicValues().getOrDefault(each.name(), List.of()).stream())
        .mapToLong(Long::longValue)
        .toArray();
  }

  /**
   * Cut down as a result is: null if nothing of it is public, and a {@code Map} for a mixed record.
   */
  public @Nullable Object value(int parameter) {
    return values[parameter];
  }

  public boolean areThoseOf(Arguments arguments) {
    return Arrays.equals(leaves, leavesOf(boundary, arguments));
  }

  /** A copy, with each wholly public parameter made anew, since the first may have been changed. */
  public @Nullable Object[] filledInto(@Nullable Object[] arguments) {
    @Nullable Object[] filled = arguments.clone();
    @Nullable Object[] fresh = build();
    for (int i = 0; i < Math.min(filled.length, fresh.length); i++) {
      if (parts.get(i).holdsAll || filled[i] == null) {
        filled[i] = fresh[i];
      }
    }
    return filled;
  }

  private @Nullable Object[] build() {
    Rebuilding rebuilding = new Rebuilding(classes, counter(boundary, lengths), lengths, leaves);
    @Nullable Object[] built = new Object[parts.size()];
    for (int i = 0; i < built.length; i++) {
      built[i] = rebuilding.value(parts.get(i));
    }
    return built;
  }
}
