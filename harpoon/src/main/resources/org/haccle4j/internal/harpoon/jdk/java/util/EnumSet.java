package java.util;

import haccle.Bag;
import haccle.EnumItems;
import haccle.Enums;

public abstract class EnumSet<E extends Enum<E>> extends Bag<E> {
  public EnumSet() {}

  public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
    return new EnumItems<E>(type.first);
  }

  public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
    return new EnumItems<E>(type.first).complement();
  }

  public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> items) {
    return ((EnumItems<E>) items).complement();
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> items) {
    return items.clone();
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> items) {
    EnumSet<E> copy = new EnumItems<E>(EnumItems.firstFor(items));
    copy.addAll(items);
    return copy;
  }

  public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
    if (from.compareTo(to) > 0) {
      throw new IllegalArgumentException();
    }
    return new EnumItems<E>(Enums.firstOf(from)).withRange(from.ordinal(), to.ordinal());
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a) {
    return new EnumItems<E>(Enums.firstOf(Objects.requireNonNull(a))).with(a);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b) {
    return EnumSet.<E>of(a).with(b);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c) {
    return EnumSet.<E>of(a, b).with(c);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d) {
    return EnumSet.<E>of(a, b, c).with(d);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d, E e) {
    return EnumSet.<E>of(a, b, c, d).with(e);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E... more) {
    EnumSet<E> all = EnumSet.<E>of(a);
    for (E item : more) {
      all.add(item);
    }
    return all;
  }

  public final EnumSet<E> with(E item) {
    add(item);
    return this;
  }
}
