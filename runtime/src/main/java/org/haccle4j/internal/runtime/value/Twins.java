package org.haccle4j.internal.runtime.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sets and maps in plain data whose keys look alike. Two arrays with the same elements are two keys
 * in Java, and their lists are equal.
 */
final class Twins {
  private Twins() {}

  static Set<Object> set(List<?> items) {
    return viewOf(List.<Object>copyOf(items));
  }

  static Map<Object, Object> map(List<?> items) {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (Object item : items) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
      entries.add(Map.entry(entry.getKey(), entry.getValue()));
    }
    Set<Map.Entry<Object, Object>> view = viewOf(List.copyOf(entries));
    return new AbstractMap<>() {
      @Override
      public Set<Map.Entry<Object, Object>> entrySet() {
        return view;
      }
    };
  }

  private static <T> Set<T> viewOf(List<T> items) {
    return new AbstractSet<>() {
      @Override
      public Iterator<T> iterator() {
        return items.iterator();
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
