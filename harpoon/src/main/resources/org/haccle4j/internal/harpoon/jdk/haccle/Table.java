package haccle;

import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * A map, as a row of keys and a row of values. A look-up compares with every key, which is what a
 * secret key needs.
 */
public abstract class Table<K, V> implements Map<K, V> {
  final Buffer keys = new Buffer();
  final Buffer values = new Buffer();
  private boolean isHalfChanged;

  /** A constructor's word that the keys are found by {@code equals}, or by their natural order. */
  final void mayBeLogged() {}

  /**
   * Whether the stager keeps it as a log, and stands in for the methods that know the rows. The
   * flow checker sees only the rows, so what a log does instead must give the same.
   */
  final boolean isLogged() {
    return false;
  }

  /** As {@code isLogged}, for a table that is used only if it is. */
  final boolean offerLog() {
    return false;
  }

  // Only a log has these.
  private V valueOf(Object key) {
    return null;
  }

  final Object stamp() {
    return null;
  }

  final boolean isStored(Object entry, Object stamp) {
    return false;
  }

  private V stateAt(int index) {
    return null;
  }

  /** The walk that is at this index hides the order itself, and needs no proof. */
  final void waiveOrderAt(int index) {}

  private void startDropping() {}

  private void dropAt(int index) {}

  private void closeGaps(int dropped) {}

  private void finishAt(int index, Object state, Object result) {}

  private void endFinishing() {}

  /** For a log: removes the entries at the positions that pass the test. */
  final void dropEach(IntPredicate test) {
    int changes = keys.changes();
    int size = size();
    int dropped = 0;
    startDropping();
    for (int i = 0, most = Ranges.most(size); i < most; i++) {
      if (i < size && test.test(i)) {
        dropAt(i);
        dropped++;
      }
      checkFresh(changes);
    }
    closeGaps(dropped);
  }

  /** For a log: replaces each value by what the function makes of it. */
  final void finishEach(UnaryOperator<Object> finish) {
    for (int i = 0, size = size(), most = Ranges.most(size); i < most; i++) {
      if (i < size) {
        Object state = stateAt(i);
        finishAt(i, state, finish.apply(state));
      }
    }
    endFinishing();
  }

  /** The position of a key, or -1. */
  abstract int find(Object key);

  /** Adds a key that is not there. */
  abstract void insert(K key, V value);

  /** As {@code insert}, for {@code merge} and the {@code compute} methods. */
  void insertComputed(K key, V value) {
    insert(key, value);
  }

  abstract K keyAt(int index);

  /** Whether Java fixes the order of the keys. */
  public boolean isOrdered() {
    return true;
  }

  public final void checkOrdered() {
    if (!isOrdered()) {
      Intrinsics.refuse(
          "The order of the items in a HashMap, a HashSet, Map.of or Set.of",
          "Java leaves it open, so use a LinkedHashMap or a LinkedHashSet.");
    }
  }

  /** Runs a change in an order that Java leaves open, which shows if it throws partway. */
  final void changeInAnyOrder(Runnable change) {
    if (!Intrinsics.isHandled()) {
      change.run();
      return;
    }
    try {
      change.run();
    } catch (Throwable failure) {
      isHalfChanged = true;
      throw failure;
    }
  }

  private void checkWhole() {
    if (isHalfChanged) {
      Intrinsics.refuse(
          "Using a map or a set after a bulk call in hash order may have thrown",
          "Java leaves open how far it got, so use a LinkedHashMap or a LinkedHashSet.");
    }
  }

  /** Adds what {@code more} holds, with one call of {@code add} for each item. */
  final void addEach(Collection<?> more, Consumer<Object> add) {
    Buffer copy = showsHistory() ? Bag.copyInOrder(more) : Bag.copyInAnyOrder(more);
    if (Bag.hasOpenOrder(more)) {
      changeInAnyOrder(
          () ->
              copy.forEach(
                  item -> {
                    if (mayTie(item instanceof Pair ? ((Pair<?, ?>) item).getKey() : item)) {
                      Intrinsics.refuse(
                          "Filling a tree in your own order from a HashMap, a HashSet, Map.of or Set.of",
                          "The order of the items decides which of two that tie stays, so use a LinkedHashSet.");
                    }
                    add.accept(item);
                  }));
    } else {
      copy.forEach(add);
    }
  }

  /** Whether the table may take this key for another that is not equal to it. */
  boolean mayTie(Object key) {
    return false;
  }

  /** Whether the order in which keys were added can show in the table. */
  public boolean showsHistory() {
    return true;
  }

  void checkMutable() {}

  /** Refuses if what a view's removal throws is not modelled. */
  void checkViewsRemove() {}

  /** Whether the keys are in natural order because no comparator was given. */
  boolean isNaturallySorted() {
    return false;
  }

  final V valueAt(int index) {
    return (V) values.at(index);
  }

  final void setAt(int index, V value) {
    checkMutable();
    values.set(index, value);
    keys.markNotEmpty();
  }

  final void removeAt(int index) {
    checkMutable();
    keys.remove(index);
    values.remove(index);
  }

  private int findToChange(Object key) {
    checkMutable();
    return find(key);
  }

  /** As {@code findToChange}, for the calls that may never store their key. */
  int findToCompute(Object key) {
    return findToChange(key);
  }

  private V valueOrNull(int index) {
    return index < 0 ? null : valueAt(index);
  }

  private void store(int index, K key, V value) {
    if (index < 0) {
      insert(key, value);
    } else {
      setAt(index, value);
    }
  }

  private void storeComputed(int index, K key, V result) {
    V value = (V) Intrinsics.notNull(result);
    if (index < 0) {
      insertComputed(key, value);
    } else {
      setAt(index, value);
    }
  }

  public int size() {
    checkWhole();
    return keys.size();
  }

  public boolean isEmpty() {
    checkWhole();
    return keys.isEmpty();
  }

  public boolean containsKey(Object key) {
    return find(key) >= 0;
  }

  public boolean containsValue(Object value) {
    Intrinsics.pure("an equals that containsValue calls");
    if (isLogged()) {
      boolean found = false;
      for (int i = 0, size = size(), most = Ranges.most(size); i < most; i++) {
        found |= i < size && Lists.matches(value, valueAt(i));
      }
      return found;
    }
    return Lists.indexOf(values.items(), size(), value, false) >= 0;
  }

  public V get(Object key) {
    return valueOrNull(find(key));
  }

  public V getOrDefault(Object key, V otherwise) {
    int index = find(key);
    return index < 0 ? otherwise : valueAt(index);
  }

  public V put(K key, V value) {
    int index = findToChange(key);
    V old = valueOrNull(index);
    store(index, key, value);
    return old;
  }

  public V putIfAbsent(K key, V value) {
    int index = findToChange(key);
    V old = valueOrNull(index);
    if (old == null) {
      store(index, key, value);
    }
    keys.markNotEmpty();
    return old;
  }

  public V replace(K key, V value) {
    int index = findToChange(key);
    V old = valueOrNull(index);
    if (index >= 0) {
      setAt(index, value);
    }
    return old;
  }

  public V remove(Object key) {
    int index = findToChange(key);
    V old = valueOrNull(index);
    if (index >= 0) {
      removeAt(index);
    }
    return old;
  }

  public void clear() {
    checkMutable();
    keys.clear();
    values.clear();
    isHalfChanged = false;
  }

  public void putAll(Map<? extends K, ? extends V> more) {
    checkMutable();
    addEach(
        more.entrySet(),
        item -> put(((Map.Entry<K, V>) item).getKey(), ((Map.Entry<K, V>) item).getValue()));
  }

  public V computeIfAbsent(K key, Function<? super K, ? extends V> make) {
    int index = findToCompute(key);
    Objects.requireNonNull(make);
    V old = valueOrNull(index);
    if (isLogged()) {
      // One reference to the key's value, and not a choice of the old and the new.
      return old != null || storesNew(index, key, make) != null ? valueOf(key) : null;
    }
    if (old != null) {
      keys.markNotEmpty();
      return old;
    }
    return storesNew(index, key, make);
  }

  private V storesNew(int index, K key, Function<? super K, ? extends V> make) {
    int changes = keys.changes();
    V made = make.apply(key);
    checkFresh(changes);
    if (made != null) {
      storeComputed(index, key, made);
    }
    return made;
  }

  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change) {
    int index = findToChange(key);
    Objects.requireNonNull(change);
    V old = valueOrNull(index);
    return old == null ? null : update(index, key, keys.changes(), change.apply(key, old));
  }

  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
    int index = findToCompute(key);
    return update(index, key, keys.changes(), change.apply(key, valueOrNull(index)));
  }

  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> join) {
    int index = findToChange(key);
    Objects.requireNonNull(value);
    Objects.requireNonNull(join);
    V old = valueOrNull(index);
    return update(index, key, keys.changes(), old == null ? value : join.apply(old, value));
  }

  /** Stores what a user's function gave; null removes the key. */
  private V update(int index, K key, int changesBefore, V value) {
    checkFresh(changesBefore);
    if (value != null) {
      storeComputed(index, key, value);
    } else if (index >= 0) {
      removeAt(index);
    }
    return value;
  }

  void checkFresh(int changes) {
    if (changes != keys.changes()) {
      throw new ConcurrentModificationException();
    }
  }

  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
    checkMutable();
    Objects.requireNonNull(change);
    entrySet().forEach(entry -> entry.setValue(change.apply(entry.getKey(), entry.getValue())));
  }

  public Set<K> keySet() {
    return new TableViews.KeyView<K>(this);
  }

  public Collection<V> values() {
    return new TableViews.ValueView<V>(this);
  }

  public Set<Map.Entry<K, V>> entrySet() {
    return new TableViews.EntryView<K, V>(this);
  }

  public boolean equals(Object other) {
    if (other == this) {
      return true;
    }
    Intrinsics.pure("an equals that compares two maps");
    if (!(other instanceof Map) || ((Map<?, ?>) other).size() != size()) {
      return false;
    }
    Map<?, ?> that = (Map<?, ?>) other;
    boolean same = true;
    try {
      for (int i = 0, most = Ranges.most(size()); i < most; i++) {
        if (same & i < size()) {
          same = that.containsKey(keyAt(i)) && Lists.matches(valueAt(i), that.get(keyAt(i)));
        }
      }
    } catch (ClassCastException | NullPointerException foreignKey) {
      return false;
    }
    return same;
  }

  public String toString() {
    return Listings.of(this);
  }
}
