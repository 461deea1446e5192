package org.haccle4j.internal.runtime.session;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.runtime.value.KnownLengths;

/**
 * Holds the lengths that others announce to a session's {@code maxLength}, before anything of that
 * size is made.
 */
public record LengthLimit(Boundary boundary, int most) {
  /** Of a session, a caller and a round's server. */
  public static final int DEFAULT = 10_000_000;

  /**
   * The end of a sentence on the first input that is too long, such as {@code rows[] 4,000
   * elements, and ...}; empty if none is. An open length that is not given counts as one.
   *
   * @param own the keys of the lengths that this party knows for itself
   */
  public Optional<String> excess(Map<String, Integer> lengths, Set<String> own) {
    List<Dimension> dimensions = Dimension.allOf(boundary);
    for (Dimension inner : dimensions) {
      List<Dimension> levels =
          dimensions.stream()
              .filter(level -> level.equals(inner) || inner.key().startsWith(level.key() + "[]"))
              .toList();
      Dimension group = KnownLengths.groupAround(inner.key(), dimensions);
      Set<Integer> members = group == null ? Set.of() : membersApart(group, lengths);
      BigInteger elements =
          members.isEmpty() ? announced(levels, Dimension::key, lengths, own) : BigInteger.ZERO;
      List<Dimension> ofOne = levels.stream().filter(level -> !level.equals(group)).toList();
      for (int member : members) {
        elements =
            elements.add(
                announced(
                    ofOne,
                    level -> keyOf(level, Objects.requireNonNull(group), member, lengths),
                    lengths,
                    own));
      }
      if (elements.compareTo(BigInteger.valueOf(most)) > 0) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "%s %,d elements in all, and the limit is %,d. To allow it, raise"
                    + " Session.Builder.maxLength, or --max-length on the command line.",
                inner.key(),
                elements,
                most));
      }
    }
    return Optional.empty();
  }

  /** The product of the levels' lengths, or zero if no other party has announced any of them. */
  private static BigInteger announced(
      List<Dimension> levels,
      Function<Dimension, String> keys,
      Map<String, Integer> lengths,
      Set<String> own) {
    BigInteger elements = BigInteger.ONE;
    boolean announced = false;
    for (Dimension level : levels) {
      String key = keys.apply(level);
      // A row of an empty array is staged too, and a group's size is in the peers file.
      int length = lengths.getOrDefault(key, level.group() == null ? level.length() : 1);
      elements = elements.multiply(BigInteger.valueOf(Math.max(1, length)));
      announced |= lengths.getOrDefault(key, 0) > 0 && !own.contains(key);
    }
    return announced ? elements : BigInteger.ZERO;
  }

  /** Those who have a key of their own, as {@code rows[2]}. */
  private static Set<Integer> membersApart(Dimension group, Map<String, Integer> lengths) {
    int start = group.key().length() + 1;
    return lengths.keySet().stream()
        .filter(key -> key.startsWith(group.key() + "[") && key.charAt(start) != ']')
        .map(key -> Integer.valueOf(key.substring(start, key.indexOf(']', start))))
        .collect(Collectors.toSet());
  }

  private static String keyOf(
      Dimension level, Dimension group, int member, Map<String, Integer> lengths) {
    String key = level.key();
    String its =
        key.startsWith(group.key() + "[]") ? KnownLengths.keyOfMember(key, group, member) : key;
    return lengths.containsKey(its) ? its : key;
  }
}
