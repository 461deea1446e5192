package org.haccle4j.internal.runtime.session;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;

/**
 * Holds the lengths that others announce to a session's {@code maxLength}, before anything of that
 * size is made.
 */
public record LengthLimit(Boundary boundary, int most) {
  /**
   * The end of a sentence on the first input that is too long, such as {@code rows[] 4,000
   * elements, and ...}; empty if none is. An open length that is not given counts as one.
   *
   * @param own the keys of the lengths that this party knows for itself
   */
  public Optional<String> excess(Map<String, Integer> lengths, Set<String> own) {
    List<Dimension> dimensions = Dimension.allOf(boundary);
    for (Dimension inner : dimensions) {
      BigInteger elements = BigInteger.ONE;
      boolean announced = false;
      for (Dimension level : dimensions) {
        if (level.equals(inner) || inner.key().startsWith(level.key() + "[]")) {
          // A row of an empty array is staged too, and a group's size is in the peers file.
          int length =
              lengths.getOrDefault(level.key(), level.group() == null ? level.length() : 1);
          elements = elements.multiply(BigInteger.valueOf(Math.max(1, length)));
          announced |= lengths.getOrDefault(level.key(), 0) > 0 && !own.contains(level.key());
        }
      }
      if (announced && elements.compareTo(BigInteger.valueOf(most)) > 0) {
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
}
