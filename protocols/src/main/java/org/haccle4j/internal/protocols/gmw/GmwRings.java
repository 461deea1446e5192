package org.haccle4j.internal.protocols.gmw;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.schedule.CrossTerms;
import org.haccle4j.internal.plan.schedule.Holding;
import org.haccle4j.internal.protocols.executor.BlockProducts;
import org.haccle4j.internal.protocols.executor.ClearProducts;
import org.haccle4j.internal.protocols.executor.GatheringShares;
import org.haccle4j.internal.protocols.executor.Machine;
import org.haccle4j.internal.protocols.executor.Panel;
import org.haccle4j.internal.protocols.executor.RingShares;

/**
 * One additive share of each cell. A share need not be random, since none is sent as it is: it goes
 * into transfers, or is hidden as an input, or is masked as a result.
 */
final class GmwRings extends RingShares implements GatheringShares {
  private final int self;
  private final Gilboa gilboa;
  private final List<Holding> holdings;
  private final Deque<ShareBlock> gathered = new ArrayDeque<>();

  GmwRings(Plan plan, int self, Gilboa gilboa) {
    super(plan, 1);
    this.self = self;
    this.gilboa = gilboa;
    holdings = Holding.in(plan);
  }

  @Override
  protected boolean countsPublic(int plane) {
    return self == 0;
  }

  @Override
  protected void enter(int column, int holder, Port port, long[] values) {
    setPlane(0, column, holdings.get(column).isAt(self) ? values : null);
  }

  @Override
  protected void replicate(List<Word> words) {
    // There is no second plane.
  }

  @Override
  protected BlockProducts products(int left, int right, int width) {
    return new Factors(left, right, width, false);
  }

  @Override
  public BlockProducts gathering(int left, int right, int width) {
    return new Factors(left, right, width, true);
  }

  @Override
  public void multiplyGathered() {
    gilboa.multiply(List.copyOf(gathered));
  }

  @Override
  public BlockProducts gathered() {
    return new BlockProducts() {
      @Override
      public void pairs(int count, long[] left, long[] right, long[] products) {
        System.arraycopy(gathered.remove().products()[0], 0, products, 0, count);
      }

      @Override
      public void matrices(Panel left, Panel right, long[][] products) {
        long[][] made = gathered.remove().products();
        for (int row = 0; row < made.length; row++) {
          for (int column = 0; column < made[row].length; column++) {
            products[row][column] += made[row][column];
          }
        }
      }
    };
  }

  /** Starts each block with the product of this party's own two shares. */
  private final class Factors implements BlockProducts {
    private final Holding left;
    private final Holding right;
    private final long[] ofLeft;
    private final long[] ofRight;
    private final int width;
    private final boolean gathers;
    private final ClearProducts own;

    Factors(int left, int right, int width, boolean gathers) {
      this.left = holdings.get(left);
      this.right = holdings.get(right);
      this.width = width;
      this.gathers = gathers;
      ofLeft = Objects.requireNonNullElse(plane(0, left), new long[0]);
      ofRight = Objects.requireNonNullElse(plane(0, right), new long[0]);
      own = new ClearProducts(plane(0, left), plane(0, right), null, width);
    }

    @Override
    public void pairs(int count, long[] leftCells, long[] rightCells, long[] products) {
      Arrays.fill(products, 0, count, 0);
      long[] made = gathers ? new long[count] : products;
      own.addPairs(count, leftCells, rightCells, made);
      multiply(
          new ShareBlock.OfPairs(
              CrossTerms.ofPairs(left, right, width, count),
              values(ofLeft, leftCells, count),
              values(ofRight, rightCells, count),
              new long[][] {made}));
    }

    @Override
    public void matrices(Panel leftPanel, Panel rightPanel, long[][] products) {
      int rows = leftPanel.rows().length;
      int columns = rightPanel.columns().length;
      long[][] made = gathers ? new long[rows][columns] : products;
      own.matrices(leftPanel, rightPanel, made);
      CrossTerms terms =
          CrossTerms.ofMatrices(left, right, width, rows, rightPanel.rows().length, columns);
      multiply(new ShareBlock.OfMatrices(terms, leftPanel, ofLeft, rightPanel, ofRight, made));
    }

    private void multiply(ShareBlock block) {
      if (gathers) {
        gathered.add(block);
      } else {
        gilboa.multiply(List.of(block));
      }
    }
  }

  private static long[] values(long[] shares, long[] cells, int count) {
    long[] values = new long[count];
    for (int i = 0; shares.length > 0 && i < count; i++) {
      values[i] = cells[i] == Machine.OUTSIDE ? 0 : shares[(int) cells[i]];
    }
    return values;
  }
}
