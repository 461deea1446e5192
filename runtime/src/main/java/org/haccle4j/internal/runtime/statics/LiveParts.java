package org.haccle4j.internal.runtime.statics;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Takes the JDK's containers apart by their public methods, as the stager does their models. */
final class LiveParts {
  private static final Map<String, Class<?>> INTERFACES =
      Map.of(
          List.class.getName(), List.class,
          Set.class.getName(), Set.class,
          Map.class.getName(), Map.class,
          Map.Entry.class.getName(), Map.Entry.class,
          Collection.class.getName(), Collection.class);

  private LiveParts() {}

  /** Where Java leaves the class open, it is one that the JDK hides, or any entry of the JDK. */
  static boolean isOf(String className, Object live) {
    if (className.equals(EnumSet.class.getName())) {
      return live instanceof EnumSet;
    }
    Class<?> type = live.getClass();
    if (className.endsWith("{}")) {
      return type.isAnonymousClass()
          && className.equals(type.getSuperclass().getName() + "{}")
          && Arrays.stream(type.getDeclaredMethods()).allMatch(Method::isSynthetic);
    }
    Class<?> open = INTERFACES.get(className);
    return open == null
        ? type.getName().equals(className)
        : open.isInstance(live)
            && type.getClassLoader() == null
            && (open == Map.Entry.class || !Modifier.isPublic(type.getModifiers()));
  }

  /** Whether two that the compiler tells apart are two on the JVM. */
  static boolean hasIdentity(String className) {
    return !INTERFACES.containsKey(className)
        && !className.startsWith(Optional.class.getName())
        && !LiveTimes.covers(className);
  }

  /** Null if it changed while it was read, or is a stale {@code subList}. */
  static @Nullable List<?> of(Object live) {
    try {
      return partsOf(live);
    } catch (ConcurrentModificationException changed) {
      return null;
    }
  }

  private static List<?> partsOf(Object live) {
    if (live instanceof EnumSet<?> constants) {
      return constants.stream().map(Enum::ordinal).toList();
    } else if (live instanceof BitSet bits) {
      return bits.stream().boxed().toList();
    } else if (live instanceof Collection<?> items) {
      return Arrays.asList(items.toArray());
    } else if (LiveTimes.covers(live.getClass().getName())) {
      return LiveTimes.partsOf(live);
    } else if (live instanceof Map<?, ?> map) {
      return Arrays.asList(map.entrySet().toArray());
    } else if (live instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (live instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (live instanceof OptionalInt optional) {
      return optional.stream().boxed().toList();
    } else if (live instanceof OptionalLong optional) {
      return optional.stream().boxed().toList();
    } else if (live instanceof OptionalDouble optional) {
      return optional.stream().boxed().toList();
    } else if (live instanceof AtomicInteger atomic) {
      return List.of(atomic.get());
    } else if (live instanceof AtomicLong atomic) {
      return List.of(atomic.get());
    } else if (live instanceof IntSummaryStatistics all) {
      return List.<Object>of(all.getCount(), all.getSum(), all.getMin(), all.getMax());
    } else if (live instanceof LongSummaryStatistics all) {
      return List.of(all.getCount(), all.getSum(), all.getMin(), all.getMax());
    } else if (live instanceof DoubleSummaryStatistics all) {
      return List.<Object>of(all.getCount(), all.getSum(), all.getMin(), all.getMax());
    }
    return List.of(((CharSequence) live).toString());
  }

  static @Nullable Object comparatorOf(Object tree) {
    return tree instanceof SortedMap<?, ?> map
        ? map.comparator()
        : ((SortedSet<?>) tree).comparator();
  }

  /** Whether a box holds these bits. All NaNs are alike. */
  static boolean hasBits(@Nullable Object box, long bits) {
    if (box instanceof Double real) {
      return real.equals(Double.longBitsToDouble(bits));
    } else if (box instanceof Float real) {
      return real.equals(Float.intBitsToFloat((int) bits));
    } else if (box instanceof Boolean flag) {
      return bits == (flag ? 1 : 0);
    } else if (box instanceof Character letter) {
      return bits == letter;
    } else if (box instanceof Byte number) {
      return bits == Byte.toUnsignedLong(number);
    } else if (box instanceof Short number) {
      return bits == Short.toUnsignedLong(number);
    } else if (box instanceof Integer number) {
      return bits == Integer.toUnsignedLong(number);
    }
    return box instanceof Long number && bits == number;
  }
}
