package org.haccle4j.internal.protocols.rep3;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.Holders;
import org.haccle4j.internal.protocols.executor.BlockProducts;
import org.haccle4j.internal.protocols.executor.ClearProducts;
import org.haccle4j.internal.protocols.executor.Panel;
import org.haccle4j.internal.protocols.executor.RingShares;

/** The two planes of the ring columns. Only a word's width is sent. */
final class Rep3Rings extends RingShares {
  private final Circle circle;
  private final Masks masks;

  Rep3Rings(Plan plan, Circle circle, Masks masks) {
    super(plan, 2);
    this.circle = circle;
    this.masks = masks;
  }

  @Override
  protected boolean countsPublic(int plane) {
    return (circle.self + plane) % Rep3.PARTIES == 0;
  }

  /** As {@link Rep3Bits#input}. A plane that is zero stays absent, which saves its products. */
  @Override
  protected void enter(int column, int holder, Port port, long[] values) {
    int width = shape(column).width();
    int cells = shape(column).length();
    if (holder == Holders.SHARED) {
      Word word = new Word(width, new long[][] {values, null});
      replicate(List.of(word), Masks.Use.INPUT_WORDS);
      setPlane(0, column, values);
      setPlane(1, column, word.planes()[1]);
      return;
    }
    int place = circle.placeAfter(holder);
    setPlane(place == 1 ? 0 : 1, column, hide(holder, values, width, cells));
    if (place == 0) {
      setPlane(0, column, values);
    }
  }

  /**
   * Gives the mask to the holder and its next party, and to the third the masked values, which also
   * take the place of the holder's.
   */
  long[] hide(int holder, long[] values, int width, int cells) {
    int place = circle.placeAfter(holder);
    long[] share = new long[cells];
    if (place == 0) {
      masks.withNext(Masks.Use.INPUT_WORDS, share, cells);
      for (int cell = 0; cell < cells; cell++) {
        values[cell] -= share[cell];
        circle.send(values[cell], width);
      }
      circle.pass(0);
    } else if (place == 1) {
      masks.withPrevious(Masks.Use.INPUT_WORDS, share, cells);
    } else {
      circle.pass((long) cells * width);
      Arrays.setAll(share, cell -> circle.take(width));
    }
    return share;
  }

  /** This party's three of the nine products of shares. They tell much, until they are masked. */
  @Override
  protected BlockProducts products(int left, int right, int width) {
    ClearProducts one = new ClearProducts(plane(0, left), plane(0, right), plane(1, right), width);
    ClearProducts other = new ClearProducts(plane(1, left), plane(0, right), null, width);
    return new BlockProducts() {
      @Override
      public void pairs(int count, long[] leftCells, long[] rightCells, long[] products) {
        one.pairs(count, leftCells, rightCells, products);
        other.addPairs(count, leftCells, rightCells, products);
      }

      @Override
      public void matrices(Panel leftPanel, Panel rightPanel, long[][] products) {
        one.matrices(leftPanel, rightPanel, products);
        other.matrices(leftPanel, rightPanel, products);
      }
    };
  }

  @Override
  protected void replicate(List<Word> words) {
    replicate(words, Masks.Use.PRODUCT);
  }

  private void replicate(List<Word> words, Masks.Use use) {
    long bits = 0;
    for (Word word : words) {
      long[] own = Objects.requireNonNull(word.planes()[0]);
      long[] added = new long[own.length];
      long[] subtracted = new long[own.length];
      masks.withNext(use, added, own.length);
      masks.withPrevious(use, subtracted, own.length);
      for (int lane = 0; lane < own.length; lane++) {
        own[lane] += added[lane] - subtracted[lane];
        circle.send(own[lane], word.width());
      }
      word.planes()[1] = added;
      bits += (long) own.length * word.width();
    }
    circle.pass(bits);
    for (Word word : words) {
      Arrays.setAll(Objects.requireNonNull(word.planes()[1]), lane -> circle.take(word.width()));
    }
  }
}
