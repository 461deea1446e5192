package org.haccle4j.internal.hir.bits;

import java.util.Arrays;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.hir.heap.HeapShare;

/** A list of ints that grows a page at a time, so that growing never copies or doubles it. */
final class IntPages {
  private static final int PAGE_BITS = 12;
  private static final int OFFSET_MASK = (1 << PAGE_BITS) - 1;

  private int[][] pages = new int[4][];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return pages[index >>> PAGE_BITS][index & OFFSET_MASK];
  }

  void set(int index, int value) {
    pages[index >>> PAGE_BITS][index & OFFSET_MASK] = value;
  }

  void add(int value) {
    if ((size & OFFSET_MASK) == 0) {
      addPage();
    }
    set(size++, value);
  }

  void clear() {
    pages = new int[4][];
    size = 0;
  }

  int[] toArray() {
    int[] values = new int[size];
    Arrays.setAll(values, this::get);
    return values;
  }

  private void addPage() {
    if (size >= Integer.MAX_VALUE - OFFSET_MASK) {
      throw new OutOfMemoryError("A circuit holds at most a billion gates");
    }
    int page = size >>> PAGE_BITS;
    if (page > 0) {
      HeapShare.require((long) Integer.BYTES * size);
      Headroom.require(Integer.BYTES << PAGE_BITS);
    }
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = new int[OFFSET_MASK + 1];
  }
}
