package haccle;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code Collections.unmodifiableMap}, {@code Set} and {@code Collection} give. */
public final class ReadOnlyViews {
  static boolean isOne(Object object) {
    return object instanceof Items || object instanceof OfMap;
  }

  public static class Items<E> extends Bag<E> {
    final Bag<E> base;

    public Items(Collection<? extends E> base) {
      if (!(Objects.requireNonNull(base) instanceof Bag)) {
        Intrinsics.refuse(
            "An unmodifiable view of a fixed list or of a collection of your own",
            "Use unmodifiableList, or copy it.");
      }
      this.base = (Bag<E>) base;
    }

    public int size() {
      return base.size();
    }

    public boolean isEmpty() {
      return base.isEmpty();
    }

    public E at(int index) {
      return base.at(index);
    }

    public int changes() {
      return base.changes();
    }

    public boolean isOrdered() {
      return base.isOrdered();
    }

    public boolean isLogged() {
      return base.isLogged();
    }

    public void checkOrdered() {
      base.checkOrdered();
    }

    Bag<E> toCopy() {
      return base.toCopy();
    }

    public boolean contains(Object item) {
      return base.contains(item);
    }

    public boolean containsAll(Collection<?> wanted) {
      return base.containsAll(wanted);
    }

    public Stream<E> stream() {
      return base.stream();
    }

    public void checkMutable() {
      throw new UnsupportedOperationException();
    }

    public boolean add(E item) {
      throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> more) {
      throw new UnsupportedOperationException();
    }

    public void removeAt(int index) {
      throw new UnsupportedOperationException();
    }

    public void clear() {
      throw new UnsupportedOperationException();
    }

    public boolean equals(Object other) {
      return Identity.same(this, other);
    }
  }

  public static class OfSet<E> extends Items<E> implements Set<E> {
    public OfSet(Set<? extends E> base) {
      super(base);
    }

    public boolean equals(Object other) {
      return other == this || base.equals(other);
    }
  }

  private static final class OfEntries<K, V> extends OfSet<Map.Entry<K, V>> {
    OfEntries(Set<Map.Entry<K, V>> base) {
      super(base);
    }

    public Map.Entry<K, V> at(int index) {
      return new OfEntry<K, V>(base.at(index));
    }

    Bag<Map.Entry<K, V>> toCopy() {
      Bag<Map.Entry<K, V>> copied = base.toCopy();
      if (copied != base) {
        Intrinsics.refuse(
            "Copying the entries of an unmodifiable view of an EnumMap", "Use a loop or a stream.");
      }
      return this;
    }

    public Stream<Map.Entry<K, V>> stream() {
      return new ObjectPipeline<Map.Entry<K, V>>(Sources.of(this));
    }
  }

  private static final class OfEntry<K, V> extends Pair<K, V> {
    private final Map.Entry<K, V> base;

    OfEntry(Map.Entry<K, V> base) {
      super(null, null);
      this.base = base;
    }

    public K getKey() {
      return base.getKey();
    }

    public V getValue() {
      return base.getValue();
    }
  }

  public static final class OfMap<K, V> implements Map<K, V> {
    private final Map<K, V> base;

    public OfMap(Map<? extends K, ? extends V> base) {
      this.base = (Map<K, V>) Objects.requireNonNull(base);
    }

    public int size() {
      return base.size();
    }

    public boolean isEmpty() {
      return base.isEmpty();
    }

    public boolean containsKey(Object key) {
      return base.containsKey(key);
    }

    public boolean containsValue(Object value) {
      return base.containsValue(value);
    }

    public V get(Object key) {
      return base.get(key);
    }

    public V getOrDefault(Object key, V otherwise) {
      return base.getOrDefault(key, otherwise);
    }

    public void forEach(BiConsumer<? super K, ? super V> action) {
      base.forEach(action);
    }

    public Set<K> keySet() {
      return new OfSet<K>(base.keySet());
    }

    public Collection<V> values() {
      return new Items<V>(base.values());
    }

    public Set<Map.Entry<K, V>> entrySet() {
      return new OfEntries<K, V>(base.entrySet());
    }

    public boolean equals(Object other) {
      return other == this || base.equals(other);
    }

    public String toString() {
      return base.toString();
    }

    public V put(K key, V value) {
      throw new UnsupportedOperationException();
    }

    public V putIfAbsent(K key, V value) {
      throw new UnsupportedOperationException();
    }

    public void putAll(Map<? extends K, ? extends V> more) {
      throw new UnsupportedOperationException();
    }

    public V replace(K key, V value) {
      throw new UnsupportedOperationException();
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
      throw new UnsupportedOperationException();
    }

    public V remove(Object key) {
      throw new UnsupportedOperationException();
    }

    public void clear() {
      throw new UnsupportedOperationException();
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> make) {
      throw new UnsupportedOperationException();
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change) {
      throw new UnsupportedOperationException();
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
      throw new UnsupportedOperationException();
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> join) {
      throw new UnsupportedOperationException();
    }
  }
}
