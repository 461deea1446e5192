package java.util;

import haccle.HashedTable;

public class HashMap<K, V> extends HashedTable<K, V> {
  public HashMap() {}

  public HashMap(int capacity) {
    HashedTable.checkCapacity(capacity);
  }

  public HashMap(int capacity, float load) {
    this(load > 0 ? capacity : -1);
  }

  public HashMap(Map<? extends K, ? extends V> entries) {
    putAll(entries);
  }
}
