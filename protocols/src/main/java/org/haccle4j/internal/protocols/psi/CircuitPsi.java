package org.haccle4j.internal.protocols.psi;

import java.util.function.IntPredicate;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;

/**
 * One party's side of a join, after Pinkas, Schneider, Tkachenko and Yanai (ePrint 2019/241).
 *
 * <ol>
 *   <li>Each party makes its keys distinct {@link Items}, and the asker puts its own into bins.
 *   <li>{@link Hints} give each bin shares of values, and tags that are equal where a key matched.
 *   <li>{@link TagEquality} shares that bit, and {@link Fanout} takes both to the asker's rows.
 *   <li>The values are multiplied by the bit.
 * </ol>
 *
 * Nothing is opened. Keys have a column for each word, and are the same if all those longs are.
 */
public final class CircuitPsi {
  private final Duet duet;
  private final JoinShape shape;
  private final long[] cells;
  private final PackedBits bits;

  private CircuitPsi(Duet duet, JoinShape shape, long[] cells) {
    this.duet = duet;
    this.shape = shape;
    this.cells = cells;
    bits = new PackedBits(cells);
  }

  /** The values have the shape's bits for one row after another. */
  public static CircuitPsi hold(
      Duet duet, JoinShape shape, long[][] keys, IntPredicate isValid, PackedBits values) {
    Items items = new Items(duet.jointSeed(), keys, isValid);
    CircuitPsi join = new CircuitPsi(duet, shape, Hints.give(duet, shape, items.longs(), values));
    join.compareTags();
    Fanout.run(shape, join.cells, Selector.offering(duet, shape.switching()));
    join.zeroMisses();
    return join;
  }

  public static CircuitPsi ask(Duet duet, JoinShape shape, long[][] keys) {
    Items items = new Items(duet.jointSeed(), keys, row -> true);
    int[] table = Cuckoo.place(Cuckoo.binsOf(items.longs(), shape.bins()), shape.bins());
    long[] cells = PrfQueries.ask(duet, shape, items.longs(), table);
    // The holder solves its store meanwhile.
    PackedBits settings = Fanout.settings(shape, table, items.leaders());
    Hints.take(BandStore.read(shape, duet.link()), shape, items.longs(), table, cells);
    CircuitPsi join = new CircuitPsi(duet, shape, cells);
    join.compareTags();
    Fanout.run(shape, cells, Selector.choosing(duet, shape.switching(), settings));
    join.zeroMisses();
    return join;
  }

  /** This party's shares of whether each row was found. */
  public PackedBits found() {
    return field(shape.asked(), shape.valueBits(), 1);
  }

  /** This party's shares of some bits of each row's values, one row after another. */
  public PackedBits answers(int firstBit, int width) {
    return field(shape.asked(), firstBit, width);
  }

  private PackedBits field(int count, int firstBit, int width) {
    PackedBits field = new PackedBits((long) count * width);
    long[] one = new long[Blocks.words(width)];
    for (int cell = 0; cell < count; cell++) {
      bits.get(start(cell) + firstBit, width, one, 0);
      field.xor((long) cell * width, width, one, 0);
    }
    return field;
  }

  private long start(int cell) {
    return (long) cell * shape.cellWords() * Long.SIZE;
  }

  /** The first bit of each tag gives way to the result. */
  private void compareTags() {
    PackedBits tags = field(shape.bins(), shape.valueBits(), shape.tagBits());
    PackedBits equal = TagEquality.of(duet, shape, tags);
    for (int bin = 0; bin < shape.bins(); bin++) {
      bits.set(start(bin) + shape.valueBits(), 1, equal.get(bin, 1));
    }
  }

  /** The bit is the XOR of two shares, so the product is that of one product with each. */
  private void zeroMisses() {
    int width = shape.valueBits();
    if (width == 0) {
      return;
    }
    PackedBits values = answers(0, width);
    long[] vector = new long[Blocks.words(width)];
    for (int row = 0; row < shape.asked(); row++) {
      values.get((long) row * width, width, vector, 0);
      bits.xor(start(row), width, vector, 0);
    }
    for (boolean askerChooses : new boolean[] {true, false}) {
      JoinShape.Leg leg = shape.zeroing(askerChooses);
      Selector selector =
          askerChooses == duet.isAsker()
              ? Selector.choosing(duet, leg, found())
              : Selector.offering(duet, leg);
      for (int row = 0; row < shape.asked(); row++) {
        values.get((long) row * width, width, vector, 0);
        selector.select(vector);
        bits.xor(start(row), width, vector, 0);
      }
    }
  }
}
