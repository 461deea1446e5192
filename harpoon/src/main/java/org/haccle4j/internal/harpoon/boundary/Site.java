package org.haccle4j.internal.harpoon.boundary;

import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place in a declaration's type. In {@code List<String> names} the list is at dimension 0 and its
 * strings at 1.
 *
 * @param marks the declaration's own; but a component whose type is a type variable goes on with
 *     the lengths of the declaration that binds it
 * @param isOutermost whether it lies in no sequence of this declaration
 */
record Site(Declaration declaration, Marks marks, int dimension, boolean isOutermost) {
  Site(Declaration declaration) {
    this(declaration, declaration.marks(), 0, true);
  }

  Site deeper() {
    return new Site(declaration, marks, dimension + 1, false);
  }

  String name() {
    return declaration.name();
  }

  Span span() {
    return declaration.span();
  }

  int length() {
    return pick(marks.length());
  }

  int maxLength() {
    return pick(marks.maxLength());
  }

  private int pick(Marks.@Nullable Lengths lengths) {
    return lengths == null || dimension >= lengths.dimensions().size()
        ? Form.OPEN
        : lengths.dimensions().get(dimension);
  }
}
