package haccle;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Predicate;

/** The lists and queues that keep their items in a buffer. Each offers the methods of its type. */
public abstract class Row<E> extends Bag<E> {
  public final Buffer buffer = new Buffer();

  public int size() {
    return buffer.size();
  }

  public boolean isEmpty() {
    return buffer.isEmpty();
  }

  public E at(int index) {
    return (E) buffer.at(index);
  }

  Buffer groupToCopy() {
    return buffer.groupToCopy();
  }

  Buffer groupToWalk() {
    return buffer.groupToWalk();
  }

  public void removeAt(int index) {
    buffer.remove(index);
  }

  public int changes() {
    return buffer.changes();
  }

  public RuntimeException outOfBounds() {
    return new IndexOutOfBoundsException();
  }

  /** A test for emptiness vouches for the first place. */
  private int checkIndex(int index) {
    boolean isFirst = Ranges.isKnown(index) && index == 0;
    if (isFirst && Ranges.isDecided(isEmpty()) ? isEmpty() : Ranges.isOutside(index, size())) {
      throw outOfBounds();
    }
    return index;
  }

  public E get(int index) {
    return at(checkIndex(index));
  }

  public E getFirst() {
    checkNotEmpty();
    return at(0);
  }

  public E getLast() {
    checkNotEmpty();
    return at(size() - 1);
  }

  public E set(int index, E item) {
    E old = get(index);
    buffer.set(index, item);
    return old;
  }

  public boolean add(E item) {
    buffer.add(item);
    return true;
  }

  public void add(int index, E item) {
    if (Ranges.isOutside(index, size() + 1)) {
      throw outOfBounds();
    }
    buffer.insert(index, item);
  }

  public void addFirst(E item) {
    buffer.insert(0, item);
  }

  public void addLast(E item) {
    add(item);
  }

  public boolean addAll(Collection<? extends E> more) {
    return append(copyOfArray(more));
  }

  public final boolean append(Buffer copy) {
    buffer.markChanged();
    copy.forEach(item -> add((E) item));
    return !copy.isEmpty();
  }

  public E remove(int index) {
    return (E) buffer.remove(checkIndex(index));
  }

  public E removeFirst() {
    checkNotEmpty();
    return (E) buffer.remove(0);
  }

  public E removeLast() {
    checkNotEmpty();
    return (E) buffer.removeLast();
  }

  /** The test sees the whole row each time: nothing goes until it has judged every item. */
  public boolean removeEach(Predicate<? super E> test) {
    Intrinsics.unchecked();
    int size = size();
    int changes = changes();
    boolean[] stays = new boolean[Math.max(Ranges.most(size), 0)];
    for (int i = 0; i < stays.length; i++) {
      stays[i] = i < size && !test.test(at(i));
      checkUnchanged(changes);
    }
    Buffer kept = new Buffer();
    for (int i = 0; i < stays.length; i++) {
      if (stays[i]) {
        kept.add(at(i));
      }
    }
    boolean removed = kept.size() != size();
    buffer.replaceWith(kept);
    return removed;
  }

  public void clear() {
    buffer.clear();
  }

  public int find(Object item) {
    return Lists.indexOf(buffer.items(), size(), item, false);
  }

  public int indexOf(Object item) {
    return find(item);
  }

  public int lastIndexOf(Object item) {
    return Lists.indexOf(buffer.items(), size(), item, true);
  }

  public void sort(Comparator<? super E> order) {
    buffer.sort(order, this instanceof RandomAccess);
    buffer.markChanged();
  }

  public List<E> subList(int from, int to) {
    return ListView.<E>window((List<E>) this, from, to);
  }

  public Object[] toArray() {
    checkOrdered();
    return buffer.toArray();
  }

  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int start) {
    return new ListWalk<E>(this, null, start);
  }

  public boolean addAll(int index, Collection<? extends E> more) {
    if (Ranges.isOutside(index, size() + 1)) {
      throw outOfBounds();
    }
    Buffer copy = copyOfArray(more);
    int[] next = {index};
    buffer.markChanged();
    copy.forEach(item -> buffer.insert(next[0]++, item));
    return !copy.isEmpty();
  }
}
