package org.haccle4j.internal.runtime.value;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * The open lengths that inputs have shown so far. Inside an {@code each}, every member has its own.
 */
public final class KnownLengths {
  /** In place of a member's index: the length lies in no {@code each}. */
  public static final int SHARED = -1;

  private final Boundary boundary;

  /** By the path with empty brackets, and then by member. */
  private final Map<String, Map<Integer, Integer>> lengths = new HashMap<>();

  public KnownLengths(Boundary boundary) {
    this.boundary = boundary;
  }

  /** The dimension whose elements are the members, if the key lies inside one. */
  public static @Nullable Dimension groupAround(String key, List<Dimension> dimensions) {
    for (Dimension dimension : dimensions) {
      if (dimension.group() != null && key.startsWith(dimension.key() + "[]")) {
        return dimension;
      }
    }
    return null;
  }

  /** Such as {@code banks[2].loans} for {@code banks[].loans}. */
  public static String keyOfMember(String key, Dimension group, int member) {
    int bracket = group.key().length() + 1;
    return key.substring(0, bracket) + member + key.substring(bracket);
  }

  public @Nullable Integer get(String key, int member) {
    Map<Integer, Integer> known = lengths.get(key);
    return known == null ? null : known.get(member);
  }

  /** Gives the length that was known before, which stays; or null. */
  public @Nullable Integer putIfAbsent(String key, int member, int length) {
    Map<Integer, Integer> known = lengths.get(key);
    if (known == null) {
      known = new HashMap<>();
      lengths.put(key, known);
    }
    return known.putIfAbsent(member, length);
  }

  /** As in {@code Sizes.lengths}, sorted: members have keys of their own only where they differ. */
  public Map<String, Integer> settled() {
    return byKey(true);
  }

  /** With a key of its own for every member. */
  public Map<String, Integer> apart() {
    return byKey(false);
  }

  private Map<String, Integer> byKey(boolean joinsEqual) {
    Map<String, Integer> all = new TreeMap<>();
    for (Map.Entry<String, Map<Integer, Integer>> entry : lengths.entrySet()) {
      String key = entry.getKey();
      Map<Integer, Integer> known = entry.getValue();
      if (known.containsKey(SHARED) || (joinsEqual && new HashSet<>(known.values()).size() == 1)) {
        all.put(key, known.getOrDefault(SHARED, known.values().iterator().next()));
      } else {
        Dimension group = groupAround(key, Dimension.allOf(boundary));
        if (group == null) {
          throw new IllegalArgumentException(key + " is no member's input, and may not be ragged.");
        }
        known.forEach((member, length) -> all.put(keyOfMember(key, group, member), length));
      }
    }
    return all;
  }
}
