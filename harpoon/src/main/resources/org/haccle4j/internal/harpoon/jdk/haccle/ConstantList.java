package haccle;

import java.util.Arrays;

/**
 * Copies of one item. What a change does to such a list depends on its size, so none is modelled.
 */
public final class ConstantList<E> extends ArrayView<E> {
  private final Object[] items;

  public ConstantList(int count, Object item) {
    items = Intrinsics.vacancies(count);
    Arrays.fill(items, item);
  }

  Object[] items() {
    return items;
  }

  // The JDK asks its one item once.

  public int indexOf(Object item) {
    return items.length > 0 && Lists.matches(item, items[0]) ? 0 : -1;
  }

  public int lastIndexOf(Object item) {
    return indexOf(item) < 0 ? -1 : items.length - 1;
  }

  public int hashCode() {
    Intrinsics.pure("the hashCode of the item of nCopies");
    return super.hashCode();
  }

  public E get(int index) {
    return (E) items[Lists.checkIndex(index, items.length)];
  }
}
