package haccle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one Stream. */
public final class ObjectPipeline<T> implements Stream<T> {
  private final Pipe pipe;

  public ObjectPipeline(Pipe pipe) {
    this.pipe = pipe;
  }

  public static Pipe pipeOf(Stream<?> stream) {
    return stream == null ? null : ((ObjectPipeline<?>) stream).pipe;
  }

  public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<R>(Stages.map(pipe, item -> mapper.apply((T) item)));
  }

  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<R>(Stages.flatMap(pipe, item -> pipeOf(mapper.apply((T) item))));
  }

  public IntStream mapToInt(ToIntFunction<? super T> mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(Stages.map(pipe, item -> Integer.valueOf(mapper.applyAsInt((T) item))));
  }

  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
        Stages.flatMap(pipe, item -> IntPipeline.pipeOf(mapper.apply((T) item))));
  }

  public LongStream mapToLong(ToLongFunction<? super T> mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(Stages.map(pipe, item -> Long.valueOf(mapper.applyAsLong((T) item))));
  }

  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
        Stages.flatMap(pipe, item -> LongPipeline.pipeOf(mapper.apply((T) item))));
  }

  public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
        Stages.map(pipe, item -> Double.valueOf(mapper.applyAsDouble((T) item))));
  }

  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
        Stages.flatMap(pipe, item -> DoublePipeline.pipeOf(mapper.apply((T) item))));
  }

  public Stream<T> distinct() {
    return new ObjectPipeline<T>(Stages.distinctObjects(pipe));
  }

  public Stream<T> sorted() {
    return new ObjectPipeline<T>(Stages.sorted(pipe, null, items -> sort(items, null)));
  }

  /** Nobody sees the items if this throws. */
  private static void sort(Object[] items, Comparator<?> order) {
    ObjectSorting.sortFirst(items, items.length, order, false);
  }

  public Stream<T> sorted(Comparator<? super T> order) {
    Objects.requireNonNull(order);
    return new ObjectPipeline<T>(Stages.sorted(pipe, order, items -> sort(items, order)));
  }

  public Stream<T> filter(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return new ObjectPipeline<T>(Stages.filter(pipe, item -> test.test((T) item)));
  }

  public Stream<T> takeWhile(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return new ObjectPipeline<T>(Stages.takeWhile(pipe, item -> test.test((T) item)));
  }

  public Stream<T> dropWhile(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return new ObjectPipeline<T>(Stages.dropWhile(pipe, item -> test.test((T) item)));
  }

  public Stream<T> peek(Consumer<? super T> action) {
    Objects.requireNonNull(action);
    return new ObjectPipeline<T>(Stages.peek(pipe, item -> action.accept((T) item)));
  }

  public Stream<T> limit(long most) {
    return new ObjectPipeline<T>(Stages.limit(pipe, most));
  }

  public Stream<T> skip(long count) {
    return new ObjectPipeline<T>(Stages.skip(pipe, count));
  }

  public void forEach(Consumer<? super T> action) {
    Objects.requireNonNull(action);
    pipe.forEach(item -> action.accept((T) item));
  }

  public void forEachOrdered(Consumer<? super T> action) {
    forEach(action);
  }

  public long count() {
    return pipe.count();
  }

  public boolean anyMatch(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return pipe.any(item -> test.test((T) item));
  }

  public boolean allMatch(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return !pipe.any(item -> !test.test((T) item));
  }

  public boolean noneMatch(Predicate<? super T> test) {
    return !anyMatch(test);
  }

  public Object[] toArray() {
    return pipe.toArray();
  }

  public <A> A[] toArray(IntFunction<A[]> generator) {
    Object[] items = pipe.toArray();
    A[] array = generator.apply(items.length);
    if (array.length != items.length) {
      Intrinsics.refuse(
          "A generator that makes an array of another length", "Pass one such as Integer[]::new.");
    }
    ArrayCopy.fillFrom(items, 0, array);
    return array;
  }

  public List<T> toList() {
    // A Stack, since it throws what the JDK's list throws for a wrong index.
    Stack<T> list = new Stack<T>();
    Buffer group = pipe.takeAsGroup();
    if (group != null) {
      list.buffer.replaceWith(group);
      return new ListView.ReadOnly<T>(list, true);
    }
    pipe.forEach(item -> list.add((T) item));
    return Ranges.isKnown(list.size())
        ? new ImmutableList<T>(list.toArray(), true)
        : new ListView.ReadOnly<T>(list, true);
  }

  public <R, A> R collect(Collector<? super T, A, R> collector) {
    Gathering<?, ?> gathering = Gathering.of(collector);
    Buffer group = gathering.isToList ? pipe.takeAsGroup() : null;
    if (group != null) {
      ArrayList<T> list = new ArrayList<T>();
      list.buffer.replaceWith(group);
      return (R) list;
    }
    Object state = gathering.start();
    pipe.forEach(item -> gathering.add(state, item));
    return (R) gathering.finish(state);
  }

  public <R> R collect(Supplier<R> start, BiConsumer<R, ? super T> add, BiConsumer<R, R> combine) {
    Objects.requireNonNull(add);
    Objects.requireNonNull(combine);
    R result = start.get();
    pipe.forEach(item -> add.accept(result, (T) item));
    return result;
  }

  public T reduce(T identity, BinaryOperator<T> combine) {
    Objects.requireNonNull(combine);
    return fold(identity, combine);
  }

  public <U> U reduce(U identity, BiFunction<U, ? super T, U> add, BinaryOperator<U> combine) {
    Objects.requireNonNull(add);
    Objects.requireNonNull(combine);
    return fold(identity, add);
  }

  private <U> U fold(U identity, BiFunction<U, ? super T, U> add) {
    Object[] result = {identity};
    pipe.forEach(item -> result[0] = add.apply((U) result[0], (T) item));
    return (U) result[0];
  }

  public Optional<T> reduce(BinaryOperator<T> combine) {
    Objects.requireNonNull(combine);
    Object[] result = {Intrinsics.vacant()};
    boolean[] present = {false};
    pipe.forEach(
        item -> {
          result[0] =
              present[0] ? combine.apply((T) Intrinsics.occupied(result[0]), (T) item) : item;
          present[0] = true;
        });
    return optional(present[0], result[0]);
  }

  public Optional<T> min(Comparator<? super T> order) {
    return reduce(BinaryOperator.<T>minBy(order));
  }

  public Optional<T> max(Comparator<? super T> order) {
    return reduce(BinaryOperator.<T>maxBy(order));
  }

  public Optional<T> findFirst() {
    Object[] first = {Intrinsics.vacant()};
    boolean present =
        pipe.any(
            item -> {
              first[0] = item;
              return true;
            });
    return optional(present, first[0]);
  }

  private Optional<T> optional(boolean present, Object item) {
    return Optional.<T>ofNullable(
        present ? (T) Objects.requireNonNull(Intrinsics.occupied(item)) : null);
  }
}
