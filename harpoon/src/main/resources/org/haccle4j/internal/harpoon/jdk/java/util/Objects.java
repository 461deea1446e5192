package java.util;

import haccle.Identity;
import haccle.Intrinsics;
import java.util.function.Supplier;

public final class Objects {
  public static boolean equals(Object a, Object b) {
    if (a == null) {
      return b == null;
    }
    // A box or a string equals itself, so its identity need not be worked out.
    return (!Identity.isValue(a) && a == b) || a.equals(b);
  }

  public static boolean deepEquals(Object a, Object b) {
    if (a instanceof Object[] && b instanceof Object[]) {
      return Arrays.deepEquals((Object[]) a, (Object[]) b);
    } else if (a instanceof int[] && b instanceof int[]) {
      return Arrays.equals((int[]) a, (int[]) b);
    } else if (a instanceof long[] && b instanceof long[]) {
      return Arrays.equals((long[]) a, (long[]) b);
    } else if (a instanceof double[] && b instanceof double[]) {
      return Arrays.equals((double[]) a, (double[]) b);
    } else if (a instanceof byte[] && b instanceof byte[]) {
      return Arrays.equals((byte[]) a, (byte[]) b);
    } else if (a instanceof char[] && b instanceof char[]) {
      return Arrays.equals((char[]) a, (char[]) b);
    } else if (a instanceof boolean[] && b instanceof boolean[]) {
      return Arrays.equals((boolean[]) a, (boolean[]) b);
    } else if (a instanceof short[] && b instanceof short[]) {
      return Arrays.equals((short[]) a, (short[]) b);
    } else if (a instanceof float[] && b instanceof float[]) {
      return Arrays.equals((float[]) a, (float[]) b);
    }
    return equals(a, b);
  }

  public static int hashCode(Object value) {
    return value == null ? 0 : value.hashCode();
  }

  public static int hash(Object... values) {
    return Arrays.hashCode(values);
  }

  public static String toString(Object value) {
    return String.valueOf(value);
  }

  public static String toString(Object value, String ifNull) {
    return value == null ? ifNull : value.toString();
  }

  public static boolean isNull(Object value) {
    return value == null;
  }

  public static boolean nonNull(Object value) {
    return value != null;
  }

  public static <T> int compare(T a, T b, Comparator<? super T> order) {
    return Identity.isCertainlySame(a, b) ? 0 : order.compare(a, b);
  }

  public static <T> T requireNonNull(T value) {
    if (value == null) {
      throw new NullPointerException();
    }
    return value;
  }

  public static <T> T requireNonNull(T value, String message) {
    if (value == null) {
      throw new NullPointerException(message);
    }
    return value;
  }

  public static <T> T requireNonNull(T value, Supplier<String> message) {
    if (value == null) {
      throw new NullPointerException(message == null ? null : message.get());
    }
    return value;
  }

  public static <T> T requireNonNullElse(T value, T other) {
    return value != null ? value : requireNonNull(other);
  }

  public static <T> T requireNonNullElseGet(T value, Supplier<? extends T> other) {
    if (value != null) {
      return value;
    }
    T supplied = other.get();
    return requireNonNull(supplied);
  }

  public static int checkIndex(int index, int length) {
    outOfBoundsIf(length < 0 | !Intrinsics.lessUnsigned(index, length));
    return index;
  }

  public static int checkFromToIndex(int from, int to, int length) {
    outOfBoundsIf(from < 0 | from > to | to > length);
    return from;
  }

  public static int checkFromIndexSize(int from, int size, int length) {
    outOfBoundsIf((from | size | length) < 0 | size > length - from);
    return from;
  }

  public static long checkIndex(long index, long length) {
    outOfBoundsIf(length < 0 | !Intrinsics.lessUnsigned(index, length));
    return index;
  }

  public static long checkFromToIndex(long from, long to, long length) {
    outOfBoundsIf(from < 0 | from > to | to > length);
    return from;
  }

  public static long checkFromIndexSize(long from, long size, long length) {
    outOfBoundsIf((from | size | length) < 0 | size > length - from);
    return from;
  }

  private static void outOfBoundsIf(boolean outside) {
    if (outside) {
      throw new IndexOutOfBoundsException();
    }
  }
}
