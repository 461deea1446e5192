package org.haccle4j.internal.processor.frontend;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Intrinsic;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.processor.frontend.JType.Array;
import org.haccle4j.internal.processor.frontend.JType.Declared;
import org.haccle4j.internal.processor.frontend.JType.Prim;
import org.jspecify.annotations.Nullable;

/** Method calls (JLS 15.12). */
final class Calls {
  /**
   * Where a method is looked up, and on what it is called.
   *
   * @param written the object, if the source names one
   * @param implicit else the class whose {@code this} it is, if the method turns out to need one
   */
  record Site(
      JType type, @Nullable Value written, @Nullable ClassSymbol implicit, boolean isSuper) {
    static Site of(Value object) {
      return new Site(object.type(), object, null, false);
    }

    static Site of(JType type) {
      return new Site(type, null, null, false);
    }
  }

  private static final String WITH_CAUSE = "withCause(java.lang.Throwable,java.lang.Throwable)";

  private Calls() {}

  static Operand translate(MethodCallExpr node, Scope scope) {
    String name = node.getNameAsString();
    Span span = scope.span(node);
    Expression prefixNode = node.getScope().orElse(null);
    Site site = prefixNode == null ? enclosingSite(name, scope) : siteOf(prefixNode, scope);
    List<Operand> arguments = Expressions.operands(node.getArguments(), scope);
    Value special = site == null ? null : special(site, name, arguments, span, scope);
    if (special != null) {
      return special;
    }
    List<JType> typeArguments = TypeNames.typeArguments(node, scope);
    List<Overloads.Candidate> candidates =
        site == null
            ? imported(name, arguments.size(), typeArguments, scope)
            : candidates(site, name, arguments.size(), typeArguments, scope);
    if (candidates.isEmpty() && site != null && site.written != null) {
      throw site.written.misuse("there is no such method " + name);
    }
    Overloads.Candidate chosen = Overloads.require(name, candidates, arguments, scope.symbols());
    record(chosen.method(), span, scope);
    if (site != null && MessageTexts.isPassedOn(node, site, chosen.method(), scope)) {
      return MessageTexts.of(receiver(site, span, scope), name, span, scope);
    }
    if (site != null && Causes.isFirst(node, chosen.method(), scope)) {
      Expr cause = arguments.get(0).complete(null).expr();
      Expr exception = receiver(site, span, scope).expr();
      JType throwable = chosen.method().owner.rawType();
      return new Value(
          throwable, jdk("haccle.Texts", WITH_CAUSE, List.of(exception, cause), span, scope));
    }
    Operand call =
        invoke(site == null ? Site.of(JType.Null.TYPE) : site, chosen, arguments, span, scope);
    return Refills.forEach(node, call, scope);
  }

  static void record(MethodSymbol method, Span span, Scope scope) {
    if (scope.isCrossChecked()) {
      String owner = method.owner.isKnownToCompiler() ? method.owner.name : "";
      scope.unit.targets.put(span, new MethodId(owner, method.selector()));
    }
  }

  static Site siteOf(Expression prefixNode, Scope scope) {
    Names.Prefix prefix = Names.prefix(prefixNode, scope);
    return new Site(prefix.site(), prefix.value(), null, prefixNode instanceof SuperExpr);
  }

  private static @Nullable Site enclosingSite(String name, Scope scope) {
    for (ClassSymbol c = scope.enclosingClassOrNull(); c != null; c = c.outer) {
      if (!MemberLookup.methods(c.thisType(), name, scope).isEmpty()) {
        return new Site(c.thisType(), null, c, false);
      }
    }
    return null;
  }

  /** The calls that no declaration describes well enough, or else null. */
  static @Nullable Value special(
      Site site, String name, List<Operand> arguments, Span span, Scope scope) {
    Value object = site.written;
    if (Strings.isPrinting(object, name)) {
      return Strings.print(name, arguments, span, scope);
    }
    if (arguments.isEmpty()
        && name.equals("getClass")
        && (object != null || site.implicit != null)) {
      return ClassObjects.classOf(receiver(site, span, scope), span, scope);
    }
    if (object != null && arguments.isEmpty() && ClassObjects.NAMING.contains(name)) {
      Expr text = ClassObjects.textOf(object, scope);
      if (text != null) {
        return new Value(scope.symbols().string(), text);
      }
    }
    if (object == null || !(site.type.upper() instanceof Array)) {
      return null;
    }
    if (arguments.size() == 1 && name.equals("equals")) {
      Expr other = Conversions.assign(arguments.get(0), scope.symbols().object(), scope);
      Expr array = Conversions.nonNull(object.expr(), scope);
      return new Value(Prim.BOOLEAN, new Expr.Same(array, other, span));
    }
    return arguments.isEmpty() && name.equals("clone")
        ? ArrayExpressions.cloneOf(object, span, scope)
        : null;
  }

  static List<MethodSymbol> accessible(Site site, String name, Scope scope) {
    JType selected = site.written == null || site.isSuper ? null : site.type;
    List<MethodSymbol> methods = MemberLookup.methods(site.type, name, scope);
    methods.removeIf(m -> !MemberLookup.isAccessible(m.modifiers, m.owner, selected, scope));
    return methods;
  }

  static List<Overloads.Candidate> candidates(
      Site site, String name, int arguments, List<JType> typeArguments, Scope scope) {
    List<Overloads.Candidate> candidates = new ArrayList<>();
    for (MethodSymbol method : accessible(site, name, scope)) {
      if (Overloads.admits(method, arguments)) {
        candidates.add(
            Overloads.Candidate.of(method, method.signatureIn(site.type), typeArguments));
      }
    }
    return candidates;
  }

  private static List<Overloads.Candidate> imported(
      String name, int arguments, List<JType> typeArguments, Scope scope) {
    Map<MethodId, Overloads.Candidate> found = new LinkedHashMap<>();
    for (boolean onDemand : List.of(false, true)) {
      Set<String> shadowing = new HashSet<>();
      found.keySet().forEach(id -> shadowing.add(id.selector()));
      for (ClassSymbol owner : scope.unit.staticImports(name, onDemand)) {
        for (Overloads.Candidate candidate :
            candidates(Site.of(owner.rawType()), name, arguments, typeArguments, scope)) {
          MethodSymbol method = candidate.method();
          if (method.modifiers.isStatic() && !shadowing.contains(method.selector())) {
            found.put(method.id(), candidate);
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A call that the language implies, such as that of {@code iterator} in a loop. */
  static Value on(Value object, String name, List<Operand> arguments, Span span, Scope scope) {
    Site site = Site.of(object);
    List<Overloads.Candidate> candidates =
        candidates(site, name, arguments.size(), List.of(), scope);
    if (candidates.isEmpty()) {
      throw object.misuse("there is no method " + name);
    }
    Overloads.Candidate chosen = Overloads.require(name, candidates, arguments, scope.symbols());
    return invoke(site, chosen, arguments, span, scope).complete(null);
  }

  /** A call of a static method of the JDK or of a model, with arguments of the right types. */
  static Expr jdk(String owner, String selector, List<Expr> arguments, Span span, Scope scope) {
    MethodId id = new MethodId(owner, selector);
    for (MethodSymbol method : scope.symbols().jdk(owner).declared().methods(id.name())) {
      if (method.arity == arguments.size() && method.selector().equals(selector)) {
        return direct(method, arguments, span, scope);
      }
    }
    throw Unresolved.doubtful(owner + " lacks " + selector);
  }

  static Operand invoke(
      Site site, Overloads.Candidate chosen, List<Operand> arguments, Span span, Scope scope) {
    if (Formats.isFormatting(chosen.method())) {
      return format(site, chosen.method(), arguments, span, scope);
    }
    Invocation.Emitter emitter =
        (result, converted) ->
            new Value(result, emit(site, chosen.method(), converted, span, scope));
    return Invocation.of(chosen, arguments, emitter, span, scope);
  }

  private static Value format(
      Site site, MethodSymbol method, List<Operand> arguments, Span span, Scope scope) {
    if (!method.modifiers.isStatic()) {
      List<Operand> all = new ArrayList<>(arguments);
      all.add(0, receiver(site, span, scope));
      return Formats.text(all, false, span, scope);
    }
    Value text = Formats.text(arguments, false, span, scope);
    return site.written == null
        ? text
        : new Value(text.type(), Trees.after(site.written.expr(), text.expr(), span));
  }

  private static Expr emit(
      Site site, MethodSymbol method, List<Expr> arguments, Span span, Scope scope) {
    if (method.modifiers.isStatic()) {
      Expr call = direct(method, arguments, span, scope);
      return site.written == null ? call : Trees.after(site.written.expr(), call, span);
    }
    List<Expr> all = new ArrayList<>();
    all.add(Names.receiver(receiver(site, span, scope), method.owner, scope));
    all.addAll(arguments);
    Type type = method.signature().result().erasure();
    String key = method.dispatchKey();
    if (Generated.is(method)) {
      return Refusals.call(method, type, all, span);
    }
    if (site.type.upper() instanceof Declared declared
        && (site.isSuper || isFixed(declared.symbol(), method, scope))) {
      MethodId target = Dispatcher.implementation(declared.symbol(), key, scope.definitions());
      if (target == null) {
        return Refusals.call(method, type, all, span);
      }
      if (site.isSuper) {
        return new Expr.Call(type, target, all, span);
      }
    }
    return new Expr.Dispatch(type, key, all, span);
  }

  /** Whether the receiver's class decides the method now, so that a refusal can name it. */
  private static boolean isFixed(ClassSymbol receiver, MethodSymbol method, Scope scope) {
    if (scope.inModel()
        || !receiver.isKnownToCompiler()
        || receiver.kind == ClassSymbol.Kind.ENUM) {
      return false;
    }
    boolean isConcrete = !receiver.isInterface() && !receiver.modifiers.isAbstract();
    return !method.modifiers.isAbstract()
        && (method.modifiers.isFinal()
            || receiver.modifiers.isFinal()
            || (isConcrete && receiver.isJdk() && !Constructors.mayBeExtended(receiver)));
  }

  private static Value receiver(Site site, Span span, Scope scope) {
    if (site.written != null) {
      return site.written;
    }
    if (site.implicit == null) {
      throw Unresolved.invalid("an instance method needs an object");
    }
    return scope.frame.instanceOf(site.implicit, span);
  }

  /** A call of a static method, or of a constructor on the object that is the first argument. */
  static Expr direct(MethodSymbol method, List<Expr> arguments, Span span, Scope scope) {
    Type type = method.signature().result().erasure();
    if (method.owner.name.equals(Models.INTRINSICS)) {
      String selector = ObjectMethods.INTRINSICS.get(method.name);
      if (selector != null) {
        return new Expr.Dispatch(type, selector, arguments, span);
      }
      String name = method.name.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT);
      return new Expr.Builtin(type, Intrinsic.valueOf(name), arguments, span);
    }
    Expr power = Powers.ofWholeNumbers(method, arguments, span, scope);
    if (power != null) {
      return power;
    }
    MethodId id = scope.definitions().locate(modelled(method, scope));
    return id == null
        ? Refusals.call(method, type, arguments, span)
        : new Expr.Call(type, id, arguments, span);
  }

  /** What has one answer in Math has the same one in StrictMath. */
  private static MethodSymbol modelled(MethodSymbol method, Scope scope) {
    if (!method.owner.name.equals("java.lang.StrictMath")
        || scope.definitions().locate(method) != null) {
      return method;
    }
    return scope.symbols().jdk("java.lang.Math").declared().methods(method.name).stream()
        .filter(twin -> twin.selector().equals(method.selector()))
        .findFirst()
        .orElse(method);
  }
}
