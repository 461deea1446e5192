package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;

/**
 * An oblivious key-value store on a random band matrix (Bienstock, Patel, Seo and Yeo, ePrint
 * 2023/903). A key's value is the XOR of a random half of 128 neighbouring cells. If the values are
 * uniform then so are the cells, whatever the keys.
 */
final class BandStore {
  /** Cells that are packed and sent at once. They fill whole longs. */
  private static final int PIECE = 1 << 12;

  private final JoinShape shape;
  private final int stride;
  private final long[] cells;
  private final Oracle oracle = new Oracle(Oracle.Use.BAND, 3);
  private final long[] band = new long[3];

  /** Until it is solved: for each cell, the band of the equation that starts there, or zero. */
  private long[] equations;

  private BandStore(JoinShape shape, int equationLongs) {
    this.shape = shape;
    stride = shape.cellWords();
    cells = new long[Math.multiplyExact(shape.storeCells(), stride)];
    equations = new long[equationLongs];
  }

  static BandStore empty(JoinShape shape) {
    return new BandStore(shape, Math.multiplyExact(2, shape.storeCells()));
  }

  /** Draws the entry's band, and gives its first cell. */
  private int locate(long[] items, int entry) {
    oracle.withPair(items, entry / JoinShape.CHOICES).with(2, entry % JoinShape.CHOICES);
    oracle.hash(band, 0, band.length);
    return Oracle.below(band[2], shape.storeStarts());
  }

  /** Eliminates as it goes, and overwrites the value. An entry is as in {@link Cuckoo}. */
  void put(long[] items, int entry, long[] value) {
    int cell = locate(items, entry);
    long low = band[0];
    long high = band[1];
    while ((low | high) != 0) {
      if (low == 0) {
        low = high;
        high = 0;
        cell += Long.SIZE;
      }
      int skipped = Long.numberOfTrailingZeros(low);
      low = (low >>> skipped) | ((high << 1) << (Long.SIZE - 1 - skipped));
      high >>>= skipped;
      cell += skipped;
      if (equations[2 * cell] == 0) {
        equations[2 * cell] = low;
        equations[2 * cell + 1] = high;
        System.arraycopy(value, 0, cells, cell * stride, stride);
        return;
      }
      low ^= equations[2 * cell];
      high ^= equations[2 * cell + 1];
      for (int word = 0; word < stride; word++) {
        value[word] ^= cells[cell * stride + word];
      }
    }
    throw Unlucky.in("its table did not fit the store");
  }

  /** Works from the last cell back. One where no equation starts is free, and must be random. */
  void solve(Prg random) {
    long[] free = new long[stride];
    for (int cell = shape.storeCells() - 1; cell >= 0; cell--) {
      if (equations[2 * cell] == 0) {
        random.xorInto(free, stride);
        System.arraycopy(free, 0, cells, cell * stride, stride);
      } else {
        add(cell, equations[2 * cell] ^ 1, equations[2 * cell + 1], cells, cell * stride);
      }
    }
    equations = new long[0];
  }

  /** XORs the entry's value into the target. One that was never put has noise. */
  void addValue(long[] items, int entry, long[] target, int offset) {
    int first = locate(items, entry);
    add(first, band[0], band[1], target, offset);
  }

  private void add(int first, long low, long high, long[] target, int offset) {
    for (int word = 0; word < stride; word++) {
      int at = first * stride + word;
      target[offset + word] ^= sum(at, low) ^ sum(at + Long.SIZE * stride, high);
    }
  }

  private long sum(int at, long chosen) {
    long sum = 0;
    for (long left = chosen; left != 0; left &= left - 1) {
      sum ^= cells[at + Long.numberOfTrailingZeros(left) * stride];
    }
    return sum;
  }

  void write(Link link) {
    int bits = shape.cellBits();
    for (int first = 0; first < shape.storeCells(); first += PIECE) {
      int count = Math.min(PIECE, shape.storeCells() - first);
      PackedBits piece = new PackedBits((long) count * bits);
      for (int cell = 0; cell < count; cell++) {
        piece.xor((long) cell * bits, bits, cells, (first + cell) * stride);
      }
      link.write(piece.words(), piece.words().length);
    }
  }

  static BandStore read(JoinShape shape, Link link) {
    BandStore store = new BandStore(shape, 0);
    int bits = shape.cellBits();
    for (int first = 0; first < shape.storeCells(); first += PIECE) {
      int count = Math.min(PIECE, shape.storeCells() - first);
      PackedBits piece = new PackedBits((long) count * bits);
      link.read(piece.words(), piece.words().length);
      for (int cell = 0; cell < count; cell++) {
        piece.get((long) cell * bits, bits, store.cells, (first + cell) * store.stride);
      }
    }
    return store;
  }
}
