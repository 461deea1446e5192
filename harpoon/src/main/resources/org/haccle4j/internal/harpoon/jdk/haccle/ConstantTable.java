package haccle;

import java.util.Set;

/** What {@code emptyMap}, {@code singletonMap} and their sets give. It asks for no hash code. */
public final class ConstantTable<K, V> extends Table<K, V> {
  public ConstantTable() {}

  public ConstantTable(K key, V value) {
    insert(key, value);
  }

  public Set<K> asSet() {
    return new FrozenTable.FrozenSet<K>((Table<K, Object>) this);
  }

  int find(Object key) {
    return !isEmpty() && Lists.matches(key, keyAt(0)) ? 0 : -1;
  }

  void insert(K key, V value) {
    keys.add(key);
    values.add(value);
  }

  K keyAt(int index) {
    return (K) keys.at(index);
  }

  /** Some such calls throw, and some do nothing. */
  void checkMutable() {
    Intrinsics.refuse(
        "Changing an empty or a singleton map or set of Collections", "Copy it first.");
  }

  void checkViewsRemove() {
    checkMutable();
  }
}
