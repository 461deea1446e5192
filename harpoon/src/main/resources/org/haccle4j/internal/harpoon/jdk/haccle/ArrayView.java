package haccle;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What the lists of fixed size share. */
public abstract class ArrayView<E> implements List<E>, RandomAccess {
  abstract Object[] items();

  public int size() {
    return items().length;
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public E get(int index) {
    return (E) items()[index];
  }

  public E getFirst() {
    Lists.checkNotEmpty(isEmpty(), size());
    return get(0);
  }

  public E getLast() {
    Lists.checkNotEmpty(isEmpty(), size());
    return get(size() - 1);
  }

  public boolean contains(Object item) {
    return indexOf(item) >= 0;
  }

  public int indexOf(Object item) {
    return Lists.indexOf(items(), size(), searchable(item), false);
  }

  public int lastIndexOf(Object item) {
    return Lists.indexOf(items(), size(), searchable(item), true);
  }

  Object searchable(Object item) {
    return item;
  }

  public Object[] toArray() {
    return Lists.copyOf(items(), 0, size());
  }

  public <T> T[] toArray(T[] target) {
    return Lists.copyInto(items(), target);
  }

  public <T> T[] toArray(IntFunction<T[]> generator) {
    return toArray(generator.apply(0));
  }

  public Iterator<E> iterator() {
    return new Walk<E>(items());
  }

  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    for (Object item : items()) {
      action.accept((E) item);
    }
  }

  public Stream<E> stream() {
    Object[] items = items();
    return new ObjectPipeline<E>(Sources.slice(items, 0, items.length));
  }

  public boolean equals(Object other) {
    return Lists.isEqual(this, other);
  }

  public int hashCode() {
    return Arrays.hashCode(items());
  }

  public boolean containsAll(Collection<?> wanted) {
    return Lists.containsAll(this, wanted);
  }

  public String toString() {
    return Listings.of(this);
  }

  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int start) {
    return new ListWalk<E>(null, this, start);
  }
}
