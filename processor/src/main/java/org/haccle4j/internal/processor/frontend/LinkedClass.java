package org.haccle4j.internal.processor.frontend;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.jspecify.annotations.Nullable;

/** What one program needs of a class, which may come from source, a lambda or a shipped tree. */
final class LinkedClass {
  final String name;
  final @Nullable ClassSymbol symbol;
  final Map<String, MethodId> dispatch = new TreeMap<>();
  final Symbols symbols;
  private final @Nullable Closure closure;
  private final @Nullable ClassDef shipped;
  private List<MethodId> initialiser = List.of();
  private boolean isInstantiated;
  private boolean hasStatics;

  LinkedClass(String name, Symbols symbols) {
    this.name = name;
    this.symbols = symbols;
    this.closure = symbols.definitions.closure(name);
    this.symbol = closure == null ? symbols.byBinaryName(name) : null;
    boolean isOwn =
        closure != null || (symbol != null && (symbol.isJdk() || symbol.source() != null));
    this.shipped = isOwn ? null : findShipped(name, symbol, symbols.definitions);
  }

  private static @Nullable ClassDef findShipped(
      String name, @Nullable ClassSymbol symbol, Definitions definitions) {
    ClassDef best = symbol == null ? null : definitions.shippedClass(symbol);
    if (best != null) {
      return best;
    }
    List<ClassDef> copies = new ArrayList<>();
    for (Program program : definitions.shippedPrograms()) {
      Optional.ofNullable(program.classes().get(name)).ifPresent(copies::add);
    }
    return copies.stream().reduce(LinkedClass::merge).orElse(null);
  }

  /** Each tree holds what it uses of a helper class, so two trees can hold different parts. */
  static ClassDef merge(ClassDef a, ClassDef b) {
    Map<String, MethodId> dispatch = new TreeMap<>(b.dispatch());
    dispatch.putAll(a.dispatch());
    ClassDef objects = a.fields().isEmpty() ? b : a;
    ClassDef statics = a.initialiser().isEmpty() ? b : a;
    return new ClassDef(
        a.name(),
        (a.supertypes().size() < b.supertypes().size() ? b : a).supertypes(),
        objects.fields(),
        dispatch,
        statics.initialiser(),
        a.custody().isEmpty() ? b.custody() : a.custody(),
        objects.record(),
        statics.enumConstants(),
        a.span());
  }

  boolean isInstantiated() {
    return isInstantiated;
  }

  /** Whether it is a model that words stand for, such as a date. */
  boolean isKeyed() {
    return symbol != null
        && symbol.isJdk()
        && symbol.ancestors(true).stream().anyMatch(each -> each.name.equals(Program.KEYED));
  }

  List<String> enumConstants() {
    SourceClass source = source();
    if (source != null) {
      return source.constants().stream().map(c -> c.getNameAsString()).toList();
    }
    return Objects.requireNonNullElse(shipped == null ? null : shipped.enumConstants(), List.of());
  }

  void instantiate() {
    isInstantiated = true;
  }

  /** The static initialiser, the first time; after that nothing. */
  List<MethodId> useStatics() {
    if (hasStatics) {
      return List.of();
    }
    hasStatics = true;
    SourceClass source = source();
    if (source != null) {
      initialiser = symbols.definitions.staticInitialisers(source);
    } else if (shipped != null) {
      initialiser = shipped.initialiser();
    }
    return initialiser;
  }

  private @Nullable SourceClass source() {
    return symbol == null ? null : symbol.source();
  }

  @Nullable MethodId implementation(String key) {
    MethodId own =
        closure != null
            ? closure.dispatch.get(key)
            : shipped != null ? shipped.dispatch().get(key) : null;
    if (own != null) {
      return own;
    }
    if (ObjectMethods.covers(key)) {
      return ObjectMethods.implementation(this, key, symbols.definitions);
    }
    if (symbol != null) {
      MethodId code = Dispatcher.implementation(symbol, key, symbols.definitions);
      return code != null ? code : Dispatcher.refusal(symbol, key, symbols.definitions);
    }
    // Only a lambda is known to override nothing else.
    if (closure != null || name.contains("$$Lambda$")) {
      for (String supertype : supertypes()) {
        ClassSymbol parent = symbols.byBinaryName(supertype);
        MethodId inherited =
            parent == null ? null : Dispatcher.implementation(parent, key, symbols.definitions);
        if (inherited != null) {
          return inherited;
        }
      }
    }
    return null;
  }

  /** The keys of all the methods of a user's class or lambda. */
  Set<String> ownKeys() {
    Set<String> keys = new TreeSet<>();
    if (closure != null) {
      keys.addAll(closure.dispatch.keySet());
    } else if (shipped != null) {
      keys.addAll(shipped.dispatch().keySet());
    } else if (symbol != null && !symbol.isJdk()) {
      for (ClassSymbol ancestor : symbol.ancestors()) {
        for (MethodSymbol method : ancestor.declared().methods()) {
          if (!method.modifiers.isStatic() && !method.isConstructor()) {
            keys.add(method.dispatchKey());
          }
        }
      }
    }
    return keys;
  }

  private List<String> supertypes() {
    if (shipped != null) {
      return shipped.supertypes();
    }
    Set<String> names = new LinkedHashSet<>();
    List<ClassSymbol> starts =
        closure != null ? closure.supertypes : symbol != null ? List.of(symbol) : List.of();
    for (ClassSymbol start : starts) {
      start
          .ancestors(Dispatcher.inheritsFromModels(start) && closure == null && isInstantiated)
          .forEach(a -> names.add(a.name));
    }
    names.remove(name);
    return List.copyOf(names);
  }

  List<Field> fields() {
    if (closure != null || shipped != null) {
      return closure != null ? closure.fields() : Objects.requireNonNull(shipped).fields();
    }
    List<Field> fields = new ArrayList<>();
    ClassSymbol parent = symbol == null ? null : symbol.runtimeSuperclass();
    if (parent != null) {
      fields.addAll(new LinkedClass(parent.name, symbols).fields());
    }
    SourceClass source = source();
    if (source != null) {
      Optional.ofNullable(source.symbol.outerField()).ifPresent(fields::add);
      source.fields().stream()
          .filter(f -> !f.modifiers.isStatic())
          .forEach(f -> fields.add(f.field()));
    }
    return fields;
  }

  ClassDef.@Nullable RecordInfo record() {
    SourceClass source = symbol != null && symbol.kind == ClassSymbol.Kind.RECORD ? source() : null;
    return source != null ? Records.describe(source) : shipped != null ? shipped.record() : null;
  }

  ClassDef define() {
    SourceClass source = symbol != null && (hasStatics || !symbol.isJdk()) ? source() : null;
    Map<String, Custody> custody = shipped == null ? Map.of() : shipped.custody();
    List<String> constants = shipped == null ? null : shipped.enumConstants();
    Span span = new Span(Span.MODEL_PREFIX + name, 1, 1, 1, 1);
    if (source != null) {
      span = source.span();
      custody = source.symbol.isJdk() ? custody : Custodies.of(source);
      if (source.symbol.kind == ClassSymbol.Kind.ENUM) {
        constants = enumConstants();
      }
    }
    return new ClassDef(
        name,
        supertypes(),
        isInstantiated ? fields() : List.of(),
        dispatch,
        initialiser,
        custody,
        isInstantiated ? record() : null,
        constants,
        closure != null ? closure.span : shipped != null ? shipped.span() : span);
  }
}
