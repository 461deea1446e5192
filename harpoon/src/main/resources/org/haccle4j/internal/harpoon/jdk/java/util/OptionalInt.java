package java.util;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public final class OptionalInt {
  private final boolean present;
  private final int value;

  private OptionalInt(boolean present, int value) {
    this.present = present;
    this.value = value;
  }

  public static OptionalInt empty() {
    return new OptionalInt(false, 0);
  }

  public static OptionalInt of(int value) {
    return new OptionalInt(true, value);
  }

  public boolean isPresent() {
    return present;
  }

  public boolean isEmpty() {
    return !present;
  }

  public int getAsInt() {
    return orElseThrow();
  }

  public int orElse(int other) {
    return present ? value : other;
  }

  public int orElseGet(IntSupplier other) {
    return present ? value : other.getAsInt();
  }

  public int orElseThrow() {
    if (!present) {
      throw new NoSuchElementException();
    }
    return value;
  }

  public <X extends Throwable> int orElseThrow(Supplier<? extends X> exception) throws X {
    if (!present) {
      throw exception.get();
    }
    return value;
  }

  public void ifPresent(IntConsumer action) {
    if (present) {
      action.accept(value);
    }
  }

  public void ifPresentOrElse(IntConsumer action, Runnable otherwise) {
    if (present) {
      action.accept(value);
    } else {
      otherwise.run();
    }
  }

  public boolean equals(Object other) {
    return other instanceof OptionalInt
        && present == ((OptionalInt) other).present
        && Integer.compare(value, ((OptionalInt) other).value) == 0;
  }

  public int hashCode() {
    return present ? Integer.hashCode(value) : 0;
  }

  public String toString() {
    return present ? "OptionalInt[" + value + "]" : "OptionalInt.empty";
  }
}
