package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.BitSquare;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;

/**
 * What both sides of the oblivious PRF of Kolesnikov, Kumaresan, Rosulek and Trieu (ePrint
 * 2016/799) have. It is IKNP with a row of 512 bits for each bin, in which the asker chooses with a
 * pseudorandom code word of its item. With the holder's secret s, the asker's row is the holder's
 * XOR (code word AND s), and the PRF's value is a hash of that and the bin.
 */
final class PrfMatrix {
  static final int COLUMNS = JoinShape.CODE_BITS;
  static final int ROW_LONGS = COLUMNS / Long.SIZE;

  /** With a cache line between columns, so that a row's words do not fall into one cache set. */
  private static final int STRIDE = JoinShape.PRF_BINS / Byte.SIZE + 64;

  /** The columns of one piece of the bins. */
  final byte[] columns = new byte[COLUMNS * STRIDE];

  /** The same by rows, after {@link #turnToRows}. */
  final long[] rows;

  private final long[] square = new long[Long.SIZE];
  private final Oracle code = new Oracle(Oracle.Use.CODE, 2);
  private final Oracle prf = new Oracle(Oracle.Use.PRF, ROW_LONGS + 1);

  PrfMatrix(JoinShape shape) {
    rows = new long[ROW_LONGS * Math.min(shape.bins(), JoinShape.PRF_BINS)];
  }

  static int start(int column) {
    return column * STRIDE;
  }

  /** The stream of a column, from the pad of its base transfer. */
  static Prg stream(long[] pads, int transfer) {
    long[] longs = new long[4];
    new Oracle(Oracle.Use.SEED, 2).withPair(pads, transfer).hash(longs, 0, longs.length);
    byte[] seed = new byte[Prg.SEED_BYTES];
    new PackedBits(longs).copyTo(seed, 0, seed.length);
    return new Prg(seed);
  }

  void encode(long[] items, int item, long[] target, int offset) {
    code.withPair(items, item).hash(target, offset, ROW_LONGS);
  }

  void hash(int bin, long[] row, int rowOffset, long[] target, int offset, int longs) {
    for (int i = 0; i < ROW_LONGS; i++) {
      prf.with(i, row[rowOffset + i]);
    }
    prf.with(ROW_LONGS, bin).hash(target, offset, longs);
  }

  /** For so many rows, a multiple of 64. */
  void turnToRows(int count) {
    for (int first = 0; first < count; first += Long.SIZE) {
      for (int part = 0; part < ROW_LONGS; part++) {
        for (int i = 0; i < Long.SIZE; i++) {
          square[i] = Blocks.get(columns, start(part * Long.SIZE + i) + first / Byte.SIZE);
        }
        BitSquare.transpose(square);
        for (int i = 0; i < Long.SIZE; i++) {
          rows[(first + i) * ROW_LONGS + part] = square[i];
        }
      }
    }
  }

  void turnToColumns(int count) {
    for (int first = 0; first < count; first += Long.SIZE) {
      for (int part = 0; part < ROW_LONGS; part++) {
        for (int i = 0; i < Long.SIZE; i++) {
          square[i] = rows[(first + i) * ROW_LONGS + part];
        }
        BitSquare.transpose(square);
        for (int i = 0; i < Long.SIZE; i++) {
          Blocks.put(columns, start(part * Long.SIZE + i) + first / Byte.SIZE, square[i]);
        }
      }
    }
  }
}
