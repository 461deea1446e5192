package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Intersection;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.haccle4j.internal.processor.frontend.JType.Wildcard;
import org.jspecify.annotations.Nullable;

/** A class as the Java compiler describes it. */
final class CompiledClass implements Members {
  private final ClassSymbol symbol;
  private final TypeElement element;
  private final Symbols symbols;
  private final Lazy<List<Declared>> supertypes = new Lazy<>(this::readSupertypes);
  private final Lazy<List<FieldSymbol>> fields = new Lazy<>(this::readFields);
  private final Lazy<List<MethodSymbol>> methods = new Lazy<>(this::readMethods);

  CompiledClass(ClassSymbol symbol, TypeElement element, Symbols symbols) {
    this.symbol = symbol;
    this.element = element;
    this.symbols = symbols;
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

  @Override
  public @Nullable ClassSymbol memberClass(String simpleName) {
    for (TypeElement member : ElementFilter.typesIn(element.getEnclosedElements())) {
      if (member.getSimpleName().contentEquals(simpleName) && isVisible(member)) {
        return symbols.of(member);
      }
    }
    return null;
  }

  /** The JDK's internals differ between versions, and would clash with those of its models. */
  private boolean isVisible(Element member) {
    return !symbol.isJdk() || Modifiers.of(member).isExported();
  }

  private List<Declared> readSupertypes() {
    List<Declared> found = new ArrayList<>();
    if (element.getSuperclass().getKind() != TypeKind.NONE) {
      found.add((Declared) convert(element.getSuperclass(), List.of()));
    } else if (!symbol.rawType().isObject()) {
      found.add(symbols.object());
    }
    element.getInterfaces().forEach(type -> found.add((Declared) convert(type, List.of())));
    return found;
  }

  private List<FieldSymbol> readFields() {
    List<FieldSymbol> found = new ArrayList<>();
    for (VariableElement field : ElementFilter.fieldsIn(element.getEnclosedElements())) {
      if (isVisible(field)) {
        found.add(
            new FieldSymbol(
                symbol,
                field.getSimpleName().toString(),
                Modifiers.of(field),
                () -> convert(field.asType(), List.of()),
                () -> constantOf(field)));
      }
    }
    return found;
  }

  private @Nullable Object constantOf(VariableElement field) {
    Object value = field.getConstantValue();
    if (value != null && !symbol.isJdk()) {
      String owner = element.getQualifiedName().toString();
      symbols.constants.add(
          new Translation.Constant(owner, field.getSimpleName().toString(), value));
    }
    return value;
  }

  private List<MethodSymbol> readMethods() {
    List<MethodSymbol> found = new ArrayList<>();
    for (Element member : element.getEnclosedElements()) {
      boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
      if ((isConstructor || member.getKind() == ElementKind.METHOD) && isVisible(member)) {
        ExecutableElement method = (ExecutableElement) member;
        found.add(
            new MethodSymbol(
                symbol,
                isConstructor ? MethodSymbol.CONSTRUCTOR : method.getSimpleName().toString(),
                Modifiers.of(method),
                method.getParameters().size(),
                method.isVarArgs(),
                null,
                () -> signature(method, isConstructor)));
      }
    }
    return found;
  }

  private Signature signature(ExecutableElement method, boolean isConstructor) {
    List<TypeVar> own = typeParameters(method.getTypeParameters());
    return new Signature(
        own,
        method.getParameters().stream().map(p -> convert(p.asType(), own)).toList(),
        isConstructor ? Prim.VOID : convert(method.getReturnType(), own));
  }

  List<TypeVar> typeParameters(List<? extends TypeParameterElement> parameters) {
    List<TypeVar> own = new ArrayList<>();
    for (TypeParameterElement parameter : parameters) {
      Supplier<JType> bound =
          () ->
              parameter.getBounds().isEmpty()
                  ? symbols.object()
                  : Intersection.of(
                      parameter.getBounds().stream().map(type -> convert(type, own)).toList());
      own.add(new TypeVar(parameter.getSimpleName().toString(), bound, null));
    }
    return own;
  }

  private JType convert(TypeMirror mirror, List<TypeVar> own) {
    TypeKind kind = mirror.getKind();
    if (kind.isPrimitive() || kind == TypeKind.VOID) {
      return new Prim(Primitive.valueOf(kind.name()));
    }
    return switch (kind) {
      case ARRAY -> new Array(convert(((ArrayType) mirror).getComponentType(), own));
      case DECLARED -> declared((DeclaredType) mirror, own);
      case TYPEVAR -> variable(((TypeVariable) mirror).asElement().getSimpleName().toString(), own);
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) mirror).getExtendsBound();
        TypeMirror lower = ((WildcardType) mirror).getSuperBound();
        yield new Wildcard(
            upper == null ? symbols.object() : convert(upper, own),
            lower == null ? null : convert(lower, own));
      }
      default -> throw Unresolved.invalid("the type " + mirror + " is missing");
    };
  }

  private Declared declared(DeclaredType type, List<TypeVar> own) {
    ClassSymbol named = symbols.of((TypeElement) type.asElement());
    List<JType> arguments = new ArrayList<>();
    if (named.enclosingInstanceClass() != null
        && type.getEnclosingType().getKind() == TypeKind.DECLARED) {
      arguments.addAll(declared((DeclaredType) type.getEnclosingType(), own).arguments());
    }
    type.getTypeArguments().forEach(argument -> arguments.add(convert(argument, own)));
    return arguments.size() == named.allTypeParameters().size()
        ? new Declared(named, arguments)
        : named.rawType();
  }

  /** By name, since compilers differ on when two mirrors of one variable are equal. */
  private TypeVar variable(String name, List<TypeVar> own) {
    List<TypeVar> visible = new ArrayList<>(own);
    for (ClassSymbol c = symbol; c != null; c = c.outer) {
      visible.addAll(c.typeParameters());
    }
    return visible.stream()
        .filter(variable -> variable.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Unresolved.invalid("the type " + name + " is missing"));
  }
}
