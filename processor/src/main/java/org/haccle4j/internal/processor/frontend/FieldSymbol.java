package org.haccle4j.internal.processor.frontend;

import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.tree.Field;
import org.jspecify.annotations.Nullable;

/** A field. Its type is resolved on first use, so that a missing class matters only if used. */
final class FieldSymbol {
  final ClassSymbol owner;
  final String name;
  final Modifiers modifiers;
  private final Lazy<JType> type;
  private final Lazy<@Nullable Object> constant;

  FieldSymbol(
      ClassSymbol owner,
      String name,
      Modifiers modifiers,
      Supplier<JType> type,
      Supplier<@Nullable Object> constant) {
    this.owner = owner;
    this.name = name;
    this.modifiers = modifiers;
    this.type = new Lazy<>(type);
    this.constant = new Lazy<@Nullable Object>(constant);
  }

  JType type() {
    return type.get();
  }

  /** The boxed value of a constant variable. */
  @Nullable Object constant() {
    return constant.isComputing() ? null : constant.get();
  }

  Field field() {
    return new Field(owner.name, name, type().erasure(), modifiers.isFinal() || isSetOnce());
  }

  /** A private static field that only its declaration assigns is as good as final. */
  private boolean isSetOnce() {
    SourceClass source = modifiers.isStatic() && modifiers.isPrivate() ? owner.source() : null;
    return source != null && Custodies.isSetOnce(source, name);
  }
}
