package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/** Knows which members have code, and translates each method when it is first asked for. */
final class Definitions {
  private static final Set<String> THROWABLE_CONSTRUCTORS =
      Set.of(
          "<init>()",
          "<init>(java.lang.String)",
          "<init>(java.lang.Throwable)",
          "<init>(java.lang.String,java.lang.Throwable)",
          "<init>(java.lang.String,java.lang.Throwable,boolean,boolean)");

  /** {@code isInvalid} if the failure is the Java compiler's to report. */
  record Translated(MethodDef method, @Nullable Finding failure, boolean isInvalid) {}

  /**
   * A class in a lambda is declared anew each time the lambda is read, which changes its origin.
   */
  private record Entry(Object origin, Lazy<Translated> translated) {}

  private final SourceFinder finder;
  private final Map<MethodId, Entry> methods = new HashMap<>();
  private final Map<String, Closure> closures = new HashMap<>();
  private final Map<String, Optional<Program>> shipped = new LinkedHashMap<>();

  Definitions(SourceFinder finder) {
    this.finder = finder;
  }

  void define(MethodDef method) {
    methods.put(
        method.id(), new Entry(method.id(), new Lazy<>(() -> new Translated(method, null, false))));
  }

  void define(Closure closure) {
    closures.put(closure.type.name(), closure);
  }

  @Nullable Closure closure(String name) {
    return closures.get(name);
  }

  boolean isLambdaOf(Type type, Type wanted) {
    Closure closure = closures.get(type.text());
    return closure != null
        && closure.supertypes.stream().anyMatch(symbol -> symbol.isSubclassOf(wanted.text()));
  }

  /** Null if it was never located, or lies in a shipped tree. */
  @Nullable Translated translated(MethodId id) {
    Entry entry = methods.get(id);
    return entry == null ? null : entry.translated.get();
  }

  /** The method, if there is code for it: in source, in a model, or in a shipped tree. */
  @Nullable MethodId locate(MethodSymbol method) {
    ClassSymbol owner = method.owner;
    SourceClass source = owner.source();
    MethodSymbol written = source == null ? null : source.find(method);
    if (source != null && written != null && hasBody(written)) {
      Span span = Methods.spanOf(source, written);
      int hidden = written.isConstructor() ? hiddenParameters(owner) : 0;
      int count = written.arity + hidden + (written.modifiers.isStatic() ? 0 : 1);
      return register(written.id(), written, count, span, () -> Methods.translate(source, written));
    }
    if (owner.isJdk()) {
      return method.isConstructor() && Constructors.mayBeExtended(owner) ? plain(method) : null;
    }
    Program program = source == null ? shipped(owner) : null;
    return program != null && program.methods().containsKey(method.id()) ? method.id() : null;
  }

  private static int hiddenParameters(ClassSymbol owner) {
    return owner.kind == ClassSymbol.Kind.ENUM ? 2 : owner.outerField() != null ? 1 : 0;
  }

  private static boolean hasBody(MethodSymbol method) {
    if (method.declaration instanceof MethodDeclaration written) {
      return written.getBody().isPresent();
    }
    return ImpliedMethods.isDefined(method);
  }

  /** A constructor of Object or of an exception, which need no model. */
  private MethodId plain(MethodSymbol constructor) {
    MethodId inherited = null;
    for (ClassSymbol ancestor : constructor.owner.ancestors()) {
      if (ancestor.name.equals("java.lang.Throwable")
          && !ancestor.equals(constructor.owner)
          && THROWABLE_CONSTRUCTORS.contains(constructor.selector())) {
        for (MethodSymbol candidate : ancestor.declared().methods(constructor.name)) {
          inherited =
              candidate.selector().equals(constructor.selector()) ? locate(candidate) : inherited;
        }
      }
    }
    define(Constructors.ofException(constructor, inherited));
    return constructor.id();
  }

  /** The field, if the class's code that gives it a value is at hand. */
  @Nullable Field locate(FieldSymbol field) {
    SourceClass source = field.owner.source();
    if (source != null) {
      FieldSymbol written = source.field(field.name);
      return written == null || Generated.is(field) ? null : written.field();
    }
    return shippedClass(field.owner) != null ? field.field() : null;
  }

  /** The method that runs a class's instance initialisers, if it has any. */
  @Nullable MethodId fieldInitialiser(SourceClass source) {
    List<Node> steps = Initialisers.steps(source, false);
    return steps.isEmpty() ? null : initialiser("<fields>()", steps, false, source);
  }

  List<MethodId> staticInitialisers(SourceClass source) {
    List<MethodId> ids = new ArrayList<>();
    for (Node step : Initialisers.steps(source, true)) {
      ids.add(initialiser("<clinit" + ids.size() + ">()", List.of(step), true, source));
    }
    return ids;
  }

  private MethodId initialiser(
      String selector, List<Node> steps, boolean isStatic, SourceClass in) {
    MethodId id = new MethodId(in.symbol.name, selector);
    return register(
        id, in, isStatic ? 0 : 1, in.span(), () -> Initialisers.translate(id, steps, isStatic, in));
  }

  /** Translates all that a local class could run with its captured variables in scope. */
  void translateAll(SourceClass source) {
    List<@Nullable MethodId> ids = new ArrayList<>();
    source.methods().forEach(method -> ids.add(locate(method)));
    ids.add(fieldInitialiser(source));
    for (MethodId id : ids) {
      Translated unused = id == null ? null : translated(id);
    }
    source.nested().forEach(this::translateAll);
  }

  private MethodId register(
      MethodId id, Object origin, int parameters, Span span, Supplier<MethodDef> translator) {
    Entry known = methods.get(id);
    if (known == null || !known.origin.equals(origin)) {
      Supplier<Translated> guarded =
          () -> {
            try {
              return new Translated(translator.get(), null, false);
            } catch (Unresolved e) {
              return failed(id, origin, parameters, span, e);
            }
          };
      methods.put(id, new Entry(origin, new Lazy<>(guarded)));
    }
    return id;
  }

  /** A method that only says why it could not be translated. */
  private static Translated failed(
      MethodId id, Object origin, int parameters, Span span, Unresolved cause) {
    Span at = cause.spanOr(span);
    Frame frame = new Frame();
    for (int i = 0; i < parameters; i++) {
      Local unused = frame.parameter("", Type.OBJECT, span);
    }
    Expr refusal = Trees.opaque(Type.OBJECT, cause.what(), cause.advice(), at);
    MethodDef method = frame.finish(id, Type.OBJECT, new Stmt.Return(refusal, at), span);
    if (origin instanceof MethodSymbol written && written.owner.source() != null) {
      method =
          Methods.entryPointWith(written.owner.source(), written, method.body()).orElse(method);
    }
    return new Translated(method, cause.finding(span), cause.isInvalid() && !span.inModel());
  }

  private @Nullable Program shipped(ClassSymbol symbol) {
    return symbol.isJdk()
        ? null
        : shipped.computeIfAbsent(symbol.topLevel().name, finder::shipped).orElse(null);
  }

  /** The class as its own jar ships it. */
  @Nullable ClassDef shippedClass(ClassSymbol symbol) {
    Program program = shipped(symbol);
    return program == null ? null : program.classes().get(symbol.name);
  }

  /** The trees read so far, which also hold the helpers and lambdas that they use. */
  List<Program> shippedPrograms() {
    return shipped.values().stream().flatMap(Optional::stream).toList();
  }
}
