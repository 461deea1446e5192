package org.haccle4j.internal.runtime.statics;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.haccle4j.internal.harpoon.premise.Held;
import org.jspecify.annotations.Nullable;

/** Reads the user's fields with the access rights of the facade. */
final class LiveFields {
  /** A field or its class is missing, or hidden by a module. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfReach(String className, String field) {
      super(className.replace('$', '.') + "." + field, null, false, false);
    }

    String what() {
      return String.valueOf(getMessage());
    }
  }

  private static final String OUTER = "this$";

  private record Key(Class<?> type, String owner, String name) {}

  private final MethodHandles.Lookup facade;
  private final Map<String, Optional<Class<?>>> classes = new ConcurrentHashMap<>();
  private final Map<Key, Optional<MethodHandle>> getters = new ConcurrentHashMap<>();

  LiveFields(MethodHandles.Lookup facade) {
    this.facade = facade;
  }

  /** A helper's class may be absent, since its code is in the circuit. */
  void initialise(String className) {
    if (!classes.containsKey(className)) {
      try {
        ClassLoader loader = facade.lookupClass().getClassLoader();
        classes.put(className, Optional.of(Class.forName(className, true, loader)));
      } catch (ClassNotFoundException absent) {
        classes.put(className, Optional.empty());
      }
    }
  }

  /** Of a class that has been through {@link #initialise}. */
  @Nullable Object ofClass(Held.Member field) {
    Class<?> owner =
        classes
            .getOrDefault(field.owner(), Optional.empty())
            .orElseThrow(() -> new OutOfReach(field.owner(), field.name()));
    return read(new Key(owner, field.owner(), field.name()), List.of());
  }

  @Nullable Object ofObject(Object object, Held.Member field) {
    return read(new Key(object.getClass(), field.owner(), field.name()), List.of(object));
  }

  /** The values that a lambda or a local class has captured. */
  List<@Nullable Object> capturedBy(Object object) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Class<?> type = object.getClass(); isNameless(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if ((type.isHidden() || field.isSynthetic()) && !Modifier.isStatic(field.getModifiers())) {
          Object value = read(new Key(type, "", field.getName()), List.of(object));
          values.add(value);
          if (value != null && isOuter(field)) {
            // Some compilers reach a variable through the class around, and do not copy it.
            values.addAll(capturedBy(value));
          }
        }
      }
    }
    return values;
  }

  static boolean isNameless(Class<?> type) {
    return type.getCanonicalName() == null;
  }

  private @Nullable Object read(Key key, List<Object> receiver) {
    MethodHandle getter =
        getters
            .computeIfAbsent(key, this::getter)
            .orElseThrow(() -> new OutOfReach(key.type.getName(), key.name));
    try {
      return getter.invokeWithArguments(receiver);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable impossible) {
      throw new LinkageError("A field's getter threw.", impossible);
    }
  }

  private Optional<MethodHandle> getter(Key key) {
    for (Class<?> type = key.type; type != null; type = type.getSuperclass()) {
      if (key.owner.isEmpty() ? isNameless(type) : type.getName().equals(key.owner)) {
        try {
          return Optional.of(lookup(type).unreflectGetter(declared(type, key.name)));
        } catch (NoSuchFieldException further) {
          // A local class may inherit it from another.
        } catch (IllegalAccessException | LinkageError hidden) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** The compiler numbers an inner class's {@code this$0} by its depth. */
  private static Field declared(Class<?> type, String name) throws NoSuchFieldException {
    for (Field field : type.getDeclaredFields()) {
      if (name.startsWith(OUTER) ? isOuter(field) : field.getName().equals(name)) {
        return field;
      }
    }
    throw new NoSuchFieldException(name);
  }

  private static boolean isOuter(Field field) {
    return field.isSynthetic() && field.getName().startsWith(OUTER);
  }

  private MethodHandles.Lookup lookup(Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(type, facade);
    } catch (IllegalAccessException closed) {
      // A class of another module, which serves as far as it is public.
      return facade;
    }
  }
}
