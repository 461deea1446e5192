package haccle;

import java.util.function.IntUnaryOperator;

/** Binary searches in checked ranges. They probe as the JDK does, which shows among equal items. */
public final class Searches {
  public static int find(int[] array, int from, int to, int key) {
    if (!Sorting.isSecret(from, to)) {
      return tree(array, Intrinsics.publicSize(from), Intrinsics.publicSize(to) - 1, key);
    }
    Intrinsics.unchecked();
    int low = from;
    int high = to - 1;
    int found = -1;
    for (int left = Ranges.limit(to, array.length); left > 0; left >>= 1) {
      if (found < 0 & low <= high) {
        int middle = (low + high) >>> 1;
        int item = array[middle];
        found = item == key ? middle : -1;
        low = item < key ? middle + 1 : low;
        high = item > key ? middle - 1 : high;
      }
    }
    return found < 0 ? -low - 1 : found;
  }

  /** The whole decision tree costs less than one read at a secret index for each level. */
  private static int tree(int[] array, int low, int high, int key) {
    if (low > high) {
      return -low - 1;
    }
    int middle = (low + high) >>> 1;
    int below = tree(array, low, middle - 1, key);
    int above = tree(array, middle + 1, high, key);
    return array[middle] < key ? above : array[middle] == key ? middle : below;
  }

  public static int find(long[] array, int from, int to, long key) {
    if (!Sorting.isSecret(from, to)) {
      return tree(array, Intrinsics.publicSize(from), Intrinsics.publicSize(to) - 1, key);
    }
    Intrinsics.unchecked();
    int low = from;
    int high = to - 1;
    int found = -1;
    for (int left = Ranges.limit(to, array.length); left > 0; left >>= 1) {
      if (found < 0 & low <= high) {
        int middle = (low + high) >>> 1;
        long item = array[middle];
        found = item == key ? middle : -1;
        low = item < key ? middle + 1 : low;
        high = item > key ? middle - 1 : high;
      }
    }
    return found < 0 ? -low - 1 : found;
  }

  /** The whole decision tree costs less than one read at a secret index for each level. */
  private static int tree(long[] array, int low, int high, long key) {
    if (low > high) {
      return -low - 1;
    }
    int middle = (low + high) >>> 1;
    int below = tree(array, low, middle - 1, key);
    int above = tree(array, middle + 1, high, key);
    return array[middle] < key ? above : array[middle] == key ? middle : below;
  }

  /** The same loop for any items, since a comparison may throw or have effects. */
  public static int find(int from, int to, IntUnaryOperator compare) {
    int low = from;
    int high = to - 1;
    for (int left = Ranges.most(to); left > 0 && low <= high; left >>= 1) {
      int middle = (low + high) >>> 1;
      int order = compare.applyAsInt(middle);
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order > 0 ? middle - 1 : high;
    }
    return -low - 1;
  }
}
