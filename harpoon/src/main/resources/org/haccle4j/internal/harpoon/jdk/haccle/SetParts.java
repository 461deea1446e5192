package haccle;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A set at the boundary. */
public final class SetParts {
  public static Set<Object> of(List<Object> items) {
    InputTable table = new InputTable();
    for (Object item : items) {
      table.admit(item, null);
    }
    return new FrozenTable.FrozenSet<Object>(table);
  }

  public static Collection<Object> items(Set<Object> set) {
    return FrozenTable.<Object>ordered(set);
  }
}
