package org.haccle4j.internal.harpoon.boundary;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haccle4j.annotations.Ascii;
import org.haccle4j.annotations.Decimal;
import org.haccle4j.annotations.IntWidth;
import org.haccle4j.annotations.Length;
import org.haccle4j.annotations.MaxLength;

/**
 * Draws arguments from an entry point's types and annotations, with none of the compiler's code.
 */
final class Drawing {
  private static final int LONGEST_OPEN = 3;
  private final Random random;

  /**
   * What the annotations around a value say. Lengths are those of its own dimension and the next.
   */
  private record Limits(
      List<Integer> fixed, List<Integer> most, boolean isAscii, Decimal digits, IntWidth width) {
    Limits under(AnnotatedElement site, boolean keepsLengths) {
      Length length = site.getAnnotation(Length.class);
      MaxLength max = site.getAnnotation(MaxLength.class);
      return new Limits(
          keepsLengths ? fixed : listOf(length == null ? new int[0] : length.value()),
          keepsLengths ? most : listOf(max == null ? new int[0] : max.value()),
          isAscii || site.isAnnotationPresent(Ascii.class),
          site.isAnnotationPresent(Decimal.class) ? site.getAnnotation(Decimal.class) : digits,
          site.isAnnotationPresent(IntWidth.class) ? site.getAnnotation(IntWidth.class) : width);
    }

    Limits deeper() {
      return new Limits(
          fixed.stream().skip(1).toList(), most.stream().skip(1).toList(), isAscii, digits, width);
    }

    private static List<Integer> listOf(int[] lengths) {
      return Arrays.stream(lengths).boxed().toList();
    }
  }

  /** A type, with what the type variables in it stand for. */
  private record Bound(Type type, Map<Type, Bound> variables) {
    Bound argument(int index) {
      return new Bound(((ParameterizedType) type).getActualTypeArguments()[index], variables);
    }
  }

  Drawing(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  Object[] arguments(Method entry) {
    Limits none = new Limits(List.of(), List.of(), false, null, null);
    return Arrays.stream(entry.getParameters())
        .map(p -> draw(new Bound(p.getParameterizedType(), Map.of()), none.under(p, false)))
        .toArray();
  }

  private Object draw(Bound bound, Limits limits) {
    if (bound.type() instanceof TypeVariable<?>) {
      return draw(bound.variables().get(bound.type()), limits);
    }
    Class<?> type = erasure(bound.type());
    if (type.isArray()) {
      Type element =
          bound.type() instanceof GenericArrayType array
              ? array.getGenericComponentType()
              : type.getComponentType();
      List<Object> items = items(new Bound(element, bound.variables()), limits);
      Object array = Array.newInstance(type.getComponentType(), items.size());
      IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
      return array;
    } else if (type == List.class) {
      return items(bound.argument(0), limits);
    } else if (type == Set.class) {
      return new HashSet<>(items(bound.argument(0), limits));
    } else if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      items(bound.argument(0), limits)
          .forEach(key -> map.put(key, draw(bound.argument(1), limits.deeper())));
      return map;
    } else if (type == String.class) {
      return items(new Bound(char.class, Map.of()), limits).stream()
          .map(String::valueOf)
          .collect(Collectors.joining());
    } else if (type == Optional.class) {
      return random.nextInt(3) == 0
          ? Optional.empty()
          : Optional.of(draw(bound.argument(0), limits));
    } else if (type.isEnum()) {
      return pick(type.getEnumConstants());
    }
    return type.isRecord() ? record(type, bound, limits) : scalar(type.getSimpleName(), limits);
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private List<Object> items(Bound element, Limits limits) {
    int fixed = limits.fixed().isEmpty() ? -1 : limits.fixed().get(0);
    int most = limits.most().isEmpty() ? LONGEST_OPEN : limits.most().get(0);
    int length = fixed >= 0 ? fixed : random.nextInt(most + 1);
    return new ArrayList<>(
        Stream.generate(() -> draw(element, limits.deeper())).limit(length).toList());
  }

  private Object record(Class<?> type, Bound bound, Limits limits) {
    Map<Type, Bound> variables = new HashMap<>();
    for (int i = 0; i < type.getTypeParameters().length; i++) {
      variables.put(type.getTypeParameters()[i], bound.argument(i));
    }
    List<Object> parts = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      Type written = part.getGenericType();
      parts.add(
          draw(
              new Bound(written, variables),
              limits.under(part, written instanceof TypeVariable<?>)));
    }
    try {
      return type.getConstructors()[0].newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private Object scalar(String type, Limits limits) {
    long number = random.nextBoolean() ? random.nextInt(-1, 4) : random.nextLong();
    boolean isEmpty = random.nextInt(3) == 0;
    return switch (type) {
      case "boolean", "Boolean" -> random.nextBoolean();
      case "char" -> pick('a', '\0', ' ', limits.isAscii() ? '~' : '\ud83d');
      case "Byte" -> (byte) number;
      case "int", "Integer" ->
          limits.width() == null ? (int) number : integer(limits.width()).intValue();
      case "long" -> number;
      case "double" -> pick(0.0, -0.0, Double.NaN, random.nextGaussian());
      case "OptionalInt" -> isEmpty ? OptionalInt.empty() : OptionalInt.of((int) number);
      case "OptionalLong" -> isEmpty ? OptionalLong.empty() : OptionalLong.of(number);
      case "OptionalDouble" -> isEmpty ? OptionalDouble.empty() : OptionalDouble.of(number / 3.0);
      case "UUID" -> new UUID(number, random.nextLong());
      case "LocalDate" -> pick(LocalDate.MIN, LocalDate.MAX, LocalDate.ofEpochDay((short) number));
      case "Instant" -> pick(Instant.MIN, Instant.MAX, Instant.ofEpochMilli(number));
      case "Duration" -> pick(Duration.ofSeconds(Long.MIN_VALUE), Duration.ofNanos(number));
      case "BigInteger" -> integer(limits.width());
      case "BigDecimal" -> {
        BigInteger most = BigInteger.TEN.pow(limits.digits().precision()).subtract(BigInteger.ONE);
        yield new BigDecimal(
            pick(most, most.negate(), BigInteger.valueOf(number).remainder(most)),
            limits.digits().scale());
      }
      default -> throw new IllegalArgumentException(type);
    };
  }

  private BigInteger integer(IntWidth width) {
    BigInteger span = BigInteger.ONE.shiftLeft(width.value());
    BigInteger offset =
        pick(BigInteger.ZERO, span.subtract(BigInteger.ONE), new BigInteger(width.value(), random));
    return width.signed() ? offset.subtract(span.shiftRight(1)) : offset;
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
