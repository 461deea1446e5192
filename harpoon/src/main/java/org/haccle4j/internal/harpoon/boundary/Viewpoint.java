package org.haccle4j.internal.harpoon.boundary;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which parts of the parameters a caller supplies, and which parts of the result it receives. */
public final class Viewpoint {
  /** Plays every party, and supplies the random inputs too. */
  public static final Viewpoint EVERYONE = new Viewpoint(null);

  /** No party, such as a server: it holds only what is public. */
  public static final Viewpoint OUTSIDER = new Viewpoint("");

  /** In place of an element's index: not inside an {@code each} sequence. */
  public static final int OUTSIDE = -1;

  /** A member whom no annotation can single out, since no group is this large. */
  private static final int ANY_MEMBER = 999_999_999;

  private final @Nullable String party;

  private Viewpoint(@Nullable String party) {
    this.party = party;
  }

  public static Viewpoint of(String party) {
    return new Viewpoint(party);
  }

  /** For a group, that of each member who is not in {@link #singledOut}. */
  public static Viewpoint of(Boundary.Role role) {
    return new Viewpoint(role.each() ? role.name() + ANY_MEMBER : role.name());
  }

  /** The members of groups whom the result names, and who so receive more than the others. */
  public static List<String> singledOut(Boundary boundary) {
    return accesses(boundary.result())
        .flatMap(Viewpoint::namedParties)
        .filter(name -> !boundary.parties().contains(new Boundary.Role(name, false)))
        .distinct()
        .toList();
  }

  private static Stream<String> namedParties(Access access) {
    if (access instanceof Access.Owned owned) {
      return Stream.of(owned.party());
    }
    return access instanceof Access.Revealed revealed
        ? revealed.parties().stream()
        : Stream.empty();
  }

  /** Whether the caller holds any leaf of the form, at some lengths. */
  public boolean holdsAny(Form form) {
    return holdsAny(form, OUTSIDE);
  }

  public boolean holdsAny(Form form, int element) {
    return party == null
        || accesses(form)
            .anyMatch(a -> holds(a, element) || (element == OUTSIDE && memberIndex(a) >= 0));
  }

  public boolean holdsAll(Form form, int element) {
    return party == null || accesses(form).allMatch(access -> holds(access, element));
  }

  /** If the caller holds nothing of this sequence but its own element, its index; else -1. */
  public int ownElement(Form.Sequence sequence) {
    if (!sequence.each() || accesses(sequence).anyMatch(access -> holds(access, OUTSIDE))) {
      return -1;
    }
    return accesses(sequence).mapToInt(this::memberIndex).max().orElse(-1);
  }

  /** The elements of an {@code each} sequence of which the caller holds more than of the others. */
  public int[] ownElements(Form.Sequence sequence) {
    return sequence.each()
        ? accesses(sequence).mapToInt(this::memberIndex).filter(i -> i >= 0).distinct().toArray()
        : new int[0];
  }

  boolean holds(Access access, int element) {
    if (party == null || access instanceof Access.Public) {
      return true;
    }
    if (access instanceof Access.Owned owned) {
      return owned.party().equals(party);
    }
    if (access instanceof Access.Revealed revealed) {
      return revealed.parties().isEmpty() || revealed.parties().contains(party);
    }
    return element != OUTSIDE && memberIndex(access) == element;
  }

  private int memberIndex(Access access) {
    String group = group(access);
    return party == null || group == null ? -1 : new Boundary.Role(group, true).memberIndex(party);
  }

  static @Nullable String group(Access access) {
    if (access instanceof Access.OwnedEach each) {
      return each.group();
    }
    return access instanceof Access.RevealedEach each ? each.group() : null;
  }

  public static Stream<Access> accesses(Form form) {
    if (form instanceof Form.Leaf leaf) {
      return Stream.of(leaf.access());
    }
    if (form instanceof Form.Sequence sequence) {
      return accesses(sequence.element());
    }
    return form instanceof Form.Compound compound
        ? compound.components().stream().flatMap(component -> accesses(component.form()))
        : Stream.empty();
  }
}
