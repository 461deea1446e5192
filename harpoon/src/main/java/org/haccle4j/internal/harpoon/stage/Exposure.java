package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
 * call the objects that it is given, so {@code unseen(i -> TABLE[i]++)} exposes {@code TABLE}.
 */
final class Exposure {
  private static final Pattern KNOWN_TO_ALL =
      Pattern.compile("(equals|hashCode|toString|compareTo)\\(");
  private static final Pattern PLAIN_SUPERTYPES =
      Pattern.compile(
          "java\\.lang\\.(Object|Record|Enum|Comparable|Cloneable|constant\\.Constable)"
              + "|java\\.io\\.Serializable");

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

  /** One step's code and objects, each of which can bring in more of the other. */
  private final class Search {
    private final Span step;
    private final Map<Field, Value> statics;
    private final Set<MethodId> methods = new LinkedHashSet<>();
    private final Set<Obj> reached = new LinkedHashSet<>();
    private final Set<Type> types = new LinkedHashSet<>();
    private final Set<String> selectors = new HashSet<>();

    /** The users' fields whose values the code takes. Unseen code cannot take any by itself. */
    private final Set<Field> taken = new HashSet<>();

    Search(Span step, Map<Field, Value> statics) {
      this.step = step;
      this.statics = statics;
    }

    void from(MethodId start) {
      follow(start);
      for (int before = -1; before != methods.size() + reached.size(); ) {
        before = methods.size() + reached.size();
        List.copyOf(reached).forEach(object -> expose(cellsTakenFrom(object)));
        List.copyOf(types).forEach(this::followCalls);
      }
    }

    private void follow(MethodId id) {
      // A model reaches users' state only by calling users' objects, which count anyway.
      if (StaticHeap.isModel(id.owner()) || !methods.add(id)) {
        return;
      }
      classes.add(id.owner());
      MethodDef method = program.method(id);
      List<Expr> nodes = Nodes.find(method.body(), Expr.class);
      Set<Expr> onlyRead = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Expr node : nodes) {
        Expr holder = node.type() instanceof Type.Primitive ? holderOf(node) : null;
        for (; holder != null; holder = holderOf(holder)) {
          onlyRead.add(holder);
        }
      }
      for (Expr node : nodes) {
        if (node instanceof Expr.GetStatic get) {
          classes.add(get.field().owner());
          expose(onlyRead.contains(get) ? List.of() : List.of(valueOf(get.field())));
        } else if (node instanceof Expr.GetField get && !onlyRead.contains(get)) {
          taken.add(get.field());
        } else if (node instanceof Expr.SetStatic set) {
          classes.add(set.field().owner());
          assigned.putIfAbsent(set.field(), step);
        } else if (node instanceof Expr.SetField set && !buildsItsOwn(method, set)) {
          assigned.putIfAbsent(set.field(), step);
        } else if (node instanceof Expr.Call call) {
          follow(call.method());
        } else if (node instanceof Expr.Dispatch call) {
          selectors.add(call.selector());
        } else if (node instanceof Expr.New creation) {
          types.add(creation.type());
          follow(creation.constructor());
        } else if (node instanceof Expr.Opaque opaque && !opaque.isCall()) {
          passOver(opaque);
        }
      }
    }

    private void passOver(Expr.Opaque opaque) {
      if (opaque.operands().isEmpty() && opaque.type().equals(Type.OBJECT)) {
        blind = blind == null ? step : blind;
      } else if (!opaque.operands().isEmpty()
          && opaque.operands().get(0) instanceof Expr.Text name) {
        // A class literal, as in EnumSet.allOf(Tier.class).
        expose(constantsOf(name.value()));
      }
    }

    private Value valueOf(Field field) {
      return statics.getOrDefault(field, Ref.NULL);
    }

    private List<Value> constantsOf(String className) {
      ClassDef definition = program.classes().get(className);
      if (definition == null || definition.enumConstants() == null) {
        return List.of();
      }
      classes.add(className);
      Type type = new Type.ClassType(className);
      return definition.enumConstants().stream()
          .map(name -> valueOf(new Field(className, name, type, true)))
          .toList();
    }

    private void expose(List<Value> values) {
      Deque<Value> pending = new ArrayDeque<>(values);
      while (!pending.isEmpty()) {
        if (pending.pop() instanceof Obj object
            && !StaticHeap.isValue(object)
            && reached.add(object)) {
          objects.putIfAbsent(object, step);
          types.add(object.type);
          pending.addAll(cellsTakenFrom(object));
        }
      }
    }

    private List<Value> cellsTakenFrom(Obj object) {
      List<Value> cells = Contents.cells(object);
      ClassDef definition = program.classes().get(object.type.text());
      if (definition == null || StaticHeap.isModel(definition.name())) {
        return cells;
      }
      // One enum constant leads to all, as by EnumSet.complementOf.
      List<Value> found = new ArrayList<>(constantsOf(definition.name()));
      definition.supertypes().forEach(parent -> found.addAll(constantsOf(parent)));
      for (int i = 0; i < cells.size(); i++) {
        if (taken.contains(definition.fields().get(i))) {
          found.add(cells.get(i));
        }
      }
      return found;
    }

    private void followCalls(Type type) {
      ClassDef definition = program.classes().get(type.text());
      if (definition == null) {
        return;
      }
      boolean isCallback = !definition.supertypes().stream().allMatch(Exposure.this::callsNothing);
      definition
          .dispatch()
          .forEach(
              (selector, method) -> {
                if (isCallback
                    || selectors.contains(selector)
                    || KNOWN_TO_ALL.matcher(selector).lookingAt()) {
                  follow(method);
                }
              });
    }
  }

  /** Whether unseen code can call no more through this supertype than on any object. */
  private boolean callsNothing(String supertype) {
    ClassDef definition = program.classes().get(supertype);
    return PLAIN_SUPERTYPES.matcher(supertype).matches()
        || (definition != null && !definition.span().inModel());
  }

  /** The {@code T} of {@code T[i]}, {@code T.length} or {@code T.count}; else null. */
  private static @Nullable Expr holderOf(Expr node) {
    if (node instanceof Expr.GetElement get) {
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
}
