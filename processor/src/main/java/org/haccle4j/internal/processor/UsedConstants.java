package org.haccle4j.internal.processor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.Translation.Constant;
import org.haccle4j.internal.processor.rewrite.Rewrite;

/**
 * Holds constant variables to the compiler's values. Each is a mere literal in a program, which
 * therefore does not show what a rewrite of its declaration affects.
 */
final class UsedConstants {
  private UsedConstants() {}

  static List<Finding> check(Build build, List<Constant> constants, Span span) {
    return constants.stream()
        .flatMap(constant -> doubt(build, constant).stream())
        .map(rewrite -> rewrite.refusal(span))
        .toList();
  }

  private static Optional<Rewrite> doubt(Build build, Constant used) {
    TypeElement owner = build.environment().getElementUtils().getTypeElement(used.owner());
    if (owner == null) {
      return Optional.empty();
    }
    boolean holds =
        ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().contentEquals(used.name()))
            .anyMatch(field -> Objects.equals(field.getConstantValue(), used.value()));
    if (!holds) {
      return Optional.of(Rewrite.of(Rewrite.Kind.STATIC_FIELD, used.owner(), used.name()));
    }
    return build.host().emission().isPlaceholder(topLevel(owner), used.value())
        ? Optional.of(Rewrite.of(Rewrite.Kind.STUB, used.owner(), used.name()))
        : Optional.empty();
  }

  private static TypeElement topLevel(TypeElement type) {
    Element outer = type.getEnclosingElement();
    return outer instanceof TypeElement enclosing ? topLevel(enclosing) : type;
  }
}
