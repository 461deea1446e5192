package org.haccle4j.internal.harpoon.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an object's cells are, when they are in storage and not in the heap.
 *
 * @param parts one for each field, or one for all elements
 * @param first the slot of the fields, or of the first element
 * @param lease absent for an array that has the storage to itself
 */
record Place(List<Storage> parts, Num first, @Nullable Lease lease) {
  /**
   * The claim of a reference to one of many rows. After {@code old = m[i]; m[i] = new int[n]}, the
   * slot holds another array than {@code old}, and the lease has run out.
   *
   * @param since how many moves the rows had seen when the reference was taken
   * @param depth of the block in which it was taken
   * @param isOfThisRound false if it was kept in storage, so that its counters have moved on
   */
  record Lease(Rows rows, Num slot, int since, int depth, boolean isOfThisRound) {}

  static Place owning(Storage elements) {
    return new Place(List.of(elements), Num.ofInt(0), null);
  }

  void check() {
    if (lease != null) {
      lease.rows.check(lease);
    }
  }
}
