package org.haccle4j.internal.runtime.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.runtime.value.KnownLengths;
import org.jspecify.annotations.Nullable;

/** Which of a session's parties take part in an entry point. */
final class Cast {
  private final List<Dimension> dimensions;
  private final List<String> members = new ArrayList<>();
  private final Map<String, Integer> groupLengths = new HashMap<>();

  /** An open group has as many members as the peers file numbers, from 0 with no gap. */
  Cast(Boundary boundary, List<String> present) {
    dimensions = Dimension.allOf(boundary);
    for (Boundary.Role role : boundary.parties()) {
      if (role.each()) {
        IntStream.range(0, size(role, present)).forEach(i -> members.add(role.name() + i));
      } else {
        members.add(role.name());
      }
    }
    List<String> absent =
        members.stream().filter(name -> !present.contains(name)).limit(10).toList();
    if (!absent.isEmpty()) {
      throw new IllegalArgumentException(
          boundary.name()
              + " needs "
              + String.join(", ", absent)
              + ", but the peers file has only "
              + String.join(", ", present)
              + ".");
    }
  }

  private int size(Boundary.Role group, List<String> present) {
    int listed = present.stream().mapToInt(group::memberIndex).max().orElse(-1) + 1;
    int size = 0;
    for (Dimension dimension : dimensions) {
      if (group.name().equals(dimension.group())) {
        if (dimension.isOpen()) {
          groupLengths.put(dimension.key(), listed);
        }
        // Past the number of peers some member is absent, which is all that the caller reports.
        size =
            Math.max(
                size,
                dimension.isOpen() ? Math.min(listed, present.size() + 1) : dimension.length());
      }
    }
    return size;
  }

  /** In the circuit's order. */
  List<String> members() {
    return members;
  }

  List<String> openDimensions() {
    return dimensions.stream().filter(Dimension::isOpen).map(Dimension::key).toList();
  }

  /** Null unless each member of a group has this length for itself. */
  @Nullable Dimension groupAround(String key) {
    return KnownLengths.groupAround(key, dimensions);
  }

  /** Negative if the party is no member. */
  int memberIndex(Dimension group, String party) {
    return new Boundary.Role(Objects.requireNonNull(group.group()), true).memberIndex(party);
  }

  /** The open lengths that are the size of a group. */
  Map<String, Integer> groupLengths() {
    return groupLengths;
  }
}
