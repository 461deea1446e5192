package haccle;

import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The iterator of a loop that does nothing but fill one table from the items of another. If each
 * round adds a new key, and the table does not show their history, every order gives the same.
 */
public final class Refill<E> implements Iterator<E> {
  private final Bag<E> source;
  private final Table<?, ?> target;
  private final Cursor<E> cursor;
  private int expected;

  private Refill(Bag<E> source, Table<?, ?> target) {
    this.source = source;
    this.target = target;
    cursor = new Cursor<E>(source, true);
    expected = target.size();
  }

  /** {@code map} is the one whose entries or values the rounds read, if any. */
  public static <E> Iterator<E> iterator(Iterable<E> source, Object map, Object target) {
    Object table = target instanceof TableSet ? ((TableSet<?>) target).table : target;
    boolean isPlain = source instanceof Bag && (map == null || map instanceof Table);
    return isPlain && !((Bag<E>) source).isOrdered() && hidesHistory(table)
        ? new Refill<E>((Bag<E>) source, (Table<?, ?>) table)
        : source.iterator();
  }

  public static <K, V> void forEach(Map<K, V> source, BiConsumer<K, V> action, Object target) {
    if (!(source instanceof Table) || ((Table<K, V>) source).isOrdered()) {
      source.forEach(action);
      return;
    }
    Iterator<Map.Entry<K, V>> walk = iterator(source.entrySet(), source, target);
    while (walk.hasNext()) {
      Map.Entry<K, V> entry = walk.next();
      action.accept(entry.getKey(), entry.getValue());
    }
  }

  /** A loop that throws partway would show how far it got. */
  private static boolean hidesHistory(Object table) {
    return table instanceof Table && !((Table<?, ?>) table).showsHistory() && !Intrinsics.isHandled();
  }

  public boolean hasNext() {
    if (target.size() != expected) {
      source.checkOrdered();
    }
    return cursor.hasNext();
  }

  public E next() {
    expected++;
    return cursor.next();
  }
}
