package java.util;

import haccle.Orders;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

public interface Comparator<T> {
  int compare(T a, T b);

  default Comparator<T> reversed() {
    return (Comparator<T>) Orders.reversed(this);
  }

  default Comparator<T> thenComparing(Comparator<? super T> next) {
    return (Comparator<T>) Orders.chained(this, next);
  }

  default <U> Comparator<T> thenComparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return thenComparing((Comparator<T>) Orders.byKey(key, order));
  }

  default <U extends Comparable<? super U>> Comparator<T> thenComparing(
      Function<? super T, ? extends U> key) {
    return thenComparing((Comparator<T>) Orders.byKey(key, Orders.natural()));
  }

  static <T extends Comparable<? super T>> Comparator<T> naturalOrder() {
    return (Comparator<T>) (Comparator<?>) Orders.natural();
  }

  static <T extends Comparable<? super T>> Comparator<T> reverseOrder() {
    return (Comparator<T>) (Comparator<?>) Orders.reversed(null);
  }

  static <T> Comparator<T> nullsFirst(Comparator<? super T> order) {
    return (Comparator<T>) Orders.withNulls(true, order);
  }

  static <T> Comparator<T> nullsLast(Comparator<? super T> order) {
    return (Comparator<T>) Orders.withNulls(false, order);
  }

  static <T, U> Comparator<T> comparing(
      Function<? super T, ? extends U> key, Comparator<? super U> order) {
    return (Comparator<T>) Orders.byKey(key, order);
  }

  static <T, U extends Comparable<? super U>> Comparator<T> comparing(
      Function<? super T, ? extends U> key) {
    return (Comparator<T>) Orders.byKey(key, Orders.natural());
  }

  static <T> Comparator<T> comparingInt(ToIntFunction<? super T> key) {
    return (Comparator<T>) Orders.byInt(key);
  }

  default Comparator<T> thenComparingInt(ToIntFunction<? super T> key) {
    return thenComparing((Comparator<T>) Orders.byInt(key));
  }

  static <T> Comparator<T> comparingLong(ToLongFunction<? super T> key) {
    return (Comparator<T>) Orders.byLong(key);
  }

  default Comparator<T> thenComparingLong(ToLongFunction<? super T> key) {
    return thenComparing((Comparator<T>) Orders.byLong(key));
  }

  static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> key) {
    return (Comparator<T>) Orders.byDouble(key);
  }

  default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> key) {
    return thenComparing((Comparator<T>) Orders.byDouble(key));
  }
}
