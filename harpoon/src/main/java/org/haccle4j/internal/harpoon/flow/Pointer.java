package org.haccle4j.internal.harpoon.flow;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What a reference may point to.
 *
 * @param targets the numbers of objects in the heap, in ascending order
 * @param home the index of the group member whose row the object is, if it is known
 * @param veil the {@code @Sec} of a variable that the reference went through: what is read through
 *     it is secret, and what is written through it must suit the owners that it names
 */
record Pointer(List<Integer> targets, boolean nullable, Term home, Label veil) implements Content {
  static final Pointer NULL = new Pointer(List.of(), true, Term.ANY, Label.PUBLIC);

  /** What no run uses, such as a place in a list's storage that has no item yet. */
  static final Pointer NONE = new Pointer(List.of(), false, Term.ANY, Label.PUBLIC);

  static Pointer to(int object) {
    return new Pointer(List.of(object), false, Term.ANY, Label.PUBLIC);
  }

  boolean isEmpty() {
    return targets.isEmpty() && !nullable;
  }

  Pointer withTargets(Collection<Integer> others, boolean mayBeNull) {
    return new Pointer(List.copyOf(new TreeSet<>(others)), mayBeNull, home, veil);
  }

  Pointer filter(Predicate<Integer> kept, boolean keepsNull) {
    return new Pointer(targets.stream().filter(kept).toList(), nullable && keepsNull, home, veil);
  }

  Pointer orNull() {
    return new Pointer(targets, true, home, veil);
  }

  Pointer withHome(Term other) {
    return new Pointer(targets, nullable, other, veil);
  }

  Pointer withVeil(Label other) {
    return new Pointer(targets, nullable, home, other);
  }

  Pointer join(Pointer other) {
    Set<Integer> both = new TreeSet<>(targets);
    both.addAll(other.targets);
    Term shared = other.targets.isEmpty() || home.equals(other.home) ? home : Term.ANY;
    return new Pointer(
        List.copyOf(both),
        nullable || other.nullable,
        targets.isEmpty() ? other.home : shared,
        veil.union(other.veil));
  }
}
