package org.haccle4j.internal.protocols.psi;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.crypto.Prg;

/**
 * Gives each party a cell for each bin. Where the asker's item is one of the holder's, their XOR is
 * that row's values and a tag of zero; elsewhere it is noise. The holder draws its cells, and
 * stores for each of its entries what turns the bin's PRF into the asker's cell.
 */
final class Hints {
  private Hints() {}

  /** The holder's side. The values are those of one row after another. */
  static long[] give(Duet duet, JoinShape shape, long[] items, PackedBits values) {
    int stride = shape.cellWords();
    int[] binsOf = Cuckoo.binsOf(items, shape.bins());
    // The entries of each piece of the bins, as linked lists.
    int[] heads = new int[(shape.bins() - 1) / JoinShape.PRF_BINS + 1];
    int[] links = new int[binsOf.length];
    Arrays.fill(heads, Cuckoo.EMPTY);
    for (int entry = 0; entry < binsOf.length; entry++) {
      int piece = binsOf[entry] / JoinShape.PRF_BINS;
      links[entry] = heads[piece];
      heads[piece] = entry;
    }
    Prg random = Prg.fresh();
    long[] cells = new long[Math.multiplyExact(shape.bins(), stride)];
    random.xorInto(cells, cells.length);
    PrfKeys keys = new PrfKeys(duet, shape);
    BandStore store = BandStore.empty(shape);
    long[] own = new long[stride];
    long[] hint = new long[stride];
    for (int piece = 0; piece < heads.length; piece++) {
      keys.read(Math.min(JoinShape.PRF_BINS, shape.bins() - piece * JoinShape.PRF_BINS));
      for (int entry = heads[piece]; entry != Cuckoo.EMPTY; entry = links[entry]) {
        int row = entry / JoinShape.CHOICES;
        keys.evaluate(binsOf[entry], items, row, hint);
        values.get((long) row * shape.valueBits(), shape.valueBits(), own, 0);
        for (int word = 0; word < stride; word++) {
          hint[word] ^= cells[binsOf[entry] * stride + word] ^ own[word];
        }
        store.put(items, entry, hint);
      }
    }
    store.solve(random);
    store.write(duet.link());
    return cells;
  }

  /** The asker's side. It turns the cells of {@link PrfQueries} into its own. */
  static void take(BandStore store, JoinShape shape, long[] items, int[] table, long[] cells) {
    for (int bin = 0; bin < table.length; bin++) {
      if (table[bin] != Cuckoo.EMPTY) {
        store.addValue(items, table[bin], cells, bin * shape.cellWords());
      }
    }
  }
}
