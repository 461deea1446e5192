package haccle;

import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A list that shows another one, or a part of it. */
public abstract class ListView<E> extends Bag<E> implements List<E>, RandomAccess {
  final List<E> base;

  ListView(List<E> base) {
    if (!(Objects.requireNonNull(base) instanceof RandomAccess)) {
      Intrinsics.refuse("A view of a LinkedList or of a list of your own", "Use an ArrayList.");
    }
    this.base = base;
  }

  public static <E> List<E> window(List<E> base, int from, int to) {
    if (from < 0 | to > base.size()) {
      throw new IndexOutOfBoundsException();
    }
    if (from > to) {
      throw new IllegalArgumentException();
    }
    return new Window<E>(base, from, to);
  }

  public int changes() {
    return base instanceof Bag ? ((Bag<?>) base).changes() : 0;
  }

  public int indexOf(Object item) {
    return find(item);
  }

  public boolean equals(Object other) {
    return Lists.isEqual(this, other);
  }

  public int hashCode() {
    return Lists.hashOf(this);
  }

  /** What {@code subList} gives. Its items can change, and not its size. */
  private static final class Window<E> extends ListView<E> {
    private final int from;
    private final int count;
    private final int changesAtFirst;

    Window(List<E> base, int from, int to) {
      super(base);
      this.from = from;
      int span = to - from;
      count = Ranges.isKnown(span) ? span : Math.min(Math.max(span, 0), Ranges.most(base.size()));
      changesAtFirst = changes();
    }

    public int size() {
      checkUnchanged(changesAtFirst);
      return count;
    }

    public E get(int index) {
      return at(Lists.checkIndex(index, size()));
    }

    public E at(int index) {
      return (E) Lists.at(base, from + index);
    }

    public E set(int index, E item) {
      return base.set(from + Lists.checkIndex(index, size()), item);
    }

    public List<E> subList(int from, int to) {
      return ListView.<E>window(this, from, to);
    }

    public void removeAt(int index) {
      Intrinsics.refuse(
          "Changing the size of a subList", "Copy it first, with new ArrayList<>(list).");
    }
  }

  /** A view that no call can change. */
  public static final class ReadOnly<E> extends ListView<E> {
    private final boolean allowsNull;

    public ReadOnly(List<E> base, boolean allowsNull) {
      super(base);
      this.allowsNull = allowsNull;
    }

    public int size() {
      return base.size();
    }

    Buffer groupToCopy() {
      return base instanceof Bag ? ((Bag<?>) base).groupToCopy() : null;
    }

    public boolean isEmpty() {
      return base.isEmpty();
    }

    public E at(int index) {
      return (E) Lists.at(base, index);
    }

    public E get(int index) {
      return base.get(index);
    }

    public List<E> subList(int from, int to) {
      return new ReadOnly<E>(ListView.<E>window(this, from, to), allowsNull);
    }

    public int find(Object item) {
      return base.indexOf(allowsNull ? item : Objects.requireNonNull(item));
    }

    public boolean add(E item) {
      throw new UnsupportedOperationException();
    }

    public E set(int index, E item) {
      throw new UnsupportedOperationException();
    }

    public void removeAt(int index) {
      throw new UnsupportedOperationException();
    }

    public void checkMutable() {
      throw new UnsupportedOperationException();
    }
  }
}
