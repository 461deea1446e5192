package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;

/** The holder's side of a {@link PrfMatrix}: it knows the functions of a piece of the bins. */
final class PrfKeys {
  private final Duet duet;
  private final PrfMatrix matrix;
  private final PackedBits secret = new PackedBits(Prg.fresh().words(PrfMatrix.ROW_LONGS));
  private final Prg[] streams = new Prg[PrfMatrix.COLUMNS];
  private final long[] row = new long[PrfMatrix.ROW_LONGS];

  PrfKeys(Duet duet, JoinShape shape) {
    this.duet = duet;
    matrix = new PrfMatrix(shape);
    Choosing base = new Choosing(duet, shape.base(), secret);
    for (int column = 0; column < streams.length; column++) {
      int transfer = base.next(new long[0]);
      streams[column] = PrfMatrix.stream(base.pads(), transfer);
    }
  }

  /** Moves on to the next piece, of so many bins. */
  void read(int count) {
    byte[] message = new byte[count / Byte.SIZE];
    byte[] columns = matrix.columns;
    for (int column = 0; column < streams.length; column++) {
      int start = PrfMatrix.start(column);
      streams[column].fill(columns, start, message.length);
      duet.link().read(message, 0, message.length);
      long chosen = -secret.get(column, 1);
      for (int at = 0; at < message.length; at += Long.BYTES) {
        long corrected = Blocks.get(columns, start + at) ^ (Blocks.get(message, at) & chosen);
        Blocks.put(columns, start + at, corrected);
      }
    }
    matrix.turnToRows(count);
  }

  /** Fills the array with the function of a bin of this piece, at the item. */
  void evaluate(int bin, long[] items, int item, long[] value) {
    matrix.encode(items, item, row, 0);
    int at = bin % JoinShape.PRF_BINS * row.length;
    for (int i = 0; i < row.length; i++) {
      row[i] = matrix.rows[at + i] ^ (row[i] & secret.words()[i]);
    }
    matrix.hash(bin, row, 0, value, 0, value.length);
  }
}
