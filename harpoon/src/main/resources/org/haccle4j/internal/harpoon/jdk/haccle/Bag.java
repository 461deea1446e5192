package haccle;

import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the collections that can change their size share. A secret may decide that size. */
public abstract class Bag<E> implements Collection<E> {
  public abstract int size();

  /** The index is below the size. */
  public abstract E at(int index);

  public abstract void removeAt(int index);

  /** Differs after each change of the size. */
  public abstract int changes();

  /** Whether Java fixes the order of the items. */
  public boolean isOrdered() {
    return true;
  }

  /** As {@code Table.isLogged}. */
  public boolean isLogged() {
    return false;
  }

  /** As {@code Buffer.groupToCopy}. */
  Buffer groupToCopy() {
    return null;
  }

  Buffer groupToWalk() {
    return null;
  }

  /** The items as a copy of this collection gets them. */
  Bag<E> toCopy() {
    return this;
  }

  /** Refuses if Java leaves the order of the items open. */
  public void checkOrdered() {}

  /** Throws if no call may remove an item, before the call looks at its argument. */
  public void checkMutable() {}

  /** Whether a stream of the items is known to be in natural order. */
  public boolean isSorted() {
    return false;
  }

  public static Buffer copyInOrder(Collection<?> items) {
    if (items instanceof Bag) {
      ((Bag<?>) items).checkOrdered();
      return copyInAnyOrder(((Bag<?>) items).toCopy());
    }
    return copyInAnyOrder(items);
  }

  /** For the calls that ask a user's collection for its array, and not for its iterator. */
  public static Buffer copyOfArray(Collection<?> items) {
    if (items instanceof Bag) {
      return copyInOrder(items);
    }
    Buffer copy = new Buffer();
    for (Object item : items.toArray()) {
      copy.add(item);
    }
    return copy;
  }

  public static Buffer copyInAnyOrder(Collection<?> items) {
    if (items instanceof ArrayView) {
      return copyOfArray(items);
    }
    if (items instanceof Bag) {
      Buffer group = ((Bag<?>) items).groupToCopy();
      if (group != null) {
        return group;
      }
      Buffer copy = new Buffer();
      ((Bag<?>) items).each(item -> copy.add(item));
      return copy;
    }
    Intrinsics.pure("the iterator of a collection that the JDK reads");
    Buffer copy = new Buffer();
    for (Object item : items) {
      copy.add(item);
    }
    return copy;
  }

  static boolean hasOpenOrder(Collection<?> items) {
    return items instanceof Bag && !((Bag<?>) items).isOrdered();
  }

  public final void each(Consumer<Object> action) {
    eachOfFirst(Sink.ANY_NUMBER, action);
  }

  /** It may visit the first item even if the count is zero. */
  final void eachOfFirst(int count, Consumer<Object> action) {
    Buffer group = groupToWalk();
    if (group != null) {
      group.forFirst(count, action);
      // The stager looks for a change whenever the buffer is asked.
      group.changes();
      return;
    }
    // The first item stands apart, since it may be public that there is one.
    int first = isLogged() ? 0 : 1;
    if (first == 1 && isEmpty()) {
      return;
    }
    int changes = changes();
    int size = size();
    if (first == 1) {
      action.accept(at(0));
      checkUnchanged(changes);
    }
    for (int i = first, most = Ranges.limit(Ranges.most(size), count); i < most; i++) {
      if (i < size) {
        action.accept(at(i));
        checkUnchanged(changes);
      }
    }
  }

  public final void checkUnchanged(int changes) {
    if (changes != changes()) {
      Intrinsics.refuse(
          "Changing the size of a collection while a loop, a stream or a view runs over it",
          "Work on a copy.");
      // For the flow checker, which passes over a refusal.
      throw new ConcurrentModificationException();
    }
  }

  public boolean isEmpty() {
    return size() <= 0;
  }

  public final boolean hasNone() {
    return Lists.hasNone(isEmpty(), size());
  }

  public final void checkNotEmpty() {
    Lists.checkNotEmpty(isEmpty(), size());
  }

  /** The first position of an item, or -1. */
  public int find(Object wanted) {
    int found = -1;
    for (int i = 0, size = size(), most = Ranges.most(size); i < most; i++) {
      if (found < 0 & i < size && Lists.matches(wanted, at(i))) {
        found = i;
      }
    }
    return found;
  }

  public boolean contains(Object item) {
    return find(item) >= 0;
  }

  public boolean containsAll(Collection<?> wanted) {
    return Lists.containsAll(this, wanted);
  }

  public boolean remove(Object item) {
    checkMutable();
    int index = find(item);
    if (index >= 0) {
      removeAt(index);
    }
    return index >= 0;
  }

  public boolean removeIf(Predicate<? super E> test) {
    checkMutable();
    checkOrdered();
    return removeEach(Objects.requireNonNull(test));
  }

  public boolean retainAll(Collection<?> kept) {
    checkMutable();
    Objects.requireNonNull(kept);
    return removeEach(item -> !kept.contains(item));
  }

  public boolean removeAll(Collection<?> unwanted) {
    checkMutable();
    Objects.requireNonNull(unwanted);
    return removeEach(item -> unwanted.contains(item));
  }

  public boolean removeEach(Predicate<? super E> test) {
    return removeOneByOne(test);
  }

  public final boolean removeOneByOne(Predicate<? super E> test) {
    boolean removed = false;
    for (Cursor<E> walk = new Cursor<E>(this, false); walk.hasNext(); ) {
      // Checked around the test alone, where the flow checker sees that nothing changes.
      int changes = changes();
      boolean goes = test.test(walk.next());
      checkUnchanged(changes);
      if (goes) {
        walk.remove();
        removed = true;
      }
    }
    return removed;
  }

  public Iterator<E> iterator() {
    checkOrdered();
    return new Cursor<E>(this, true);
  }

  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    checkOrdered();
    each(item -> action.accept((E) item));
  }

  public Stream<E> stream() {
    return new ObjectPipeline<E>(Sources.of(this));
  }

  public Object[] toArray() {
    if (Ranges.isKnown(size())) {
      return copyInOrder(this).toArray();
    }
    // Adding to a buffer would leave gaps to close, though the items have none.
    checkOrdered();
    Intrinsics.unchecked();
    int size = size();
    Object[] copy = Intrinsics.vacancies(size);
    for (int i = 0, most = Intrinsics.capacity(copy); i < most; i++) {
      if (i < size) {
        copy[i] = toCopy().at(i);
      }
    }
    return copy;
  }

  public <T> T[] toArray(T[] target) {
    return Lists.copyInto(toArray(), target);
  }

  public <T> T[] toArray(IntFunction<T[]> generator) {
    return toArray(generator.apply(0));
  }

  public String toString() {
    return Listings.of(this);
  }
}
