package org.haccle4j.internal.cli.input;

import java.security.SecureRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/** The {@code @SecRandom} inputs that a caller who plays every party left out. */
final class Draws {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Draws() {}

  static boolean isDrawn(Form form) {
    return Viewpoint.accesses(form).allMatch(Access.Drawn.class::isInstance);
  }

  static Object draw(Form form, String name) {
    if (form instanceof Form.Leaf leaf) {
      return Scalars.draw(leaf.shape(), RANDOM);
    }
    if (form instanceof Form.Sequence sequence) {
      if (sequence.length() == Form.OPEN) {
        throw new BadInput(name, "it has no @Length, so it cannot be drawn. Give it as an input.");
      }
      return Stream.generate(() -> draw(sequence.element(), name))
          .limit(sequence.length())
          .toList();
    }
    return ((Form.Compound) form)
        .components().stream()
            .collect(Collectors.toMap(Form.Named::name, part -> draw(part.form(), name)));
  }
}
