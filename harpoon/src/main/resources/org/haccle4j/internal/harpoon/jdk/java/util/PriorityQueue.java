package java.util;

import haccle.Bag;
import haccle.Buffer;
import haccle.InputTable;
import haccle.Intrinsics;
import haccle.Orders;
import haccle.Ranges;
import haccle.TableViews;
import java.util.function.Predicate;

/** A binary heap. It compares the same pairs as the JDK's, so ties leave in the same order. */
public class PriorityQueue<E> extends Bag<E> implements Queue<E> {
  private final Buffer heap = new Buffer();
  private final Comparator<Object> order;

  public PriorityQueue() {
    this(1, null);
  }

  public PriorityQueue(int capacity) {
    this(capacity, null);
  }

  public PriorityQueue(Comparator<? super E> order) {
    this(1, order);
  }

  public PriorityQueue(int capacity, Comparator<? super E> order) {
    if (capacity < 1) {
      throw new IllegalArgumentException();
    }
    this.order = Orders.orNatural(order);
  }

  public PriorityQueue(Collection<? extends E> items) {
    this();
    if (items instanceof SortedSet
        || (items instanceof TableViews.KeyView && ((TableViews.KeyView<?>) items).isOfTree())) {
      Intrinsics.refuse("A PriorityQueue made from a sorted set", "Make an empty one, and addAll.");
    }
    if (items instanceof TableViews.KeyView && InputTable.isOrShows(items)) {
      Intrinsics.refuse(
          "A PriorityQueue made from a set that is an input",
          "A sorted one would hand on its order, so make an empty one, and addAll.");
    }
    Bag.copyOfArray(items).forEach(item -> heap.add(Objects.requireNonNull(item)));
    for (int i = Ranges.most(size()) / 2 - 1; i >= 0; i--) {
      if (i < size()) {
        sink(i, at(i));
      }
    }
  }

  public int size() {
    return heap.size();
  }

  public E at(int index) {
    return (E) heap.at(index);
  }

  public boolean isEmpty() {
    return heap.isEmpty();
  }

  public boolean isOrdered() {
    return false;
  }

  public int changes() {
    return heap.changes();
  }

  public void checkOrdered() {
    Intrinsics.refuse(
        "The order of a loop over a PriorityQueue", "Java leaves it open, so poll the items.");
  }

  public boolean removeEach(Predicate<? super E> test) {
    checkOrdered();
    return false;
  }

  public void clear() {
    heap.clear();
  }

  public boolean offer(E item) {
    return add(item);
  }

  public boolean add(E item) {
    Objects.requireNonNull(item);
    if (Orders.isNatural(order) && !(item instanceof Comparable)) {
      throw new ClassCastException();
    }
    heap.stage(item);
    rise(size(), item);
    // The item counts only once the comparator has returned.
    heap.commit();
    return true;
  }

  public boolean addAll(Collection<? extends E> more) {
    if (more == this) {
      throw new IllegalArgumentException();
    }
    Buffer copy = Bag.copyInOrder(more);
    copy.forEach(item -> add((E) item));
    return !copy.isEmpty();
  }

  public E peek() {
    return hasNone() ? null : at(0);
  }

  public E element() {
    checkNotEmpty();
    return at(0);
  }

  public E poll() {
    return hasNone() ? null : take();
  }

  public E remove() {
    checkNotEmpty();
    return take();
  }

  private E take() {
    E least = at(0);
    Object last = heap.removeLast();
    sink(0, last);
    return least;
  }

  public void removeAt(int index) {
    Object last = heap.removeLast();
    if (index < size() && sink(index, last) == index) {
      rise(index, last);
    }
  }

  private void rise(int start, Object item) {
    int place = start;
    boolean moving = true;
    for (int level = Ranges.most(size()) + 1; level > 1; level >>= 1) {
      int parent = Math.max(place - 1, 0) >> 1;
      moving = moving & place > 0 && order.compare(item, at(parent)) < 0;
      if (moving) {
        heap.set(place, at(parent));
        place = parent;
      }
    }
    heap.set(place, item);
  }

  /** Gives the place where the item came to rest. */
  private int sink(int start, Object item) {
    int place = start;
    boolean moving = true;
    for (int level = Ranges.most(size()); level > 1; level >>= 1) {
      int child = 2 * place + 1;
      moving &= child < size();
      if (moving) {
        child += child + 1 < size() && order.compare(at(child), at(child + 1)) > 0 ? 1 : 0;
        moving = order.compare(item, at(child)) > 0;
        if (moving) {
          heap.set(place, at(child));
          place = child;
        }
      }
    }
    heap.set(place, item);
    return place;
  }
}
