package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
  public LinkedHashSet() {
    this(0);
  }

  public LinkedHashSet(int capacity) {
    super(new LinkedHashMap<E, Object>(capacity), true);
  }

  public LinkedHashSet(int capacity, float load) {
    this(load > 0 ? capacity : -1);
  }

  public LinkedHashSet(Collection<? extends E> items) {
    this();
    addAll(items);
  }
}
