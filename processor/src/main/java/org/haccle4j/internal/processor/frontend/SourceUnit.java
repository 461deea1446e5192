package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** A parsed file, with what its imports bring into scope and what was chosen in it. */
final class SourceUnit {
  final SourceFile file;
  final Symbols symbols;
  final Map<Span, MethodId> targets = new HashMap<>();
  final Map<Span, Primitive> types = new HashMap<>();
  final Set<Finding> findings = new LinkedHashSet<>();
  private final SourceText text;
  private final Lazy<CompilationUnit> root;
  private final Lazy<String> packageName;
  private final Map<String, Optional<ClassSymbol>> classes = new HashMap<>();

  SourceUnit(SourceFile file, Symbols symbols) {
    this.file = file;
    this.symbols = symbols;
    SourceText source = new SourceText(file.path(), file.text().toString());
    Lazy<CompilationUnit> parsed =
        new Lazy<>(() -> isModel() ? ParsedModels.of(source) : Parsing.file(source));
    this.text = source;
    this.root = parsed;
    this.packageName =
        new Lazy<>(
            () -> parsed.get().getPackageDeclaration().map(p -> dotted(p.getName())).orElse(""));
  }

  static String dotted(Name name) {
    return name.getQualifier().map(q -> dotted(q) + ".").orElse("") + name.getIdentifier();
  }

  boolean isModel() {
    return file.path().startsWith(Span.MODEL_PREFIX);
  }

  String packageName() {
    return packageName.get();
  }

  Scope scope() {
    return Scope.of(this);
  }

  Span span(Node node) {
    return text.span(node.getRange().orElseThrow());
  }

  @Nullable TypeDeclaration<?> topLevel(String qualifiedName) {
    for (TypeDeclaration<?> type : root.get().getTypes()) {
      if (qualify(type.getNameAsString()).equals(qualifiedName)) {
        return type;
      }
    }
    return null;
  }

  private String qualify(String simpleName) {
    return packageName().isEmpty() ? simpleName : packageName() + "." + simpleName;
  }

  /** The class that a simple name means at the top level of the file (JLS 6.4.1). */
  @Nullable ClassSymbol findClass(String name) {
    Optional<ClassSymbol> known = classes.get(name);
    if (known == null) {
      ClassSymbol found = imported(name, false);
      found = found != null ? found : symbols.topLevel(qualify(name), isModel());
      found = found != null ? found : imported(name, true);
      found = found != null ? found : visible(symbols.topLevel("java.lang." + name, isModel()));
      known = Optional.ofNullable(found != null ? found : importedWithModule(name));
      classes.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable ClassSymbol imported(String name, boolean onDemand) {
    for (ImportDeclaration declaration : root.get().getImports()) {
      Name container = container(declaration, name, onDemand);
      ClassSymbol found = container == null ? null : visible(classIn(container, name));
      if (found != null) {
        return found;
      }
      if (container != null && !onDemand && !declaration.isStatic()) {
        throw Unresolved.invalid("the type " + name + " is missing");
      }
    }
    return null;
  }

  private @Nullable ClassSymbol importedWithModule(String name) {
    for (ImportDeclaration declaration : root.get().getImports()) {
      if (declaration.isModule()) {
        for (String exported : symbols.exportedPackages(dotted(declaration.getName()))) {
          ClassSymbol found = visible(symbols.topLevel(exported + "." + name, false));
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  private @Nullable ClassSymbol visible(@Nullable ClassSymbol symbol) {
    return symbol != null && MemberLookup.isAccessible(symbol.modifiers, symbol, null, scope())
        ? symbol
        : null;
  }

  /** The classes from which static imports of one sort may bring a member of this name. */
  List<ClassSymbol> staticImports(String name, boolean onDemand) {
    List<ClassSymbol> owners = new ArrayList<>();
    for (ImportDeclaration declaration : root.get().getImports()) {
      Name container = declaration.isStatic() ? container(declaration, name, onDemand) : null;
      if (container != null) {
        ClassSymbol owner = canonical(container);
        if (owner == null) {
          throw Unresolved.invalid("the type " + dotted(container) + " is missing");
        }
        owners.add(owner);
      }
    }
    return owners;
  }

  private static @Nullable Name container(
      ImportDeclaration declaration, String name, boolean onDemand) {
    Name imported = declaration.getName();
    if (declaration.isModule() || declaration.isAsterisk() != onDemand) {
      return null;
    }
    if (onDemand) {
      return imported;
    }
    return imported.getIdentifier().equals(name) ? imported.getQualifier().orElse(null) : null;
  }

  private @Nullable ClassSymbol canonical(Name name) {
    return name.getQualifier().map(q -> classIn(q, name.getIdentifier())).orElse(null);
  }

  private @Nullable ClassSymbol classIn(Name container, String name) {
    ClassSymbol topLevel = symbols.topLevel(dotted(container) + "." + name, isModel());
    if (topLevel != null) {
      return topLevel;
    }
    ClassSymbol outer = canonical(container);
    return outer == null ? null : MemberLookup.memberClass(outer, name, scope());
  }
}
