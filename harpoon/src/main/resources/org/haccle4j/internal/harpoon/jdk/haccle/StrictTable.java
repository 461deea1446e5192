package haccle;

import java.util.Objects;
import java.util.function.BiFunction;

/** A hash table that takes no null, as a key or as a value. */
public abstract class StrictTable<K, V> extends HashedTable<K, V> {
  public StrictTable() {
    super(true);
  }

  int find(Object key) {
    Object present = Intrinsics.notNull(Objects.requireNonNull(key));
    // It calls equals the other way round, and keeps its bins in another order.
    if (!Identity.isValue(present) && !(present instanceof Enum)) {
      Intrinsics.refuse("A Hashtable with keys of your own class", "Use a HashMap.");
    }
    return super.find(key);
  }

  public boolean containsValue(Object value) {
    if (!Identity.isValue(Intrinsics.notNull(Objects.requireNonNull(value)))) {
      Intrinsics.refuse("Searching a Hashtable for an object", "Use a HashMap.");
    }
    return super.containsValue(value);
  }

  public V put(K key, V value) {
    return super.put(key, Objects.requireNonNull(value));
  }

  public V putIfAbsent(K key, V value) {
    return super.putIfAbsent(key, Objects.requireNonNull(value));
  }

  public V replace(K key, V value) {
    return super.replace(key, Objects.requireNonNull(value));
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> join) {
    if (value == null) {
      Intrinsics.refuse("Merging a value that may be null into a Hashtable", "Use a HashMap.");
    }
    return super.merge(key, value, join);
  }
}
