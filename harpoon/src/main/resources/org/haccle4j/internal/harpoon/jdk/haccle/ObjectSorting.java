package haccle;

import java.util.Comparator;

/** A stable sort of objects: each one carries its first position through the network. */
public final class ObjectSorting extends Network {
  private final Object[] items;
  private final int[] origins;
  private final Comparator<Object> order;

  /** The items from this first position on are padding, which stays at the end. */
  private final int count;

  private final Orders.Doubt doubt = new Orders.Doubt();

  private ObjectSorting(Object[] items, int count, Comparator<Object> order) {
    Intrinsics.unchecked();
    this.items = items;
    this.count = count;
    this.order = order;
    origins = new int[items.length];
    for (int i = 0; i < origins.length; i++) {
      origins[i] = i;
    }
  }

  /** A null order is the natural one. */
  public static void sort(Object[] array, int from, int to, Comparator<?> order) {
    Ranges.checkArrayRange(array.length, from, to);
    int first = Sorting.first(from);
    int most = Sorting.count(first, to, array.length);
    if (!Sorting.isSecret(from, to)) {
      sort(array, first, most, most, order, true);
      return;
    }
    Intrinsics.unchecked();
    Object[] items = Intrinsics.vacancies(most);
    for (int i = 0; i < most; i++) {
      items[i] = Intrinsics.itemOrVacant(array, from + i);
    }
    if (most > 2 && Intrinsics.isHandled()) {
      try {
        items = sorted(items, 0, most, to - from, order);
      } catch (Throwable failure) {
        for (int at = first; at < first + most; at++) {
          if (at < to) {
            array[at] = Intrinsics.scrambled();
          }
        }
        throw failure;
      }
    } else {
      items = sorted(items, 0, most, to - from, order);
    }
    for (int at = first; at < first + most; at++) {
      if (from <= at & at < to) {
        array[at] = Intrinsics.itemOrVacant(items, at - from);
      }
    }
  }

  /** A secret may decide the count, if the array is as long as its bound. */
  static void sortFirst(Object[] array, int count, Comparator<?> order, boolean isInPlace) {
    sort(array, 0, Math.max(Ranges.most(count), 0), count, order, isInPlace);
  }

  private static void sort(
      Object[] array, int from, int most, int count, Comparator<?> order, boolean isInPlace) {
    Intrinsics.unchecked();
    Object[] items;
    if (isInPlace && most > 2 && Intrinsics.isHandled()) {
      try {
        items = sorted(array, from, most, count, order);
      } catch (Throwable failure) {
        for (int i = 0; i < most; i++) {
          array[from + i] = Intrinsics.scrambled();
        }
        throw failure;
      }
    } else {
      items = sorted(array, from, most, count, order);
    }
    for (int i = 0; i < most; i++) {
      array[from + i] = items[i];
    }
  }

  /** Two items are compared once, as the JDK compares them. */
  private static Object[] sorted(
      Object[] array, int from, int most, int count, Comparator<?> order) {
    if (most > 2) {
      Intrinsics.pure("the order of a sort");
    }
    Object[] items = Lists.copyOf(array, from, most);
    ObjectSorting sorting = new ObjectSorting(items, count, Orders.orNatural(order));
    sorting.sort(0, most);
    if (most > 2 && sorting.doubt.mayBeRaised()) {
      sorting.checkContract();
    }
    return items;
  }

  void exchange(int low, int high) {
    Intrinsics.unchecked();
    Object a = items[low];
    Object b = items[high];
    int originOfA = origins[low];
    int originOfB = origins[high];
    boolean swap = isMisplaced(low, high);
    items[low] = swap ? b : a;
    items[high] = swap ? a : b;
    origins[low] = swap ? originOfB : originOfA;
    origins[high] = swap ? originOfA : originOfB;
  }

  /** Asks whether the later item is less, so that an order that never says 0 ties as on the JVM. */
  private boolean isMisplaced(int low, int high) {
    Intrinsics.unchecked();
    if (!Ranges.isKnown(count) && (origins[low] >= count | origins[high] >= count)) {
      return origins[low] > origins[high];
    }
    Object a = Intrinsics.occupied(items[low]);
    Object b = Intrinsics.occupied(items[high]);
    if (origins[low] < origins[high]) {
      return Orders.compare(order, b, a, doubt) < 0;
    }
    return Orders.compare(order, a, b, doubt) >= 0;
  }

  /**
   * An order that goes round in a circle, as {@code a - b} does once it overflows, has no one
   * sorted result. A fault is better than a differing answer.
   */
  private void checkContract() {
    boolean broken = false;
    for (int i = 1; i < items.length; i++) {
      broken |= isMisplaced(i - 1, i) | (i > 1 && isMisplaced(0, i));
    }
    if (broken) {
      Intrinsics.giveUp(
          "this order breaks Comparator's contract",
          "build the order with Comparator.comparing and its relatives, which need no check");
    }
  }
}
