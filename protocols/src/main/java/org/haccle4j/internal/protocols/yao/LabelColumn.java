package org.haccle4j.internal.protocols.yao;

import java.util.Arrays;
import java.util.BitSet;
import org.haccle4j.internal.hir.loop.Column;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a column's bits, in pages that are made when first written. Zero is the label of a
 * constant false on both sides, so a missing page needs no filling.
 */
final class LabelColumn {
  /** At most 256 KiB, which no collector treats as a large object. */
  private static final int PAGE_CELLS = 256;

  private final Column shape;
  private final long[] @Nullable [] pages;

  /** Since the last clear. The other pages are kept to be used again, and hold stale labels. */
  private final BitSet written = new BitSet();

  LabelColumn(Column shape) {
    this.shape = shape;
    pages = new long[(shape.length() - 1) / PAGE_CELLS + 1][];
  }

  /** Null if all its cells are zero. */
  long @Nullable [] pageToRead(int cell) {
    return written.get(cell / PAGE_CELLS) ? pages[cell / PAGE_CELLS] : null;
  }

  long[] pageToWrite(int cell) {
    int number = cell / PAGE_CELLS;
    long[] page = pages[number];
    if (page == null) {
      int cells = Math.min(PAGE_CELLS, shape.length() - number * PAGE_CELLS);
      page = new long[2 * shape.width() * cells];
      pages[number] = page;
    } else if (!written.get(number)) {
      Arrays.fill(page, 0);
    }
    written.set(number);
    return page;
  }

  void clear() {
    written.clear();
  }

  /** Where the cell starts in its page. */
  int start(int cell) {
    return 2 * shape.width() * (cell % PAGE_CELLS);
  }
}
