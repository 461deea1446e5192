package org.haccle4j.internal.processor.rewrite;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Stmt;
import org.haccle4j.internal.harpoon.tree.Type;

/**
 * Starts each method that a rewrite affects with a step that is not compiled. So a rewrite is
 * refused just where it is reached, here or in a module that a shipped tree goes to.
 */
public final class MarkedProgram {
  private static final String CONSTRUCTOR = "<init>";
  private static final Set<String> DECIDE_KEYS = Set.of("equals", "hashCode");

  private final Program source;
  private final Map<String, ClassDef> classes;
  private final Map<MethodId, MethodDef> methods;
  private boolean changed;

  private MarkedProgram(Program source) {
    this.source = source;
    classes = new LinkedHashMap<>(source.classes());
    methods = new LinkedHashMap<>(source.methods());
  }

  /** The very same program if no rewrite touches it. */
  public static Program of(Program program, Collection<Rewrite> rewrites) {
    MarkedProgram marked = new MarkedProgram(program);
    rewrites.forEach(marked::apply);
    return marked.changed ? new Program(marked.classes, marked.methods) : program;
  }

  private void apply(Rewrite rewrite) {
    Predicate<MethodDef> isOwn = method -> method.id().owner().equals(rewrite.owner());
    Predicate<MethodDef> isAffected =
        switch (rewrite.kind()) {
          case ADDED_METHOD ->
              isOwn
                  .and(method -> Rivals.mayReplace(rewrite, method.id().selector()))
                  .or(method -> callsPast(method, rewrite));
          case CHANGED_METHOD -> isOwn.and(method -> isWrittenAt(method, rewrite));
          case OBJECTS ->
              method ->
                  method.id().name().equals(CONSTRUCTOR)
                      && isBelow(method.id().owner(), rewrite.owner());
          case STATIC_FIELD -> isOwn.and(this::isStaticStep).and(step -> sets(step, rewrite));
          case STATIC_FIELDS -> isOwn.and(this::isStaticStep);
          case STUB -> isOwn;
        };
    for (MethodDef method : source.methods().values()) {
      if (isAffected.test(method)) {
        mark(method, method.id(), method.span(), rewrite);
      }
    }
    if (rewrite.kind() == Rewrite.Kind.ADDED_METHOD) {
      source.classes().keySet().stream()
          .filter(name -> isBelow(name, rewrite.owner()))
          .forEach(name -> override(classes.getOrDefault(name, source.classDef(name)), rewrite));
    }
  }

  private static boolean isWrittenAt(MethodDef method, Rewrite rewrite) {
    return method.id().name().equals(rewrite.name())
        && rewrite.firstLine() <= method.span().line()
        && method.span().line() <= rewrite.lastLine();
  }

  private boolean isStaticStep(MethodDef method) {
    ClassDef owner = source.classes().get(method.id().owner());
    return owner != null && owner.initialiser().contains(method.id());
  }

  private static boolean sets(MethodDef step, Rewrite rewrite) {
    return Nodes.find(step.body(), Expr.SetStatic.class).stream()
        .anyMatch(set -> set.field().name().equals(rewrite.name()));
  }

  /** Whether it has a {@code super.equals(o)} that the added method would catch on its way up. */
  private boolean callsPast(MethodDef caller, Rewrite added) {
    if (caller.span().inModel() || added.name().equals(CONSTRUCTOR)) {
      return false;
    }
    for (Expr.Call call : Nodes.find(caller.body(), Expr.Call.class)) {
      if (call.arguments().size() == added.parameters().size() + 1
          && Rivals.mayReplace(added, call.method().selector())
          && !isBelow(call.method().owner(), added.owner())) {
        String receiver = call.arguments().get(0).type().text();
        if (!receiver.equals(added.owner()) && isBelow(receiver, added.owner())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sends the calls that the added method takes over from a supertype to a marked copy. */
  private void override(ClassDef type, Rewrite added) {
    Map<String, MethodId> dispatch = new TreeMap<>(type.dispatch());
    type.dispatch()
        .forEach(
            (key, target) -> {
              boolean isInherited =
                  Rivals.mayReplace(added, key) && !isBelow(target.owner(), added.owner());
              boolean isIdentityHash =
                  key.equals(Program.KEY_HASH)
                      && target.selector().equals(key)
                      && DECIDE_KEYS.contains(added.name());
              if ((isInherited || isIdentityHash) && source.methods().containsKey(target)) {
                MethodId copy = new MethodId(type.name(), key + "@generated");
                mark(source.method(target), copy, type.span(), added);
                dispatch.put(key, copy);
              }
            });
    classes.put(
        type.name(),
        new ClassDef(
            type.name(),
            type.supertypes(),
            type.fields(),
            dispatch,
            type.initialiser(),
            type.custody(),
            type.record(),
            type.enumConstants(),
            type.span()));
  }

  /** Whether the class is this one or, as far as the program tells, extends it. */
  private boolean isBelow(String name, String ancestor) {
    ClassDef type = source.classes().get(name);
    return name.equals(ancestor) || (type != null && type.supertypes().contains(ancestor));
  }

  private void mark(MethodDef method, MethodId id, Span place, Rewrite why) {
    changed = true;
    Expr refusal =
        new Expr.Opaque(Type.OBJECT, why.subject(), why.advice(), false, List.of(), place);
    methods.put(
        id,
        new MethodDef(
            id,
            method.parameters(),
            method.declared(),
            method.result(),
            method.entryPoint(),
            method.bound(),
            method.slots(),
            new Stmt.Block(List.of(new Stmt.Evaluate(refusal), method.body())),
            place));
  }
}
