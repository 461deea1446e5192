package haccle;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** A list that is an input, or that Arrays.asList made: its items can change, and not its size. */
public final class FixedList<E> extends ArrayView<E> {
  private final Object[] items;

  /** False for an input, which is made with no constructor, and may be a list of any class. */
  final boolean isFromAsList;

  public FixedList(Object[] items) {
    this.items = items;
    isFromAsList = true;
  }

  Object[] items() {
    return items;
  }

  public E set(int index, E item) {
    return (E) Lists.set(items, index, item);
  }

  public void sort(Comparator<? super E> order) {
    ObjectSorting.sort(items, 0, items.length, order);
  }

  public void replaceAll(UnaryOperator<E> mapper) {
    Objects.requireNonNull(mapper);
    for (int i = 0; i < items.length; i++) {
      items[i] = mapper.apply((E) items[i]);
    }
  }

  public List<E> subList(int from, int to) {
    return ListView.<E>window(this, from, to);
  }

  public boolean add(E item) {
    throw resizing();
  }

  public void add(int index, E item) {
    throw resizing();
  }

  public boolean addAll(Collection<? extends E> more) {
    throw resizing();
  }

  public E remove(int index) {
    throw resizing();
  }

  public boolean remove(Object item) {
    throw resizing();
  }

  public void clear() {
    throw resizing();
  }

  private static RuntimeException resizing() {
    Intrinsics.refuse(
        "Changing the size of a list that is an input or comes from Arrays.asList",
        "Copy it first, with new ArrayList<>(list).");
    return new UnsupportedOperationException();
  }
}
