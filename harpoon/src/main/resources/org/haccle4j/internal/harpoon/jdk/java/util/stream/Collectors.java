package java.util.stream;

import haccle.Gathering;
import haccle.Pair;
import haccle.Partition;
import haccle.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

public final class Collectors {
  public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> start) {
    return new Gathering<T, C>(
        () -> start.get(), (all, item) -> ((C) all).add(item), all -> (C) all);
  }

  public static <T> Collector<T, ?, List<T>> toList() {
    Collector<T, ?, List<T>> toList = Collectors.<T, List<T>>toCollection(() -> new ArrayList<T>());
    Gathering.of(toList).isToList = true;
    return toList;
  }

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return Collectors.<T, Set<T>>toCollection(() -> new HashSet<T>());
  }

  public static <T> Collector<T, ?, Long> counting() {
    return Gathering.<T, Long>folding(0L, (count, item) -> count + 1);
  }

  public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> part) {
    return Gathering.<T, Integer>folding(0, (sum, item) -> sum + part.applyAsInt(item));
  }

  public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> part) {
    return Gathering.<T, Long>folding(0L, (sum, item) -> sum + part.applyAsLong(item));
  }

  public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> part) {
    return new Gathering<T, Double>(
        () -> new DoubleSummaryStatistics(),
        (all, item) -> ((DoubleSummaryStatistics) all).accept(part.applyAsDouble(item)),
        all -> ((DoubleSummaryStatistics) all).getSum());
  }

  public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> part) {
    return new Gathering<T, Double>(
        () -> new DoubleSummaryStatistics(),
        (all, item) -> ((DoubleSummaryStatistics) all).accept(part.applyAsDouble(item)),
        all -> ((DoubleSummaryStatistics) all).getAverage());
  }

  public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> part) {
    return Collectors.<T>averagingLong(item -> part.applyAsInt(item));
  }

  public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> part) {
    return new Gathering<T, Double>(
        () -> new LongSummaryStatistics(),
        (all, item) -> ((LongSummaryStatistics) all).accept(part.applyAsLong(item)),
        all -> ((LongSummaryStatistics) all).getAverage());
  }

  public static <T, U, A, R> Collector<T, ?, R> mapping(
      Function<? super T, ? extends U> mapper, Collector<? super U, A, R> then) {
    Gathering<?, ?> next = Gathering.of(then);
    return new Gathering<T, R>(
        () -> next.start(),
        (state, item) -> next.add(state, mapper.apply(item)),
        state -> (R) next.finish(state))
        .finishingLike(next)
        .reducingLike(next, mapper);
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
      Function<? super T, ? extends K> key) {
    return groupingBy(key, Collectors.<T>toList());
  }

  public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
      Function<? super T, ? extends K> key, Collector<? super T, A, D> then) {
    Gathering<?, ?> next = Gathering.of(then);
    if (next.isReducing()) {
      return new Gathering<T, Map<K, D>>(
          () -> new HashMap<K, D>(),
          (groups, item) ->
              next.reduceAt((Map<Object, Object>) groups, Objects.requireNonNull(key.apply(item)), item),
          groups -> (Map<K, D>) groups);
    }
    return Collectors.<T, K, D, A, Map<K, D>>groupingBy(key, () -> new HashMap<K, D>(), then);
  }

  public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
      Function<? super T, ? extends K> key, Supplier<M> start, Collector<? super T, A, D> then) {
    Gathering<?, ?> next = Gathering.of(then);
    return new Gathering<T, M>(
        () -> start.get(),
        (groups, item) -> {
          Object name = Objects.requireNonNull(key.apply(item));
          next.add(
              ((Map<Object, Object>) groups).computeIfAbsent(name, unused -> next.start()), item);
        },
        groups -> (M) next.finishEach(groups))
        .finishingLike(next);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
    return new Gathering<T, Map<K, U>>(
        () -> new HashMap<K, U>(),
        (map, item) -> {
          K name = key.apply(item);
          ((Map<K, U>) map)
              .merge(
                  name,
                  value.apply(item),
                  (first, second) -> {
                    Texts.describeIfCaught(name);
                    Texts.describeIfCaught(first);
                    Texts.describeIfCaught(second);
                    throw new IllegalStateException();
                  });
        },
        map -> (Map<K, U>) map);
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      Function<? super T, ? extends K> key,
      Function<? super T, ? extends U> value,
      BinaryOperator<U> join) {
    return Collectors.<T, K, U, Map<K, U>>toMap(key, value, join, () -> new HashMap<K, U>());
  }

  public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
      Function<? super T, ? extends K> key,
      Function<? super T, ? extends U> value,
      BinaryOperator<U> join,
      Supplier<M> start) {
    return new Gathering<T, M>(
        () -> start.get(),
        (map, item) -> ((M) map).merge(key.apply(item), value.apply(item), join),
        map -> (M) map);
  }

  public static <T, A, R, S> Collector<T, A, S> collectingAndThen(
      Collector<T, A, R> first, Function<R, S> then) {
    Objects.requireNonNull(then);
    Collector<T, ?, S> both = Collectors.<T, R, S>finishing(first, then).finishingInUserCode();
    return (Collector<T, A, S>) both;
  }

  private static <T, R, S> Gathering<T, S> finishing(
      Collector<T, ?, R> first, Function<R, S> then) {
    return ((Gathering<T, R>) Gathering.of(first)).<S>andThen(then);
  }

  public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
    return Collectors.<T, List<T>, List<T>>finishing(
        Collectors.<T>toList(), list -> List.<T>copyOf(list));
  }

  public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
    return Collectors.<T>reducing(BinaryOperator.<T>minBy(order));
  }

  public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
    return Collectors.<T>reducing(BinaryOperator.<T>maxBy(order));
  }

  public static <T> Collector<T, ?, T> reducing(T first, BinaryOperator<T> join) {
    return Gathering.<T, T>reducing(first, join);
  }

  public static <T, U> Collector<T, ?, U> reducing(
      U first, Function<? super T, ? extends U> mapper, BinaryOperator<U> join) {
    return Gathering.<T, U>reducing(first, (sum, item) -> join.apply(sum, mapper.apply(item)));
  }

  public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> join) {
    return Collectors.<T, Object[], Optional<T>>finishing(
        Gathering.<T, Object[]>folding(
            null,
            (cell, item) -> new Object[] {cell == null ? item : join.apply((T) cell[0], item)}),
        cell -> Optional.<T>ofNullable(cell == null ? null : (T) cell[0]));
  }

  public static Collector<CharSequence, ?, String> joining() {
    return new Gathering<CharSequence, String>(
        () -> new StringBuilder(),
        (text, item) -> ((StringBuilder) text).append(item),
        text -> text.toString());
  }

  public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
    return joining(delimiter, "", "");
  }

  public static Collector<CharSequence, ?, String> joining(
      CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    return new Gathering<CharSequence, String>(
        () -> new StringJoiner(delimiter, prefix, suffix),
        (text, item) -> ((StringJoiner) text).add(item),
        text -> text.toString());
  }

  public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(
      Predicate<? super T> test) {
    return partitioningBy(test, Collectors.<T>toList());
  }

  public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(
      Predicate<? super T> test, Collector<? super T, A, D> then) {
    Gathering<?, ?> next = Gathering.of(then);
    return new Gathering<T, Map<Boolean, D>>(
        () -> new Object[] {next.start(), next.start()},
        (sides, item) -> {
          // A loop that adds to a list that a secret picked would not roll.
          if (test.test(item)) {
            next.add(((Object[]) sides)[0], item);
          } else {
            next.add(((Object[]) sides)[1], item);
          }
        },
        sides -> {
          D passed = (D) next.finish(((Object[]) sides)[0]);
          return new Partition<D>((D) next.finish(((Object[]) sides)[1]), passed);
        })
        .finishingLike(next);
  }

  public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(
      ToIntFunction<? super T> part) {
    return new Gathering<T, IntSummaryStatistics>(
        () -> new IntSummaryStatistics(),
        (all, item) -> ((IntSummaryStatistics) all).accept(part.applyAsInt(item)),
        all -> (IntSummaryStatistics) all);
  }

  public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(
      ToLongFunction<? super T> part) {
    return new Gathering<T, LongSummaryStatistics>(
        () -> new LongSummaryStatistics(),
        (all, item) -> ((LongSummaryStatistics) all).accept(part.applyAsLong(item)),
        all -> (LongSummaryStatistics) all);
  }

  public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(
      ToDoubleFunction<? super T> part) {
    return new Gathering<T, DoubleSummaryStatistics>(
        () -> new DoubleSummaryStatistics(),
        (all, item) -> ((DoubleSummaryStatistics) all).accept(part.applyAsDouble(item)),
        all -> (DoubleSummaryStatistics) all);
  }

  public static <T, A, R> Collector<T, ?, R> filtering(
      Predicate<? super T> test, Collector<? super T, A, R> then) {
    Gathering<?, ?> next = Gathering.of(then);
    return new Gathering<T, R>(
            () -> next.start(),
            (state, item) -> {
              if (test.test(item)) {
                next.add(state, item);
              }
            },
            state -> (R) next.finish(state))
        .finishingLike(next);
  }

  public static <T, R1, R2, R> Collector<T, ?, R> teeing(
      Collector<? super T, ?, R1> first,
      Collector<? super T, ?, R2> second,
      BiFunction<? super R1, ? super R2, R> join) {
    Gathering<?, ?> one = Gathering.of(first);
    Gathering<?, ?> other = Gathering.of(second);
    Objects.requireNonNull(join);
    return new Gathering<T, R>(
            () -> new Pair<Object, Object>(one.start(), other.start()),
            (both, item) -> {
              one.add(((Pair<?, ?>) both).getKey(), item);
              other.add(((Pair<?, ?>) both).getValue(), item);
            },
            both ->
                join.apply(
                    (R1) one.finish(((Pair<?, ?>) both).getKey()),
                    (R2) other.finish(((Pair<?, ?>) both).getValue())))
        .finishingInUserCode();
  }

  public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
    return Collectors.<T, Set<T>, Set<T>>finishing(
        Collectors.<T>toSet(), set -> Set.<T>copyOf(set));
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
      Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
    Objects.requireNonNull(key);
    Objects.requireNonNull(value);
    return Collectors.<T, Map<K, U>, Map<K, U>>finishing(
        Collectors.<T, K, U>toMap(key, value), map -> Map.<K, U>copyOf(map));
  }

  public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
      Function<? super T, ? extends K> key,
      Function<? super T, ? extends U> value,
      BinaryOperator<U> join) {
    Objects.requireNonNull(key);
    Objects.requireNonNull(value);
    Objects.requireNonNull(join);
    return Collectors.<T, Map<K, U>, Map<K, U>>finishing(
        Collectors.<T, K, U>toMap(key, value, join), map -> Map.<K, U>copyOf(map));
  }
}
