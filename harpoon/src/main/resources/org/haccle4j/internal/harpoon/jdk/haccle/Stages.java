package haccle;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The intermediate operations of streams. */
final class Stages {
  static Pipe map(Pipe upstream, UnaryOperator<Object> mapper) {
    return new Mapped(upstream, mapper, false);
  }

  /** A map that keeps the natural order, such as a widening. */
  static Pipe convert(Pipe upstream, UnaryOperator<Object> mapper) {
    return new Mapped(upstream, mapper, true);
  }

  static Pipe peek(Pipe upstream, Consumer<Object> action) {
    return convert(
        upstream,
        item -> {
          action.accept(item);
          return item;
        });
  }

  static Pipe filter(Pipe upstream, Predicate<Object> test) {
    return new Filtered(upstream, test);
  }

  static Pipe takeWhile(Pipe upstream, Predicate<Object> test) {
    return new Prefix(upstream, test);
  }

  static Pipe dropWhile(Pipe upstream, Predicate<Object> test) {
    boolean[] passing = {false};
    return filter(upstream, item -> passing[0] = passing[0] || !test.test(item));
  }

  /** For boxes only: other objects would also be asked for their hash codes. */
  static Pipe distinct(Pipe upstream) {
    // A chain, since a secret may decide how many items arrive.
    Seen[] latest = {null};
    TableSet<Object> logged = new HashSet<Object>();
    return filter(
        upstream,
        item -> {
          if (logged.table.offerLog()) {
            return logged.add(item);
          }
          boolean fresh = true;
          for (Seen seen = latest[0]; seen != null; seen = seen.earlier) {
            fresh &= !Objects.equals(item, seen.item);
          }
          latest[0] = new Seen(item, latest[0]);
          return fresh;
        });
  }

  /** In a stream that it knows to be sorted, Java compares each item with the one before. */
  static Pipe distinctObjects(Pipe upstream) {
    if (upstream.isDistinct()) {
      return filter(upstream, item -> true);
    }
    if (!upstream.isSorted()) {
      Set<Object> seen = new HashSet<Object>();
      return filter(upstream, item -> seen.add(item));
    }
    Object[] latest = {null};
    return filter(
        upstream,
        item -> {
          boolean fresh = latest[0] == null || !item.equals(latest[0]);
          latest[0] = fresh ? item : latest[0];
          return fresh;
        });
  }

  static Pipe limit(Pipe upstream, long most) {
    return new Limited(upstream, checkCount(most));
  }

  static Pipe skip(Pipe upstream, long count) {
    return Ranges.isKnown(count) && Intrinsics.lowest(count) == 0
        ? upstream
        : new Skipped(upstream, checkCount(count));
  }

  static Pipe flatMap(Pipe upstream, Function<Object, Pipe> mapper) {
    return new Flattened(upstream, mapper);
  }

  /** A null order is the natural one. {@code sort} follows it, for a public number of items. */
  static Pipe sorted(Pipe upstream, Comparator<?> order, Consumer<Object[]> sort) {
    return order == null && upstream.isSorted()
        ? convert(upstream, item -> item)
        : new Sorted(upstream, order, sort);
  }

  /** A count that a rolled loop has summed up has no range to ask for, unless it is cut first. */
  private static int bound(long count) {
    long most = Intrinsics.highest(Math.min(count, 1 << 20));
    return most < 1 << 20 ? (int) Math.max(most, 0) : Sink.ANY_NUMBER;
  }

  /** For a stage that runs a user's function. A catch could tell which item threw first. */
  private static boolean mayTakeInAnyOrder(Pipe upstream) {
    return !Intrinsics.isHandled() && upstream.allowAnyOrder();
  }

  private static long checkCount(long count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return count;
  }

  private static final class Seen {
    final Object item;
    final Seen earlier;

    Seen(Object item, Seen earlier) {
      this.item = item;
      this.earlier = earlier;
    }
  }

  private static final class Mapped extends Stage {
    private final UnaryOperator<Object> mapper;
    private final boolean keepsOrder;
    private boolean isInAnyOrder;

    Mapped(Pipe upstream, UnaryOperator<Object> mapper, boolean keepsOrder) {
      super(upstream);
      this.mapper = mapper;
      this.keepsOrder = keepsOrder;
    }

    void accept(Object item) {
      downstream.accept(apply(item));
    }

    private Object apply(Object item) {
      if (isInAnyOrder) {
        Intrinsics.pure("a stream over a HashMap or a HashSet that is then sorted");
      }
      return mapper.apply(item);
    }

    boolean allowAnyOrder() {
      isInAnyOrder = mayTakeInAnyOrder(upstream);
      return isInAnyOrder;
    }

    int room() {
      return downstream.room();
    }

    Buffer asGroup() {
      Buffer group = upstream.asGroup();
      return group == null ? null : group.groupMapped(mapper);
    }

    boolean isSorted() {
      return keepsOrder && upstream.isSorted();
    }

    boolean isDistinct() {
      return keepsOrder && upstream.isDistinct();
    }
  }

  private static final class Filtered extends Stage {
    private final Predicate<Object> test;
    private boolean isInAnyOrder;

    Filtered(Pipe upstream, Predicate<Object> test) {
      super(upstream);
      this.test = test;
    }

    void accept(Object item) {
      if (passes(item)) {
        downstream.accept(item);
      }
    }

    private boolean passes(Object item) {
      if (isInAnyOrder) {
        Intrinsics.pure("a stream over a HashMap or a HashSet that is then sorted");
      }
      return test.test(item);
    }

    boolean isOfEntries() {
      return upstream.isOfEntries();
    }

    boolean allowAnyOrder() {
      isInAnyOrder = mayTakeInAnyOrder(upstream);
      return isInAnyOrder;
    }

    boolean isSized() {
      return false;
    }
  }

  private static final class Prefix extends Stage {
    private final Predicate<Object> test;
    private boolean taking = true;

    Prefix(Pipe upstream, Predicate<Object> test) {
      super(upstream);
      this.test = test;
    }

    void accept(Object item) {
      taking = test.test(item);
      if (taking) {
        downstream.accept(item);
      }
    }

    boolean wantsMore() {
      return taking && downstream.wantsMore();
    }

    boolean isSized() {
      return false;
    }
  }

  private static final class Limited extends Stage {
    private final long most;
    private long taken;

    Limited(Pipe upstream, long most) {
      super(upstream);
      this.most = most;
    }

    void accept(Object item) {
      taken++;
      downstream.accept(item);
    }

    boolean wantsMore() {
      return taken < most && downstream.wantsMore();
    }

    int room() {
      return Math.min(bound(most), downstream.room());
    }

    long size() {
      return Math.min(upstream.size(), most);
    }
  }

  private static final class Skipped extends Stage {
    private final long count;
    private long seen;

    Skipped(Pipe upstream, long count) {
      super(upstream);
      this.count = count;
    }

    void accept(Object item) {
      if (seen++ >= count) {
        downstream.accept(item);
      }
    }

    int room() {
      return Math.min(bound(count) + downstream.room(), Sink.ANY_NUMBER);
    }

    long size() {
      return Math.max(upstream.size() - count, 0);
    }
  }

  private static final class Flattened extends Stage {
    private final Function<Object, Pipe> mapper;

    Flattened(Pipe upstream, Function<Object, Pipe> mapper) {
      super(upstream);
      this.mapper = mapper;
    }

    void accept(Object item) {
      Pipe inner = mapper.apply(item);
      if (inner != null) {
        inner.takeNested().pushTo(downstream);
      }
    }

    boolean isSized() {
      return false;
    }

    boolean isSorted() {
      return false;
    }

    boolean isDistinct() {
      return false;
    }

    boolean isBursty() {
      return true;
    }
  }

  private static final class Sorted extends Stage {
    private final Comparator<?> order;
    private final Consumer<Object[]> sort;
    private final Buffer buffer = new Buffer();
    private boolean isInAnyOrder;

    Sorted(Pipe upstream, Comparator<?> order, Consumer<Object[]> sort) {
      super(upstream);
      this.order = order;
      this.sort = sort;
    }

    void accept(Object item) {
      if (isInAnyOrder && !Orders.tellsApart(order, item, upstream.isOfEntries())) {
        Orders.refuseTies();
      }
      buffer.add(item);
    }

    boolean wantsMore() {
      return true;
    }

    Buffer asGroup() {
      Buffer group = upstream.asGroup();
      return group == null ? null : group.groupSorted(Orders.orNatural(order));
    }

    void pushTo(Sink sink) {
      Buffer group = asGroup();
      if (group != null) {
        group.forFirst(sink.room(), item -> sink.offer(item));
        return;
      }
      isInAnyOrder = upstream.allowAnyOrder();
      super.pushTo(sink);
      if (isInAnyOrder && Ranges.most(buffer.size()) == 2 && buffer.size() == 2) {
        Orders.comparePurely(order, buffer.at(0), buffer.at(1));
      }
      if (Ranges.isKnown(buffer.size())) {
        Object[] items = buffer.toArray();
        sort.accept(items);
        for (int i = 0, most = Ranges.limit(items.length, sink.room()); i < most; i++) {
          Intrinsics.unchecked();
          sink.offer(items[i]);
        }
      } else {
        buffer.sort(order, false);
        buffer.forFirst(sink.room(), item -> sink.offer(item));
      }
    }

    boolean isSorted() {
      return order == null;
    }

    boolean isBursty() {
      return true;
    }
  }
}
