package org.haccle4j.internal.harpoon.boundary;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * Finds secret strings in rows that have no length. Real rows seldom agree on one, and only a run
 * would say so.
 */
public final class UnsizedStrings {
  private UnsizedStrings() {}

  public static List<Finding> of(Boundary boundary) {
    List<Finding> warnings = new ArrayList<>();
    for (Form.Named parameter : boundary.parameters()) {
      collect(parameter.form(), parameter.name(), parameter.span(), warnings);
    }
    return warnings;
  }

  private static void collect(Form form, String path, Span span, List<Finding> warnings) {
    if (form instanceof Form.Compound compound) {
      compound
          .components()
          .forEach(part -> collect(part.form(), path + part.step(), part.span(), warnings));
    } else if (form instanceof Form.Sequence sequence) {
      if (sequence.type().equals(Type.STRING)
          && sequence.length() == Form.OPEN
          && path.contains("[]")
          && Viewpoint.accesses(sequence).noneMatch(Access.Public.class::isInstance)) {
        warnings.add(Message.UNSIZED_STRING.at(span, path));
      }
      collect(sequence.element(), path + "[]", span, warnings);
    }
  }
}
