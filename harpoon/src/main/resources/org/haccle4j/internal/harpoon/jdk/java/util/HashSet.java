package java.util;

import haccle.Table;
import haccle.TableSet;

public class HashSet<E> extends TableSet<E> {
  public HashSet() {
    super(new HashMap<E, Object>());
  }

  public HashSet(int capacity) {
    super(new HashMap<E, Object>(capacity));
  }

  public HashSet(int capacity, float load) {
    this(load > 0 ? capacity : -1);
  }

  public HashSet(Collection<? extends E> items) {
    this();
    addAll(items);
  }

  HashSet(Table<E, Object> table, boolean unused) {
    super(table);
  }
}
