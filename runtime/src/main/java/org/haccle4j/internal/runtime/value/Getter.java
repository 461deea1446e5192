package org.haccle4j.internal.runtime.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Locale;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** A record's accessor, which gives a primitive with no box. */
final class Getter {
  private final Class<?> type;

  /** Takes an object, and gives a boolean, a float, a double, a long or an object. */
  private final MethodHandle handle;

  Getter(MethodHandle accessor) {
    type = accessor.type().returnType();
    Class<?> given = type.isPrimitive() ? long.class : Object.class;
    if (type == boolean.class || type == float.class || type == double.class) {
      given = type;
    }
    handle = accessor.asType(MethodType.methodType(given, Object.class));
  }

  /** Whether the component is the leaf's own primitive, so that {@link #number} serves. */
  boolean gives(Shape.Leaf leaf) {
    return leaf instanceof Shape.Scalar scalar && type == Leaves.primitiveOf(scalar.type());
  }

  /** As {@link Leaves#unbox} gives it. */
  long number(Object whole) {
    try {
      if (type == boolean.class) {
        return (boolean) handle.invokeExact(whole) ? 1 : 0;
      }
      if (type == float.class) {
        return Float.floatToIntBits((float) handle.invokeExact(whole));
      }
      return type == double.class
          ? Double.doubleToLongBits((double) handle.invokeExact(whole))
          : (long) handle.invokeExact(whole);
    } catch (Throwable e) {
      throw Classes.unchecked(e);
    }
  }

  @Nullable Object object(Object whole) {
    if (type.isPrimitive()) {
      return Leaves.box(ScalarType.valueOf(type.getName().toUpperCase(Locale.ROOT)), number(whole));
    }
    try {
      return (Object) handle.invokeExact(whole);
    } catch (Throwable e) {
      throw Classes.unchecked(e);
    }
  }
}
