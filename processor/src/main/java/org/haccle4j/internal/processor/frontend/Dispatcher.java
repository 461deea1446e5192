package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** Finds the method that an instance of a class runs for a dispatch key (JLS 15.12.4.4). */
final class Dispatcher {
  private static final String REFUSAL = "@refusal";

  private Dispatcher() {}

  /** Null if there is no code for it. An interface gives its default method. */
  static @Nullable MethodId implementation(
      ClassSymbol symbol, String key, Definitions definitions) {
    String name = key.substring(0, key.indexOf('('));
    List<MethodSymbol> named = new ArrayList<>();
    for (ClassSymbol ancestor : symbol.ancestors()) {
      named.addAll(ancestor.declared().methods(name));
    }
    if (named.stream().noneMatch(method -> isCalledBy(method, key)) || inheritsFromModels(symbol)) {
      named.clear();
      for (ClassSymbol ancestor : symbol.ancestors(true)) {
        ancestor.views(true).forEach(view -> named.addAll(view.methods(name)));
      }
    }
    List<MethodSymbol> family = new ArrayList<>(named);
    family.removeIf(method -> !isCalledBy(method, key));
    if (family.isEmpty()) {
      return null;
    }
    MethodSymbol called = family.get(0);
    named.removeIf(m -> m.modifiers.isStatic() || m.modifiers.isPrivate() || family.contains(m));
    boolean grew = !called.modifiers.isPrivate();
    while (grew) {
      List<MethodSymbol> added = new ArrayList<>(named);
      added.removeIf(m -> family.stream().noneMatch(other -> overrides(m, other, symbol)));
      named.removeAll(added);
      grew = family.addAll(added);
    }
    MethodSymbol chosen = choose(symbol, family, definitions);
    if (chosen == null) {
      return null;
    }
    return chosen.selector().equals(called.selector())
        ? chosen.id()
        : bridge(symbol, called, chosen, definitions);
  }

  /**
   * A stand-in that names a JDK method with no model, or a generated one. Null if the class has no
   * such method.
   */
  static @Nullable MethodId refusal(ClassSymbol symbol, String key, Definitions definitions) {
    List<MethodSymbol> candidates =
        symbol.ancestors().stream()
            .filter(ClassSymbol::isKnownToCompiler)
            .flatMap(
                ancestor ->
                    ancestor.declared().methods(key.substring(0, key.indexOf('('))).stream())
            .filter(method -> isCalledBy(method, key))
            .toList();
    MethodSymbol generated = Generated.calledOn(symbol, candidates);
    MethodSymbol missing =
        generated != null
            ? generated
            : candidates.stream().filter(method -> method.owner.isJdk()).findFirst().orElse(null);
    if (missing == null) {
      return null;
    }
    ClassSymbol owner = generated != null ? symbol : missing.owner;
    Span span = Models.spanOf(owner);
    Frame frame = Frame.ofMember(owner, false, span);
    List<Expr> arguments = new ArrayList<>(List.of(frame.instanceOf(owner, span).expr()));
    missing
        .signature()
        .erasedParameters()
        .forEach(type -> arguments.add(Trees.get(frame.parameter("", type, span), span)));
    Type result = missing.signature().result().erasure();
    Expr call =
        generated != null
            ? Generated.refusal(missing.describe(owner), result, arguments, span)
            : Refusals.call(missing, result, arguments, span);
    return define(new MethodId(owner.name, key + REFUSAL), call, frame, definitions);
  }

  /** A model may have superclasses that the JDK's class has not. */
  static boolean inheritsFromModels(ClassSymbol symbol) {
    ClassSymbol ancestor = symbol;
    while (ancestor != null && !ancestor.isModelOnly()) {
      ancestor = ancestor.runtimeSuperclass();
    }
    return ancestor != null || symbol.isJdk();
  }

  static boolean isRefusal(MethodId id) {
    return id.selector().endsWith(REFUSAL);
  }

  private static MethodId define(MethodId id, Expr call, Frame frame, Definitions definitions) {
    Stmt body =
        call.type() == Primitive.VOID
            ? new Stmt.Evaluate(call)
            : new Stmt.Return(call, call.span());
    definitions.define(frame.finish(id, call.type(), body, call.span()));
    return id;
  }

  private static boolean isCalledBy(MethodSymbol method, String key) {
    int commas = key.length() - key.replace(",", "").length();
    return !method.modifiers.isStatic()
        && method.arity == (key.contains("()") ? 0 : commas + 1)
        && method.dispatchKey().equals(key);
  }

  private static boolean overrides(MethodSymbol method, MethodSymbol other, ClassSymbol in) {
    boolean isBelow = method.owner.ancestors(true).contains(other.owner);
    if (method.arity != other.arity
        || !(isBelow || (other.owner.isInterface() && !method.owner.isInterface()))
        || !(other.modifiers.isExported()
            || method.owner.packageName.equals(other.owner.packageName)
            || method.owner.isJdk())) {
      return false;
    }
    if (method.selector().equals(other.selector())) {
      return true;
    }
    JType view = (isBelow ? method.owner : in).thisType();
    return !method.owner.equals(other.owner)
        && method
            .signatureIn(view)
            .erasedParameters()
            .equals(other.signatureIn(view).erasedParameters());
  }

  private static @Nullable MethodSymbol choose(
      ClassSymbol symbol, List<MethodSymbol> family, Definitions definitions) {
    // A model may leave a method to its superclass or interface, but Object's would be wrong.
    boolean leavesObject =
        family.stream().anyMatch(m -> !m.owner.isInterface() && !m.owner.rawType().isObject());
    for (ClassSymbol c = symbol; c != null; c = c.runtimeSuperclass()) {
      for (MethodSymbol method : family) {
        if (!method.owner.equals(c)
            || c.isInterface()
            || (leavesObject && c.rawType().isObject())) {
          continue;
        }
        if (definitions.locate(method) != null) {
          return method;
        }
        if (!c.isJdk()) {
          return null;
        }
      }
    }
    List<MethodSymbol> defaults = new ArrayList<>();
    for (MethodSymbol method : family) {
      if (method.owner.isInterface()
          && (!method.owner.isJdk() || definitions.locate(method) != null)) {
        defaults.add(method);
      }
    }
    for (MethodSymbol method : defaults) {
      if (defaults.stream()
              .noneMatch(o -> !o.owner.equals(method.owner) && o.owner.isSubclassOf(method.owner))
          && definitions.locate(method) != null) {
        return method;
      }
    }
    return null;
  }

  /** Casts the arguments, for a method whose erasure differs from that of the one it overrides. */
  private static MethodId bridge(
      ClassSymbol symbol, MethodSymbol called, MethodSymbol target, Definitions definitions) {
    Span span = Models.spanOf(symbol);
    Frame frame = Frame.ofMember(symbol, false, span);
    List<Expr> arguments = new ArrayList<>(List.of(frame.instanceOf(symbol, span).expr()));
    for (int i = 0; i < called.arity; i++) {
      Type from = called.signature().erasedParameters().get(i);
      Type to = target.signature().erasedParameters().get(i);
      Expr argument = Trees.get(frame.parameter("", from, span), span);
      arguments.add(from.equals(to) ? argument : new Expr.Cast(to, argument, span));
    }
    Type result = target.signature().result().erasure();
    Expr call = new Expr.Call(result, target.id(), arguments, span);
    return define(
        new MethodId(symbol.name, called.selector() + "@bridge"), call, frame, definitions);
  }
}
