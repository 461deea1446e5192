package org.haccle4j.internal.runtime.value;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import org.haccle4j.internal.hir.heap.Headroom;

/** The bits of leaves as they are read, and which of them are public. */
final class LeafBuffer {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final BitSet known = new BitSet();
  private long[] bits = new long[16];
  private int size;

  /** No box is kept, and none is made unless the stager asks for the values. */
  private static final class View extends AbstractList<Long> implements RandomAccess {
    private final long[] values;

    View(long[] values) {
      this.values = values;
    }

    @Override
    public Long get(int index) {
      return values[index];
    }

    @Override
    public int size() {
      return values.length;
    }
  }

  int size() {
    return size;
  }

  /** Makes room for this many more at once, so that a long array is not copied as it grows. */
  void expect(long more) {
    if (size + more > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "The arguments have more than " + LONGEST_ARRAY + " values, which is the most.");
    }
    if (size + more > bits.length) {
      long roomy = Math.min(LONGEST_ARRAY, bits.length + bits.length / 8L + 16);
      int capacity = (int) Math.max(size + more, roomy);
      Headroom.require((long) Long.BYTES * capacity);
      bits = Arrays.copyOf(bits, capacity);
    }
  }

  /**
   * Adds leaves of zero, which the caller may then write at the end of the array that this gives.
   */
  long[] add(int count, boolean arePublic) {
    expect(count);
    if (arePublic) {
      known.set(size, size + count);
    }
    size += count;
    return bits;
  }

  long[] all() {
    if (bits.length != size) {
      bits = Arrays.copyOf(bits, size);
    }
    return bits;
  }

  long[] secrets() {
    long[] secrets = new long[size - known.cardinality()];
    int next = 0;
    for (int i = known.nextClearBit(0); i < size; i = known.nextClearBit(i + 1)) {
      secrets[next++] = bits[i];
    }
    return secrets;
  }

  /** The public leaves from this one on. */
  List<Long> publicSince(int start) {
    long[] values = new long[known.get(start, size).cardinality()];
    int next = 0;
    for (int i = known.nextSetBit(start); i >= 0; i = known.nextSetBit(i + 1)) {
      values[next++] = bits[i];
    }
    return new View(values);
  }
}
