package org.haccle4j.internal.processor.frontend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;

/** Gathers what some methods can reach into a program, by rapid type analysis. */
final class Linker extends References {
  private static final String LIST = "java.util.List";
  private static final String INPUT_LIST = "haccle.FixedList";

  private final Symbols symbols;
  private final Map<String, LinkedClass> classes = new LinkedHashMap<>();
  private final Map<MethodId, MethodDef> methods = new LinkedHashMap<>();
  private final Set<MethodId> seen = new HashSet<>();
  private final Deque<MethodId> pending = new ArrayDeque<>();
  private final Set<String> selectors = new LinkedHashSet<>();
  private final Map<MethodId, Definitions.Translated> failures = new LinkedHashMap<>();
  private final boolean keepsAllMethods;

  /** A library keeps all the methods of its objects, since their callers are not known yet. */
  Linker(Symbols symbols, boolean keepsAllMethods) {
    this.symbols = symbols;
    this.keepsAllMethods = keepsAllMethods;
  }

  @Override
  void method(MethodId id) {
    if (seen.add(id)) {
      pending.add(id);
    }
  }

  @Override
  void selector(String key) {
    if (selectors.add(key)) {
      for (LinkedClass linked : List.copyOf(classes.values())) {
        if (linked.isInstantiated()) {
          connect(linked, key);
        }
      }
      if (Program.ARRAY_SELECTORS.contains(key)) {
        instantiated(Type.OBJECT.name());
      }
    }
  }

  @Override
  void instantiated(String className) {
    LinkedClass linked = classNamed(className);
    if (linked.isInstantiated()) {
      return;
    }
    linked.instantiate();
    List.copyOf(selectors).forEach(key -> connect(linked, key));
    if (linked.isKeyed()) {
      connect(linked, Program.KEY_WORDS);
    }
    if (keepsAllMethods) {
      linked.ownKeys().forEach(key -> connect(linked, key));
    }
  }

  private void connect(LinkedClass linked, String key) {
    MethodId target = linked.implementation(key);
    if (target != null) {
      linked.dispatch.put(key, target);
      method(target);
    }
  }

  @Override
  void staticOwner(String className) {
    classNamed(className).useStatics().forEach(this::method);
  }

  @Override
  void mentioned(Type type) {
    if (type instanceof Type.ArrayType array) {
      mentioned(array.element());
    } else if (type instanceof Type.ClassType named) {
      LinkedClass unused = classNamed(named.name());
    }
  }

  private LinkedClass classNamed(String name) {
    return classes.computeIfAbsent(name, key -> new LinkedClass(key, symbols));
  }

  /** A method that is called from outside, with objects that the program did not make. */
  void root(MethodId id) {
    method(id);
    MethodDef method = find(id);
    Set<Type> visited = new HashSet<>();
    method.parameters().forEach(parameter -> mentioned(parameter.type()));
    if (method.parameters().size() > method.declared().size()) {
      supplied(new Declaration.Generic(method.parameters().get(0).type(), List.of()), visited);
    }
    method.declared().forEach(parameter -> supplied(parameter.type(), visited));
    supplied(method.result().type(), visited);
    if (method.entryPoint() != null) {
      method.declared().forEach(parameter -> crossing(parameter.type(), true, new HashSet<>()));
      crossing(method.result().type(), false, new HashSet<>());
    }
  }

  /** Links the models that make an entry point's inputs, or that take its result apart. */
  private void crossing(Declaration.Generic generic, boolean isInput, Set<Type> records) {
    generic.arguments().forEach(argument -> crossing(argument, isInput, records));
    if (!(generic.erasure() instanceof Type.ClassType type)) {
      return;
    }
    Adapter adapter = Adapter.of(type.name());
    if (adapter != null) {
      adapt(adapter, isInput);
    } else if (records.add(type)) {
      ClassDef.RecordInfo record = classNamed(type.name()).record();
      if (record != null) {
        record.components().forEach(component -> crossing(component.type(), isInput, records));
      }
    }
  }

  private void adapt(Adapter adapter, boolean isInput) {
    ClassSymbol model =
        Objects.requireNonNull(symbols.byBinaryName(adapter.model()), adapter::model);
    for (MethodSymbol method : model.declared().methods()) {
      if (!method.isConstructor() && method.name.equals("of") == isInput) {
        method(new MethodId(adapter.model(), method.selector()));
      }
    }
    if (adapter == Adapter.MAP) {
      adapt(Adapter.ENTRY, isInput);
    }
    if (adapter == Adapter.MAP || adapter == Adapter.SET) {
      linkLists();
    }
  }

  /** The stager makes an input of this class, and reads a result with this method. */
  private void linkLists() {
    instantiated(INPUT_LIST);
    selector("toArray()");
  }

  private void supplied(Declaration.Generic generic, Set<Type> visited) {
    generic.arguments().forEach(argument -> supplied(argument, visited));
    mentioned(generic.erasure());
    if (!(generic.erasure() instanceof Type.ClassType type) || !visited.add(type)) {
      return;
    }
    if (type.name().equals(LIST)) {
      linkLists();
    }
    LinkedClass linked = classNamed(type.name());
    ClassSymbol symbol = linked.symbol;
    if (symbol != null && symbol.kind == ClassSymbol.Kind.ENUM) {
      staticOwner(type.name());
    } else if (symbol != null && !symbol.isInterface() && !symbol.modifiers.isAbstract()) {
      instantiated(type.name());
      ClassDef.RecordInfo record = linked.record();
      if (record != null) {
        record.components().forEach(component -> supplied(component.type(), visited));
      }
      if (symbol.isJdk()) {
        // A caller's HashMap has its buffers, though the program makes none.
        linked.fields().stream()
            .filter(field -> field.type().text().startsWith("haccle."))
            .forEach(field -> supplied(new Declaration.Generic(field.type(), List.of()), visited));
      }
    }
  }

  Program link() {
    while (!pending.isEmpty()) {
      MethodDef method = find(pending.remove());
      methods.put(method.id(), method);
      walk(method);
    }
    Map<String, ClassDef> defined = new LinkedHashMap<>();
    classes.forEach((name, linked) -> defined.put(name, linked.define()));
    return new Program(defined, methods);
  }

  /** The methods in the program that could not be translated. */
  Map<MethodId, Definitions.Translated> failures() {
    return failures;
  }

  private MethodDef find(MethodId id) {
    Definitions definitions = symbols.definitions;
    Definitions.Translated translated = definitions.translated(id);
    ClassSymbol owner = translated == null ? symbols.byBinaryName(id.owner()) : null;
    if (owner != null) {
      // A shipped tree names it, or the language does.
      for (Members view : owner.views(true)) {
        for (MethodSymbol method : view.methods(id.name())) {
          if (method.selector().equals(id.selector()) && definitions.locate(method) != null) {
            translated = definitions.translated(id);
          }
        }
      }
    }
    if (translated != null) {
      if (translated.failure() != null) {
        failures.put(id, translated);
      }
      return translated.method();
    }
    for (Program program : definitions.shippedPrograms()) {
      if (program.methods().containsKey(id)) {
        return program.method(id);
      }
    }
    throw Unresolved.doubtful("there is no code for " + id.owner() + "." + id.selector());
  }
}
