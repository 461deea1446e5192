package haccle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;

/** The identity of boxes and strings, which the JVM caches and the models do not. */
public final class Identity {
  /** A user's {@code ==} on references. */
  public static boolean same(Object a, Object b) {
    if (mayBeShared(a) && mayBeShared(b) && a != b) {
      Intrinsics.refuse(
          "== on boxes, strings, optionals, immutable lists or the JDK's dates, numbers, comparators and collectors",
          "Its answer depends on the JVM's caches, so use equals.");
    }
    return isCertainlySame(a, b);
  }

  /** Gives an object whose class a user's test or cast is about to ask for. */
  public static Object ofKnownClass(Object object) {
    if (object instanceof ArrayView
        || object instanceof ListView
        || (object instanceof TableViews.View && !(object instanceof TableSet))
        || ReadOnlyViews.isOne(object)
        || object instanceof ConstantTable
        || object instanceof FrozenTable
        || object instanceof InputTable
        || object instanceof Partition
        || object instanceof EnumItems
        || object instanceof Pair
        || object instanceof Walk
        || object instanceof BufferWalk
        || object instanceof Cursor
        || object instanceof ListWalk
        || object instanceof ListWalk.Backwards
        || object instanceof BaseStream
        || Orders.isFromFactory(object)) {
      refuseClass();
    }
    return object;
  }

  /** As {@code ofKnownClass}, before a test for RandomAccess. */
  public static Object ofKnownAccess(Object object) {
    Object list = object;
    while (list instanceof ListView) {
      list = ((ListView<?>) list).base;
    }
    if (list instanceof FixedList && !((FixedList<?>) list).isFromAsList) {
      refuseClass();
    }
    return object;
  }

  /** As {@code ofKnownClass}, before a test for a class such as HashMap or TreeSet. */
  public static Object ofKnownTable(Object object) {
    if (InputTable.isOrShows(object)) {
      refuseClass();
    }
    return object;
  }

  /** As {@code ofKnownClass}, before a test for Enum, Comparable or Record. */
  public static Object ofKnownKind(Object object) {
    if (object instanceof Gathering || Orders.isNatural(object)) {
      refuseClass();
    }
    return object;
  }

  private static void refuseClass() {
    Intrinsics.refuse(
        "Asking for the class of an input list, map or set, or of a collection, iterator, stream or"
            + " comparator that the JDK made,",
        "Java leaves it open, so test for List, Set or Map, or copy the collection.");
  }

  public static boolean isCertainlySame(Object a, Object b) {
    return a == b | (isCached(a) && a.equals(b));
  }

  public static boolean isValue(Object a) {
    return a instanceof Integer
        || a instanceof Long
        || a instanceof Short
        || a instanceof Byte
        || a instanceof Character
        || a instanceof Boolean
        || a instanceof Float
        || a instanceof Double
        || a instanceof Keyed
        || a instanceof BigInteger
        || a instanceof BigDecimal
        || a instanceof String;
  }

  private static boolean isCached(Object box) {
    if (box instanceof Integer || box instanceof Long || box instanceof Short) {
      long value = ((Number) box).longValue();
      return value >= -128 & value <= 127;
    }
    return box instanceof Boolean
        || box instanceof Byte
        || (box instanceof Character && ((Character) box).charValue() < 128);
  }

  private static boolean mayBeShared(Object a) {
    return (isValue(a) && !isCached(a))
        || a instanceof Optional
        || a instanceof OptionalInt
        || a instanceof OptionalLong
        || a instanceof OptionalDouble
        || a instanceof ImmutableList
        || a instanceof ConstantList
        || a instanceof ListView.ReadOnly
        || ReadOnlyViews.isOne(a)
        || a instanceof ConstantTable
        || a instanceof FrozenTable
        || a instanceof InputTable
        || a instanceof FrozenTable.FrozenSet
        || (a instanceof TableViews.View && !(a instanceof TableSet))
        || a instanceof Map.Entry
        || a instanceof Gathering
        || a instanceof Class
        || a instanceof HexFormat
        || a instanceof Zoned
        || a instanceof DateAdjuster
        || (a instanceof Walk && ((Walk<?>) a).mayBeShared())
        || Orders.isFromFactory(a);
  }
}
