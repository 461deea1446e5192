package java.util;

import haccle.Pair;
import java.io.Serializable;

/** Only its entries, which code uses as pairs. */
public abstract class AbstractMap<K, V> {
  public static class SimpleImmutableEntry<K, V> extends Pair<K, V> implements Serializable {
    public SimpleImmutableEntry(K key, V value) {
      super(key, value);
    }
  }

  /** It is no {@link Pair}, since the stager takes those to be constant. */
  public static class SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable {
    private Pair<K, V> pair;

    public SimpleEntry(K key, V value) {
      pair = new Pair<K, V>(key, value);
    }

    public K getKey() {
      return pair.getKey();
    }

    public V getValue() {
      return pair.getValue();
    }

    public V setValue(V value) {
      V old = getValue();
      pair = new Pair<K, V>(getKey(), value);
      return old;
    }

    public boolean equals(Object other) {
      return pair.equals(other);
    }

    public int hashCode() {
      return pair.hashCode();
    }

    public String toString() {
      return pair.toString();
    }
  }
}
