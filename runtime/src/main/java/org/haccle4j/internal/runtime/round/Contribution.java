package org.haccle4j.internal.runtime.round;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/** What one party, or any member of one group, puts into a submission. */
record Contribution(Boundary boundary, Boundary.Role role) {
  /** A client's place in its group is not known yet, and changes nothing that it supplies. */
  Viewpoint viewpoint() {
    return Viewpoint.of(role.each() ? role.name() + 0 : role.name());
  }

  /** The open lengths that a caller's inputs show, but for the size of a group. */
  static List<String> lengthsShownBy(Viewpoint caller, Boundary boundary) {
    return Dimension.knownTo(caller, boundary).stream()
        .filter(dimension -> dimension.isOpen() && dimension.group() == null)
        .map(Dimension::key)
        .toList();
  }

  /** False for an invited receiver, who submits only to make its sealing key known. */
  boolean hasInput() {
    return boundary.hasInputFrom(role);
  }

  boolean isNamedReceiver() {
    return !role.each() && Binding.receivingRoles(boundary).contains(role);
  }

  List<String> openLengths() {
    return hasInput() ? lengthsShownBy(viewpoint(), boundary) : List.of();
  }

  /** A big number, since a stranger may claim any lengths. */
  BigInteger secretLeaves(Map<String, Integer> lengths) {
    return leaves(boundary.parameters(), Form.Named::name, lengths);
  }

  private BigInteger leaves(
      List<Form.Named> parts, Function<Form.Named, String> key, Map<String, Integer> lengths) {
    return parts.stream()
        .map(part -> leaves(part.form(), key.apply(part), lengths))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger leaves(Form form, String key, Map<String, Integer> lengths) {
    if (!viewpoint().holdsAny(form)) {
      return BigInteger.ZERO;
    }
    if (form instanceof Form.Sequence sequence) {
      int length = sequence.each() ? 1 : lengths.getOrDefault(key, sequence.length());
      return leaves(sequence.element(), key + "[]", lengths).multiply(BigInteger.valueOf(length));
    }
    if (form instanceof Form.Compound compound) {
      return leaves(compound.components(), part -> key + part.step(), lengths);
    }
    return ((Form.Leaf) form).access() instanceof Access.Public ? BigInteger.ZERO : BigInteger.ONE;
  }
}
