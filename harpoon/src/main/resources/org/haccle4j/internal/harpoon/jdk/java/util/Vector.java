package java.util;

import haccle.Bag;
import haccle.Lists;
import haccle.Row;

public class Vector<E> extends Row<E> implements List<E>, RandomAccess {
  public Vector() {}

  public Vector(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
  }

  public Vector(Collection<? extends E> items) {
    buffer.replaceWith(Bag.copyOfArray(items));
  }

  public RuntimeException outOfBounds() {
    return new ArrayIndexOutOfBoundsException();
  }

  public void addElement(E item) {
    add(item);
  }

  public void insertElementAt(E item, int index) {
    add(index, item);
  }

  public E elementAt(int index) {
    return get(index);
  }

  public void setElementAt(E item, int index) {
    set(index, item);
  }

  public E firstElement() {
    return getFirst();
  }

  public E lastElement() {
    return getLast();
  }

  public boolean removeElement(Object item) {
    return remove(item);
  }

  public void removeElementAt(int index) {
    remove(index);
  }

  public void removeAllElements() {
    clear();
  }

  public boolean equals(Object other) {
    return Lists.isEqual(this, other);
  }

  public int hashCode() {
    return Lists.hashOf(this);
  }
}
