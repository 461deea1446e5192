package org.haccle4j.internal.harpoon.tree;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Methods and everything that they can reach. It holds every method that a node names, and every
 * class that is instantiated, owns a static field in use, is an array's element type, or stands in
 * an entry point's signature. Both maps iterate in a reproducible order.
 */
public record Program(Map<String, ClassDef> classes, Map<MethodId, MethodDef> methods) {
  /** The selector of what a hash table compares besides {@code equals}. Every class answers it. */
  public static final String KEY_HASH = "keyHash@model()";

  /**
   * The selector that runs a user's own {@code toString} or {@code getMessage}, if there is one.
   */
  public static final String OWN_TEXT = "ownText@model()";

  /** As {@link #OWN_TEXT}, for {@code fillInStackTrace}. */
  public static final String OWN_TRACE = "ownTrace@model()";

  /** As {@link #OWN_TEXT}, for a call of {@code getMessage}. */
  public static final String OWN_MESSAGE = "ownMessage@model()";

  /** The same, for {@code getLocalizedMessage}. */
  public static final String OWN_LOCAL_MESSAGE = "ownLocalMessage@model()";

  private static final Set<String> OVERRIDE_SELECTORS =
      Set.of(OWN_TEXT, OWN_TRACE, OWN_MESSAGE, OWN_LOCAL_MESSAGE);

  /** The interface of the models that a few words stand for, as keys and in sorts. */
  public static final String KEYED = "haccle.Keyed";

  /** The selector that gives those words. Only the stager calls it. */
  public static final String KEY_WORDS = "keyWords()";

  /** What an array answers with the methods of {@code Object}. */
  public static final Set<String> ARRAY_SELECTORS =
      Set.of("equals(java.lang.Object)", KEY_HASH, OWN_TEXT, OWN_TRACE);

  private static final Set<String> ARRAY_SUPERTYPES =
      Set.of("java.lang.Cloneable", "java.io.Serializable");

  public MethodDef method(MethodId id) {
    return Objects.requireNonNull(methods.get(id), () -> "the program lacks " + id);
  }

  public ClassDef classDef(String name) {
    return Objects.requireNonNull(classes.get(name), () -> "the program lacks " + name);
  }

  /** The method that an object of exactly this type runs; none is an opaque call. */
  public Optional<MethodId> dispatch(Type receiver, String selector) {
    boolean inherits =
        OVERRIDE_SELECTORS.contains(selector)
            || (receiver instanceof Type.ArrayType && ARRAY_SELECTORS.contains(selector));
    return listed(receiver, selector)
        .or(() -> inherits ? listed(Type.OBJECT, selector) : Optional.empty());
  }

  private Optional<MethodId> listed(Type receiver, String selector) {
    return Optional.ofNullable(classes.get(receiver.text())).map(c -> c.dispatch().get(selector));
  }

  /** A method that has no code, as a message names it. A model's class means nothing to users. */
  public static String describe(Type receiver, String selector) {
    String name = selector.replaceFirst("^.*?([^.#:/ ]+)\\(.*$", "$1");
    boolean isNamed = !receiver.equals(Type.OBJECT) && !receiver.text().startsWith("haccle.");
    return "The method " + (isNamed ? Type.sourceName(receiver) + "." : "") + name;
  }

  public boolean isSubtype(Type type, Type supertype) {
    if (type.equals(supertype)) {
      return true;
    }
    if (type instanceof Type.Primitive || supertype instanceof Type.Primitive) {
      return false;
    }
    if (supertype.equals(Type.OBJECT)) {
      return true;
    }
    if (type instanceof Type.ArrayType array) {
      return supertype instanceof Type.ArrayType other
          ? isSubtype(array.element(), other.element())
          : ARRAY_SUPERTYPES.contains(supertype.text());
    }
    for (JvmException builtIn : JvmException.values()) {
      if (builtIn.type().equals(type)) {
        return builtIn.hasSupertype(supertype.text());
      }
    }
    return classDef(type.text()).supertypes().contains(supertype.text());
  }
}
