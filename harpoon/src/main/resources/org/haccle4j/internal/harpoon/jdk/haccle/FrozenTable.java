package haccle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What Map.of and Set.of make. */
public final class FrozenTable<K, V> extends HashedTable<K, V> {
  /** Two arrays, so that the checker does not take a secret value for a key. */
  public static <K, V> Map<K, V> mapOf(Object[] keys, Object[] values) {
    FrozenTable<K, V> table = new FrozenTable<K, V>();
    for (int i = 0; i < keys.length; i++) {
      table.admit((K) keys[i], (V) values[i]);
    }
    return table;
  }

  public static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map) {
    FrozenTable<K, V> table = new FrozenTable<K, V>();
    Bag.copyInAnyOrder(map.entrySet())
        .forEach(
            entry ->
                table.admit(
                    ((Map.Entry<K, V>) entry).getKey(), ((Map.Entry<K, V>) entry).getValue()));
    return table;
  }

  public static <E> Set<E> setOf(Object... items) {
    FrozenTable<E, Object> table = new FrozenTable<E, Object>();
    for (Object item : items) {
      table.admit((E) item, item);
    }
    return new FrozenSet<E>(table);
  }

  public static <E> Set<E> distinct(Collection<? extends E> items) {
    FrozenTable<E, Object> table = new FrozenTable<E, Object>();
    Bag.copyInAnyOrder(items)
        .forEach(
            item -> {
              if (table.find(item) < 0) {
                table.insert((E) item, item);
              }
            });
    return new FrozenSet<E>(table);
  }

  /** Whether the collection is a view of one of these, and too short to have two orders. */
  private static boolean hasOneOrder(Collection<?> items) {
    return items instanceof TableViews.View
        && ((TableViews.View<?>) items).table instanceof FrozenTable
        && Ranges.most(items.size()) <= 1;
  }

  /** The items in the one order that they may have, or else the collection itself. */
  static <E> Collection<E> ordered(Collection<E> items) {
    if (!hasOneOrder(items)) {
      return items;
    }
    List<E> only = new ArrayList<E>();
    Bag.copyInAnyOrder(items).forEach(item -> only.add((E) item));
    return only;
  }

  private void admit(K key, V value) {
    Objects.requireNonNull(value);
    if (find(key) >= 0) {
      Texts.describeIfCaught(key);
      throw new IllegalArgumentException();
    }
    insert(key, value);
  }

  int find(Object key) {
    Objects.requireNonNull(key);
    // A log has only keys that cannot change.
    for (int i = 0, most = isLogged() ? 0 : Ranges.most(size()); i < most; i++) {
      // The JDK compares the hash codes only in some of these tables.
      if (i < size() && hasChanged(i)) {
        Intrinsics.refuse("Changing a key of Map.of or Set.of", "Use a key with final fields.");
      }
    }
    return super.find(key);
  }

  public boolean containsValue(Object value) {
    return super.containsValue(Objects.requireNonNull(value));
  }

  void checkMutable() {
    throw new UnsupportedOperationException();
  }

  void checkViewsRemove() {
    Intrinsics.refuse("Removing from a view of Map.of", "Copy the map into a LinkedHashMap.");
  }

  static final class FrozenSet<E> extends TableViews.KeyView<E> {
    FrozenSet(Table<E, Object> table) {
      super(table);
    }

    public boolean add(E item) {
      table.checkMutable();
      throw new UnsupportedOperationException();
    }

    public void checkMutable() {
      table.checkMutable();
    }
  }
}
