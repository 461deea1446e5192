package haccle;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator over a collection that only it may resize. */
final class Cursor<E> implements Iterator<E> {
  private final Bag<E> bag;
  private final int count;
  private int changes;
  private int next;

  /** Unlike the position, it stays public when a secret decides a removal. */
  private int seen;

  private boolean canRemove;

  /** What {@code hasNext} gave, so that a loop's call of {@code next} is seen not to throw. */
  private boolean isReady;

  /** Whether it looks for changes by others; else its user does. */
  private final boolean isWatchful;

  Cursor(Bag<E> bag, boolean isWatchful) {
    this.isWatchful = isWatchful;
    this.bag = bag;
    count = bag.size();
    isReady = !bag.isEmpty();
    changes = bag.changes();
  }

  public boolean hasNext() {
    checkUnchanged();
    isReady = seen < count;
    return isReady;
  }

  public E next() {
    checkUnchanged();
    if (!isReady && (seen == 0 || seen >= count)) {
      throw new NoSuchElementException();
    }
    isReady = false;
    seen++;
    canRemove = true;
    return bag.at(next++);
  }

  public void remove() {
    bag.checkMutable();
    if (!canRemove) {
      throw new IllegalStateException();
    }
    checkUnchanged();
    bag.removeAt(--next);
    canRemove = false;
    changes = bag.changes();
  }

  private void checkUnchanged() {
    if (isWatchful) {
      bag.checkUnchanged(changes);
    }
  }
}
