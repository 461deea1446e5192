package haccle;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A map's keys, values and entries, as collections that write through to it. */
public final class TableViews {
  public abstract static class View<E> extends Bag<E> {
    final Table<?, ?> table;

    View(Table<?, ?> table) {
      this.table = table;
    }

    public int size() {
      return table.size();
    }

    public boolean isEmpty() {
      return table.isEmpty();
    }

    public boolean isOrdered() {
      return table.isOrdered();
    }

    public boolean isLogged() {
      return table.isLogged();
    }

    public boolean removeEach(Predicate<? super E> test) {
      if (isLogged()) {
        int before = size();
        if (isOrdered()) {
          table.dropEach(i -> test.test(at(i)));
        } else {
          table.changeInAnyOrder(() -> table.dropEach(i -> passes(test, at(i))));
        }
        return size() != before;
      }
      if (isOrdered()) {
        return removeOneByOne(test);
      }
      int before = size();
      table.changeInAnyOrder(() -> removeOneByOne(item -> passes(test, item)));
      return size() != before;
    }

    private boolean passes(Predicate<? super E> test, E item) {
      Intrinsics.pure("a search for the items of a HashSet or a HashMap");
      return test.test(item);
    }

    public int changes() {
      return table.keys.changes();
    }

    public void checkOrdered() {
      table.checkOrdered();
    }

    public void checkMutable() {
      table.checkViewsRemove();
    }

    public void removeAt(int index) {
      table.removeAt(index);
    }

    public void clear() {
      checkMutable();
      table.clear();
    }
  }

  /** For one walk, whose user sees to it that the order does not show. */
  static final class InAnyOrder extends View<Object> {
    private final View<?> view;

    InAnyOrder(View<?> view) {
      super(view.table);
      this.view = view;
    }

    public Object at(int index) {
      table.waiveOrderAt(index);
      return view.at(index);
    }
  }

  public static class KeyView<E> extends View<E> implements Set<E> {
    KeyView(Table<E, ?> table) {
      super(table);
    }

    public E at(int index) {
      return (E) table.keyAt(index);
    }

    public boolean isSorted() {
      return table.isNaturallySorted();
    }

    public boolean isOfTree() {
      return table instanceof SortedTable;
    }

    public int find(Object key) {
      return table.find(key);
    }

    public boolean removeAll(Collection<?> unwanted) {
      checkMutable();
      // The JDK walks the smaller one, which shows where the two tell items apart differently.
      int before = size();
      if (before > unwanted.size()) {
        Buffer copy = Bag.copyInAnyOrder(unwanted);
        if (Bag.hasOpenOrder(unwanted)) {
          table.changeInAnyOrder(() -> copy.forEach(item -> remove(item)));
        } else {
          copy.forEach(item -> remove(item));
        }
      } else {
        removeEach(item -> unwanted.contains(item));
      }
      return size() != before;
    }

    public boolean equals(Object other) {
      // A key that has changed is lost to a search, even of its own set.
      if (other instanceof KeyView && ((KeyView<?>) other).table == table) {
        return true;
      }
      try {
        return other instanceof Set
            && ((Set<?>) other).size() == size()
            && containsAll((Set<?>) other);
      } catch (ClassCastException | NullPointerException foreignKey) {
        return false;
      }
    }
  }

  static final class ValueView<E> extends View<E> {
    ValueView(Table<?, E> table) {
      super(table);
    }

    public E at(int index) {
      return (E) table.valueAt(index);
    }

    public boolean contains(Object value) {
      return table.containsValue(value);
    }

    public int find(Object value) {
      checkOrdered();
      return super.find(value);
    }

    public boolean equals(Object other) {
      Intrinsics.refuse("Comparing the values() of a map", "Copy them into a list first.");
      return false;
    }
  }

  static final class EntryView<K, V> extends View<Map.Entry<K, V>> implements Set<Map.Entry<K, V>> {
    EntryView(Table<K, V> table) {
      super(table);
    }

    public Map.Entry<K, V> at(int index) {
      return new LiveEntry<K, V>((Table<K, V>) table, index);
    }

    Bag<Map.Entry<K, V>> toCopy() {
      return table instanceof EnumTable ? ((EnumTable<K, V>) table).copiedEntries() : this;
    }

    public int find(Object entry) {
      Intrinsics.refuse("Searching an entrySet", "Look the key up in the map.");
      return -1;
    }

    public boolean equals(Object other) {
      Intrinsics.refuse("Comparing an entrySet", "Compare the maps.");
      return false;
    }
  }

  private static final class LiveEntry<K, V> extends Pair<K, V> {
    private final Table<K, V> table;
    private final int index;
    private final int changes;
    private final Object stamp;

    LiveEntry(Table<K, V> table, int index) {
      super(table.keyAt(index), table.isLogged() ? table.valueAt(index) : null);
      this.table = table;
      this.index = index;
      changes = table.keys.changes();
      stamp = table.stamp();
    }

    public K getKey() {
      // A removal moves another key into a tree's entry, and makes that of an EnumMap throw.
      boolean isLive =
          (table instanceof SortedTable || table instanceof EnumTable)
              && !table.isStored(this, stamp);
      return isLive ? table.keyAt(place()) : super.getKey();
    }

    public V getValue() {
      return table.isStored(this, stamp) ? super.getValue() : table.valueAt(place());
    }

    public V setValue(V value) {
      V old = getValue();
      table.checkMutable();
      table.setAt(index, value);
      return old;
    }

    private int place() {
      if (changes != table.keys.changes()) {
        Intrinsics.refuse(
            "Using an entry after its map may have changed in size",
            "Java leaves the outcome open, so read its key and value first.");
      }
      return index;
    }
  }
}
