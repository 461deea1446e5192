package java.util;

public class Stack<E> extends Vector<E> {
  public Stack() {}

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
}
