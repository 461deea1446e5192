package haccle;

import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** An iterator that goes both ways, over a row that only it may resize, or over an array. */
final class ListWalk<E> implements ListIterator<E> {
  private final Row<E> row;
  private final List<E> fixed;
  private int changes;
  private int next;

  /** The place of the item that was returned last, or -1 if it may not be changed. */
  private int last = -1;

  /** One of the two lists is null. */
  ListWalk(Row<E> row, List<E> fixed, int start) {
    this.row = row;
    this.fixed = fixed;
    changes = row == null ? 0 : row.changes();
    next = start;
    if (start != 0 && (start < 0 || start > size())) {
      throw new IndexOutOfBoundsException();
    }
  }

  private int size() {
    if (row == null) {
      return fixed.size();
    }
    row.checkUnchanged(changes);
    return row.size();
  }

  private E take(int index) {
    if (Ranges.isOutside(index, size())) {
      throw new NoSuchElementException();
    }
    last = index;
    return row == null ? fixed.get(index) : row.at(index);
  }

  public boolean hasNext() {
    return next < size();
  }

  public E next() {
    E item = take(next);
    next++;
    return item;
  }

  public boolean hasPrevious() {
    return next > 0;
  }

  public E previous() {
    E item = take(next - 1);
    next--;
    return item;
  }

  public int nextIndex() {
    return next;
  }

  public int previousIndex() {
    return next - 1;
  }

  public void set(E item) {
    checkChange(last >= 0);
    row.buffer.set(last, item);
  }

  public void remove() {
    checkChange(last >= 0);
    row.removeAt(last);
    moveTo(last);
  }

  public void add(E item) {
    checkChange(true);
    row.buffer.insert(next, item);
    moveTo(next + 1);
  }

  private void moveTo(int index) {
    next = index;
    last = -1;
    changes = row.changes();
  }

  private void checkChange(boolean isDue) {
    if (row == null) {
      Intrinsics.refuse(
          "Changing a list of fixed size through its ListIterator", "Call set with an index.");
    }
    row.checkUnchanged(changes);
    if (!isDue) {
      throw new IllegalStateException();
    }
  }

  static final class Backwards<E> implements Iterator<E> {
    private final ListWalk<E> walk;

    Backwards(Row<E> row) {
      walk = new ListWalk<E>(row, null, 0);
      walk.next = row.size();
    }

    public boolean hasNext() {
      walk.row.checkUnchanged(walk.changes);
      return walk.hasPrevious();
    }

    public E next() {
      return walk.previous();
    }

    public void remove() {
      walk.remove();
    }
  }
}
