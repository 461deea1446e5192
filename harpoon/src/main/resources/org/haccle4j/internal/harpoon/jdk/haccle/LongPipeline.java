package haccle;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one LongStream. */
public final class LongPipeline implements LongStream {
  private final Pipe pipe;

  public LongPipeline(Pipe pipe) {
    this.pipe = pipe;
  }

  public static Pipe pipeOf(LongStream stream) {
    return stream == null ? null : ((LongPipeline) stream).pipe;
  }

  public static long unbox(Object item) {
    return ((Long) item).longValue();
  }

  public LongStream map(LongUnaryOperator mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
        Stages.map(pipe, item -> Long.valueOf(mapper.applyAsLong(unbox(item)))));
  }

  public IntStream mapToInt(LongToIntFunction mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
        Stages.map(pipe, item -> Integer.valueOf(mapper.applyAsInt(unbox(item)))));
  }

  public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
        Stages.map(pipe, item -> Double.valueOf(mapper.applyAsDouble(unbox(item)))));
  }

  public DoubleStream asDoubleStream() {
    return new DoublePipeline(Stages.convert(pipe, item -> Double.valueOf((double) unbox(item))));
  }

  public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(Stages.map(pipe, item -> mapper.apply(unbox(item))));
  }

  public Stream<Long> boxed() {
    return new ObjectPipeline<Long>(Stages.convert(pipe, item -> item));
  }

  public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(Stages.flatMap(pipe, item -> pipeOf(mapper.apply(unbox(item)))));
  }

  public LongStream distinct() {
    return new LongPipeline(Stages.distinct(pipe));
  }

  public LongStream sorted() {
    return new LongPipeline(Stages.sorted(pipe, null, items -> sort(items)));
  }

  static void sort(Object[] items) {
    Intrinsics.unchecked();
    long[] values = unboxAll(items);
    Arrays.sort(values);
    for (int i = 0; i < items.length; i++) {
      items[i] = Long.valueOf(values[i]);
    }
  }

  public LongStream filter(LongPredicate test) {
    Objects.requireNonNull(test);
    return new LongPipeline(Stages.filter(pipe, item -> test.test(unbox(item))));
  }

  public LongStream takeWhile(LongPredicate test) {
    Objects.requireNonNull(test);
    return new LongPipeline(Stages.takeWhile(pipe, item -> test.test(unbox(item))));
  }

  public LongStream dropWhile(LongPredicate test) {
    Objects.requireNonNull(test);
    return new LongPipeline(Stages.dropWhile(pipe, item -> test.test(unbox(item))));
  }

  public LongStream peek(LongConsumer action) {
    Objects.requireNonNull(action);
    return new LongPipeline(Stages.peek(pipe, item -> action.accept(unbox(item))));
  }

  public LongStream limit(long most) {
    return new LongPipeline(Stages.limit(pipe, most));
  }

  public LongStream skip(long count) {
    return new LongPipeline(Stages.skip(pipe, count));
  }

  public void forEach(LongConsumer action) {
    Objects.requireNonNull(action);
    pipe.forEach(item -> action.accept(unbox(item)));
  }

  public void forEachOrdered(LongConsumer action) {
    forEach(action);
  }

  public long count() {
    return pipe.count();
  }

  public boolean anyMatch(LongPredicate test) {
    Objects.requireNonNull(test);
    return pipe.any(item -> test.test(unbox(item)));
  }

  public boolean allMatch(LongPredicate test) {
    Objects.requireNonNull(test);
    return !pipe.any(item -> !test.test(unbox(item)));
  }

  public boolean noneMatch(LongPredicate test) {
    return !anyMatch(test);
  }

  public long[] toArray() {
    return unboxAll(pipe.toArray());
  }

  private static long[] unboxAll(Object[] items) {
    Intrinsics.unchecked();
    long[] values = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      values[i] = unbox(items[i]);
    }
    return values;
  }

  public long reduce(long identity, LongBinaryOperator combine) {
    Objects.requireNonNull(combine);
    long[] result = {identity};
    pipe.forEach(item -> result[0] = combine.applyAsLong(result[0], unbox(item)));
    return result[0];
  }

  public OptionalLong reduce(LongBinaryOperator combine) {
    Objects.requireNonNull(combine);
    long[] result = {0};
    boolean[] present = {false};
    pipe.forEach(
        item -> {
          result[0] = present[0] ? combine.applyAsLong(result[0], unbox(item)) : unbox(item);
          present[0] = true;
        });
    return present[0] ? OptionalLong.of(result[0]) : OptionalLong.empty();
  }

  public OptionalLong min() {
    return reduce((a, b) -> Math.min(a, b));
  }

  public OptionalLong max() {
    return reduce((a, b) -> Math.max(a, b));
  }

  public OptionalLong findFirst() {
    long[] first = {0};
    boolean present =
        pipe.any(
            item -> {
              first[0] = unbox(item);
              return true;
            });
    return present ? OptionalLong.of(first[0]) : OptionalLong.empty();
  }

  public long sum() {
    return reduce(0, (a, b) -> a + b);
  }

  public OptionalDouble average() {
    LongSummaryStatistics all = summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  public LongSummaryStatistics summaryStatistics() {
    LongSummaryStatistics all = new LongSummaryStatistics();
    pipe.forEach(item -> all.accept(unbox(item)));
    return all;
  }

  public <R> R collect(Supplier<R> start, ObjLongConsumer<R> add, BiConsumer<R, R> combine) {
    Objects.requireNonNull(add);
    Objects.requireNonNull(combine);
    R result = start.get();
    pipe.forEach(item -> add.accept(result, unbox(item)));
    return result;
  }
}
