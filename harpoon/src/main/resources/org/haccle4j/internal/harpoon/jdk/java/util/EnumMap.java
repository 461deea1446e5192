package java.util;

import haccle.EnumItems;
import haccle.EnumTable;

public class EnumMap<K extends Enum<K>, V> extends EnumTable<K, V> {
  public EnumMap(Class<K> type) {
    super(type.first);
  }

  public EnumMap(EnumMap<K, ? extends V> entries) {
    this((Map<K, ? extends V>) entries);
  }

  public EnumMap(Map<K, ? extends V> entries) {
    super(
        entries instanceof EnumMap
            ? ((EnumMap<?, ?>) entries).first
            : EnumItems.firstFor(entries.keySet()));
    putAll(entries);
  }

  public V put(K key, V value) {
    return super.put(key, value);
  }

  public EnumMap<K, V> clone() {
    return new EnumMap<K, V>(this);
  }
}
