package haccle;

/** Copying between arrays of any type, where the positions and the length may be secret. */
public final class ArrayCopy {
  public static void copy(Object source, int from, Object target, int to, int length) {
    if (source == null || target == null) {
      throw new NullPointerException();
    }
    if (!areAlike(source, target)) {
      throw new ArrayStoreException();
    }
    if (from < 0
        || to < 0
        || length < 0
        || from > length(source) - length
        || to > length(target) - length) {
      throw new ArrayIndexOutOfBoundsException();
    }
    if (source == target && from - to < 0) {
      moveAll(source, from, target, to, length, true);
    } else {
      moveAll(source, from, target, to, length, false);
    }
  }

  /** Fills another array from a position within the first, as far as both reach. */
  public static void fillFrom(Object source, int from, Object fresh) {
    moveAll(source, from, fresh, 0, Math.min(length(source) - from, length(fresh)), false);
  }

  /** The length of a copy of this range, which may reach past the end. */
  public static int rangeLength(int length, int from, int to) {
    if (from > to) {
      throw new IllegalArgumentException();
    }
    if (from < 0 || from > length) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return to - from;
  }

  private static void moveAll(
      Object source, int from, Object target, int to, int length, boolean backwards) {
    if (Ranges.isKnown(length)) {
      int count = Intrinsics.highest(length);
      for (int i = 0; i < count; i++) {
        int offset = backwards ? count - 1 - i : i;
        move(source, from + offset, target, to + offset);
      }
      return;
    }
    // Visit every place that may be written, so that no write has a secret index.
    int first = Ranges.first(to);
    int limit = Ranges.limit(to + length, length(target));
    for (int i = first; i < limit; i++) {
      int place = backwards ? first + limit - 1 - i : i;
      if (to <= place & place < to + length) {
        moveInside(source, place + (from - to), target, place);
      }
    }
  }

  /** Only the class of an item can make this throw, as the tests show the flow checker. */
  private static void moveInside(Object source, int from, Object target, int to) {
    if (!(source instanceof Object[])) {
      move(source, from, target, to);
      return;
    }
    Object[] items = (Object[]) target;
    if (to >= 0 && to < items.length) {
      items[to] = Intrinsics.occupied(Intrinsics.itemOrVacant((Object[]) source, from));
    }
  }

  private static void move(Object source, int from, Object target, int to) {
    if (source instanceof Object[]) {
      ((Object[]) target)[to] = ((Object[]) source)[from];
      return;
    }
    Intrinsics.unchecked();
    if (source instanceof int[]) {
      ((int[]) target)[to] = ((int[]) source)[from];
    } else if (source instanceof long[]) {
      ((long[]) target)[to] = ((long[]) source)[from];
    } else if (source instanceof double[]) {
      ((double[]) target)[to] = ((double[]) source)[from];
    } else if (source instanceof byte[]) {
      ((byte[]) target)[to] = ((byte[]) source)[from];
    } else if (source instanceof char[]) {
      ((char[]) target)[to] = ((char[]) source)[from];
    } else if (source instanceof boolean[]) {
      ((boolean[]) target)[to] = ((boolean[]) source)[from];
    } else if (source instanceof short[]) {
      ((short[]) target)[to] = ((short[]) source)[from];
    } else if (source instanceof float[]) {
      ((float[]) target)[to] = ((float[]) source)[from];
    }
  }

  private static boolean areAlike(Object a, Object b) {
    return (a instanceof Object[] && b instanceof Object[])
        || (a instanceof int[] && b instanceof int[])
        || (a instanceof long[] && b instanceof long[])
        || (a instanceof double[] && b instanceof double[])
        || (a instanceof byte[] && b instanceof byte[])
        || (a instanceof char[] && b instanceof char[])
        || (a instanceof boolean[] && b instanceof boolean[])
        || (a instanceof short[] && b instanceof short[])
        || (a instanceof float[] && b instanceof float[]);
  }

  public static int length(Object array) {
    if (array instanceof int[]) {
      return ((int[]) array).length;
    }
    if (array instanceof long[]) {
      return ((long[]) array).length;
    }
    if (array instanceof double[]) {
      return ((double[]) array).length;
    }
    if (array instanceof byte[]) {
      return ((byte[]) array).length;
    }
    if (array instanceof char[]) {
      return ((char[]) array).length;
    }
    if (array instanceof boolean[]) {
      return ((boolean[]) array).length;
    }
    if (array instanceof short[]) {
      return ((short[]) array).length;
    }
    if (array instanceof float[]) {
      return ((float[]) array).length;
    }
    return ((Object[]) array).length;
  }
}
