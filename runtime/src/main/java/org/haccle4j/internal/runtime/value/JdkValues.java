package org.haccle4j.internal.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.jspecify.annotations.Nullable;

/**
 * The one adapter between the JDK's value classes and their parts, as {@link Adapter} lists them.
 */
final class JdkValues {
  private static final int NANOS_PER_SECOND = 1_000_000_000;

  /**
   * A value does not fit its form, or parts make no value. The message ends a sentence, and holds
   * no value.
   */
  static final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unfit(String what) {
      super(what);
    }
  }

  private JdkValues() {}

  static Class<?> classOf(Adapter adapter) {
    return switch (adapter) {
      case OPTIONAL -> Optional.class;
      case OPTIONAL_INT -> OptionalInt.class;
      case OPTIONAL_LONG -> OptionalLong.class;
      case OPTIONAL_DOUBLE -> OptionalDouble.class;
      case UUID -> UUID.class;
      case DATE -> LocalDate.class;
      case INSTANT -> Instant.class;
      case DURATION -> Duration.class;
      case INTEGER -> BigInteger.class;
      case DECIMAL -> BigDecimal.class;
      case SET -> Set.class;
      case MAP -> Map.class;
      case ENTRY -> Map.Entry.class;
    };
  }

  /** A number for each leaf of an input that {@link Adapter#isScalar}. */
  static long[] numbersOf(Form.Adapted form, Object value) {
    if (value instanceof LocalDate date) {
      return new long[] {date.toEpochDay()};
    }
    if (value instanceof BigDecimal decimal) {
      return words(form, unscaled(decimal, form.constants().get(0), form.constants().get(1)));
    }
    if (value instanceof BigInteger integer) {
      checkWidth(integer, form.constants().get(0), form.constants().get(1));
      return words(form, integer);
    }
    if (value instanceof UUID id) {
      return new long[] {id.getMostSignificantBits(), id.getLeastSignificantBits()};
    }
    if (value instanceof Instant instant) {
      return new long[] {instant.getEpochSecond(), instant.getNano()};
    }
    Duration duration = (Duration) value;
    return new long[] {duration.getSeconds(), duration.getNano()};
  }

  private static BigInteger unscaled(BigDecimal value, int precision, int scale) {
    if (value.scale() == scale && value.precision() <= precision) {
      return value.unscaledValue();
    }
    String annotation = "its @Decimal(precision = " + precision + ", scale = " + scale + ").";
    throw new Unfit(
        value.scale() == scale
            ? "has more digits than " + annotation
            : "has another scale than "
                + annotation
                + " To a BigDecimal 5 is not 5.00, so call setScale("
                + scale
                + ") first.");
  }

  private static void checkWidth(BigInteger value, int bits, int signBits) {
    if (value.bitLength() > bits - signBits || (signBits == 0 && value.signum() < 0)) {
      throw new Unfit(
          "is outside the range of its @IntWidth("
              + (signBits == 0 ? "value = " + bits + ", signed = false" : bits)
              + ").");
    }
  }

  private static long[] words(Form.Adapted form, BigInteger value) {
    long[] words = new long[((Form.Sequence) form.components().get(0).form()).length()];
    for (int i = 0; i < words.length; i++) {
      words[i] = value.shiftRight(i * Long.SIZE).longValue();
    }
    return words;
  }

  /** The reverse of {@link #numbersOf}, but that a decimal's last number is its scale. */
  static Object scalar(Adapter adapter, long[] numbers) {
    try {
      return switch (adapter) {
        case UUID -> new UUID(numbers[0], numbers[1]);
        case DATE -> LocalDate.ofEpochDay(numbers[0]);
        case INSTANT -> Instant.ofEpochSecond(numbers[0], nanos(numbers[1]));
        case DURATION -> Duration.ofSeconds(numbers[0], nanos(numbers[1]));
        case INTEGER -> integer(numbers, numbers.length);
        case DECIMAL -> decimal(numbers, (int) numbers[numbers.length - 1]);
        default -> throw new IllegalArgumentException(adapter + " holds other values.");
      };
    } catch (DateTimeException hasTheValue) {
      throw new Unfit("a " + classOf(adapter).getSimpleName() + " out of range");
    }
  }

  private static long nanos(long nanos) {
    if (nanos < 0 || nanos >= NANOS_PER_SECOND) {
      throw new Unfit("a count of nanoseconds out of range");
    }
    return nanos;
  }

  private static BigDecimal decimal(long[] numbers, int scale) {
    return numbers.length == 2
        ? BigDecimal.valueOf(numbers[0], scale)
        : new BigDecimal(integer(numbers, numbers.length - 1), scale);
  }

  private static BigInteger integer(long[] words, int count) {
    if (count <= 1) {
      return BigInteger.valueOf(count == 0 ? 0 : words[0]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
    for (int i = count - 1; i >= 0; i--) {
      bytes.putLong(words[i]);
    }
    return new BigInteger(bytes.array());
  }

  /** What an optional of any kind holds, or null. */
  static @Nullable Object heldBy(Object optional) {
    if (optional instanceof OptionalInt held) {
      return held.isPresent() ? held.getAsInt() : null;
    }
    if (optional instanceof OptionalLong held) {
      return held.isPresent() ? held.getAsLong() : null;
    }
    if (optional instanceof OptionalDouble held) {
      return held.isPresent() ? held.getAsDouble() : null;
    }
    return ((Optional<?>) optional).orElse(null);
  }

  static Object optional(Adapter adapter, @Nullable Object held) {
    return switch (adapter) {
      case OPTIONAL_INT -> held == null ? OptionalInt.empty() : OptionalInt.of((Integer) held);
      case OPTIONAL_LONG -> held == null ? OptionalLong.empty() : OptionalLong.of((Long) held);
      case OPTIONAL_DOUBLE ->
          held == null ? OptionalDouble.empty() : OptionalDouble.of((Double) held);
      default -> Optional.ofNullable(held);
    };
  }

  /** A set's items or a map's entries, in its own order. */
  static Object[] itemsOf(Object collection) {
    if (collection instanceof Map<?, ?> map) {
      // Some maps give one entry again and again.
      List<Object> entries = new ArrayList<>(map.size());
      map.forEach((key, value) -> entries.add(new AbstractMap.SimpleImmutableEntry<>(key, value)));
      return entries.toArray();
    }
    return ((Collection<?>) collection).toArray();
  }

  /** A set or a map that keeps the order of these items or entries. */
  static Object collection(Adapter adapter, List<?> items, Classes classes) {
    Map<Object, Object> map = new LinkedHashMap<>();
    Set<Object> set = new LinkedHashSet<>();
    for (Object item : items) {
      if (adapter == Adapter.MAP && item instanceof Map.Entry<?, ?> entry) {
        map.put(entry.getKey(), entry.getValue());
      } else {
        set.add(item);
      }
    }
    if (map.size() + set.size() == items.size()) {
      return adapter == Adapter.MAP ? map : set;
    }
    // Single values are comparable, and in plain data only they keep the equals of their class.
    Set<Object> keys = adapter == Adapter.MAP ? map.keySet() : set;
    if (classes != Classes.PLAIN || keys.iterator().next() instanceof Comparable) {
      throw new Unfit("a " + classOf(adapter).getSimpleName() + " with two equal keys");
    }
    return adapter == Adapter.MAP ? Twins.map(items) : Twins.set(items);
  }
}
