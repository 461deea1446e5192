package haccle;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.StringJoiner;

/** The text of many items. It is made by {@code +}, and so costs nothing unless it is read. */
public final class Listings {
  public static String join(CharSequence delimiter, CharSequence[] items) {
    String between = delimiter.toString();
    String text = new String();
    for (int i = 0; i < items.length; i++) {
      text = text + (i == 0 ? "" : between) + Objects.requireNonNull(String.valueOf(items[i]));
    }
    return text;
  }

  public static String join(CharSequence delimiter, Iterable<? extends CharSequence> items) {
    Objects.requireNonNull(items);
    StringJoiner joiner = new StringJoiner(delimiter);
    for (CharSequence item : items) {
      joiner.add(item);
    }
    return joiner.toString();
  }

  public static String of(Collection<?> items) {
    boolean isOpen = Bag.hasOpenOrder(items);
    if (isOpen) {
      Intrinsics.pure("the toString of the items of a HashSet or a HashMap");
    }
    Buffer copy = Bag.copyInAnyOrder(items);
    String text = "[";
    for (int i = 0, most = Ranges.most(copy.size()); i < most; i++) {
      if (i < copy.size()) {
        text = text + (i == 0 ? "" : ", ") + copy.at(i);
      }
    }
    return closed(text + "]", isOpen);
  }

  static String of(Table<?, ?> table) {
    Intrinsics.pure("the toString of the keys and values of a map");
    Buffer keys = Bag.copyInAnyOrder(table.keySet());
    Buffer values = Bag.copyInAnyOrder(table.values());
    String text = "{";
    for (int i = 0, most = Ranges.most(keys.size()); i < most; i++) {
      if (i < keys.size()) {
        text = text + (i == 0 ? "" : ", ") + keys.at(i) + "=" + values.at(i);
      }
    }
    return closed(text + "}", !table.isOrdered());
  }

  private static String closed(String text, boolean hasOpenOrder) {
    if (!hasOpenOrder) {
      return text;
    }
    return Intrinsics.unreadable(
        text,
        "Reading the text of a HashMap, a HashSet, Map.of or Set.of",
        "Java leaves its order open, so use a LinkedHashMap or a LinkedHashSet.");
  }

  public static String deep(Object item) {
    if (item instanceof Object[]) {
      Object[] items = (Object[]) item;
      String text = "[";
      for (int i = 0; i < items.length; i++) {
        text = text + (i == 0 ? "" : ", ") + deep(items[i]);
      }
      return text + "]";
    } else if (item instanceof int[]) {
      return Arrays.toString((int[]) item);
    } else if (item instanceof long[]) {
      return Arrays.toString((long[]) item);
    } else if (item instanceof char[]) {
      return Arrays.toString((char[]) item);
    } else if (item instanceof boolean[]) {
      return Arrays.toString((boolean[]) item);
    } else if (item instanceof byte[]) {
      return Arrays.toString((byte[]) item);
    } else if (item instanceof short[]) {
      return Arrays.toString((short[]) item);
    } else if (item instanceof float[]) {
      return Arrays.toString((float[]) item);
    } else if (item instanceof double[]) {
      return Arrays.toString((double[]) item);
    }
    return String.valueOf(item);
  }
}
