package haccle;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A growing row of items. A secret may decide their count: the storage follows its bound. Callers
 * check each index, so nothing here throws.
 */
public final class Buffer {
  private Object[] items = Intrinsics.vacancies(8);
  private int size;
  private int changes;

  /** Unlike the size, it stays public when a secret decides whether a second item is added. */
  private boolean isEmpty = true;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return isEmpty;
  }

  /** How often the count has changed, which tells an iterator that it is stale. */
  public int changes() {
    return changes;
  }

  public void markChanged() {
    changes++;
  }

  /** For a caller that has found an item here. */
  public void markNotEmpty() {
    isEmpty = false;
  }

  /** The storage, which may be longer than the count. */
  Object[] items() {
    return items;
  }

  public Object at(int index) {
    Intrinsics.unchecked();
    return Intrinsics.occupied(items[index]);
  }

  public void set(int index, Object item) {
    Intrinsics.unchecked();
    items[index] = item;
  }

  public Object[] toArray() {
    return Lists.copyOf(items, 0, size);
  }

  public void add(Object item) {
    stage(item);
    commit();
  }

  /** Stores an item past the last one, where it does not count yet. */
  public void stage(Object item) {
    Intrinsics.unchecked();
    int most = Ranges.most(size);
    reserve(most + 1);
    for (int i = Ranges.first(size); i <= most; i++) {
      items[i] = i < size ? items[i] : item;
    }
    changes++;
  }

  public void commit() {
    size++;
    isEmpty = false;
  }

  public void insert(int index, Object item) {
    Intrinsics.unchecked();
    int most = Ranges.most(size);
    reserve(most + 1);
    for (int i = most, first = Ranges.first(index); i >= first; i--) {
      items[i] = i == index ? item : i > first && i > index ? items[i - 1] : items[i];
    }
    changes++;
    commit();
  }

  /** As {@code insert}, for a caller who knows that there are never more items than this. */
  public void insertWithin(int room, int index, Object item) {
    size = size < room ? size : room - 1;
    insert(index < room ? index : room - 1, item);
  }

  public Object remove(int index) {
    Intrinsics.unchecked();
    Object removed = at(index);
    int most = Ranges.most(size);
    reserve(most);
    for (int i = Ranges.first(index); i + 1 < most; i++) {
      items[i] = i >= index ? items[i + 1] : items[i];
    }
    shrink();
    return removed;
  }

  public Object removeLast() {
    shrink();
    return at(size);
  }

  private void shrink() {
    isEmpty = --size <= 0;
    changes++;
  }

  public void clear() {
    size = 0;
    isEmpty = true;
    changes++;
  }

  /** Takes the items of a buffer that is not used again. */
  public void replaceWith(Buffer other) {
    changes += size == other.size ? 0 : 1;
    items = other.items;
    size = other.size;
    isEmpty = other.isEmpty;
  }

  /** Into new storage, so that the flow checker does not take the old items for new ones. */
  void map(UnaryOperator<Object> mapper) {
    Intrinsics.unchecked();
    Object[] mapped = Intrinsics.vacancies(Math.max(Ranges.most(size), 0));
    for (int i = 0; i < mapped.length; i++) {
      if (i < size) {
        mapped[i] = mapper.apply(at(i));
      }
    }
    items = mapped;
  }

  /** As {@code map}, for a mapper that can see the items so far. */
  void mapInPlace(UnaryOperator<Object> mapper) {
    int[] next = {0};
    map(
        item -> {
          Object result = mapper.apply(item);
          set(next[0]++, result);
          return result;
        });
  }

  // The stager stands in for these where the buffer is that of a list in a log, or a copy of one.
  // The flow checker sees none of that, so what a caller does with the answer must give the same.

  /** A buffer with the same items, or null. */
  Buffer groupToCopy() {
    return null;
  }

  /** The same, for a loop that must notice a change of this one. */
  public Buffer groupToWalk() {
    return null;
  }

  Buffer groupMapped(UnaryOperator<Object> mapper) {
    return null;
  }

  Buffer groupSorted(Comparator<?> order) {
    return null;
  }

  private boolean sortsAsGroup(Comparator<?> order) {
    return false;
  }

  public void forEach(Consumer<Object> action) {
    forFirst(Sink.ANY_NUMBER, action);
  }

  void forFirst(int count, Consumer<Object> action) {
    for (int i = 0, most = Ranges.limit(Ranges.most(size), count); i < most; i++) {
      if (i < size) {
        action.accept(at(i));
      }
    }
  }

  /** {@code isInPlace} if the JDK's sort moves the items before it knows that it will not throw. */
  public void sort(Comparator<?> order, boolean isInPlace) {
    if (sortsAsGroup(Orders.orNatural(order))) {
      return;
    }
    reserve(Ranges.most(size));
    ObjectSorting.sortFirst(items, size, order, isInPlace);
  }

  /** After it grew on one side of a secret branch, the storage has no one length. */
  private void reserve(int count) {
    Intrinsics.unchecked();
    if (Intrinsics.lowest(items.length) < count) {
      Object[] grown = Intrinsics.vacancies(2 * count);
      for (int i = 0; i < count; i++) {
        if (i < items.length) {
          grown[i] = items[i];
        }
      }
      items = grown;
    }
  }
}
