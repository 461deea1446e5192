package haccle;

import java.util.Objects;

/** What is the same for every enum. Its first constant stands for an enum as a whole. */
public final class Enums {
  /** A class literal. */
  public static Class<?> classOf(Enum<?> first) {
    return new Class<Object>(first);
  }

  public static Enum<?> firstOf(Enum<?> constant) {
    Intrinsics.unchecked();
    return (Enum<?>) Intrinsics.enumConstants(constant)[0];
  }

  public static boolean isAlike(Object any, Enum<?> constant) {
    return any instanceof Enum && Intrinsics.enumId(any) == Intrinsics.enumId(constant);
  }

  /** The ordinal of what is to be stored among the constants of an enum. */
  public static int checked(Object any, Enum<?> constant) {
    if (!isAlike(Objects.requireNonNull(any), constant)) {
      throw new ClassCastException();
    }
    return ((Enum<?>) any).ordinal();
  }

  /** What each enum's {@code valueOf} does. */
  public static Object named(Object[] constants, String name) {
    Objects.requireNonNull(name);
    Object found = constants.length == 0 ? null : constants[0];
    boolean isKnown = false;
    for (Object constant : constants) {
      boolean matches = ((Enum<?>) constant).name().equals(name);
      found = matches ? constant : found;
      isKnown |= matches;
    }
    if (!isKnown) {
      throw new IllegalArgumentException();
    }
    return found;
  }
}
