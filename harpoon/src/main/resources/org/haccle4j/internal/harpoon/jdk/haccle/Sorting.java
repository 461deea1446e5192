package haccle;

/** Sorts primitives. Each type is sorted as ints or longs that have the same order. */
public final class Sorting {
  /** The size of a range, which must be public. */
  public static int count(int length, int from, int to) {
    Ranges.checkArrayRange(length, from, to);
    return Intrinsics.publicSize(to) - Intrinsics.publicSize(from);
  }

  public static void sort(int[] array, int from, int count) {
    new Ints(array).sort(from, count);
  }

  public static void sort(long[] array, int from, int count) {
    new Longs(array).sort(from, count);
  }

  public static void sort(byte[] array, int from, int count) {
    Intrinsics.unchecked();
    int[] keys = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = array[from + i];
    }
    sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      array[from + i] = (byte) keys[i];
    }
  }

  public static void sort(short[] array, int from, int count) {
    Intrinsics.unchecked();
    int[] keys = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = array[from + i];
    }
    sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      array[from + i] = (short) keys[i];
    }
  }

  public static void sort(char[] array, int from, int count) {
    Intrinsics.unchecked();
    int[] keys = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = array[from + i];
    }
    sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      array[from + i] = (char) keys[i];
    }
  }

  public static void sort(float[] array, int from, int count) {
    Intrinsics.unchecked();
    int[] keys = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = key(array[from + i]);
    }
    sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      array[from + i] = Intrinsics.fromBits(flipNegative(keys[i]));
    }
  }

  public static void sort(double[] array, int from, int count) {
    Intrinsics.unchecked();
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = key(array[from + i]);
    }
    sort(keys, 0, count);
    for (int i = 0; i < count; i++) {
      array[from + i] = Intrinsics.fromBits(flipNegative(keys[i]));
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
