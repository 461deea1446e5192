package java.util;

import haccle.ArrayCopy;
import haccle.DoublePipeline;
import haccle.FixedList;
import haccle.IntPipeline;
import haccle.Intrinsics;
import haccle.Listings;
import haccle.Lists;
import haccle.LongPipeline;
import haccle.ObjectPipeline;
import haccle.ObjectSorting;
import haccle.Ranges;
import haccle.Searches;
import haccle.Sorting;
import haccle.Sources;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

public final class Arrays {
  public static void fill(int[] array, int value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(int[] array, int from, int to, int value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(long[] array, long value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(long[] array, int from, int to, long value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(double[] array, double value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(double[] array, int from, int to, double value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(byte[] array, byte value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(byte[] array, int from, int to, byte value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(char[] array, char value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(char[] array, int from, int to, char value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(boolean[] array, boolean value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(boolean[] array, int from, int to, boolean value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(short[] array, short value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(short[] array, int from, int to, short value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(float[] array, float value) {
    for (int i = 0; i < array.length; i++) {
      array[i] = value;
    }
  }

  public static void fill(float[] array, int from, int to, float value) {
    Ranges.checkArrayRange(array.length, from, to);
    Intrinsics.unchecked();
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static void fill(Object[] array, Object value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(Object[] array, int from, int to, Object value) {
    Ranges.checkArrayRange(array.length, from, to);
    for (int i = Ranges.first(from), limit = Ranges.limit(to, array.length); i < limit; i++) {
      if (from <= i & i < to) {
        array[i] = value;
      }
    }
  }

  public static int[] copyOf(int[] array, int length) {
    int[] copy = new int[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static int[] copyOfRange(int[] array, int from, int to) {
    int[] copy = new int[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static long[] copyOf(long[] array, int length) {
    long[] copy = new long[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static long[] copyOfRange(long[] array, int from, int to) {
    long[] copy = new long[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static double[] copyOf(double[] array, int length) {
    double[] copy = new double[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static double[] copyOfRange(double[] array, int from, int to) {
    double[] copy = new double[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static byte[] copyOf(byte[] array, int length) {
    byte[] copy = new byte[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static byte[] copyOfRange(byte[] array, int from, int to) {
    byte[] copy = new byte[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static char[] copyOf(char[] array, int length) {
    char[] copy = new char[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static char[] copyOfRange(char[] array, int from, int to) {
    char[] copy = new char[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static boolean[] copyOf(boolean[] array, int length) {
    boolean[] copy = new boolean[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static boolean[] copyOfRange(boolean[] array, int from, int to) {
    boolean[] copy = new boolean[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static short[] copyOf(short[] array, int length) {
    short[] copy = new short[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static short[] copyOfRange(short[] array, int from, int to) {
    short[] copy = new short[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static float[] copyOf(float[] array, int length) {
    float[] copy = new float[length];
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static float[] copyOfRange(float[] array, int from, int to) {
    float[] copy = new float[ArrayCopy.rangeLength(array.length, from, to)];
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static <T> T[] copyOf(T[] array, int length) {
    T[] copy = Intrinsics.newArrayLike(array, length);
    ArrayCopy.fillFrom(array, 0, copy);
    return copy;
  }

  public static <T> T[] copyOfRange(T[] array, int from, int to) {
    T[] copy = Intrinsics.newArrayLike(array, ArrayCopy.rangeLength(array.length, from, to));
    ArrayCopy.fillFrom(array, from, copy);
    return copy;
  }

  public static boolean equals(int[] a, int[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= a[i] == b[i];
    }
    return same;
  }

  public static boolean equals(long[] a, long[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= a[i] == b[i];
    }
    return same;
  }

  public static boolean equals(double[] a, double[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= Intrinsics.toBits(a[i]) == Intrinsics.toBits(b[i]);
    }
    return same;
  }

  public static boolean equals(byte[] a, byte[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= a[i] == b[i];
    }
    return same;
  }

  public static boolean equals(char[] a, char[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    boolean same = a.length == b.length;
    for (int i = 0, most = Ranges.limit(a.length, b.length); i < most; i++) {
      same &= Intrinsics.charOrZero(a, i) == Intrinsics.charOrZero(b, i);
    }
    return same;
  }

  public static boolean equals(boolean[] a, boolean[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= a[i] == b[i];
    }
    return same;
  }

  public static boolean equals(short[] a, short[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= a[i] == b[i];
    }
    return same;
  }

  public static boolean equals(float[] a, float[] b) {
    if (a == null || b == null) {
      return a == b;
    }
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same &= Intrinsics.toBits(a[i]) == Intrinsics.toBits(b[i]);
    }
    return same;
  }

  public static boolean equals(Object[] a, Object[] b) {
    return a == b || (a != null && b != null && Lists.areEqual(a, b));
  }

  public static int mismatch(byte[] a, byte[] b) {
    int shared = Math.min(a.length, b.length);
    Intrinsics.unchecked();
    int found = a.length == b.length ? -1 : shared;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      found = i < shared && a[i] != b[i] ? i : found;
    }
    return found;
  }

  public static int compare(byte[] a, byte[] b) {
    if (a == null || b == null) {
      return a == b ? 0 : a == null ? -1 : 1;
    }
    Intrinsics.unchecked();
    int order = a.length - b.length;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      order = i < a.length && i < b.length && a[i] != b[i] ? a[i] - b[i] : order;
    }
    return order;
  }

  public static int mismatch(int[] a, int[] b) {
    int shared = Math.min(a.length, b.length);
    Intrinsics.unchecked();
    int found = a.length == b.length ? -1 : shared;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      found = i < shared && a[i] != b[i] ? i : found;
    }
    return found;
  }

  public static int compare(int[] a, int[] b) {
    if (a == null || b == null) {
      return a == b ? 0 : a == null ? -1 : 1;
    }
    Intrinsics.unchecked();
    int order = a.length - b.length;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      order = i < a.length && i < b.length && a[i] != b[i] ? (a[i] < b[i] ? -1 : 1) : order;
    }
    return order;
  }

  public static int mismatch(long[] a, long[] b) {
    int shared = Math.min(a.length, b.length);
    Intrinsics.unchecked();
    int found = a.length == b.length ? -1 : shared;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      found = i < shared && a[i] != b[i] ? i : found;
    }
    return found;
  }

  public static int compare(long[] a, long[] b) {
    if (a == null || b == null) {
      return a == b ? 0 : a == null ? -1 : 1;
    }
    Intrinsics.unchecked();
    int order = a.length - b.length;
    for (int i = Ranges.limit(a.length, b.length) - 1; i >= 0; i--) {
      order = i < a.length && i < b.length && a[i] != b[i] ? (a[i] < b[i] ? -1 : 1) : order;
    }
    return order;
  }

  public static int hashCode(int[] array) {
    if (array == null) {
      return 0;
    }
    Intrinsics.unchecked();
    int hash = 1;
    for (int item : array) {
      hash = 31 * hash + Integer.hashCode(item);
    }
    return hash;
  }

  public static int hashCode(long[] array) {
    if (array == null) {
      return 0;
    }
    Intrinsics.unchecked();
    int hash = 1;
    for (long item : array) {
      hash = 31 * hash + Long.hashCode(item);
    }
    return hash;
  }

  public static int hashCode(byte[] array) {
    if (array == null) {
      return 0;
    }
    Intrinsics.unchecked();
    int hash = 1;
    for (byte item : array) {
      hash = 31 * hash + Byte.hashCode(item);
    }
    return hash;
  }

  public static int hashCode(char[] array) {
    if (array == null) {
      return 0;
    }
    Intrinsics.unchecked();
    int hash = 1;
    for (char item : array) {
      hash = 31 * hash + Character.hashCode(item);
    }
    return hash;
  }

  public static int hashCode(Object[] array) {
    if (array == null) {
      return 0;
    }
    Intrinsics.unchecked();
    int hash = 1;
    for (Object item : array) {
      hash = 31 * hash + Objects.hashCode(item);
    }
    return hash;
  }

  public static String toString(int[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(long[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(double[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static void sort(int[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(int[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(long[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(long[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(double[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(double[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(byte[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(byte[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(char[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(char[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(short[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(short[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(float[] array) {
    Sorting.sort(array, 0, array.length);
  }

  public static void sort(float[] array, int from, int to) {
    Ranges.checkArrayRange(array.length, from, to);
    Sorting.sort(array, from, to);
  }

  public static void sort(Object[] array) {
    sort(array, 0, array.length);
  }

  public static void sort(Object[] array, int from, int to) {
    ObjectSorting.sort(array, from, to, null);
  }

  public static <T> void sort(T[] array, Comparator<? super T> order) {
    ObjectSorting.sort(array, 0, array.length, order);
  }

  public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
    ObjectSorting.sort(array, from, to, order);
  }

  public static int binarySearch(int[] array, int key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(int[] array, int from, int to, int key) {
    Ranges.checkArrayRange(array.length, from, to);
    return Searches.find(array, from, to, key);
  }

  public static int binarySearch(long[] array, long key) {
    return binarySearch(array, 0, array.length, key);
  }

  public static int binarySearch(long[] array, int from, int to, long key) {
    Ranges.checkArrayRange(array.length, from, to);
    return Searches.find(array, from, to, key);
  }

  public static void setAll(int[] array, IntUnaryOperator generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < array.length; i++) {
      array[i] = generator.applyAsInt(i);
    }
  }

  public static IntStream stream(int[] array) {
    return stream(array, 0, array.length);
  }

  public static IntStream stream(int[] array, int from, int to) {
    return new IntPipeline(Sources.slice(array, from, to));
  }

  public static void setAll(long[] array, IntToLongFunction generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < array.length; i++) {
      array[i] = generator.applyAsLong(i);
    }
  }

  public static LongStream stream(long[] array) {
    return stream(array, 0, array.length);
  }

  public static LongStream stream(long[] array, int from, int to) {
    return new LongPipeline(Sources.slice(array, from, to));
  }

  public static void setAll(double[] array, IntToDoubleFunction generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < array.length; i++) {
      array[i] = generator.applyAsDouble(i);
    }
  }

  public static DoubleStream stream(double[] array) {
    return stream(array, 0, array.length);
  }

  public static DoubleStream stream(double[] array, int from, int to) {
    return new DoublePipeline(Sources.slice(array, from, to));
  }

  public static <T> void setAll(T[] array, IntFunction<? extends T> generator) {
    Objects.requireNonNull(generator);
    for (int i = 0; i < array.length; i++) {
      array[i] = generator.apply(i);
    }
  }

  public static <T> Stream<T> stream(T[] array) {
    return stream(array, 0, array.length);
  }

  public static <T> Stream<T> stream(T[] array, int from, int to) {
    return new ObjectPipeline<T>(Sources.slice(array, from, to));
  }

  public static <T> List<T> asList(T... items) {
    return new FixedList<T>(Objects.requireNonNull(items));
  }

  public static String toString(boolean[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(char[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(byte[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(short[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(float[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String toString(Object[] array) {
    if (array == null) {
      return "null";
    }
    String text = "[";
    for (int i = 0; i < array.length; i++) {
      text = text + (i == 0 ? "" : ", ") + array[i];
    }
    return text + "]";
  }

  public static String deepToString(Object[] array) {
    return Listings.deep(array);
  }

  public static int binarySearch(char[] array, char key) {
    return Searches.find(0, array.length, i -> array[i] - key);
  }

  public static int binarySearch(double[] array, double key) {
    return Searches.find(0, array.length, i -> Double.compare(array[i], key));
  }

  public static int binarySearch(Object[] array, Object key) {
    return Searches.find(0, array.length, i -> ((Comparable<Object>) array[i]).compareTo(key));
  }

  public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
    return order == null
        ? binarySearch((Object[]) array, (Object) key)
        : Searches.find(0, array.length, i -> order.compare(array[i], key));
  }

  public static boolean deepEquals(Object[] a, Object[] b) {
    if (a == b || a == null || b == null || a.length != b.length) {
      return a == b;
    }
    for (int i = 0; i < a.length; i++) {
      if (!Objects.deepEquals(a[i], b[i])) {
        return false;
      }
    }
    return true;
  }
}
