package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.Occurrence;

/**
 * Prints a {@link Step.Sum}. A chunk is a grid, with a place in each row for each of some lanes,
 * and a row for each of some values of the counters that are summed over.
 */
final class SumPrinter {
  /** The compiler takes time for each row of a grid or for each lane, whichever are fewer. */
  private static final int MOST_ROWS = 64;

  private static final int MOST_LANES_OF_LONG_SUMS = 32;

  /** The most words of all the grids of a chunk. */
  private static final int MOST_WORDS = 1 << 20;

  private final Assembly out;
  private final Traits traits;
  private final Regions regions;

  SumPrinter(Assembly out, Traits traits, Regions regions) {
    this.out = out;
    this.traits = traits;
    this.regions = regions;
  }

  void print(Step.Sum sum, Map<Integer, Vec> counters, Map<Integer, Integer> rounds) {
    long lanes = Step.Span.combinations(sum.lanes());
    long over = Step.Span.combinations(sum.over());
    MatrixPrinter matrices = new MatrixPrinter(out, traits, sum, counters, rounds);
    List<List<LocatedMonomial>> summed = new ArrayList<>();
    List<List<LocatedMonomial>> ready = new ArrayList<>();
    for (Step.Total total : sum.totals()) {
      summed.add(new ArrayList<>());
      ready.add(new ArrayList<>());
      for (Step.Monomial monomial : total.monomials()) {
        LocatedMonomial addend = locate(monomial);
        Optional<LocatedMonomial> product = matrices.print(addend);
        (product.isPresent() ? ready : summed).get(ready.size() - 1).add(product.orElse(addend));
      }
    }
    int products =
        (int) Math.max(1, summed.stream().mapToLong(SumPrinter::products).max().orElse(0));
    int room =
        LaneChunk.mostLanes(new Occurrence(sum, 1).operands().stream().map(Regions::indexOf));
    room = Math.max(1, Math.min(room, MOST_WORDS / (2 * products + 2 * sum.totals().size())));
    Cutting across =
        Cutting.evenly(
            lanes,
            over * products <= MOST_ROWS
                ? (int) Math.max(1, room / Math.max(1, over))
                : Math.min(room, MOST_LANES_OF_LONG_SUMS));
    Cutting down = Cutting.evenly(over, room / across.lanes());
    out.loop(
        across.chunks(),
        round -> {
          Grid grid = new Grid(sum, counters, across, down, round);
          LaneChunk chunk = new LaneChunk(out, counters, across.lanes());
          chunk.count(sum.lanes(), across, round, chunk.math.laneNumbers());
          WordVectors words = new WordVectors(chunk);
          int[] totals = grid.totals(summed);
          for (int i = 0; i < totals.length; i++) {
            for (LocatedMonomial addend : ready.get(i)) {
              addLinear(chunk, totals[i], addend);
            }
          }
          for (int i = 0; i < totals.length; i++) {
            Operand target = sum.totals().get(i).target();
            words.store(totals[i], regions.of(target), Regions.indexOf(target));
          }
        });
  }

  private static long products(List<LocatedMonomial> addends) {
    return addends.stream().filter(LocatedMonomial::isProduct).count();
  }

  private LocatedMonomial locate(Step.Monomial monomial) {
    return new LocatedMonomial(
        monomial.coefficient(),
        monomial.factors().stream()
            .map(cell -> new LocatedMonomial.Factor(regions.of(cell), cell.index()))
            .toList());
  }

  /** For an addend with at most one secret factor. */
  private static void addLinear(LaneChunk chunk, int target, LocatedMonomial addend) {
    LaneMath math = chunk.math;
    Vec factor = math.of(addend.coefficient());
    LocatedMonomial.Factor secret = null;
    for (LocatedMonomial.Factor place : addend.factors()) {
      if (place.isSecret()) {
        secret = place;
      } else {
        factor = math.mul(factor, math.pick(chunk.sources(place.region(), place.index())));
      }
    }
    WordVectors words = new WordVectors(chunk);
    if (secret == null) {
      words.addNumbers(target, math.mul(factor, chunk.live()));
    } else {
      words.add(target, chunk.sources(secret.region(), secret.index()), factor);
    }
  }

  /** The rows of one chunk of lanes. */
  private final class Grid {
    private final Step.Sum sum;
    private final Map<Integer, Vec> counters;
    private final Cutting across;
    private final Cutting down;
    private final Vec round;
    private final int size;

    Grid(Step.Sum sum, Map<Integer, Vec> counters, Cutting across, Cutting down, Vec round) {
      this.sum = sum;
      this.counters = counters;
      this.across = across;
      this.down = down;
      this.round = round;
      size = across.lanes() * down.lanes();
    }

    /** For each total, a grid whose first row holds it. */
    int[] totals(List<List<LocatedMonomial>> addends) {
      LaneChunk whole = new LaneChunk(out, counters, size);
      WordVectors words = new WordVectors(whole);
      int[] grids = addends.stream().mapToInt(unused -> words.fresh()).toArray();
      Arrays.stream(grids).forEach(words::clear);
      if (addends.stream().allMatch(List::isEmpty)) {
        return grids;
      }
      LaneMath math = whole.math;
      Vec cell = math.laneNumbers();
      Vec row = math.div(cell, math.of(across.lanes()));
      Vec lane = math.sub(cell, math.mul(row, math.of(across.lanes())));
      long room =
          addends.stream().mapToLong(SumPrinter::products).max().orElseThrow() * size
              + Assembly.BLOCK;
      int[] factors = {out.words.borrow(room), out.words.borrow(room)};
      out.loop(
          down.chunks(),
          turn -> {
            LaneChunk chunk = new LaneChunk(out, counters, size);
            chunk.count(sum.lanes(), across, round, lane);
            chunk.count(sum.over(), down, turn, row);
            for (int i = 0; i < grids.length; i++) {
              add(chunk, grids[i], addends.get(i), factors);
            }
          });
      for (int i = 0; i < grids.length; i++) {
        if (products(addends.get(i)) < addends.get(i).size()) {
          fold(grids[i], cell);
        }
      }
      return grids;
    }

    /** The factors of all products lie one grid after another, for one sum in each lane. */
    private void add(LaneChunk chunk, int grid, List<LocatedMonomial> addends, int[] factors) {
      int products = 0;
      for (LocatedMonomial addend : addends) {
        if (!addend.isProduct()) {
          addLinear(chunk, grid, addend);
          continue;
        }
        for (int side = 0; side < factors.length; side++) {
          LocatedMonomial.Factor place = addend.factors().get(side);
          Vec factor = chunk.math.of(side == 0 ? addend.coefficient() : 1);
          new WordVectors(chunk)
              .load(factors[side] + products * size, place.region(), place.index(), factor);
        }
        products++;
      }
      if (products > 0) {
        out.call(
            Routine.of("dots", across.lanes(), products * down.lanes()),
            grid,
            factors[0],
            factors[1]);
        out.count(Listing.PRODUCTS, traits.freeDots() ? across.lanes() : (long) products * size);
        out.count(Listing.STEPS, 1);
      }
    }

    /** Adds the lower half of the rows to the upper, until one is left. */
    private void fold(int grid, Vec cell) {
      for (int rows = down.lanes(); rows > 1; rows = (rows + 1) / 2) {
        int kept = (rows + 1) / 2 * across.lanes();
        LaneChunk half = new LaneChunk(out, counters, kept);
        new WordVectors(half)
            .add(grid, half.sources(grid, rows * across.lanes(), cell, kept), half.math.of(1));
      }
    }
  }
}
