package haccle;

import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

/** What every list does, on its storage and its count. */
public final class Lists {
  public static int checkIndex(int index, int size) {
    if (Ranges.isOutside(index, size)) {
      throw new IndexOutOfBoundsException();
    }
    return index;
  }

  /** The two tests agree, but a user's own test decides only the one that it repeats. */
  public static boolean hasNone(boolean isEmpty, int size) {
    return Ranges.isDecided(isEmpty) ? isEmpty : size <= 0;
  }

  public static void checkNotEmpty(boolean isEmpty, int size) {
    if (hasNone(isEmpty, size)) {
      throw new NoSuchElementException();
    }
  }

  /** The range lies inside the array, and may be secret. Unlike a new array's, no place is null. */
  static Object[] copyOf(Object[] items, int from, int count) {
    Intrinsics.unchecked();
    Object[] copy = Intrinsics.vacancies(count);
    for (int i = 0; i < copy.length; i++) {
      copy[i] = items[from + i];
    }
    return copy;
  }

  public static Object set(Object[] items, int index, Object item) {
    Object old = items[index];
    items[index] = item;
    return old;
  }

  /** The first or last position of an item, or -1. It stops asking {@code equals} once found. */
  public static int indexOf(Object[] items, int size, Object wanted, boolean last) {
    Intrinsics.unchecked();
    int found = -1;
    boolean searching = true;
    for (int i = 0, count = Ranges.most(size); i < count; i++) {
      int index = last ? count - 1 - i : i;
      if (searching & index < size && matches(wanted, Intrinsics.occupied(items[index]))) {
        found = index;
        searching = false;
      }
    }
    return found;
  }

  public static boolean matches(Object wanted, Object item) {
    return wanted == null ? item == null : wanted.equals(item);
  }

  public static boolean areEqual(Object[] a, Object[] b) {
    Intrinsics.unchecked();
    boolean same = a.length == b.length;
    for (int i = 0; i < a.length && i < b.length; i++) {
      same = same && Objects.equals(a[i], b[i]);
    }
    return same;
  }

  public static boolean isEqual(List<?> list, Object other) {
    if (list == other || !(other instanceof List)) {
      return list == other;
    }
    Intrinsics.pure("an equals that compares two lists");
    List<?> that = (List<?>) other;
    boolean same = list.size() == that.size();
    for (int i = 0, most = Ranges.limit(list.size(), that.size()); i < most; i++) {
      same = same && (i >= list.size() || Objects.equals(at(list, i), at(that, i)));
    }
    return same;
  }

  /** The index is below the size. */
  static Object at(List<?> list, int index) {
    if (list instanceof ArrayView) {
      Intrinsics.unchecked();
      return ((ArrayView<?>) list).items()[index];
    }
    return list instanceof Bag ? ((Bag<?>) list).at(index) : list.get(index);
  }

  public static int hashOf(List<?> list) {
    int hash = 1;
    for (Object item : list) {
      hash = 31 * hash + Objects.hashCode(item);
    }
    return hash;
  }

  public static boolean containsAll(Collection<?> items, Collection<?> wanted) {
    if (Bag.hasOpenOrder(wanted)) {
      Intrinsics.pure("a search for the items of a HashSet or a HashMap");
    }
    boolean[] all = {true};
    Bag.copyInAnyOrder(wanted).forEach(item -> all[0] = all[0] && items.contains(item));
    return all[0];
  }

  public static <T> T[] copyInto(Object[] items, T[] target) {
    int size = items.length;
    if (target.length < size) {
      T[] fresh = Intrinsics.newArrayLike(target, size);
      ArrayCopy.fillFrom(items, 0, fresh);
      return fresh;
    }
    ArrayCopy.fillFrom(items, 0, target);
    if (size < target.length) {
      target[size] = null;
    }
    return target;
  }

  public static <E> List<E> of(Object... items) {
    Object[] copy = Intrinsics.vacancies(items.length);
    for (int i = 0; i < items.length; i++) {
      copy[i] = Objects.requireNonNull(items[i]);
    }
    return new ImmutableList<E>(copy, false);
  }
}
