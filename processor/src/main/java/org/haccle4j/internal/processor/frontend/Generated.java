package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.rewrite.Rewrite;
import org.jspecify.annotations.Nullable;

/** Members that the Java compiler knows of and a user's source lacks, since a tool made them. */
final class Generated {
  private Generated() {}

  static boolean is(MethodSymbol method) {
    if (!hasUsersFile(method.owner)) {
      return false;
    }
    SourceClass source = method.owner.source();
    return source == null || source.find(method) == null;
  }

  static boolean is(FieldSymbol field) {
    if (!hasUsersFile(field.owner)) {
      return false;
    }
    SourceClass source = field.owner.source();
    FieldSymbol written = source == null ? null : source.field(field.name);
    return written == null
        || written.modifiers.isStatic() != field.modifiers.isStatic()
        || !written.type().erasure().equals(field.type().erasure());
  }

  /** The supertypes and the written fields that the compiler has otherwise. */
  static List<Rewrite> changesTo(ClassSymbol symbol) {
    SourceClass source = hasUsersFile(symbol) ? symbol.source() : null;
    if (source == null) {
      return List.of();
    }
    List<Rewrite> found = new ArrayList<>();
    if (holds(() -> !supertypes(source).equals(supertypes(symbol.declared())))) {
      found.add(Rewrite.of(Rewrite.Kind.OBJECTS, symbol.name, ""));
    }
    for (FieldSymbol written : source.fields()) {
      FieldSymbol declared = symbol.declared().field(written.name);
      if (declared != null && holds(() -> is(declared))) {
        Rewrite.Kind kind =
            written.modifiers.isStatic() ? Rewrite.Kind.STATIC_FIELD : Rewrite.Kind.OBJECTS;
        found.add(Rewrite.of(kind, symbol.name, written.name));
      }
    }
    return found;
  }

  /** An annotation type has one that no source names. */
  private static List<String> supertypes(Members view) {
    return view.supertypes().stream()
        .map(type -> type.symbol().name)
        .filter(name -> !name.equals("java.lang.annotation.Annotation"))
        .toList();
  }

  /** A type that is still to be generated is no difference. Its use is an error of its own. */
  private static boolean holds(BooleanSupplier difference) {
    try {
      return difference.getAsBoolean();
    } catch (Unresolved missing) {
      return false;
    }
  }

  private static boolean hasUsersFile(ClassSymbol owner) {
    return !owner.isJdk() && owner.isKnownToCompiler() && owner.topLevel().source() != null;
  }

  /**
   * The method that an instance of a class is left with for a key, if a tool makes its code. Before
   * that tool has run, the sign is an abstract method that nothing implements.
   */
  static @Nullable MethodSymbol calledOn(ClassSymbol symbol, List<MethodSymbol> candidates) {
    boolean needsAll = !symbol.isInterface() && !symbol.modifiers.isAbstract();
    for (MethodSymbol method : candidates) {
      if (is(method)) {
        return method;
      }
    }
    return needsAll
            && hasUsersFile(symbol)
            && candidates.stream().allMatch(method -> method.modifiers.isAbstract())
        ? candidates.stream().findFirst().orElse(null)
        : null;
  }

  static Expr refusal(String member, Type type, List<Expr> operands, Span span) {
    return new Expr.Opaque(
        type, Rewrite.generated(member), Message.REWRITER_ADVICE, false, operands, span);
  }
}
