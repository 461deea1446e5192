package org.haccle4j.internal.protocols.psi;

import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * Takes shared cells from bins to the asker's rows, by an extended permutation that only the asker
 * knows (Mohassel and Sadeghian, ePrint 2013/137). One network lines up the rows' bins, each key's
 * before the dummies of its repeats. Each repeat then copies its neighbour, and a second network
 * sends each cell to its row.
 */
final class Fanout {
  private Fanout() {}

  /**
   * A bit for each switch.
   *
   * @param table as {@link Cuckoo#place} gives it
   * @param leaders as {@link Items} has them
   */
  static PackedBits settings(JoinShape shape, int[] table, int[] leaders) {
    int rows = leaders.length;
    int[] places = lineUp(leaders);
    int[] sources = new int[table.length];
    int spare = rows;
    for (int bin = 0; bin < table.length; bin++) {
      sources[table[bin] == Cuckoo.EMPTY ? spare++ : places[table[bin] / JoinShape.CHOICES]] = bin;
    }
    PackedBits settings = new PackedBits(shape.switching().groups());
    Waksman.route(sources, settings, 0);
    long copies = JoinShape.switches(table.length);
    for (int row = 0; row < rows; row++) {
      if (leaders[row] != row) {
        settings.xor(copies + places[row] - 1, 1, 1);
      }
    }
    Waksman.route(places, settings, copies + rows - 1);
    return settings;
  }

  /** A place for each row. A leader is the last row of its key, and gets the key's first place. */
  private static int[] lineUp(int[] leaders) {
    int[] next = new int[leaders.length + 1];
    for (int leader : leaders) {
      next[leader + 1]++;
    }
    for (int row = 0; row < leaders.length; row++) {
      next[row + 1] += next[row];
    }
    int[] places = new int[leaders.length];
    for (int row = leaders.length - 1; row >= 0; row--) {
      places[row] = next[leaders[row]]++;
    }
    return places;
  }

  /** Moves the values and the bit after them. Afterwards the first cells are the rows'. */
  static void run(JoinShape shape, long[] cells, Selector selector) {
    int stride = shape.cellWords();
    long[] change = new long[Blocks.words(shape.switching().offeredBits())];
    Waksman.Switches copy =
        (from, to) -> {
          for (int word = 0; word < change.length; word++) {
            change[word] = cells[from * stride + word] ^ cells[to * stride + word];
          }
          selector.select(change);
          add(change, cells, to * stride);
        };
    Waksman.Switches swap =
        (one, other) -> {
          copy.visit(one, other);
          add(change, cells, one * stride);
        };
    Waksman.forEachSwitch(0, shape.bins(), swap);
    for (int row = 1; row < shape.asked(); row++) {
      copy.visit(row - 1, row);
    }
    Waksman.forEachSwitch(0, shape.asked(), swap);
  }

  private static void add(long[] change, long[] cells, int at) {
    for (int word = 0; word < change.length; word++) {
      cells[at + word] ^= change[word];
    }
  }
}
