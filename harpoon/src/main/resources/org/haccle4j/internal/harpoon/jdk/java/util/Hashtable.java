package java.util;

import haccle.HashedTable;
import haccle.StrictTable;

public class Hashtable<K, V> extends StrictTable<K, V> {
  public Hashtable() {}

  public Hashtable(int capacity) {
    HashedTable.checkCapacity(capacity);
  }

  public boolean contains(Object value) {
    return containsValue(value);
  }
}
