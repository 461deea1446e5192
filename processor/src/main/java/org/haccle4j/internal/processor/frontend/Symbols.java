package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.body.TypeDeclaration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Intersection;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.jspecify.annotations.Nullable;

/** The table of classes, and of the files that were read for them. */
final class Symbols {
  /** The name of every captured wildcard. */
  static final String CAPTURE = "capture";

  private static final Map<Primitive, String> BOXES =
      new EnumMap<>(
          Map.of(
              Primitive.BOOLEAN, "java.lang.Boolean",
              Primitive.BYTE, "java.lang.Byte",
              Primitive.SHORT, "java.lang.Short",
              Primitive.CHAR, "java.lang.Character",
              Primitive.INT, "java.lang.Integer",
              Primitive.LONG, "java.lang.Long",
              Primitive.FLOAT, "java.lang.Float",
              Primitive.DOUBLE, "java.lang.Double"));

  final Definitions definitions;
  final Set<Translation.Constant> constants = new LinkedHashSet<>();
  private final Elements elements;
  private final SourceFinder finder;
  private final Map<String, ClassSymbol> byBinaryName = new HashMap<>();
  private final Map<String, Optional<ClassSymbol>> byCanonicalName = new HashMap<>();
  private final Map<String, SourceUnit> units = new HashMap<>();

  Symbols(Elements elements, SourceFinder finder) {
    this.elements = elements;
    this.finder = finder;
    this.definitions = new Definitions(finder);
  }

  ClassSymbol of(TypeElement element) {
    if (element.asType().getKind() == TypeKind.ERROR) {
      throw Unresolved.invalid("the type " + element + " is missing");
    }
    ClassSymbol outer =
        element.getEnclosingElement() instanceof TypeElement enclosing ? of(enclosing) : null;
    String simpleName = element.getSimpleName().toString();
    String name =
        outer == null ? element.getQualifiedName().toString() : outer.name + "$" + simpleName;
    ClassSymbol known = byBinaryName.get(name);
    if (known != null) {
      return known;
    }
    ClassSymbol.Kind kind =
        switch (element.getKind()) {
          case CLASS -> ClassSymbol.Kind.CLASS;
          case ENUM -> ClassSymbol.Kind.ENUM;
          case RECORD -> ClassSymbol.Kind.RECORD;
          default -> ClassSymbol.Kind.INTERFACE;
        };
    Modifiers written = Modifiers.of(element);
    boolean isStatic =
        written.isStatic()
            || kind != ClassSymbol.Kind.CLASS
            || outer == null
            || outer.isInterface();
    Modifiers modifiers =
        new Modifiers(written.visibility(), isStatic, written.isFinal(), written.isAbstract());
    return register(
        new ClassSymbol(name, simpleName, kind, modifiers, outer, new FromElement(element)));
  }

  ClassSymbol register(ClassSymbol symbol) {
    byBinaryName.put(symbol.name, symbol);
    return symbol;
  }

  /** A top-level class. Those that only models have are hidden from users. */
  @Nullable ClassSymbol topLevel(String name, boolean fromModel) {
    Optional<ClassSymbol> found = byCanonicalName.get(name);
    if (found == null) {
      TypeElement element = elements.getTypeElement(name);
      boolean exists = element != null && element.asType().getKind() == TypeKind.DECLARED;
      found = exists ? Optional.of(of(element)) : Optional.empty();
      byCanonicalName.put(name, found);
    }
    if (found.isPresent() || !fromModel || !name.startsWith("haccle.")) {
      return found.orElse(null);
    }
    ClassSymbol known = byBinaryName.get(name);
    if (known != null) {
      return known;
    }
    SourceUnit unit = Models.sourceOf(name).map(this::unit).orElse(null);
    TypeDeclaration<?> node = unit == null ? null : unit.topLevel(name);
    return unit == null || node == null ? null : SourceClass.declare(name, node, unit.scope());
  }

  /** Null for the class of a lambda, and for a local class of another module. */
  @Nullable ClassSymbol byBinaryName(String name) {
    ClassSymbol known = byBinaryName.get(name);
    if (known != null) {
      return known;
    }
    int dollar = name.lastIndexOf('$');
    ClassSymbol outer = dollar <= 0 ? null : byBinaryName(name.substring(0, dollar));
    return outer == null
        ? (dollar <= 0 ? topLevel(name, true) : null)
        : MemberLookup.declaredClass(outer, name.substring(dollar + 1), true);
  }

  ClassSymbol jdk(String name) {
    ClassSymbol symbol = topLevel(name, true);
    if (symbol == null) {
      throw Unresolved.doubtful("the class " + name + " is missing");
    }
    return symbol;
  }

  Declared object() {
    return jdk(Type.OBJECT.name()).rawType();
  }

  Declared string() {
    return jdk(Type.STRING.name()).rawType();
  }

  Declared box(Primitive type) {
    String name = BOXES.get(type);
    if (name == null) {
      throw Unresolved.invalid("void has no value");
    }
    return jdk(name).rawType();
  }

  JType boxed(JType type) {
    return type instanceof Prim primitive ? box(primitive.erasure()) : type;
  }

  /** The primitive that a type is, or unboxes to. */
  static @Nullable Primitive unboxed(JType type) {
    if (type instanceof Prim primitive) {
      return primitive.erasure();
    }
    for (JType part : Intersection.partsOf(type.upper())) {
      for (Map.Entry<Primitive, String> box : BOXES.entrySet()) {
        if (part.upper().isClass(box.getValue())) {
          return box.getKey();
        }
      }
    }
    return null;
  }

  /** A tree's type as a raw type, or null if it has no symbol. */
  @Nullable JType rawType(Type type) {
    if (type instanceof Primitive primitive) {
      return new Prim(primitive);
    }
    if (type instanceof Type.ArrayType array) {
      JType element = rawType(array.element());
      return element == null ? null : new Array(element);
    }
    ClassSymbol symbol = byBinaryName(type.text());
    return symbol == null ? null : symbol.rawType();
  }

  /** What {@code import module} brings into scope. */
  List<String> exportedPackages(String moduleName) {
    List<String> packages = new ArrayList<>();
    ModuleElement module = elements.getModuleElement(moduleName);
    if (module != null) {
      for (var exports : ElementFilter.exportsIn(module.getDirectives())) {
        if (exports.getTargetModules() == null) {
          packages.add(exports.getPackage().getQualifiedName().toString());
        }
      }
      for (var requires : ElementFilter.requiresIn(module.getDirectives())) {
        if (requires.isTransitive()) {
          packages.addAll(exportedPackages(requires.getDependency().getQualifiedName().toString()));
        }
      }
    }
    return packages;
  }

  @Nullable SourceUnit unitAt(String path) {
    return units.get(path);
  }

  private SourceUnit unit(SourceFile file) {
    return units.computeIfAbsent(file.path(), path -> new SourceUnit(file, this));
  }

  private final class FromElement implements ClassSymbol.Origin {
    private final TypeElement element;

    FromElement(TypeElement element) {
      this.element = element;
    }

    @Override
    public List<TypeVar> typeParameters(ClassSymbol symbol) {
      return ((CompiledClass) symbol.declared()).typeParameters(element.getTypeParameters());
    }

    @Override
    public Members compiled(ClassSymbol symbol) {
      return new CompiledClass(symbol, element, Symbols.this);
    }

    @Override
    public @Nullable SourceClass source(ClassSymbol symbol) {
      if (symbol.outer != null) {
        SourceClass outer = symbol.outer.source();
        TypeDeclaration<?> node = outer == null ? null : outer.memberNode(symbol.simpleName);
        return outer == null || node == null ? null : new SourceClass(symbol, node, outer.scope);
      }
      Optional<SourceFile> file =
          Models.isOfJdk(symbol.name) ? Models.sourceOf(symbol.name) : finder.sourceOf(element);
      SourceUnit unit = file.map(Symbols.this::unit).orElse(null);
      TypeDeclaration<?> node = unit == null ? null : unit.topLevel(symbol.name);
      return unit == null || node == null ? null : new SourceClass(symbol, node, unit.scope());
    }
  }
}
