package org.haccle4j.internal.hir.network;

import java.util.List;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.draft.Held;

/** Rough sizes, by which a way to sort is chosen. They are exact in every party's arithmetic. */
public final class Workload {
  private Workload() {}

  /** Of one row of these columns, as their ranges need them. */
  public static int bits(Draft draft, List<Integer> columns) {
    int bits = 0;
    for (int column : columns) {
      Held held = draft.held(column);
      int magnitude =
          Long.SIZE - Long.numberOfLeadingZeros(held.max() | (held.min() < 0 ? ~held.min() : 0));
      bits += magnitude + (held.min() < 0 ? 1 : 0);
    }
    return bits;
  }

  /** Of a row's number. */
  public static int bitsOfRow(int rows) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(rows - 1);
  }

  /** For each row. */
  public static double comparatorsOfSort(int rows) {
    int levels = bitsOfRow(rows);
    return (levels * levels - levels + 2) / 4.0;
  }
}
