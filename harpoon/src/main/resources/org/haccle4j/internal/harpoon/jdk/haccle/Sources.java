package haccle;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Where a stream's items come from. A loop here ends by a public count where there is one. */
public final class Sources {
  public static Pipe slice(int length, int from, int to, IntFunction<Object> item) {
    if (from < 0 | from > to | to > length) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return new Slice(length, from, to, item);
  }

  public static Pipe slice(Object[] array, int from, int to) {
    return slice(
        array.length,
        from,
        to,
        i -> {
          Intrinsics.unchecked();
          return array[i];
        });
  }

  public static Pipe slice(int[] array, int from, int to) {
    return slice(
        array.length,
        from,
        to,
        i -> {
          Intrinsics.unchecked();
          return array[i];
        });
  }

  public static Pipe slice(long[] array, int from, int to) {
    return slice(
        array.length,
        from,
        to,
        i -> {
          Intrinsics.unchecked();
          return array[i];
        });
  }

  public static Pipe slice(double[] array, int from, int to) {
    return slice(
        array.length,
        from,
        to,
        i -> {
          Intrinsics.unchecked();
          return array[i];
        });
  }

  public static Pipe range(long from, long to, boolean closed, LongFunction<Object> box) {
    return new Range(from, to, closed, box);
  }

  public static Pipe of(Bag<?> bag) {
    return new OfBag(bag);
  }

  public static Pipe iterate(Object seed, Predicate<Object> goOn, UnaryOperator<Object> step) {
    return new Iterate(seed, goOn, step);
  }

  public static Pipe generate(Supplier<Object> supplier) {
    return Stages.map(iterate(null, item -> true, item -> item), item -> supplier.get());
  }

  public static Pipe concat(Pipe first, Pipe second) {
    Pipe both = new Concat(first.takeNested(), second.takeNested());
    first.bind();
    second.bind();
    return both;
  }

  private static final class Slice extends Pipe {
    private final int length;
    private final int from;
    private final int to;
    private final IntFunction<Object> item;

    Slice(int length, int from, int to, IntFunction<Object> item) {
      this.length = length;
      this.from = from;
      this.to = to;
      this.item = item;
    }

    void pushTo(Sink sink) {
      int wanted = Ranges.most(from) + sink.room();
      int limit = Ranges.limit(Ranges.limit(to, length), wanted);
      // With the end in the loop's test, the sink still knows how many items it has taken.
      for (int i = Ranges.first(from); i < limit && i < to; i++) {
        if (from <= i && sink.wantsMore()) {
          sink.accept(item.apply(i));
        }
      }
    }

    boolean isSized() {
      return true;
    }

    long size() {
      return to - from;
    }
  }

  private static final class Range extends Pipe {
    private final long from;
    private final long to;
    private final boolean closed;
    private final LongFunction<Object> box;

    Range(long from, long to, boolean closed, LongFunction<Object> box) {
      this.from = from;
      this.to = to;
      this.closed = closed;
      this.box = box;
    }

    void pushTo(Sink sink) {
      long size = size();
      long most = count(Intrinsics.lowest(from), Intrinsics.highest(to));
      for (long i = 0; i < most && i < size && sink.wantsMore(); i++) {
        sink.accept(box.apply(from + i));
      }
    }

    boolean isSized() {
      return true;
    }

    long size() {
      return count(from, to);
    }

    private long count(long from, long to) {
      long span = to - from;
      boolean endless = span < 0 | span == Long.MAX_VALUE;
      return from > to ? 0 : endless ? Long.MAX_VALUE : span + (closed ? 1 : 0);
    }

    boolean isSorted() {
      return true;
    }
  }

  private static final class OfBag extends Pipe {
    private final Bag<?> bag;
    private boolean isBound;
    private int changesWhenBound;
    private boolean isInAnyOrder;

    OfBag(Bag<?> bag) {
      this.bag = bag;
    }

    void bind() {
      isBound = true;
      changesWhenBound = bag.changes();
    }

    private void checkUnchanged() {
      if (isBound) {
        bag.checkUnchanged(changesWhenBound);
      }
    }

    void pushTo(Sink sink) {
      checkUnchanged();
      Bag<?> walked = bag;
      if (isInAnyOrder) {
        walked = new TableViews.InAnyOrder((TableViews.View<?>) bag);
      } else {
        bag.checkOrdered();
      }
      walked.eachOfFirst(sink.room(), item -> sink.offer(item));
    }

    boolean isOfEntries() {
      return bag instanceof TableViews.EntryView;
    }

    boolean allowAnyOrder() {
      isInAnyOrder = bag instanceof TableViews.View && !bag.isOrdered();
      return isInAnyOrder;
    }

    boolean isSized() {
      return true;
    }

    long size() {
      checkUnchanged();
      return bag.size();
    }

    Buffer asGroup() {
      return isBound ? null : bag.groupToCopy();
    }

    boolean isSorted() {
      return bag.isSorted();
    }

    boolean isDistinct() {
      return bag instanceof Set;
    }
  }

  private static final class Iterate extends Pipe {
    private final Object seed;
    private final Predicate<Object> goOn;
    private final UnaryOperator<Object> step;

    Iterate(Object seed, Predicate<Object> goOn, UnaryOperator<Object> step) {
      this.seed = seed;
      this.goOn = goOn;
      this.step = step;
    }

    void pushTo(Sink sink) {
      Object item = seed;
      for (boolean first = true; sink.wantsMore(); first = false) {
        if (!first) {
          item = step.apply(item);
        }
        if (!goOn.test(item)) {
          return;
        }
        sink.accept(item);
      }
    }
  }

  private static final class Concat extends Pipe {
    private final Pipe first;
    private final Pipe second;

    Concat(Pipe first, Pipe second) {
      this.first = first;
      this.second = second;
    }

    void pushTo(Sink sink) {
      first.pushTo(sink);
      second.pushTo(sink);
    }

    boolean isSized() {
      return first.isSized() && second.isSized();
    }

    long size() {
      return first.size() + second.size();
    }
  }
}
