package org.haccle4j.internal.runtime.value;

import java.util.LinkedHashSet;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/**
 * Writes the zeros that stand for the rest of a hidden length, and for an absent value. How many
 * they are may depend on an open length that only a later row shows.
 */
final class Padding {
  static final long UNKNOWN = -1;

  /** More than any array holds, and small enough to multiply by a length. */
  private static final long TOO_MANY = Integer.MAX_VALUE;

  /** Zeros that were left out, since their number was not known. */
  private record Gap(Part part, int member, boolean isPublic) {}

  private final KnownLengths lengths;
  private final Set<Gap> gaps = new LinkedHashSet<>();

  Padding(KnownLengths lengths) {
    this.lengths = lengths;
  }

  /** For so many values of the part. {@code count} is the leaf that says how many are real. */
  void write(LeafBuffer leaves, Part part, int values, Form.Leaf count, int member) {
    boolean isPublic = count.access() instanceof Access.Public;
    long each = values == 0 ? 0 : leavesOf(part, member);
    if (each == UNKNOWN) {
      gaps.add(new Gap(part, member, isPublic));
    } else {
      leaves.expect(each * values);
      var unused = leaves.add((int) (each * values), isPublic);
    }
  }

  /** How many leaves the caller holds of one value, or {@link #UNKNOWN}. */
  long leavesOf(Part part, int member) {
    if (!part.holdsAny) {
      return 0;
    }
    if (part.form instanceof Form.Sequence sequence) {
      long length = sequence.each() ? UNKNOWN : lengthOf(part, sequence, member);
      long each = length <= 0 ? length : leavesOf(part.element(0), member);
      return each == UNKNOWN ? UNKNOWN : Math.min(TOO_MANY, each * length);
    }
    if (!(part.form instanceof Form.Compound compound)) {
      return 1;
    }
    long sum = 0;
    for (int i = 0; i < compound.components().size(); i++) {
      long more = leavesOf(part.component(i), member);
      if (more == UNKNOWN) {
        return UNKNOWN;
      }
      sum += more;
    }
    return Math.min(TOO_MANY, sum);
  }

  private long lengthOf(Part part, Form.Sequence sequence, int member) {
    Integer length =
        sequence.length() == Form.OPEN
            ? lengths.get(part.key, member)
            : (Integer) sequence.length();
    return length == null ? UNKNOWN : length;
  }

  /**
   * After a reading: whether it left zeros out, and so must be done again. Every length is then
   * known.
   *
   * @throws IllegalArgumentException if a secret shows none, since any that we chose would tell so
   */
  boolean closeGaps() {
    for (Gap gap : gaps) {
      String open = gap.isPublic() ? null : unshown(gap.part(), gap.member());
      if (open != null) {
        throw new IllegalArgumentException(
            open
                + " has a public length, which cannot be read from an absent Optional or an empty"
                + " value of hidden length without disclosing that. Fix it with @Length, or hide it with @MaxLength.");
      }
      setEmpty(gap.part(), gap.member());
    }
    return !gaps.isEmpty();
  }

  private @Nullable String unshown(Part part, int member) {
    if (leavesOf(part, member) != UNKNOWN) {
      return null;
    }
    if (part.form instanceof Form.Sequence sequence) {
      return lengthOf(part, sequence, member) == UNKNOWN
          ? part.key
          : unshown(part.element(0), member);
    }
    String found = null;
    for (int i = 0; found == null; i++) {
      found = unshown(part.component(i), member);
    }
    return found;
  }

  /** Gives zero to the open dimensions that no value shows, as below an empty sequence. */
  void setEmpty(Part part, int member) {
    if (part.form instanceof Form.Sequence sequence) {
      if (sequence.length() == Form.OPEN) {
        var unused = lengths.putIfAbsent(part.key, member, 0);
      }
      setEmpty(part.element(0), member);
    } else if (part.form instanceof Form.Compound compound) {
      for (int i = 0; i < compound.components().size(); i++) {
        setEmpty(part.component(i), member);
      }
    }
  }
}
