package org.haccle4j.internal.runtime.value;

import java.lang.reflect.Array;
import org.haccle4j.internal.hir.circuit.ScalarType;

/** A leaf's Java value and its bits, zero-extended. */
public final class Leaves {
  private Leaves() {}

  static Class<?> primitiveOf(ScalarType type) {
    return switch (type) {
      case BOOLEAN -> boolean.class;
      case BYTE -> byte.class;
      case SHORT -> short.class;
      case CHAR -> char.class;
      case INT -> int.class;
      case LONG -> long.class;
      case FLOAT -> float.class;
      case DOUBLE -> double.class;
    };
  }

  static Class<?> boxOf(ScalarType type) {
    return switch (type) {
      case BOOLEAN -> Boolean.class;
      case BYTE -> Byte.class;
      case SHORT -> Short.class;
      case CHAR -> Character.class;
      case INT -> Integer.class;
      case LONG -> Long.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
    };
  }

  /** Writes each element of a primitive array, as {@link #unbox} gives it. */
  static void unpack(Object array, long[] numbers, int start) {
    if (array instanceof int[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = values[i];
      }
    } else if (array instanceof byte[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = values[i];
      }
    } else if (array instanceof short[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = values[i];
      }
    } else if (array instanceof char[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = values[i];
      }
    } else if (array instanceof boolean[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = values[i] ? 1 : 0;
      }
    } else if (array instanceof float[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = Float.floatToIntBits(values[i]);
      }
    } else if (array instanceof double[] values) {
      for (int i = 0; i < values.length; i++) {
        numbers[start + i] = Double.doubleToLongBits(values[i]);
      }
    } else {
      System.arraycopy(array, 0, numbers, start, ((long[]) array).length);
    }
  }

  /** A primitive array of the leaves from {@code start} on. */
  static Object pack(ScalarType type, long[] bits, int start, int length) {
    Object array = Array.newInstance(primitiveOf(type), length);
    if (array instanceof int[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = (int) bits[start + i];
      }
    } else if (array instanceof byte[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = (byte) bits[start + i];
      }
    } else if (array instanceof short[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = (short) bits[start + i];
      }
    } else if (array instanceof char[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = (char) bits[start + i];
      }
    } else if (array instanceof boolean[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = bits[start + i] != 0;
      }
    } else if (array instanceof float[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = Float.intBitsToFloat((int) bits[start + i]);
      }
    } else if (array instanceof double[] values) {
      for (int i = 0; i < length; i++) {
        values[i] = Double.longBitsToDouble(bits[start + i]);
      }
    } else {
      System.arraycopy(bits, start, array, 0, length);
    }
    return array;
  }

  /** An integer's value, or a float's bits with every NaN the same. */
  static long unbox(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (value instanceof Character character) {
      return character;
    }
    if (value instanceof Float number) {
      return Float.floatToIntBits(number);
    }
    return value instanceof Double number
        ? Double.doubleToLongBits(number)
        : ((Number) value).longValue();
  }

  public static Object box(ScalarType type, long bits) {
    return switch (type) {
      case BOOLEAN -> bits != 0;
      case BYTE -> (byte) bits;
      case SHORT -> (short) bits;
      case CHAR -> (char) bits;
      case INT -> (int) bits;
      case LONG -> bits;
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
    };
  }
}
