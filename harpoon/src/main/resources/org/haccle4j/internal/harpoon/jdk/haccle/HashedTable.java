package haccle;

import java.util.Objects;

/** A map that finds a key as a hash table does: by its hash code when it was added, and equals. */
public abstract class HashedTable<K, V> extends Table<K, V> {
  public HashedTable() {
    mayBeLogged();
  }

  /** For a table that checks its keys, which a log would not do. */
  HashedTable(boolean unused) {}

  public boolean isOrdered() {
    return false;
  }

  public boolean showsHistory() {
    return false;
  }

  public static void checkCapacity(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
  }

  /** Equal for two equal keys if and only if a hash table takes them for the same key. */
  static int hashOf(Object key) {
    Intrinsics.pure("the hashCode of a key");
    return key == null ? 0 : Intrinsics.keyHash(key);
  }

  /** Keys that have changed can be equal. The JDK then finds the first one in their bin. */
  int find(Object key) {
    Intrinsics.pure("the equals of a key");
    int hash = hashOf(key);
    int size = size();
    int most = Ranges.most(size);
    int found = -1;
    for (int i = most - 1; i >= 0; i--) {
      if (i < size && !hashedAt(i).isAtHead) {
        found = hashedAt(i).matches(hash, key) ? i : found;
      }
    }
    for (int i = 0; i < most; i++) {
      if (i < size && hashedAt(i).isAtHead) {
        found = hashedAt(i).matches(hash, key) ? i : found;
      }
    }
    return found;
  }

  void insert(K key, V value) {
    keys.add(new Hashed(key, false));
    values.add(value);
  }

  void insertComputed(K key, V value) {
    keys.add(new Hashed(key, !Identity.isValue(key) && key != null));
    values.add(value);
  }

  private Hashed hashedAt(int index) {
    return (Hashed) keys.at(index);
  }

  K keyAt(int index) {
    return (K) hashedAt(index).key;
  }

  /** Whether a key may have another hash code now than when it was added. */
  final boolean hasChanged(int index) {
    return hashedAt(index).hash != hashOf(keyAt(index));
  }

  private static final class Hashed {
    final Object key;
    final int hash;

    /** Whether it went in at the head of its bin, for a key that can change. */
    final boolean isAtHead;

    Hashed(Object key, boolean isAtHead) {
      this.key = key;
      this.isAtHead = isAtHead;
      hash = hashOf(key);
    }

    boolean matches(int wantedHash, Object wanted) {
      return wantedHash == hash && Objects.equals(wanted, key);
    }
  }
}
