package haccle;

/** Sorts checked ranges of primitives. Each type is sorted as ints or longs that have the same order. */
public final class Sorting {
  /** Whether a secret decides an end of the range. */
  public static boolean isSecret(int from, int to) {
    return Intrinsics.isSecret(from) | Intrinsics.isSecret(to);
  }

  /** The first place that a range from here can hold. */
  static int first(int from) {
    return Intrinsics.isSecret(from) ? Ranges.first(from) : Intrinsics.publicSize(from);
  }

  /** How many places, from the first, a range up to here can hold. */
  static int count(int first, int to, int length) {
    int limit = Intrinsics.isSecret(to) ? Ranges.limit(to, length) : Intrinsics.publicSize(to);
    return Math.max(limit - first, 0);
  }

  public static void sort(int[] array, int from, int to) {
    if (isSecret(from, to)) {
      sortPadded(array, from, to);
    } else {
      new Ints(array).sort(first(from), count(first(from), to, array.length));
    }
  }

  public static void sort(long[] array, int from, int to) {
    if (isSecret(from, to)) {
      sortPadded(array, from, to);
    } else {
      new Longs(array).sort(first(from), count(first(from), to, array.length));
    }
  }

  // The places beside a secret range take the least and the greatest key, and so stay where they are.

  private static void sortPadded(int[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    int[] keys = new int[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Integer.MIN_VALUE : at < to ? array[at] : Integer.MAX_VALUE;
    }
    new Ints(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = keys[i];
      }
    }
  }

  private static void sortPadded(long[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    long[] keys = new long[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Long.MIN_VALUE : at < to ? array[at] : Long.MAX_VALUE;
    }
    new Longs(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = keys[i];
      }
    }
  }

  public static void sort(byte[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    int[] keys = new int[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Byte.MIN_VALUE : at < to ? (int) array[at] : Byte.MAX_VALUE;
    }
    new Ints(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = (byte) keys[i];
      }
    }
  }

  public static void sort(short[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    int[] keys = new int[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Short.MIN_VALUE : at < to ? (int) array[at] : Short.MAX_VALUE;
    }
    new Ints(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = (short) keys[i];
      }
    }
  }

  public static void sort(char[] array, int from, int to) {
    Intrinsics.unchecked();
    int greatest = isSecret(from, to) && Chars.isAscii(array) ? 127 : Character.MAX_VALUE;
    int first = first(from);
    int[] keys = new int[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Character.MIN_VALUE : at < to ? (int) array[at] : greatest;
    }
    new Ints(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = (char) keys[i];
      }
    }
  }

  public static void sort(float[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    int[] keys = new int[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Integer.MIN_VALUE : at < to ? key(array[at]) : Integer.MAX_VALUE;
    }
    new Ints(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = Intrinsics.fromBits(flipNegative(keys[i]));
      }
    }
  }

  public static void sort(double[] array, int from, int to) {
    Intrinsics.unchecked();
    int first = first(from);
    long[] keys = new long[count(first, to, array.length)];
    for (int i = 0; i < keys.length; i++) {
      int at = first + i;
      keys[i] = at < from ? Long.MIN_VALUE : at < to ? key(array[at]) : Long.MAX_VALUE;
    }
    new Longs(keys).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      if (from <= first + i & first + i < to) {
        array[first + i] = Intrinsics.fromBits(flipNegative(keys[i]));
      }
    }
  }

  /** A number in Java's total order: -0.0 before 0.0, and NaN last. */
  public static int key(float value) {
    return flipNegative(Intrinsics.toBits(value));
  }

  public static long key(double value) {
    return flipNegative(Intrinsics.toBits(value));
  }

  private static int flipNegative(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  private static final class Ints extends Network {
    private final int[] items;

    Ints(int[] items) {
      this.items = items;
    }

    void exchange(int low, int high) {
      Intrinsics.unchecked();
      int a = items[low];
      int b = items[high];
      boolean swap = b < a;
      items[low] = swap ? b : a;
      items[high] = swap ? a : b;
    }
  }

  private static final class Longs extends Network {
    private final long[] items;

    Longs(long[] items) {
      this.items = items;
    }

    void exchange(int low, int high) {
      Intrinsics.unchecked();
      long a = items[low];
      long b = items[high];
      boolean swap = b < a;
      items[low] = swap ? b : a;
      items[high] = swap ? a : b;
    }
  }
}
