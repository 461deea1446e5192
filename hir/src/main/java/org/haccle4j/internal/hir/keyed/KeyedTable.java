package org.haccle4j.internal.hir.keyed;

import java.util.List;

/**
 * Columns that have a cell for every possible key, which is zero until it is stored to. One block
 * declares them all.
 *
 * @param present the column that says whether the key is an entry
 * @param since the column by which entries are ordered; with {@link #NONE}, they are by their keys
 */
public record KeyedTable(List<Integer> columns, int present, int since) {
  public static final int NONE = -1;
}
