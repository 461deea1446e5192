package haccle;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A sequential stream of boxed items, which all four kinds of stream wrap. It pushes each item
 * through every stage before it starts on the next, so effects and exceptions keep Java's order.
 */
public abstract class Pipe {
  private boolean used;

  abstract void pushTo(Sink sink);

  /** Whether the count follows from the source alone. Java then counts without running a stage. */
  boolean isSized() {
    return false;
  }

  long size() {
    return 0;
  }

  /** Whether Java knows it to be in natural order, and so skips a sort. */
  boolean isSorted() {
    return false;
  }

  /** Whether it comes from a set, so that Java skips {@code distinct} whatever equals says. */
  boolean isDistinct() {
    return false;
  }

  /** Whether its items are entries of one map, so that their keys differ. */
  boolean isOfEntries() {
    return false;
  }

  /** Whether one step can give many items, which JDKs evaluate differently in a nested stream. */
  boolean isBursty() {
    return false;
  }

  /**
   * If it only maps and filters a hash table's items, lets it give them in an order of its own, and
   * says so. The caller sees to it that the order does not show.
   */
  boolean allowAnyOrder() {
    return false;
  }

  /** All its items, if it is a list in a log that is at most mapped and sorted; else null. */
  Buffer asGroup() {
    return null;
  }

  final Buffer takeAsGroup() {
    Buffer group = asGroup();
    if (group != null) {
      take();
    }
    return group;
  }

  /** Fixes the size of its source, as {@code concat} does before anything runs. */
  void bind() {}

  final Pipe take() {
    if (used) {
      throw new IllegalStateException();
    }
    used = true;
    return this;
  }

  /** Takes this as a part of another stream. */
  final Pipe takeNested() {
    if (isBursty()) {
      Intrinsics.refuse(
          "A sorted or flattened stream inside flatMap or concat",
          "JDKs differ in how much of it they evaluate. Collect it with toArray() or toList() first.");
    }
    return take();
  }

  final void forEach(Consumer<Object> action) {
    take().pushTo(new Each(action));
  }

  final long count() {
    if (isSized()) {
      return take().size();
    }
    long[] count = {0};
    forEach(item -> count[0]++);
    return count[0];
  }

  final Object[] toArray() {
    Buffer buffer = new Buffer();
    forEach(item -> buffer.add(item));
    return buffer.toArray();
  }

  /** Whether an item passes the test; it stops at the first that does. */
  final boolean any(Predicate<Object> test) {
    Search search = new Search(test);
    take().pushTo(search);
    return search.found;
  }

  private static final class Each extends Sink {
    private final Consumer<Object> action;

    Each(Consumer<Object> action) {
      this.action = action;
    }

    void accept(Object item) {
      action.accept(item);
    }
  }

  private static final class Search extends Sink {
    private final Predicate<Object> test;
    boolean found;

    Search(Predicate<Object> test) {
      this.test = test;
    }

    void accept(Object item) {
      found = test.test(item);
    }

    boolean wantsMore() {
      return !found;
    }
  }
}
