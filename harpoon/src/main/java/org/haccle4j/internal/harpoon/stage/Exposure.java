package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Nodes;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * What the initialiser steps that are not compiled could have changed. Code that we cannot see may
 * call any method of an object that it is given, so {@code unseen(i -> TABLE[i]++)} exposes {@code
 * TABLE}.
 */
final class Exposure {
  private final Program program;

  /** Each by the step that exposes it. */
  private final Map<Obj, Span> objects = new HashMap<>();

  private final Map<Field, Span> assigned = new HashMap<>();
  private final Set<String> classes = new LinkedHashSet<>();

  /** A step with user's code that could not be translated, and so may do anything. */
  private @Nullable Span blind;

  Exposure(Program program) {
    this.program = program;
  }

  /** The classes that the steps may initialise in turn. */
  List<String> classes() {
    return List.copyOf(classes);
  }

  boolean reaches(Obj object) {
    return stepReaching(object) != null;
  }

  @Nullable Span stepReaching(Obj object) {
    return objects.getOrDefault(object, blind);
  }

  @Nullable Span stepAssigning(Field field) {
    return field.isFinal() ? null : assigned.getOrDefault(field, blind);
  }

  /** Only a user's own code can assign a user's field. */
  boolean mayWrite(Obj object, Field field) {
    return reaches(object) && stepAssigning(field) != null;
  }

  /** Follows a step through the static fields as they are now. */
  void add(MethodId step, Map<Field, Value> statics) {
    new Search(program.method(step).span(), statics).from(step);
  }

  private final class Search {
    private final Span step;
    private final Map<Field, Value> statics;
    private final Set<MethodId> seenMethods = new HashSet<>();
    private final Set<Value> seenValues = new HashSet<>();
    private final Deque<MethodId> pending = new ArrayDeque<>();

    Search(Span step, Map<Field, Value> statics) {
      this.step = step;
      this.statics = statics;
    }

    void from(MethodId start) {
      pending.add(start);
      while (!pending.isEmpty()) {
        MethodId id = pending.pop();
        // A model reaches users' state only by calling users' objects, which count anyway.
        if (!StaticHeap.isModel(id.owner()) && seenMethods.add(id)) {
          classes.add(id.owner());
          search(program.method(id));
        }
      }
    }

    private void search(MethodDef method) {
      List<Expr> nodes = Nodes.find(method.body(), Expr.class);
      Set<Expr> onlyRead = Collections.newSetFromMap(new IdentityHashMap<>());
      nodes.forEach(node -> onlyRead.add(containerOfNumber(node)));
      for (Expr node : nodes) {
        if (node instanceof Expr.GetStatic get) {
          classes.add(get.field().owner());
          if (!onlyRead.contains(get)) {
            expose(statics.getOrDefault(get.field(), Ref.NULL));
          }
        } else if (node instanceof Expr.SetStatic set) {
          classes.add(set.field().owner());
          assigned.putIfAbsent(set.field(), step);
        } else if (node instanceof Expr.SetField set && !buildsItsOwn(method, set)) {
          assigned.putIfAbsent(set.field(), step);
        } else if (node instanceof Expr.Call call) {
          pending.add(call.method());
        } else if (node instanceof Expr.New creation) {
          pending.add(creation.constructor());
          addCallbacks(creation.type());
        } else if (node instanceof Expr.Opaque opaque && standsForAMethod(opaque)) {
          blind = blind == null ? step : blind;
        }
      }
    }

    private void expose(Value start) {
      if (seenValues.add(start)) {
        for (Obj object : StaticHeap.reachableFrom(start)) {
          objects.putIfAbsent(object, step);
          addCallbacks(object.type);
        }
      }
    }

    private void addCallbacks(Type type) {
      ClassDef definition = program.classes().get(type.text());
      if (definition != null) {
        pending.addAll(definition.dispatch().values());
      }
    }
  }

  /** The {@code T} of {@code T[i]}, {@code T.length} or {@code T.count}; else null. */
  private static @Nullable Expr containerOfNumber(Expr node) {
    if (!(node.type() instanceof Type.Primitive)) {
      return null;
    } else if (node instanceof Expr.GetElement get) {
      return get.array();
    } else if (node instanceof Expr.GetField get) {
      return get.object();
    }
    return node instanceof Expr.ArrayLength length ? length.array() : null;
  }

  private static boolean buildsItsOwn(MethodDef method, Expr.SetField set) {
    return method.id().name().matches("<init>|<fields>")
        && set.object() instanceof Expr.GetLocal self
        && self.local().slot() == 0;
  }

  private static boolean standsForAMethod(Expr.Opaque opaque) {
    return !opaque.isCall() && opaque.operands().isEmpty() && opaque.type().equals(Type.OBJECT);
  }
}
