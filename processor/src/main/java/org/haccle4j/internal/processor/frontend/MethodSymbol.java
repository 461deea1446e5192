package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.BodyDeclaration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.jspecify.annotations.Nullable;

/** A method or a constructor. Its signature is resolved on first use. */
final class MethodSymbol {
  static final String CONSTRUCTOR = "<init>";

  final ClassSymbol owner;
  final String name;
  final Modifiers modifiers;
  final int arity;
  final boolean isVarargs;

  /** Null for a member that the language implies, or that is known only through the compiler. */
  final @Nullable BodyDeclaration<?> declaration;

  private final Lazy<Signature> signature;
  private final Lazy<MethodId> id;

  MethodSymbol(
      ClassSymbol owner,
      String name,
      Modifiers modifiers,
      int arity,
      boolean isVarargs,
      @Nullable BodyDeclaration<?> declaration,
      Supplier<Signature> signature) {
    this.owner = owner;
    this.name = name;
    this.modifiers = modifiers;
    this.arity = arity;
    this.isVarargs = isVarargs;
    this.declaration = declaration;
    Lazy<Signature> resolved = new Lazy<>(signature);
    this.signature = resolved;
    this.id =
        new Lazy<>(
            () -> new MethodId(owner.name, selector(name, resolved.get().erasedParameters())));
  }

  static String selector(String name, List<Type> parameters) {
    return parameters.stream().map(Type::text).collect(Collectors.joining(",", name + "(", ")"));
  }

  Signature signature() {
    return signature.get();
  }

  Signature signatureIn(JType site) {
    Declared view = modifiers.isStatic() ? null : Subtyping.asSuper(site, owner);
    if (view == null) {
      return signature();
    }
    return view.isRaw() ? signature().raw() : signature().substitute(view.bindings());
  }

  MethodId id() {
    return id.get();
  }

  String selector() {
    return id().selector();
  }

  /** The selector, qualified so that only what overrides this method shares it. */
  String dispatchKey() {
    if (modifiers.isExported()) {
      return selector();
    }
    return selector() + "@" + (modifiers.isPrivate() ? owner.name : owner.packageName);
  }

  boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  /** As a message names it: {@code Math.exp(double)} or {@code new Random()}. */
  String describe() {
    return describe(owner);
  }

  String describe(ClassSymbol memberOf) {
    String parameters = selector().substring(name.length()).replaceAll("[\\w$]+[.$]", "");
    return (isConstructor() ? "new " + memberOf.simpleName : memberOf.simpleName + "." + name)
        + parameters.replace(",", ", ");
  }
}
