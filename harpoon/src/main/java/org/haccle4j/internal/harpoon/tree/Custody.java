package org.haccle4j.internal.harpoon.tree;

/**
 * Who can change a field, or the array or collection in it, once static initialisers have ended. A
 * later constant is worse.
 */
public enum Custody {
  /** Nobody: {@code private static final int[] T}, of which its file has only {@code T[i]}. */
  KEPT,
  /** Code elsewhere, since it is not private or is handed out, as by {@code return T}. */
  SHARED,
  /** Its own file, as by {@code T[0] = 1} in a method. */
  CHANGED;

  public Custody orWorse(Custody other) {
    return other.isWorseThan(this) ? other : this;
  }

  public boolean isWorseThan(Custody other) {
    return compareTo(other) > 0;
  }
}
