package org.haccle4j.internal.processor.frontend;

import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;

/** The constants of an enum, from its source or from the tree that its jar ships. */
final class EnumConstants {
  private EnumConstants() {}

  /** A constant's body is named after its place. */
  static String enumOf(String className) {
    return className.replaceFirst("\\$\\d[\\d_]*$", "");
  }

  /** By ordinal; none for another class, or an enum whose code is not at hand. */
  static List<Expr> of(String className, Symbols symbols, Span span) {
    Type type = new Type.ClassType(className);
    return new LinkedClass(className, symbols)
        .enumConstants().stream()
            .<Expr>map(name -> new Expr.GetStatic(new Field(className, name, type, true), span))
            .toList();
  }
}
