package java.util;

import haccle.Intrinsics;
import haccle.Line;

public class ArrayDeque<E> extends Line<E> {
  public ArrayDeque() {}

  public ArrayDeque(int capacity) {}

  public ArrayDeque(Collection<? extends E> items) {
    addAll(items);
  }

  public boolean add(E item) {
    buffer.add(Objects.requireNonNull(item));
    return true;
  }

  public void addFirst(E item) {
    buffer.insert(0, Objects.requireNonNull(item));
  }

  public boolean addAll(Collection<? extends E> more) {
    if (more == this) {
      Intrinsics.refuse("Adding an ArrayDeque to itself", "Add a copy.");
    }
    return append(copyInOrder(more));
  }
}
