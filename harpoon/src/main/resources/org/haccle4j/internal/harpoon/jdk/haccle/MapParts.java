package haccle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A map at the boundary. */
public final class MapParts {
  public static Map<Object, Object> of(List<Map.Entry<Object, Object>> entries) {
    InputTable table = new InputTable();
    for (Map.Entry<Object, Object> entry : entries) {
      table.admit(entry.getKey(), entry.getValue());
    }
    return table;
  }

  public static List<Object> items(Map<Object, Object> map) {
    List<Object> entries = new ArrayList<Object>();
    for (Map.Entry<Object, Object> entry : FrozenTable.<Map.Entry<Object, Object>>ordered(map.entrySet())) {
      entries.add(new Pair<Object, Object>(entry.getKey(), entry.getValue()));
    }
    return entries;
  }
}
