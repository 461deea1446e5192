package org.haccle4j.internal.hir.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * What one pass of the lowering tells a later one. A statement goes by its first result's column.
 */
public final class BulkNotes {
  /** The orders and look-ups that are to stay as they are. */
  public final BitSet kept = new BitSet();

  /** The orders whose ties may go either way. */
  public final BitSet loose = new BitSet();

  /** For an order, how many of its first rows are sorted already. */
  public final Map<Integer, Integer> sortedHeads = new HashMap<>();

  /** And how many of its last rows. */
  public final Map<Integer, Integer> sortedTails = new HashMap<>();
}
