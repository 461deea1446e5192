package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.jspecify.annotations.Nullable;

/** The user's methods that the JDK runs when it makes an exception's message from an object. */
final class TextOverrides {
  private static final String TO_STRING = "toString()";

  /** Unless it is overridden, each calls the next. */
  private static final List<String> OF_THROWABLE =
      List.of(TO_STRING, "getLocalizedMessage()", "getMessage()");

  private TextOverrides() {}

  /**
   * The outermost one. The text is dropped, so one that only builds it, in a way that is not
   * compiled, is left out: {@code return super.getMessage() + code}.
   */
  static @Nullable MethodId toRun(LinkedClass linked, String called, Definitions definitions) {
    ClassSymbol symbol = linked.symbol;
    if (symbol == null || symbol.isJdk()) {
      return null;
    }
    List<MethodDef> overrides = new ArrayList<>();
    boolean isThrowable = symbol.isSubclassOf(Tries.THROWABLE.name());
    int end = isThrowable ? OF_THROWABLE.size() : 1;
    for (String selector : OF_THROWABLE.subList(Math.min(OF_THROWABLE.indexOf(called), end), end)) {
      MethodId id = linked.implementation(selector);
      if (id != null && !Models.covers(id.owner()) && !isImplied(symbol)) {
        codeOf(id, definitions).ifPresent(overrides::add);
      }
    }
    boolean isLeftOut =
        overrides.isEmpty()
            || (isBeyondModels(overrides.get(0).body())
                && overrides.stream().noneMatch(method -> writesOrThrows(method.body())));
    return isLeftOut ? null : overrides.get(0).id();
  }

  private static boolean isImplied(ClassSymbol symbol) {
    return symbol.kind == ClassSymbol.Kind.RECORD && Records.hasImpliedAccessor(symbol, "toString");
  }

  private static Optional<MethodDef> codeOf(MethodId id, Definitions definitions) {
    return Optional.ofNullable(definitions.translated(id))
        .map(Definitions.Translated::method)
        .or(
            () ->
                definitions.shippedPrograms().stream()
                    .filter(program -> program.methods().containsKey(id))
                    .map(program -> program.method(id))
                    .findFirst());
  }

  private static boolean isBeyondModels(Stmt body) {
    return !Nodes.find(body, Expr.Opaque.class).isEmpty();
  }

  private static boolean writesOrThrows(Stmt body) {
    return !Nodes.find(body, Stmt.Throw.class).isEmpty()
        || Nodes.find(body, Expr.class).stream()
            .anyMatch(
                e ->
                    e instanceof Expr.SetField
                        || e instanceof Expr.SetElement
                        || e instanceof Expr.SetStatic);
  }
}
