package java.util;

import haccle.SortedTable;
import haccle.TableSet;

public class TreeSet<E> extends TableSet<E> {
  private final SortedTable<E, Object> map;

  public TreeSet() {
    this(new TreeMap<E, Object>(), true);
  }

  public TreeSet(Comparator<? super E> order) {
    this(new TreeMap<E, Object>(order), true);
  }

  public TreeSet(Collection<? extends E> items) {
    this();
    addAll(items);
  }

  private TreeSet(TreeMap<E, Object> map, boolean unused) {
    super(map);
    this.map = map;
  }

  public E first() {
    return map.firstKey();
  }

  public E last() {
    return map.lastKey();
  }

  public E lower(E item) {
    return map.lowerKey(item);
  }

  public E floor(E item) {
    return map.floorKey(item);
  }

  public E ceiling(E item) {
    return map.ceilingKey(item);
  }

  public E higher(E item) {
    return map.higherKey(item);
  }

  public E pollFirst() {
    return isEmpty() ? null : map.pollFirstEntry().getKey();
  }

  public E pollLast() {
    return isEmpty() ? null : map.pollLastEntry().getKey();
  }
}
