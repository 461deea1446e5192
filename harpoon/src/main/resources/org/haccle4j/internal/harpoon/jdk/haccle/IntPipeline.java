package haccle;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one IntStream. */
public final class IntPipeline implements IntStream {
  private final Pipe pipe;

  public IntPipeline(Pipe pipe) {
    this.pipe = pipe;
  }

  public static Pipe pipeOf(IntStream stream) {
    return stream == null ? null : ((IntPipeline) stream).pipe;
  }

  public static int unbox(Object item) {
    return ((Integer) item).intValue();
  }

  public IntStream map(IntUnaryOperator mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
        Stages.map(pipe, item -> Integer.valueOf(mapper.applyAsInt(unbox(item)))));
  }

  public LongStream mapToLong(IntToLongFunction mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
        Stages.map(pipe, item -> Long.valueOf(mapper.applyAsLong(unbox(item)))));
  }

  public LongStream asLongStream() {
    return new LongPipeline(Stages.convert(pipe, item -> Long.valueOf((long) unbox(item))));
  }

  public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
        Stages.map(pipe, item -> Double.valueOf(mapper.applyAsDouble(unbox(item)))));
  }

  public DoubleStream asDoubleStream() {
    return new DoublePipeline(Stages.convert(pipe, item -> Double.valueOf((double) unbox(item))));
  }

  public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(Stages.map(pipe, item -> mapper.apply(unbox(item))));
  }

  public Stream<Integer> boxed() {
    return new ObjectPipeline<Integer>(Stages.convert(pipe, item -> item));
  }

  public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(Stages.flatMap(pipe, item -> pipeOf(mapper.apply(unbox(item)))));
  }

  public IntStream distinct() {
    return new IntPipeline(Stages.distinct(pipe));
  }

  public IntStream sorted() {
    return new IntPipeline(Stages.sorted(pipe, null, items -> sort(items)));
  }

  static void sort(Object[] items) {
    Intrinsics.unchecked();
    int[] values = unboxAll(items);
    Arrays.sort(values);
    for (int i = 0; i < items.length; i++) {
      items[i] = Integer.valueOf(values[i]);
    }
  }

  public IntStream filter(IntPredicate test) {
    Objects.requireNonNull(test);
    return new IntPipeline(Stages.filter(pipe, item -> test.test(unbox(item))));
  }

  public IntStream takeWhile(IntPredicate test) {
    Objects.requireNonNull(test);
    return new IntPipeline(Stages.takeWhile(pipe, item -> test.test(unbox(item))));
  }

  public IntStream dropWhile(IntPredicate test) {
    Objects.requireNonNull(test);
    return new IntPipeline(Stages.dropWhile(pipe, item -> test.test(unbox(item))));
  }

  public IntStream peek(IntConsumer action) {
    Objects.requireNonNull(action);
    return new IntPipeline(Stages.peek(pipe, item -> action.accept(unbox(item))));
  }

  public IntStream limit(long most) {
    return new IntPipeline(Stages.limit(pipe, most));
  }

  public IntStream skip(long count) {
    return new IntPipeline(Stages.skip(pipe, count));
  }

  public void forEach(IntConsumer action) {
    Objects.requireNonNull(action);
    pipe.forEach(item -> action.accept(unbox(item)));
  }

  public void forEachOrdered(IntConsumer action) {
    forEach(action);
  }

  public long count() {
    return pipe.count();
  }

  public boolean anyMatch(IntPredicate test) {
    Objects.requireNonNull(test);
    return pipe.any(item -> test.test(unbox(item)));
  }

  public boolean allMatch(IntPredicate test) {
    Objects.requireNonNull(test);
    return !pipe.any(item -> !test.test(unbox(item)));
  }

  public boolean noneMatch(IntPredicate test) {
    return !anyMatch(test);
  }

  public int[] toArray() {
    return unboxAll(pipe.toArray());
  }

  private static int[] unboxAll(Object[] items) {
    Intrinsics.unchecked();
    int[] values = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      values[i] = unbox(items[i]);
    }
    return values;
  }

  public int reduce(int identity, IntBinaryOperator combine) {
    Objects.requireNonNull(combine);
    int[] result = {identity};
    pipe.forEach(item -> result[0] = combine.applyAsInt(result[0], unbox(item)));
    return result[0];
  }

  public OptionalInt reduce(IntBinaryOperator combine) {
    Objects.requireNonNull(combine);
    int[] result = {0};
    boolean[] present = {false};
    pipe.forEach(
        item -> {
          result[0] = present[0] ? combine.applyAsInt(result[0], unbox(item)) : unbox(item);
          present[0] = true;
        });
    return present[0] ? OptionalInt.of(result[0]) : OptionalInt.empty();
  }

  public OptionalInt min() {
    return reduce((a, b) -> Math.min(a, b));
  }

  public OptionalInt max() {
    return reduce((a, b) -> Math.max(a, b));
  }

  public OptionalInt findFirst() {
    int[] first = {0};
    boolean present =
        pipe.any(
            item -> {
              first[0] = unbox(item);
              return true;
            });
    return present ? OptionalInt.of(first[0]) : OptionalInt.empty();
  }

  public int sum() {
    return reduce(0, (a, b) -> a + b);
  }

  public OptionalDouble average() {
    IntSummaryStatistics all = summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  public IntSummaryStatistics summaryStatistics() {
    IntSummaryStatistics all = new IntSummaryStatistics();
    pipe.forEach(item -> all.accept(unbox(item)));
    return all;
  }

  public <R> R collect(Supplier<R> start, ObjIntConsumer<R> add, BiConsumer<R, R> combine) {
    Objects.requireNonNull(add);
    Objects.requireNonNull(combine);
    R result = start.get();
    pipe.forEach(item -> add.accept(result, unbox(item)));
    return result;
  }
}
