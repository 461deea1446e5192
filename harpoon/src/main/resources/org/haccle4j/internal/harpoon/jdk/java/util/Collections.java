package java.util;

import haccle.Bag;
import haccle.ConstantList;
import haccle.ConstantTable;
import haccle.Intrinsics;
import haccle.ListView;
import haccle.Orders;
import haccle.Ranges;
import haccle.ReadOnlyViews;
import haccle.Searches;

public class Collections {
  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    list.sort(null);
  }

  public static <T> void sort(List<T> list, Comparator<? super T> order) {
    list.sort(order);
  }

  public static <T> Comparator<T> reverseOrder() {
    return (Comparator<T>) Orders.reversed(null);
  }

  public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
    return (Comparator<T>) Orders.reversed(order);
  }

  public static void swap(List<?> list, int i, int j) {
    List<Object> items = (List<Object>) list;
    items.set(i, items.set(j, items.get(i)));
  }

  public static void reverse(List<?> list) {
    for (int i = 0, size = list.size(), most = Ranges.most(size); i < most / 2; i++) {
      if (i < size >> 1) {
        swap(list, i, size - 1 - i);
      }
    }
  }

  public static <T> void fill(List<? super T> list, T item) {
    for (int i = 0, size = list.size(), most = Ranges.most(size); i < most; i++) {
      if (i < size) {
        list.set(i, item);
      }
    }
  }

  public static <T> boolean addAll(Collection<? super T> target, T... items) {
    boolean changed = false;
    for (T item : items) {
      changed |= target.add(item);
    }
    return changed;
  }

  public static int frequency(Collection<?> items, Object wanted) {
    int count = 0;
    for (Object item : items) {
      count += (wanted == null ? item == null : wanted.equals(item)) ? 1 : 0;
    }
    return count;
  }

  public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) {
    return (T) extreme(items, Orders.natural(), false);
  }

  public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) {
    return (T) extreme(items, Orders.natural(), true);
  }

  public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
    return (T) extreme(items, Orders.orNatural(order), false);
  }

  public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
    return (T) extreme(items, Orders.orNatural(order), true);
  }

  private static Object extreme(Collection<?> items, Comparator<Object> order, boolean greatest) {
    Iterator<?> walk = items.iterator();
    if (items instanceof Bag && ((Bag<?>) items).isLogged()) {
      // With no first item apart, the order can be shown not to matter.
      return extremeOfLog((Bag<?>) items, order, greatest);
    }
    Object best = walk.next();
    while (walk.hasNext()) {
      Object item = walk.next();
      int side = order.compare(item, best);
      best = (greatest ? side > 0 : side < 0) ? item : best;
    }
    return best;
  }

  private static Object extremeOfLog(Bag<?> items, Comparator<Object> order, boolean greatest) {
    Object[] best = {Intrinsics.vacant()};
    boolean[] any = {false};
    items.each(
        item -> {
          if (any[0]) {
            Object held = Intrinsics.occupied(best[0]);
            int side = order.compare(item, held);
            best[0] = (greatest ? side > 0 : side < 0) ? item : held;
          } else {
            best[0] = item;
          }
          any[0] = true;
        });
    if (!any[0]) {
      throw new NoSuchElementException();
    }
    return Intrinsics.occupied(best[0]);
  }

  public static <T> List<T> emptyList() {
    return new ConstantList<T>(0, null);
  }

  public static <T> List<T> singletonList(T item) {
    return new ConstantList<T>(1, item);
  }

  public static <T> List<T> nCopies(int count, T item) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return new ConstantList<T>(count, item);
  }

  public static <T> List<T> unmodifiableList(List<? extends T> list) {
    return new ListView.ReadOnly<T>((List<T>) list, true);
  }

  public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
    return Searches.find(0, list.size(), i -> list.get(i).compareTo(key));
  }

  public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
    return order == null
        ? binarySearch((List<? extends Comparable<? super T>>) list, key)
        : Searches.find(0, list.size(), i -> order.compare(list.get(i), key));
  }

  public static void rotate(List<?> list, int distance) {
    int size = list.size();
    int turn = size == 0 ? 0 : Math.floorMod(distance, size);
    if (turn != 0) {
      List<Object> old = new ArrayList<>(list);
      for (int i = 0, most = Ranges.most(size); i < most; i++) {
        if (i < size) {
          ((List<Object>) list).set(i, old.get(i < turn ? i - turn + size : i - turn));
        }
      }
    }
  }

  public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) {
    return new ReadOnlyViews.Items<T>(items);
  }

  public static <T> Set<T> unmodifiableSet(Set<? extends T> set) {
    return new ReadOnlyViews.OfSet<T>(set);
  }

  public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
    return new ReadOnlyViews.OfMap<K, V>(map);
  }

  public static <T> Set<T> emptySet() {
    return new ConstantTable<T, Object>().asSet();
  }

  public static <T> Set<T> singleton(T item) {
    return new ConstantTable<T, Object>(item, null).asSet();
  }

  public static <K, V> Map<K, V> emptyMap() {
    return new ConstantTable<K, V>();
  }

  public static <K, V> Map<K, V> singletonMap(K key, V value) {
    return new ConstantTable<K, V>(key, value);
  }
}
