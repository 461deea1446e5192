package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;

/** The asker's side of a {@link PrfMatrix}: it learns each bin's function at one item. */
final class PrfQueries {
  private PrfQueries() {}

  /** Gives a cell for each bin of the table. An empty bin asks with a random code word. */
  static long[] ask(Duet duet, JoinShape shape, long[] items, int[] table) {
    Prg[] zeros = new Prg[PrfMatrix.COLUMNS];
    Prg[] ones = new Prg[PrfMatrix.COLUMNS];
    Offering base = new Offering(duet, shape.base());
    for (int column = 0; column < PrfMatrix.COLUMNS; column++) {
      int transfer = base.next();
      zeros[column] = PrfMatrix.stream(base.pads().zeros(), transfer);
      ones[column] = PrfMatrix.stream(base.pads().ones(), transfer);
      base.offer(new long[0]);
    }
    PrfMatrix matrix = new PrfMatrix(shape);
    Prg random = Prg.fresh();
    long[] dummy = new long[2];
    int stride = shape.cellWords();
    long[] cells = new long[Math.multiplyExact(table.length, stride)];
    for (int first = 0; first < table.length; first += JoinShape.PRF_BINS) {
      int count = Math.min(JoinShape.PRF_BINS, table.length - first);
      for (int row = 0; row < count; row++) {
        int entry = table[first + row];
        int at = row * PrfMatrix.ROW_LONGS;
        if (entry == Cuckoo.EMPTY) {
          random.xorInto(dummy, 2);
          matrix.encode(dummy, 0, matrix.rows, at);
        } else {
          matrix.encode(items, entry / JoinShape.CHOICES, matrix.rows, at);
        }
      }
      matrix.turnToColumns(count);
      send(duet.link(), matrix.columns, count / Byte.SIZE, zeros, ones);
      duet.beat();
      matrix.turnToRows(count);
      for (int bin = first; bin < first + count; bin++) {
        int at = (bin - first) * PrfMatrix.ROW_LONGS;
        matrix.hash(bin, matrix.rows, at, cells, bin * stride, stride);
      }
    }
    return cells;
  }

  /** Sends each column XOR both its streams, and leaves the stream for 0 in its place. */
  private static void send(Link link, byte[] columns, int length, Prg[] zeros, Prg[] ones) {
    byte[] message = new byte[length];
    for (int column = 0; column < PrfMatrix.COLUMNS; column++) {
      int start = PrfMatrix.start(column);
      ones[column].fill(message, 0, length);
      add(columns, start, message);
      zeros[column].fill(columns, start, length);
      add(columns, start, message);
      link.write(message);
    }
  }

  private static void add(byte[] columns, int start, byte[] message) {
    for (int at = 0; at < message.length; at += Long.BYTES) {
      Blocks.put(message, at, Blocks.get(message, at) ^ Blocks.get(columns, start + at));
    }
  }
}
