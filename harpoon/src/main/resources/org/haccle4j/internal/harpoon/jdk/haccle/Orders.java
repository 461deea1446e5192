package haccle;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The comparators that Comparator's factories make. */
public final class Orders {
  public static Comparator<Object> natural() {
    return new Natural();
  }

  public static Comparator<Object> orNatural(Comparator<?> order) {
    return order == null ? natural() : cast(order);
  }

  public static Comparator<Object> reversed(Comparator<?> order) {
    return order instanceof Reversed ? ((Reversed) order).order : new Reversed(orNatural(order));
  }

  public static Comparator<Object> chained(Comparator<?> first, Comparator<?> second) {
    return new Chained(cast(first), cast(second));
  }

  public static Comparator<Object> byKey(Function<?, ?> key, Comparator<?> order) {
    Objects.requireNonNull(key);
    return new ByKey((Function<Object, Object>) key, cast(order));
  }

  public static Comparator<String> ignoringCase() {
    return (Comparator<String>) (Comparator<?>) byKey(new LowerCase(), natural());
  }

  public static Comparator<Object> withNulls(boolean first, Comparator<?> order) {
    return new WithNulls(first ? -1 : 1, (Comparator<Object>) order);
  }

  /** Whether the order cannot break its contract on items like this one, whatever users wrote. */
  static boolean isSound(Comparator<Object> order, Object item) {
    return order instanceof Order && ((Order) order).isSound(item);
  }

  static void refuseTies() {
    Intrinsics.refuse(
        "Sorting the items of a HashMap or a HashSet by an order that may tie",
        "Java leaves the order of ties open. End the comparator with"
            + " thenComparing(Map.Entry.comparingByKey()) or the natural order of the keys, or"
            + " collect into a LinkedHashMap::new.");
  }

  /** A sort of just two items lets its order have effects, which would show their places. */
  static void comparePurely(Comparator<?> order, Object first, Object second) {
    Intrinsics.pure("the order of a sort");
    orNatural(order).compare(second, first);
  }

  /**
   * Whether items like this one tie only if nothing tells them apart. A null order is the natural
   * one. {@code hasOwnKey} says that it is an entry, and no other has its key.
   */
  static boolean tellsApart(Comparator<?> order, Object item, boolean hasOwnKey) {
    if (order instanceof Reversed) {
      return tellsApart(((Reversed) order).order, item, hasOwnKey);
    } else if (order instanceof Chained) {
      return tellsApart(((Chained) order).first, item, hasOwnKey)
          || tellsApart(((Chained) order).second, item, hasOwnKey);
    } else if (order instanceof OfEntries) {
      return ((OfEntries) order).byKey
          && hasOwnKey
          && tellsApart(null, ((Map.Entry<?, ?>) item).getKey(), false);
    }
    // Two decimals tie in spite of their scales.
    return (order == null || isNatural(order))
        && (item == null || item instanceof Enum || Identity.isValue(item))
        && !(item instanceof BigDecimal);
  }

  public static boolean isNatural(Object order) {
    return order instanceof Natural;
  }

  /** Whether a sound order reads nothing that can change. */
  static boolean isFixed(Comparator<?> order) {
    Object forward = order instanceof Reversed ? ((Reversed) order).order : order;
    return isNatural(forward) || (forward instanceof ByKey && ((ByKey) forward).ignoresCase());
  }

  static boolean isFromFactory(Object order) {
    return order instanceof Order;
  }

  private static Comparator<Object> cast(Comparator<?> order) {
    Objects.requireNonNull(order);
    return (Comparator<Object>) order;
  }

  /** Compares, and notes in {@code doubt} if that ran an order which a user wrote. */
  static int compare(Comparator<Object> order, Object a, Object b, Doubt doubt) {
    if (order instanceof Order) {
      return ((Order) order).compare(a, b, doubt);
    }
    doubt.raise();
    return order.compare(a, b);
  }

  /** Whether an order may have broken its contract. */
  static final class Doubt {
    private int level;

    void raise() {
      level = 1;
    }

    /** The answer is public, even if a secret decides which orders ran. */
    boolean mayBeRaised() {
      return Intrinsics.highest(level) > 0;
    }
  }

  private abstract static class Order implements Comparator<Object> {
    public int compare(Object a, Object b) {
      return compare(a, b, new Doubt());
    }

    abstract int compare(Object a, Object b, Doubt doubt);

    boolean isSound(Object item) {
      return false;
    }
  }

  private static final class Natural extends Order {
    int compare(Object a, Object b, Doubt doubt) {
      int result = ((Comparable<Object>) a).compareTo(b);
      if (a != null && !isSound(a)) {
        doubt.raise();
      }
      return result;
    }

    public boolean equals(Object other) {
      return other instanceof Natural;
    }

    boolean isSound(Object item) {
      return Identity.isValue(item) || item instanceof Enum;
    }
  }

  private static final class Reversed extends Order {
    private final Comparator<Object> order;

    Reversed(Comparator<Object> order) {
      this.order = order;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Orders.compare(order, b, a, doubt);
    }

    public boolean equals(Object other) {
      return other == this || (other instanceof Reversed && order.equals(((Reversed) other).order));
    }

    boolean isSound(Object item) {
      return Orders.isSound(order, item);
    }
  }

  private static final class Chained extends Order {
    private final Comparator<Object> first;
    private final Comparator<Object> second;

    Chained(Comparator<Object> first, Comparator<Object> second) {
      this.first = first;
      this.second = second;
    }

    int compare(Object a, Object b, Doubt doubt) {
      int result = Orders.compare(first, a, b, doubt);
      return result != 0 ? result : Orders.compare(second, a, b, doubt);
    }

    boolean isSound(Object item) {
      return Orders.isSound(first, item) && Orders.isSound(second, item);
    }
  }

  private static final class ByKey extends Order {
    private final Function<Object, Object> key;
    private final Comparator<Object> order;

    ByKey(Function<Object, Object> key, Comparator<Object> order) {
      this.key = key;
      this.order = order;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Orders.compare(order, key.apply(a), key.apply(b), doubt);
    }

    boolean isSound(Object item) {
      return ignoresCase();
    }

    boolean ignoresCase() {
      return key instanceof LowerCase;
    }
  }

  private static final class LowerCase implements Function<Object, Object> {
    public Object apply(Object text) {
      return ((String) text).toLowerCase(Locale.ROOT);
    }
  }

  private static final class WithNulls extends Order {
    private final int nullSide;
    private final Comparator<Object> order;

    WithNulls(int nullSide, Comparator<Object> order) {
      this.nullSide = nullSide;
      this.order = order;
    }

    int compare(Object a, Object b, Doubt doubt) {
      if (a == null) {
        return b == null ? 0 : nullSide;
      }
      return b == null ? -nullSide : order == null ? 0 : Orders.compare(order, a, b, doubt);
    }

    /** Two nulls tie, and the next order never sees them. */
    public Comparator<Object> thenComparing(Comparator<? super Object> next) {
      Objects.requireNonNull(next);
      return new WithNulls(nullSide, order == null ? cast(next) : order.thenComparing(next));
    }

    public Comparator<Object> reversed() {
      return new WithNulls(-nullSide, order == null ? null : order.reversed());
    }
  }

  /** The orders of Map.Entry, of which the JDK has one each. */
  public static Comparator<Object> ofEntries(boolean byKey) {
    return new OfEntries(byKey);
  }

  private static final class OfEntries extends Order {
    private final boolean byKey;

    OfEntries(boolean byKey) {
      this.byKey = byKey;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Orders.compare(natural(), partOf(a), partOf(b), doubt);
    }

    private Object partOf(Object entry) {
      return byKey ? ((Map.Entry<?, ?>) entry).getKey() : ((Map.Entry<?, ?>) entry).getValue();
    }

    public boolean equals(Object other) {
      return other instanceof OfEntries && Identity.same(this, other);
    }
  }

  public static Comparator<Object> byInt(ToIntFunction<?> key) {
    Objects.requireNonNull(key);
    return new ByInt((ToIntFunction<Object>) key);
  }

  private static final class ByInt extends Order {
    private final ToIntFunction<Object> key;

    ByInt(ToIntFunction<Object> key) {
      this.key = key;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Integer.compare(key.applyAsInt(a), key.applyAsInt(b));
    }

    boolean isSound(Object item) {
      return true;
    }
  }

  public static Comparator<Object> byLong(ToLongFunction<?> key) {
    Objects.requireNonNull(key);
    return new ByLong((ToLongFunction<Object>) key);
  }

  private static final class ByLong extends Order {
    private final ToLongFunction<Object> key;

    ByLong(ToLongFunction<Object> key) {
      this.key = key;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Long.compare(key.applyAsLong(a), key.applyAsLong(b));
    }

    boolean isSound(Object item) {
      return true;
    }
  }

  public static Comparator<Object> byDouble(ToDoubleFunction<?> key) {
    Objects.requireNonNull(key);
    return new ByDouble((ToDoubleFunction<Object>) key);
  }

  private static final class ByDouble extends Order {
    private final ToDoubleFunction<Object> key;

    ByDouble(ToDoubleFunction<Object> key) {
      this.key = key;
    }

    int compare(Object a, Object b, Doubt doubt) {
      return Double.compare(key.applyAsDouble(a), key.applyAsDouble(b));
    }

    boolean isSound(Object item) {
      return true;
    }
  }
}
