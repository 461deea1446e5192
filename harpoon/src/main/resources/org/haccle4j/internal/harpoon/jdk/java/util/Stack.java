package java.util;

import haccle.Lists;
import haccle.Row;

public class Stack<E> extends Row<E> implements List<E>, RandomAccess {
  public Stack() {}

  public RuntimeException outOfBounds() {
    return new ArrayIndexOutOfBoundsException();
  }

  public boolean empty() {
    return isEmpty();
  }

  public E push(E item) {
    add(item);
    return item;
  }

  public E peek() {
    checkHasTop();
    return at(size() - 1);
  }

  public E pop() {
    checkHasTop();
    return (E) buffer.removeLast();
  }

  private void checkHasTop() {
    if (hasNone()) {
      throw new EmptyStackException();
    }
  }

  public boolean equals(Object other) {
    return Lists.isEqual(this, other);
  }

  public int hashCode() {
    return Lists.hashOf(this);
  }
}
