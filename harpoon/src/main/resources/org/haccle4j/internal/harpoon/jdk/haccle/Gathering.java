package haccle;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;

/** The one Collector. Streams are sequential, so it needs no combiner. */
public final class Gathering<T, R> implements Collector<T, Object, R> {
  private final Supplier<Object> start;
  private final BiConsumer<Object, T> add;
  private final Function<Object, R> finish;

  /** Whether finishing runs a function of the user's, which may have side effects. */
  private boolean finishesInUserCode;

  /** Whether it is {@code Collectors.toList()}. */
  public boolean isToList;

  /** Of {@code Collectors.reducing} with a first value; else null. */
  private BiFunction<Object, Object, Object> step;

  private Object first;

  public Gathering(Supplier<Object> start, BiConsumer<Object, T> add, Function<Object, R> finish) {
    this.start = start;
    this.add = add;
    this.finish = finish;
  }

  public static Gathering<?, ?> of(Collector<?, ?, ?> collector) {
    if (!(Objects.requireNonNull(collector) instanceof Gathering)) {
      Intrinsics.refuse("A collector of your own", "Use one of Collectors, reduce, or a loop.");
    }
    return (Gathering<?, ?>) collector;
  }

  /** Folds the items into a value that is replaced each time. */
  public static <T, R> Collector<T, ?, R> folding(R first, BiFunction<R, T, R> step) {
    return new Gathering<T, R>(
        () -> new Object[] {first},
        (cell, item) -> ((Object[]) cell)[0] = step.apply((R) ((Object[]) cell)[0], item),
        cell -> (R) ((Object[]) cell)[0]);
  }

  public static <T, R> Collector<T, ?, R> reducing(R first, BiFunction<R, T, R> step) {
    Gathering<T, R> all = (Gathering<T, R>) Gathering.<T, R>folding(first, step);
    all.first = first;
    all.step = (sum, item) -> step.apply((R) sum, (T) item);
    return all;
  }

  /** For one that maps each item and hands it to the other. */
  public Gathering<T, R> reducingLike(Gathering<?, ?> inner, Function<? super T, ?> mapper) {
    BiFunction<Object, Object, Object> next = inner.step;
    if (next != null) {
      first = inner.first;
      step = (sum, item) -> next.apply(sum, mapper.apply((T) item));
    }
    return this;
  }

  public boolean isReducing() {
    return step != null;
  }

  /**
   * The map never holds the first value, so sums of cents from {@code BigDecimal.ZERO} are known to
   * have one scale.
   */
  public void reduceAt(Map<Object, Object> groups, Object name, Object item) {
    groups.put(name, step.apply(groups.getOrDefault(name, first), item));
  }

  public Gathering<T, R> finishingInUserCode() {
    finishesInUserCode = true;
    return this;
  }

  public Gathering<T, R> finishingLike(Gathering<?, ?> inner) {
    finishesInUserCode = inner.finishesInUserCode;
    return this;
  }

  /** Adds a last step. */
  public <S> Gathering<T, S> andThen(Function<R, S> last) {
    return new Gathering<T, S>(start, add, state -> last.apply(finish.apply(state)))
        .finishingLike(this);
  }

  /** Replaces each state in a map by its result. */
  public Object finishEach(Object groups) {
    if (!(groups instanceof Table)) {
      Intrinsics.refuse("Grouping into a map of your own", "Use a LinkedHashMap.");
    }
    Table<Object, Object> table = (Table<Object, Object>) groups;
    if (table.isLogged()) {
      if (finishesInUserCode) {
        table.checkOrdered();
      }
      table.finishEach(state -> finish(state));
    } else if (finishesInUserCode) {
      // The user's function may look at the map, or throw halfway.
      table.checkOrdered();
      table.values.mapInPlace(state -> finish(state));
    } else {
      table.values.map(state -> finish(state));
    }
    return table;
  }

  /** The JDK's collector is a record in some versions, and not in others. */
  public boolean equals(Object other) {
    return Identity.same(this, other);
  }

  public Object start() {
    return start.get();
  }

  public void add(Object state, Object item) {
    add.accept(state, (T) item);
  }

  public Object finish(Object state) {
    return finish.apply(state);
  }
}
