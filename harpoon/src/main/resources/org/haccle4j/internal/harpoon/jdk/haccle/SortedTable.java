package haccle;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;

/** A map whose keys are kept in order. */
public abstract class SortedTable<K, V> extends Table<K, V> {
  private final Comparator<Object> order;
  private final boolean hasComparator;

  public SortedTable(Comparator<?> order) {
    this.order = Orders.orNatural(order);
    hasComparator = order != null;
    if (!hasComparator) {
      mayBeLogged();
    }
  }

  boolean isNaturallySorted() {
    return !hasComparator;
  }

  public boolean showsHistory() {
    return !Orders.isNatural(order);
  }

  int find(Object key) {
    if (!hasComparator) {
      Objects.requireNonNull(key);
    }
    Intrinsics.pure("the order of a TreeMap or a TreeSet");
    int index = countBelow(key, false);
    return index < size() && order.compare(key, keyAt(index)) == 0 ? index : -1;
  }

  int findToCompute(Object key) {
    // An empty tree looks at a key only once it has a value for it.
    return isEmpty() ? -1 : find(key);
  }

  void insert(K key, V value) {
    if (isEmpty()) {
      checkFirst(key);
    }
    int index = countBelow(key, false);
    keys.insert(index, key);
    values.insert(index, value);
    if (isWritten(key)) {
      // The JDK copies a tree without comparing, so none may be left out of order.
      checkAscending();
    }
  }

  /** The JDK checks the first key like this. */
  private void checkFirst(K key) {
    Intrinsics.pure("the order of a TreeMap or a TreeSet");
    order.compare(key, key);
  }

  K keyAt(int index) {
    return (K) keys.at(index);
  }

  private int countBelow(Object key, boolean orEqual) {
    Intrinsics.pure("the order of a TreeMap or a TreeSet");
    if (isWritten(key)) {
      checkAscending();
      return countAndCheck(key, orEqual);
    }
    if (!Orders.isFixed(order)) {
      checkAscending();
    }
    int count = 0;
    for (int i = 0, size = size(), most = Ranges.most(size); i < most; i++) {
      count += i < size && order.compare(key, keyAt(i)) >= (orEqual ? 0 : 1) ? 1 : 0;
    }
    return count;
  }

  /** Whether a user's code decides the order, which may thus break its contract. */
  private boolean isWritten(Object key) {
    return key == null ? !Orders.isFixed(order) && !Orders.isSound(order, key) : !Orders.isSound(order, key);
  }

  /**
   * A tree asks about only some keys. Its shape cannot show if the answers run from "above", over
   * at most one "equal", to "below".
   */
  private int countAndCheck(Object key, boolean orEqual) {
    int count = 0;
    boolean isPast = false;
    boolean isBroken = false;
    for (int i = 0, size = size(), most = Ranges.most(size); i < most; i++) {
      if (i < size) {
        int side = order.compare(key, keyAt(i));
        isBroken |= isPast & side >= 0;
        isPast |= side <= 0;
        count += side >= (orEqual ? 0 : 1) ? 1 : 0;
      }
    }
    if (isBroken) {
      Intrinsics.giveUp(
          "the order of this tree breaks its contract",
          "use boxes, strings or enums as keys, in their natural order or its reverse");
    }
    return count;
  }

  /** Of two keys that tie but differ, the first one stays. */
  boolean mayTie(Object key) {
    return isWritten(key);
  }

  /** Once keys have changed places, what the JDK finds depends on the shape of its tree. */
  private void checkAscending() {
    boolean ascending = true;
    for (int i = 1, size = size(), most = Ranges.most(size); i < most; i++) {
      ascending &= i >= size || order.compare(keyAt(i - 1), keyAt(i)) < 0;
    }
    if (!ascending) {
      Intrinsics.giveUp(
          "the keys of this tree have changed places",
          "use boxes, strings or enums as keys, in their natural order or its reverse");
    }
  }

  private K keyOrNull(int index) {
    return Ranges.isOutside(index, size()) ? null : keyAt(index);
  }

  private Map.Entry<K, V> entryOrNull(int index) {
    return Ranges.isOutside(index, size()) ? null : entryAt(index);
  }

  private Map.Entry<K, V> entryAt(int index) {
    return new Pair<K, V>(keyAt(index), valueAt(index));
  }

  private Map.Entry<K, V> poll(int index) {
    if (isEmpty()) {
      return null;
    }
    Map.Entry<K, V> entry = entryAt(index);
    removeAt(index);
    return entry;
  }

  public K firstKey() {
    Lists.checkNotEmpty(isEmpty(), size());
    return keyAt(0);
  }

  public K lastKey() {
    Lists.checkNotEmpty(isEmpty(), size());
    return keyAt(size() - 1);
  }

  public K lowerKey(K key) {
    return keyOrNull(countBelow(key, false) - 1);
  }

  public Map.Entry<K, V> lowerEntry(K key) {
    return entryOrNull(countBelow(key, false) - 1);
  }

  public K floorKey(K key) {
    return keyOrNull(countBelow(key, true) - 1);
  }

  public Map.Entry<K, V> floorEntry(K key) {
    return entryOrNull(countBelow(key, true) - 1);
  }

  public K ceilingKey(K key) {
    return keyOrNull(countBelow(key, false));
  }

  public Map.Entry<K, V> ceilingEntry(K key) {
    return entryOrNull(countBelow(key, false));
  }

  public K higherKey(K key) {
    return keyOrNull(countBelow(key, true));
  }

  public Map.Entry<K, V> higherEntry(K key) {
    return entryOrNull(countBelow(key, true));
  }

  public Map.Entry<K, V> firstEntry() {
    return isEmpty() ? null : entryAt(0);
  }

  public Map.Entry<K, V> lastEntry() {
    return isEmpty() ? null : entryAt(size() - 1);
  }

  public Map.Entry<K, V> pollFirstEntry() {
    return poll(0);
  }

  public Map.Entry<K, V> pollLastEntry() {
    return poll(size() - 1);
  }
}
