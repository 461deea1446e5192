package org.haccle4j.internal.runtime.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.haccle4j.internal.harpoon.ship.Libraries;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Takes the user's records apart and builds results, with the access rights of the facade. Without
 * a facade results are plain data: maps, lists, and the names of enum constants.
 */
public final class Classes {
  public static final Classes PLAIN = new Classes(null);

  private final MethodHandles.@Nullable Lookup facade;
  private final Map<String, Class<?>> loaded = new ConcurrentHashMap<>();
  private final Map<Class<?>, MethodHandle> constructors = new ConcurrentHashMap<>();
  private final Map<Class<?>, Map<String, MethodHandle>> accessors = new ConcurrentHashMap<>();

  private Classes(MethodHandles.@Nullable Lookup facade) {
    this.facade = facade;
  }

  public static Classes seenBy(MethodHandles.Lookup facade) {
    return new Classes(facade);
  }

  /** Null also if the record has no such component. */
  @Nullable Object component(Record value, String name) {
    MethodHandle accessor = accessors.computeIfAbsent(value.getClass(), this::accessors).get(name);
    return accessor == null ? null : invoke(accessor, List.of(value));
  }

  Object constant(Shape.Ordinal ordinal, int index) {
    String name = ordinal.constants().get(index);
    if (facade == null) {
      return name;
    }
    for (Object constant : load(ordinal.className()).getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw stale(ordinal.className(), null);
  }

  Object sequence(String className, List<Object> elements) {
    if (className.equals(String.class.getName())) {
      return elements.stream().map(Object::toString).collect(Collectors.joining());
    }
    if (facade == null || !className.startsWith("[")) {
      return elements;
    }
    Object array = Array.newInstance(load(className).getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  /** The map iterates in the order of the components. */
  Object tuple(String className, Map<String, Object> components) {
    if (facade == null) {
      return components;
    }
    MethodHandle constructor = constructors.computeIfAbsent(load(className), this::constructor);
    return invoke(constructor, List.copyOf(components.values()));
  }

  private Class<?> load(String name) {
    return loaded.computeIfAbsent(
        name,
        unused -> {
          try {
            ClassLoader loader = Objects.requireNonNull(facade).lookupClass().getClassLoader();
            return Class.forName(name, false, loader);
          } catch (ClassNotFoundException e) {
            throw stale(name, e);
          }
        });
  }

  private MethodHandle constructor(Class<?> type) {
    List<Class<?>> parameters = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parameters.add(component.getType());
    }
    try {
      return lookup(type)
          .findConstructor(type, MethodType.methodType(void.class, parameters))
          .asFixedArity();
    } catch (ReflectiveOperationException e) {
      throw stale(type.getName(), e);
    }
  }

  private Map<String, MethodHandle> accessors(Class<?> type) {
    Map<String, MethodHandle> found = new HashMap<>();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        found.put(component.getName(), lookup(type).unreflect(component.getAccessor()));
      }
    } catch (IllegalAccessException e) {
      throw stale(type.getName(), e);
    }
    return found;
  }

  private MethodHandles.Lookup lookup(Class<?> type) {
    MethodHandles.Lookup caller = facade == null ? MethodHandles.lookup() : facade;
    try {
      return MethodHandles.privateLookupIn(type, caller);
    } catch (IllegalAccessException closed) {
      // A record of another module, which serves if it is public.
      return caller;
    }
  }

  private static Object invoke(MethodHandle method, List<Object> arguments) {
    try {
      return method.invokeWithArguments(arguments);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("A record's constructor or accessor threw.", e);
    }
  }

  private static IllegalStateException stale(String className, @Nullable Throwable cause) {
    return new IllegalStateException(
        className
            + " is missing, out of the facade's reach, or not as it was when the entry point was"
            + " compiled. If it was relocated, as by maven-shade, leave it out of the relocation."
            + " Otherwise "
            + Libraries.REBUILD,
        cause);
  }
}
