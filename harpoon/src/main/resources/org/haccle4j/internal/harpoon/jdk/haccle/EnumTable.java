package haccle;

import java.util.ConcurrentModificationException;
import java.util.Map;

/**
 * A map of an enum's constants, in their order. It never needs more rows than there are of them.
 */
public abstract class EnumTable<K, V> extends Table<K, V> {
  public final Enum<?> first;

  /** How often it may have been written. */
  private int writes;

  public EnumTable(Enum<?> first) {
    this.first = first;
    mayBeLogged();
    // A log takes keys of one class, and this tells it which.
    find(first);
  }

  public boolean showsHistory() {
    return false;
  }

  void checkMutable() {
    writes++;
  }

  int find(Object key) {
    if (!Enums.isAlike(key, first)) {
      return -1;
    }
    int found = -1;
    for (int i = 0, size = size(), most = Intrinsics.unrolled(Ranges.most(size)); i < most; i++) {
      found = i < size && ordinalAt(i) == ((Enum<?>) key).ordinal() ? i : found;
    }
    return found;
  }

  void insert(K key, V value) {
    int ordinal = Enums.checked(key, first);
    int index = 0;
    for (int i = 0, size = size(), most = Intrinsics.unrolled(Ranges.most(size)); i < most; i++) {
      index += i < size && ordinalAt(i) < ordinal ? 1 : 0;
    }
    int room = Intrinsics.enumConstants(first).length;
    keys.insertWithin(room, index, key);
    values.insertWithin(room, index, value);
  }

  K keyAt(int index) {
    return (K) keys.at(index);
  }

  private int ordinalAt(int index) {
    return ((Enum<?>) keys.at(index)).ordinal();
  }

  /** Unlike the other maps, the JDK's goes on. */
  void checkFresh(int changes) {
    if (changes != keys.changes()) {
      Intrinsics.refuse(
          "Changing the size of an EnumMap inside its own merge or compute", "Use get and put.");
      // For the flow checker, which passes over a refusal.
      throw new ConcurrentModificationException();
    }
  }

  Bag<Map.Entry<K, V>> copiedEntries() {
    return new Copies<K, V>(this);
  }

  private static final class Copies<K, V> extends TableViews.View<Map.Entry<K, V>> {
    Copies(EnumTable<K, V> table) {
      super(table);
    }

    public Map.Entry<K, V> at(int index) {
      return new Copy<K, V>((EnumTable<K, V>) table, index);
    }
  }

  /** Some of the JDK's copies of an entry follow the map, and others do not. */
  private static final class Copy<K, V> extends Pair<K, V> {
    private final EnumTable<K, V> table;
    private final int writes;

    Copy(EnumTable<K, V> table, int index) {
      super(table.keyAt(index), table.valueAt(index));
      this.table = table;
      writes = table.writes;
    }

    public K getKey() {
      checkUnwritten(writes);
      return super.getKey();
    }

    public V getValue() {
      checkUnwritten(writes);
      return super.getValue();
    }

    public V setValue(V value) {
      checkUnwritten(writes - 1);
      return super.getValue();
    }

    private void checkUnwritten(int before) {
      if (before != table.writes) {
        Intrinsics.refuse(
            "Writing to an EnumMap while a copy of its entrySet is in use",
            "Java leaves open whether the copy follows, so copy the keys.");
      }
    }
  }
}
