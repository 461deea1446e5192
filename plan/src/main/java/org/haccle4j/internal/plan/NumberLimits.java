package org.haccle4j.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;

/**
 * What the annotations say of each {@code BigDecimal} and {@code BigInteger} input, which HIR does
 * not keep. A back end needs it to refuse a value that the circuit would clamp.
 *
 * @param byPath the {@link Adapter}'s constants, under paths such as {@code orders[].amount}
 */
public record NumberLimits(Map<String, List<Integer>> byPath) {
  static final NumberLimits NONE = new NumberLimits(Map.of());

  static NumberLimits of(Boundary boundary) {
    Map<String, List<Integer>> found = new HashMap<>();
    for (Form.Named parameter : boundary.parameters()) {
      gather(parameter.form(), parameter.name(), found);
    }
    return new NumberLimits(found);
  }

  private static void gather(Form form, String path, Map<String, List<Integer>> found) {
    if (form instanceof Form.Adapted adapted && !adapted.constants().isEmpty()) {
      found.put(path, adapted.constants());
    } else if (form instanceof Form.Compound compound) {
      for (Form.Named part : compound.components()) {
        gather(part.form(), path + part.step(), found);
      }
    } else if (form instanceof Form.Sequence sequence) {
      gather(sequence.element(), path + "[]", found);
    }
  }

  public List<Integer> at(String path) {
    List<Integer> constants = byPath.get(path);
    if (constants == null) {
      throw new IllegalStateException("The range of " + path + " is not known.");
    }
    return constants;
  }
}
