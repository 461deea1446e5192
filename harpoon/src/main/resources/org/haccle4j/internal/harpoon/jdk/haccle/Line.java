package haccle;

import java.util.Deque;
import java.util.Iterator;

/** A double-ended queue. */
public abstract class Line<E> extends Row<E> implements Deque<E> {
  public boolean offer(E item) {
    return add(item);
  }

  public boolean offerLast(E item) {
    return add(item);
  }

  public boolean offerFirst(E item) {
    addFirst(item);
    return true;
  }

  public void push(E item) {
    addFirst(item);
  }

  public E pop() {
    return removeFirst();
  }

  public E remove() {
    return removeFirst();
  }

  public E element() {
    return getFirst();
  }

  public E poll() {
    return pollFirst();
  }

  public E pollFirst() {
    return hasNone() ? null : (E) buffer.remove(0);
  }

  public E pollLast() {
    return hasNone() ? null : (E) buffer.removeLast();
  }

  public E peek() {
    return peekFirst();
  }

  public E peekFirst() {
    return hasNone() ? null : at(0);
  }

  public E peekLast() {
    return hasNone() ? null : at(size() - 1);
  }

  public Iterator<E> descendingIterator() {
    return new ListWalk.Backwards<E>(this);
  }
}
