package haccle;

/**
 * A map or a set that is an input, in the order of the caller's own. That may be of any class, so
 * what the classes differ in is refused.
 */
public final class InputTable extends HashedTable<Object, Object> {
  /** Whether the object is such a map or set, or a view of one. */
  public static boolean isOrShows(Object object) {
    return object instanceof InputTable
        || (object instanceof TableViews.View
            && ((TableViews.View<?>) object).table instanceof InputTable);
  }

  /** Only a cheat brings a key twice, and the first counts. */
  void admit(Object key, Object value) {
    if (super.find(key) < 0) {
      insert(key, value);
    }
    keys.markNotEmpty();
  }

  int find(Object key) {
    refuseNull(key);
    return super.find(key);
  }

  public boolean containsValue(Object value) {
    refuseNull(value);
    return super.containsValue(value);
  }

  private static void refuseNull(Object wanted) {
    if (wanted == null) {
      Intrinsics.refuse(
          "Looking up what may be null in a map or a set that is an input",
          "Some classes throw for it and some do not, so test for null first.");
    }
  }

  public boolean isOrdered() {
    return true;
  }

  public boolean showsHistory() {
    return true;
  }

  void checkMutable() {
    refuseChange();
  }

  void checkViewsRemove() {
    refuseChange();
  }

  private static void refuseChange() {
    Intrinsics.refuse(
        "Changing a map, a set or an entry that is an input",
        "Copy it first, as with new LinkedHashMap<>(map).");
  }

  static final class InputEntry extends Pair<Object, Object> {
    InputEntry(Object key, Object value) {
      super(key, value);
    }

    public Object setValue(Object value) {
      refuseChange();
      return null;
    }
  }
}
