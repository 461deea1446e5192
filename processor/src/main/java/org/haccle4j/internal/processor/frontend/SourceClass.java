package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.jspecify.annotations.Nullable;

/** A class as its source declares it, with the members that the language implies. */
final class SourceClass implements Members {
  final ClassSymbol symbol;

  /** A type declaration, an enum constant with a body, or the creation of an anonymous class. */
  final Node node;

  final List<BodyDeclaration<?>> members;

  /** Inside the class's body. */
  final Scope scope;

  private final Lazy<List<Declared>> supertypes;
  private final Lazy<List<FieldSymbol>> fields = new Lazy<>(() -> SourceMembers.fields(this));
  private final Lazy<List<MethodSymbol>> methods = new Lazy<>(() -> SourceMembers.methods(this));
  private final Map<String, ClassSymbol> memberClasses = new HashMap<>();

  SourceClass(ClassSymbol symbol, TypeDeclaration<?> node, Scope outer) {
    this.symbol = symbol;
    this.node = node;
    this.members = node.getMembers();
    List<TypeParameter> names = typeParametersOf(node);
    this.scope = outer.insideClass(symbol).withTypeVariables(names, symbol.typeParameters());
    Scope header = outer.withTypeVariables(names, symbol.typeParameters());
    this.supertypes = new Lazy<>(() -> readSupertypes(node, symbol, header));
  }

  private SourceClass(
      ClassSymbol symbol, Node node, List<BodyDeclaration<?>> members, Declared base, Scope outer) {
    this.symbol = symbol;
    this.node = node;
    this.members = members;
    this.scope = outer.insideClass(symbol);
    this.supertypes =
        new Lazy<>(
            () ->
                base.symbol().isInterface()
                    ? List.of(outer.symbols().object(), base)
                    : List.of(base));
  }

  /** Declares a class that the compiler does not describe: a local one, or one of a model. */
  static ClassSymbol declare(String name, TypeDeclaration<?> node, Scope outer) {
    ClassSymbol.Kind kind = kindOf(node);
    ClassSymbol enclosing = outer.enclosingClassOrNull();
    Set<String> implied = new HashSet<>();
    boolean isMember = node.getParentNode().orElse(null) instanceof TypeDeclaration;
    if (enclosing != null && isMember && enclosing.isInterface()) {
      implied.addAll(List.of("PUBLIC", "STATIC"));
    }
    if (enclosing == null || kind != ClassSymbol.Kind.CLASS) {
      implied.add("STATIC");
    }
    ClassSymbol.Origin origin =
        new SourceOnly() {
          @Override
          public List<TypeVar> typeParameters(ClassSymbol symbol) {
            return TypeNames.declare(typeParametersOf(node), outer.with(symbol));
          }

          @Override
          public SourceClass source(ClassSymbol symbol) {
            return new SourceClass(symbol, node, outer.with(symbol));
          }
        };
    Modifiers modifiers = Modifiers.of(node, implied);
    return outer
        .symbols()
        .register(
            new ClassSymbol(name, node.getNameAsString(), kind, modifiers, enclosing, origin));
  }

  static ClassSymbol declareAnonymous(
      Node node, List<BodyDeclaration<?>> members, Declared base, Scope outer) {
    ClassSymbol.Origin origin =
        new SourceOnly() {
          @Override
          public List<TypeVar> typeParameters(ClassSymbol symbol) {
            return List.of();
          }

          @Override
          public SourceClass source(ClassSymbol symbol) {
            return new SourceClass(symbol, node, members, base, outer);
          }
        };
    boolean isStatic = node instanceof EnumConstantDeclaration;
    Modifiers modifiers = new Modifiers(Modifiers.Visibility.PACKAGE, isStatic, true, false);
    return outer
        .symbols()
        .register(
            new ClassSymbol(
                outer.uniqueClassName("", node),
                base.symbol().simpleName,
                ClassSymbol.Kind.CLASS,
                modifiers,
                outer.enclosingClass(),
                origin));
  }

  private interface SourceOnly extends ClassSymbol.Origin {
    @Override
    default @Nullable Members compiled(ClassSymbol symbol) {
      return null;
    }
  }

  private static ClassSymbol.Kind kindOf(TypeDeclaration<?> node) {
    if (node instanceof ClassOrInterfaceDeclaration plain && !plain.isInterface()) {
      return ClassSymbol.Kind.CLASS;
    }
    if (node instanceof EnumDeclaration) {
      return ClassSymbol.Kind.ENUM;
    }
    return node instanceof RecordDeclaration ? ClassSymbol.Kind.RECORD : ClassSymbol.Kind.INTERFACE;
  }

  private static List<TypeParameter> typeParametersOf(Node node) {
    return node instanceof NodeWithTypeParameters<?> generic
        ? generic.getTypeParameters()
        : List.of();
  }

  private static List<Declared> readSupertypes(
      TypeDeclaration<?> node, ClassSymbol symbol, Scope header) {
    List<Declared> found = new ArrayList<>();
    if (node instanceof ClassOrInterfaceDeclaration plain) {
      plain.getExtendedTypes().forEach(type -> found.add(TypeNames.classType(type, header)));
    }
    Symbols symbols = header.symbols();
    if (symbol.kind == ClassSymbol.Kind.ENUM) {
      found.add(new Declared(symbols.jdk("java.lang.Enum"), List.of(symbol.rawType())));
    } else if (symbol.kind == ClassSymbol.Kind.RECORD) {
      found.add(symbols.jdk("java.lang.Record").rawType());
    } else if ((symbol.isInterface() || found.isEmpty()) && !symbol.rawType().isObject()) {
      found.add(0, symbols.object());
    }
    if (node instanceof NodeWithImplements<?> implementor) {
      implementor.getImplementedTypes().forEach(t -> found.add(TypeNames.classType(t, header)));
    }
    return found;
  }

  boolean isAnonymous() {
    return !(node instanceof TypeDeclaration);
  }

  boolean isReadingSupertypes() {
    return supertypes.isComputing();
  }

  Span span() {
    return scope.span(node instanceof NodeWithSimpleName<?> named ? named.getName() : node);
  }

  List<Parameter> components() {
    return node instanceof RecordDeclaration record ? record.getParameters() : List.of();
  }

  List<EnumConstantDeclaration> constants() {
    return node instanceof EnumDeclaration enumeration ? enumeration.getEntries() : List.of();
  }

  @Override
  public List<Declared> supertypes() {
    return supertypes.get();
  }

  @Override
  public List<FieldSymbol> fields() {
    return fields.get();
  }

  @Override
  public List<MethodSymbol> methods() {
    return methods.get();
  }

  /** This view's declaration of a method from either view. */
  @Nullable MethodSymbol find(MethodSymbol method) {
    for (MethodSymbol candidate : methods(method.name)) {
      if (candidate.arity == method.arity
          && candidate.modifiers.isStatic() == method.modifiers.isStatic()
          && candidate.selector().equals(method.selector())) {
        return candidate;
      }
    }
    return null;
  }

  @Nullable TypeDeclaration<?> memberNode(String simpleName) {
    for (BodyDeclaration<?> member : members) {
      if (member instanceof TypeDeclaration<?> type && type.getNameAsString().equals(simpleName)) {
        return type;
      }
    }
    return null;
  }

  @Override
  public @Nullable ClassSymbol memberClass(String simpleName) {
    TypeDeclaration<?> member = memberNode(simpleName);
    return member == null
        ? null
        : memberClasses.computeIfAbsent(
            simpleName, key -> declare(symbol.name + "$" + key, member, scope));
  }

  /** The sources of the member classes. */
  List<SourceClass> nested() {
    List<SourceClass> found = new ArrayList<>();
    for (BodyDeclaration<?> member : members) {
      if (member instanceof TypeDeclaration<?> type) {
        ClassSymbol nested = MemberLookup.declaredClass(symbol, type.getNameAsString(), true);
        SourceClass source = nested == null ? null : nested.source();
        if (source != null) {
          found.add(source);
        }
      }
    }
    return found;
  }
}
