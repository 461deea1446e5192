package haccle;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The one DoubleStream. */
public final class DoublePipeline implements DoubleStream {
  private final Pipe pipe;

  public DoublePipeline(Pipe pipe) {
    this.pipe = pipe;
  }

  public static Pipe pipeOf(DoubleStream stream) {
    return stream == null ? null : ((DoublePipeline) stream).pipe;
  }

  public static double unbox(Object item) {
    return ((Double) item).doubleValue();
  }

  public DoubleStream map(DoubleUnaryOperator mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(
        Stages.map(pipe, item -> Double.valueOf(mapper.applyAsDouble(unbox(item)))));
  }

  public IntStream mapToInt(DoubleToIntFunction mapper) {
    Objects.requireNonNull(mapper);
    return new IntPipeline(
        Stages.map(pipe, item -> Integer.valueOf(mapper.applyAsInt(unbox(item)))));
  }

  public LongStream mapToLong(DoubleToLongFunction mapper) {
    Objects.requireNonNull(mapper);
    return new LongPipeline(
        Stages.map(pipe, item -> Long.valueOf(mapper.applyAsLong(unbox(item)))));
  }

  public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
    Objects.requireNonNull(mapper);
    return new ObjectPipeline<U>(Stages.map(pipe, item -> mapper.apply(unbox(item))));
  }

  public Stream<Double> boxed() {
    return new ObjectPipeline<Double>(Stages.convert(pipe, item -> item));
  }

  public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
    Objects.requireNonNull(mapper);
    return new DoublePipeline(Stages.flatMap(pipe, item -> pipeOf(mapper.apply(unbox(item)))));
  }

  public DoubleStream distinct() {
    return new DoublePipeline(Stages.distinct(pipe));
  }

  public DoubleStream sorted() {
    return new DoublePipeline(Stages.sorted(pipe, null, items -> sort(items)));
  }

  static void sort(Object[] items) {
    Intrinsics.unchecked();
    double[] values = unboxAll(items);
    Arrays.sort(values);
    for (int i = 0; i < items.length; i++) {
      items[i] = Double.valueOf(values[i]);
    }
  }

  public DoubleStream filter(DoublePredicate test) {
    Objects.requireNonNull(test);
    return new DoublePipeline(Stages.filter(pipe, item -> test.test(unbox(item))));
  }

  public DoubleStream takeWhile(DoublePredicate test) {
    Objects.requireNonNull(test);
    return new DoublePipeline(Stages.takeWhile(pipe, item -> test.test(unbox(item))));
  }

  public DoubleStream dropWhile(DoublePredicate test) {
    Objects.requireNonNull(test);
    return new DoublePipeline(Stages.dropWhile(pipe, item -> test.test(unbox(item))));
  }

  public DoubleStream peek(DoubleConsumer action) {
    Objects.requireNonNull(action);
    return new DoublePipeline(Stages.peek(pipe, item -> action.accept(unbox(item))));
  }

  public DoubleStream limit(long most) {
    return new DoublePipeline(Stages.limit(pipe, most));
  }

  public DoubleStream skip(long count) {
    return new DoublePipeline(Stages.skip(pipe, count));
  }

  public void forEach(DoubleConsumer action) {
    Objects.requireNonNull(action);
    pipe.forEach(item -> action.accept(unbox(item)));
  }

  public void forEachOrdered(DoubleConsumer action) {
    forEach(action);
  }

  public long count() {
    return pipe.count();
  }

  public boolean anyMatch(DoublePredicate test) {
    Objects.requireNonNull(test);
    return pipe.any(item -> test.test(unbox(item)));
  }

  public boolean allMatch(DoublePredicate test) {
    Objects.requireNonNull(test);
    return !pipe.any(item -> !test.test(unbox(item)));
  }

  public boolean noneMatch(DoublePredicate test) {
    return !anyMatch(test);
  }

  public double[] toArray() {
    return unboxAll(pipe.toArray());
  }

  private static double[] unboxAll(Object[] items) {
    Intrinsics.unchecked();
    double[] values = new double[items.length];
    for (int i = 0; i < items.length; i++) {
      values[i] = unbox(items[i]);
    }
    return values;
  }

  public double reduce(double identity, DoubleBinaryOperator combine) {
    Objects.requireNonNull(combine);
    double[] result = {identity};
    pipe.forEach(item -> result[0] = combine.applyAsDouble(result[0], unbox(item)));
    return result[0];
  }

  public OptionalDouble reduce(DoubleBinaryOperator combine) {
    Objects.requireNonNull(combine);
    double[] result = {0};
    boolean[] present = {false};
    pipe.forEach(
        item -> {
          result[0] = present[0] ? combine.applyAsDouble(result[0], unbox(item)) : unbox(item);
          present[0] = true;
        });
    return present[0] ? OptionalDouble.of(result[0]) : OptionalDouble.empty();
  }

  public OptionalDouble min() {
    return reduce((a, b) -> Math.min(a, b));
  }

  public OptionalDouble max() {
    return reduce((a, b) -> Math.max(a, b));
  }

  public OptionalDouble findFirst() {
    double[] first = {0};
    boolean present =
        pipe.any(
            item -> {
              first[0] = unbox(item);
              return true;
            });
    return present ? OptionalDouble.of(first[0]) : OptionalDouble.empty();
  }

  public double sum() {
    return total().sum();
  }

  public OptionalDouble average() {
    CompensatedSum total = total();
    return total.count == 0 ? OptionalDouble.empty() : OptionalDouble.of(total.sum() / total.count);
  }

  private CompensatedSum total() {
    CompensatedSum total = new CompensatedSum();
    pipe.forEach(item -> total.add(unbox(item)));
    return total;
  }

  public <R> R collect(Supplier<R> start, ObjDoubleConsumer<R> add, BiConsumer<R, R> combine) {
    Objects.requireNonNull(add);
    Objects.requireNonNull(combine);
    R result = start.get();
    pipe.forEach(item -> add.accept(result, unbox(item)));
    return result;
  }

  public DoubleSummaryStatistics summaryStatistics() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    pipe.forEach(item -> all.accept(unbox(item)));
    return all;
  }
}
