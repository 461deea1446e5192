package java.util;

import haccle.Bag;
import haccle.BufferWalk;
import haccle.Lists;
import haccle.Row;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

public class ArrayList<E> extends Row<E> implements List<E>, RandomAccess {
  public ArrayList() {}

  public ArrayList(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
  }

  public ArrayList(Collection<? extends E> items) {
    buffer.replaceWith(Bag.copyOfArray(items));
  }

  // Unlike removeIf, these two keep what they have removed if contains throws.
  public boolean removeAll(Collection<?> unwanted) {
    Objects.requireNonNull(unwanted);
    return removeOneByOne(item -> unwanted.contains(item));
  }

  public boolean retainAll(Collection<?> kept) {
    Objects.requireNonNull(kept);
    return removeOneByOne(item -> !kept.contains(item));
  }

  public Iterator<E> iterator() {
    return new BufferWalk<E>(buffer);
  }

  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    BufferWalk<E> walk = new BufferWalk<E>(buffer);
    while (walk.hasNext()) {
      action.accept(walk.next());
    }
    walk.checkFresh();
  }

  public void replaceAll(UnaryOperator<E> mapper) {
    Objects.requireNonNull(mapper);
    BufferWalk<E> walk = new BufferWalk<E>(buffer);
    for (int i = 0; walk.hasNext(); i++) {
      E item = mapper.apply(walk.next());
      // The mapper may have removed items.
      if (i < size()) {
        buffer.set(i, item);
      }
    }
    walk.checkFresh();
    buffer.markChanged();
  }

  public boolean equals(Object other) {
    return Lists.isEqual(this, other);
  }

  public int hashCode() {
    return Lists.hashOf(this);
  }
}
