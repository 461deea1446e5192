package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
  public LinkedHashMap() {}

  public LinkedHashMap(int capacity) {
    super(capacity);
  }

  public LinkedHashMap(int capacity, float load) {
    this(load > 0 ? capacity : -1);
  }

  public LinkedHashMap(Map<? extends K, ? extends V> entries) {
    super(entries);
  }

  public boolean isOrdered() {
    return true;
  }

  public boolean showsHistory() {
    return true;
  }
}
