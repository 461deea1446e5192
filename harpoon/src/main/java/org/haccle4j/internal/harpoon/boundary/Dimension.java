package org.haccle4j.internal.harpoon.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One level of an array, list or string among the parameters.
 *
 * @param key its path with empty brackets, as in {@code Sizes.lengths}
 * @param length or {@code Form.OPEN}
 * @param group whose members own its elements, or null
 */
public record Dimension(String key, int length, @Nullable String group) {
  /** In the order of the parameters. */
  public static List<Dimension> allOf(Boundary boundary) {
    return knownTo(Viewpoint.EVERYONE, boundary);
  }

  /** Whether a group may have any number of members. */
  public static boolean hasOpenGroup(Boundary boundary) {
    return allOf(boundary).stream().anyMatch(level -> level.isOpen() && level.group() != null);
  }

  /** Those whose length the caller's own inputs and the public ones show. */
  public static List<Dimension> knownTo(Viewpoint caller, Boundary boundary) {
    List<Dimension> found = new ArrayList<>();
    boundary
        .parameters()
        .forEach(parameter -> collect(caller, parameter.form(), parameter.name(), found));
    return found;
  }

  private static void collect(Viewpoint caller, Form form, String key, List<Dimension> found) {
    if (!caller.holdsAny(form)) {
      return;
    }
    if (form instanceof Form.Sequence sequence) {
      Stream<Access> owners = sequence.each() ? Viewpoint.accesses(sequence) : Stream.empty();
      String group = owners.map(Viewpoint::group).filter(Objects::nonNull).findAny().orElse(null);
      found.add(new Dimension(key, sequence.length(), group));
      collect(caller, sequence.element(), key + "[]", found);
    } else if (form instanceof Form.Compound compound) {
      compound.components().forEach(part -> collect(caller, part.form(), key + part.step(), found));
    }
  }

  public boolean isOpen() {
    return length == Form.OPEN;
  }

  /** Written out, since linking a generated one slows a first call. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Dimension that
        && key.equals(that.key)
        && length == that.length
        && Objects.equals(group, that.group);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * key.hashCode() + length) + Objects.hashCode(group);
  }
}
