package org.haccle4j.internal.protocols.rep3;

import java.util.function.IntToLongFunction;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * One party's two planes of a table, a row after another. A row has whole words, which mean nothing
 * past its bits.
 */
final class SharedRows {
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
    for (int row = 0; row < count; row++) {
      to.xor(toAt + row * toStep, width, from.get(fromAt + row * fromStep, width));
    }
  }

  /** XORs a public value for each row into a field. Share 0 takes it. */
  void putPublic(int self, int at, int width, IntToLongFunction values) {
    PackedBits plane = new PackedBits(self == 0 ? first : second);
    for (int row = 0; self != 1 && row < count; row++) {
      plane.xor(at + row * stride(), width, values.applyAsLong(row));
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
