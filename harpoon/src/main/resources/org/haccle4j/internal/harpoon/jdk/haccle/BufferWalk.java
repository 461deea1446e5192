package haccle;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator over an ArrayList, which fails if the list changes beside it. */
public final class BufferWalk<E> implements Iterator<E> {
  private final Buffer buffer;
  private final int count;
  private int changes;
  private int next;

  /** Unlike the position, it stays public when a secret decides a removal. */
  private int seen;

  private boolean canRemove;

  /** What {@code hasNext} gave, so that a loop's call of {@code next} is seen not to throw. */
  private boolean isReady;

  public BufferWalk(Buffer own) {
    Buffer group = own.groupToWalk();
    buffer = group != null ? group : own;
    count = buffer.size();
    changes = buffer.changes();
    isReady = !buffer.isEmpty();
  }

  public boolean hasNext() {
    isReady = changes == buffer.changes() ? seen < count : next != buffer.size();
    return isReady;
  }

  public E next() {
    checkFresh();
    if (!isReady && (seen == 0 || seen >= count)) {
      throw new NoSuchElementException();
    }
    isReady = false;
    seen++;
    canRemove = true;
    return (E) buffer.at(next++);
  }

  public void remove() {
    if (!canRemove) {
      throw new IllegalStateException();
    }
    checkFresh();
    buffer.remove(--next);
    canRemove = false;
    changes = buffer.changes();
  }

  public void checkFresh() {
    if (changes != buffer.changes()) {
      throw new ConcurrentModificationException();
    }
  }
}
