package haccle;

/** What partitioningBy gives: a map of false and true, in that order. */
public final class Partition<V> extends HashedTable<Boolean, V> {
  public Partition(V failed, V passed) {
    insert(false, failed);
    insert(true, passed);
  }

  public boolean isOrdered() {
    return true;
  }

  void checkMutable() {
    Intrinsics.refuse("Changing the map that partitioningBy gave", "Copy it first.");
  }
}
