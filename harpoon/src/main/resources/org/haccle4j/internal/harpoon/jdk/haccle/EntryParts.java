package haccle;

import java.util.Map;

/** A map's entry at the boundary. */
public final class EntryParts {
  public static Map.Entry<Object, Object> of(Object key, Object value) {
    return new InputTable.InputEntry(key, value);
  }

  public static Object key(Map.Entry<Object, Object> entry) {
    return entry.getKey();
  }

  public static Object value(Map.Entry<Object, Object> entry) {
    return entry.getValue();
  }
}
