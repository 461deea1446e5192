package java.util;

import haccle.ObjectPipeline;
import haccle.Sources;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

public final class Optional<T> {
  private final T value;

  private Optional(T value) {
    this.value = value;
  }

  public static <T> Optional<T> empty() {
    return new Optional<T>(null);
  }

  public static <T> Optional<T> of(T value) {
    return new Optional<T>(Objects.requireNonNull(value));
  }

  public static <T> Optional<T> ofNullable(T value) {
    return new Optional<T>(value);
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean isEmpty() {
    return value == null;
  }

  public T get() {
    return orElseThrow();
  }

  public T orElse(T other) {
    return value != null ? value : other;
  }

  public T orElseGet(Supplier<? extends T> other) {
    return value != null ? value : other.get();
  }

  public T orElseThrow() {
    if (value == null) {
      throw new NoSuchElementException();
    }
    return value;
  }

  public <X extends Throwable> T orElseThrow(Supplier<? extends X> exception) throws X {
    if (value == null) {
      throw exception.get();
    }
    return value;
  }

  public void ifPresent(Consumer<? super T> action) {
    if (value != null) {
      action.accept(value);
    }
  }

  public void ifPresentOrElse(Consumer<? super T> action, Runnable otherwise) {
    if (value != null) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public Optional<T> filter(Predicate<? super T> test) {
    Objects.requireNonNull(test);
    return new Optional<T>(value != null && test.test(value) ? value : null);
  }

  public <U> Optional<U> map(Function<? super T, ? extends U> mapper) {
    Objects.requireNonNull(mapper);
    return new Optional<U>(value == null ? null : mapper.apply(value));
  }

  public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> mapper) {
    Objects.requireNonNull(mapper);
    return new Optional<U>(value == null ? null : ((Optional<U>) mapper.apply(value)).value);
  }

  public boolean equals(Object other) {
    return other instanceof Optional && Objects.equals(value, ((Optional<?>) other).value);
  }

  public int hashCode() {
    return Objects.hashCode(value);
  }

  public String toString() {
    return value != null ? "Optional[" + value + "]" : "Optional.empty";
  }

  public Optional<T> or(Supplier<? extends Optional<? extends T>> other) {
    Objects.requireNonNull(other);
    return isPresent() ? this : (Optional<T>) Objects.requireNonNull(other.get());
  }

  public Stream<T> stream() {
    return new ObjectPipeline<T>(Sources.slice(1, 0, isPresent() ? 1 : 0, index -> value));
  }

  public String toString() {
    return value == null ? "Optional.empty" : "Optional[" + value + "]";
  }
}
