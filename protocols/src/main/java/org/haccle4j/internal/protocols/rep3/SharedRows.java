package org.haccle4j.internal.protocols.rep3;

import java.util.function.IntToLongFunction;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * One party's two planes of a table, a row after another. A row has whole words, which mean nothing
 * past its bits.
 */
final class SharedRows {
  /** So many rows stay in the cache from one loop to the next. */
  static final int BLOCK_ROWS = 1 << 10;

  final int count;
  final int bits;

  /** Of each row. */
  final int words;

  /** Whether a row is the sum of its shares, and so one word; else it is their XOR. */
  final boolean adds;

  long[] first;
  long[] second;

  /** XOR shares of zeros. */
  SharedRows(int count, int bits) {
    this.count = count;
    this.bits = bits;
    words = Blocks.words(bits);
    adds = false;
    first = new long[Math.multiplyExact(count, words)];
    second = new long[first.length];
  }

  /** Words of a ring. */
  SharedRows(int bits, long[] first, long[] second) {
    count = first.length;
    this.bits = bits;
    words = 1;
    adds = true;
    this.first = first;
    this.second = second;
  }

  /** XORs a column into the field that starts at this bit of each row. */
  void put(int at, int width, PackedBits ofFirst, PackedBits ofSecond) {
    copy(ofFirst, 0, width, new PackedBits(first), at, stride(), width);
    copy(ofSecond, 0, width, new PackedBits(second), at, stride(), width);
  }

  /** One plane of a field, as a new column. */
  PackedBits column(long[] plane, int at, int width) {
    PackedBits cells = new PackedBits((long) count * width);
    copy(new PackedBits(plane), at, stride(), cells, 0, width, width);
    return cells;
  }

  private void copy(
      PackedBits from,
      long fromAt,
      long fromStep,
      PackedBits to,
      long toAt,
      long toStep,
      int width) {
    long[] fields = new long[Math.min(count, BLOCK_ROWS)];
    for (int row = 0; row < count; row += BLOCK_ROWS) {
      int block = Math.min(BLOCK_ROWS, count - row);
      from.getAll(fromAt + row * fromStep, fromStep, width, fields, 0, 1, block);
      to.xorAll(toAt + row * toStep, toStep, width, fields, 0, 1, block);
    }
  }

  /** XORs a public value for each row into a field. Share 0 takes it. */
  void putPublic(int self, int at, int width, IntToLongFunction values) {
    PackedBits plane = new PackedBits(self == 0 ? first : second);
    for (int row = 0; self != 1 && row < count; row++) {
      plane.xor(at + row * stride(), width, values.applyAsLong(row));
    }
  }

  /** Inverts one bit of each row. */
  void invert(int self, int at) {
    if (self != 1) {
      new PackedBits(self == 0 ? first : second)
          .xorAll(at, stride(), 1, new long[] {1}, 0, 0, count);
    }
  }

  private long stride() {
    return (long) words * Long.SIZE;
  }

  /** How many bits of this word of a row count. */
  int bitsOf(int word) {
    return Math.min(Long.SIZE, bits - word * Long.SIZE);
  }

  void swapPlanes() {
    long[] old = first;
    first = second;
    second = old;
  }
}
