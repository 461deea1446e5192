package haccle;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator over an array. */
public final class Walk<E> implements Iterator<E> {
  private final Object[] items;
  private int next;

  /** What {@code hasNext} gave, so that a loop's call of {@code next} is seen not to throw. */
  private boolean isReady;

  public Walk(Object[] items) {
    this.items = items;
  }

  public boolean hasNext() {
    isReady = next < items.length;
    return isReady;
  }

  /** The JDK has one iterator for some of its empty lists. */
  boolean mayBeShared() {
    return items.length == 0;
  }

  public boolean equals(Object other) {
    return Identity.same(this, other);
  }

  public E next() {
    if (!isReady && !hasNext()) {
      throw new NoSuchElementException();
    }
    Intrinsics.unchecked();
    isReady = false;
    return (E) items[next++];
  }
}
