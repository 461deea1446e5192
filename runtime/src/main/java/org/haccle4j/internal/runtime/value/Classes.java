package org.haccle4j.internal.runtime.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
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
  private final Map<Class<?>, Map<String, Getter>> accessors = new ConcurrentHashMap<>();
  private final Map<String, Map<String, Object>> constants = new ConcurrentHashMap<>();

  private Classes(MethodHandles.@Nullable Lookup facade) {
    this.facade = facade;
  }

  public static Classes seenBy(MethodHandles.Lookup facade) {
    return new Classes(facade);
  }

  /** Null if the record has no such component. */
  @Nullable Getter getter(Class<?> type, String name) {
    Map<String, Getter> known = accessors.get(type);
    if (known == null) {
      known = accessors(type);
      accessors.put(type, known);
    }
    return known.get(name);
  }

  Object constant(Shape.Ordinal ordinal, int index) {
    String name = ordinal.constants().get(index);
    if (facade == null) {
      return name;
    }
    Map<String, Object> known = constants.get(ordinal.className());
    if (known == null) {
      known = new HashMap<>();
      for (Object constant : load(ordinal.className()).getEnumConstants()) {
        known.put(((Enum<?>) constant).name(), constant);
      }
      constants.put(ordinal.className(), known);
    }
    Object constant = known.get(name);
    if (constant == null) {
      throw stale(ordinal.className(), null);
    }
    return constant;
  }

  /** Whether a sequence of this class is built as an array of primitives. */
  boolean isPrimitiveArray(String className) {
    return facade != null && className.length() == 2 && className.charAt(0) == '[';
  }

  Object sequence(String className, List<Object> elements) {
    if (facade == null || !className.startsWith("[")) {
      return elements;
    }
    Object array = Array.newInstance(load(className).getComponentType(), elements.size());
    return array instanceof Object[] objects ? elements.toArray(objects) : array;
  }

  Object tuple(Shape.Tuple tuple, Object[] components) {
    if (facade == null) {
      Map<String, Object> plain = new LinkedHashMap<>();
      for (int i = 0; i < components.length; i++) {
        plain.put(tuple.components().get(i).name(), components[i]);
      }
      return plain;
    }
    return record(tuple.className(), components);
  }

  /** Only with a facade. */
  Object record(String className, Object[] components) {
    Class<?> type = load(className);
    MethodHandle constructor = constructors.get(type);
    if (constructor == null) {
      constructor = constructor(type);
      constructors.put(type, constructor);
    }
    try {
      return (Object) constructor.invokeExact(components);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private Class<?> load(String name) {
    Class<?> type = loaded.get(name);
    if (type == null) {
      try {
        ClassLoader loader = Objects.requireNonNull(facade).lookupClass().getClassLoader();
        type = Class.forName(name, false, loader);
      } catch (ClassNotFoundException e) {
        throw stale(name, e);
      }
      loaded.put(name, type);
    }
    return type;
  }

  /** Takes an array of the components. */
  private MethodHandle constructor(Class<?> type) {
    List<Class<?>> parameters = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parameters.add(component.getType());
    }
    try {
      return lookup(type)
          .findConstructor(type, MethodType.methodType(void.class, parameters))
          .asFixedArity()
          .asType(MethodType.genericMethodType(parameters.size()))
          .asSpreader(Object[].class, parameters.size());
    } catch (ReflectiveOperationException e) {
      throw stale(type.getName(), e);
    }
  }

  private Map<String, Getter> accessors(Class<?> type) {
    Map<String, Getter> found = new HashMap<>();
    try {
      for (RecordComponent component : type.getRecordComponents()) {
        found.put(component.getName(), new Getter(lookup(type).unreflect(component.getAccessor())));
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

  /** What to throw for what a record's constructor or accessor threw. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e
        ? e
        : new IllegalStateException("A record's constructor or accessor threw.", thrown);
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
