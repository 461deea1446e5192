package org.haccle4j.internal.protocols.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.schedule.BlockCut;

/**
 * One monomial of a {@link Step.Sum}, in all lanes and over all values. {@link BlockCut} cuts it
 * into matrices where each factor has lanes of its own, as {@code a[i][k] b[k][j]} has, and else
 * pairs.
 */
final class Contraction {
  /** Makes the products of two columns, in the order in which they are given. */
  interface Source {
    BlockProducts of(int left, int right);
  }

  private final Plan plan;
  private final Step.Sum sum;
  private final Step.Monomial monomial;
  private final int[] counters;
  private final Runnable checkNotCancelled;

  /** Those that a factor uses. The result is the same for all values of the others. */
  private final List<Step.Span> lanes;

  private final List<Step.Span> over;
  private final long coefficient;

  /** The place of a combination of {@link #lanes}. */
  private final Index.Linear place;

  Contraction(
      Plan plan, Step.Sum sum, Step.Monomial monomial, int[] counters, Runnable checkNotCancelled) {
    this.plan = plan;
    this.sum = sum;
    this.monomial = monomial;
    this.counters = counters;
    this.checkNotCancelled = checkNotCancelled;
    lanes = those(sum.lanes(), this::isUsed);
    over = those(sum.over(), this::isUsed);
    long repeats = 1;
    for (Step.Span span : those(sum.over(), counter -> !isUsed(counter))) {
      repeats *= span.count();
    }
    coefficient = monomial.coefficient() * repeats;
    place = Step.Span.numbering(lanes);
  }

  private boolean isUsed(int counter) {
    return monomial.factors().stream().anyMatch(factor -> factor.index().uses(counter));
  }

  private static List<Step.Span> those(List<Step.Span> spans, IntPredicate test) {
    return spans.stream().filter(span -> test.test(span.counter())).toList();
  }

  /** For no factor. */
  void addConstant(long[] totals) {
    spread(new long[] {1}, totals);
  }

  /** For one factor, whose column has these words. */
  void addWords(long[] words, long[] totals) {
    long[] sums = newSums();
    inPairs(
        monomial.factors().get(0),
        monomial.factors().get(0),
        (count, cells, values) -> {
          for (int i = 0; i < count; i++) {
            values[i] = cells[0][i] == Machine.OUTSIDE ? 0 : words[(int) cells[0][i]];
          }
        },
        sums);
    spread(sums, totals);
  }

  /** For two factors. */
  void addProducts(Source source, long[] totals) {
    BlockCut cut = BlockCut.of(sum, monomial);
    Operand.Cell left = cut.left();
    Operand.Cell right = cut.right();
    BlockProducts products = source.of(left.column(), right.column());
    long[] sums = newSums();
    if (cut.isInMatrices(sum)) {
      new Matrices((Index.Linear) left.index(), (Index.Linear) right.index(), products, sums)
          .addAll();
    } else {
      inPairs(
          left,
          right,
          (count, cells, values) -> products.pairs(count, cells[0], cells[1], values),
          sums);
    }
    spread(sums, totals);
  }

  private static long count(List<Step.Span> spans) {
    return Step.Span.combinations(spans);
  }

  private long[] newSums() {
    return new long[Math.toIntExact(count(lanes))];
  }

  private interface PairWork {
    void set(int count, long[][] cells, long[] values);
  }

  private void inPairs(Operand.Cell left, Operand.Cell right, PairWork work, long[] sums) {
    List<Step.Span> spans = new ArrayList<>(lanes);
    spans.addAll(over);
    long all = count(spans);
    long each = count(over);
    int most = (int) Math.min(BlockCut.MOST_PAIRS, all);
    long[][] cells = new long[monomial.factors().size()][most];
    long[] values = new long[most];
    for (long first = 0; first < all; first += most) {
      checkNotCancelled.run();
      int count = (int) Math.min(most, all - first);
      for (int i = 0; i < cells.length; i++) {
        Operand.Cell factor = i == 0 ? left : right;
        Lanes.evaluate(spans, first, count, counters, factor.index(), cells[i]);
        Lanes.confine(cells[i], count, plan.columns().get(factor.column()).length());
      }
      work.set(count, cells, values);
      int lane = (int) (first / each);
      long within = first % each;
      for (int i = 0; i < count; i++) {
        sums[lane] += values[i];
        if (++within == each) {
          within = 0;
          lane++;
        }
      }
    }
  }

  /** From the lanes that the factors use to all. */
  private void spread(long[] sums, long[] totals) {
    long[] places = new long[Math.min(BlockCut.MOST_PAIRS, totals.length)];
    for (int first = 0; first < totals.length; first += places.length) {
      int count = Math.min(places.length, totals.length - first);
      Lanes.evaluate(sum.lanes(), first, count, counters, place, places);
      for (int i = 0; i < count; i++) {
        totals[first + i] += coefficient * sums[(int) places[i]];
      }
    }
  }

  private final class Matrices {
    private final Index.Linear left;
    private final Index.Linear right;
    private final List<Step.Span> rows;
    private final List<Step.Span> columns;
    private final BlockProducts products;
    private final long[] sums;

    Matrices(Index.Linear left, Index.Linear right, BlockProducts products, long[] sums) {
      this.left = left;
      this.right = right;
      this.rows = those(lanes, counter -> !right.uses(counter));
      this.columns = those(lanes, counter -> !left.uses(counter));
      this.products = products;
      this.sums = sums;
    }

    void addAll() {
      List<Step.Span> batches = those(lanes, counter -> left.uses(counter) && right.uses(counter));
      Stream.concat(lanes.stream(), over.stream()).forEach(span -> counters[span.counter()] = 0);
      long[] ofLeft = offsets(batches, left, 0, Integer.MAX_VALUE, left.at(counters));
      long[] ofRight = offsets(batches, right, 0, Integer.MAX_VALUE, right.at(counters));
      long[] ofSums = offsets(batches, place, 0, Integer.MAX_VALUE, 0);
      for (int batch = 0; batch < ofSums.length; batch++) {
        for (long row = 0; row < count(rows); row += BlockCut.MOST_ROWS) {
          for (long column = 0; column < count(columns); column += BlockCut.MOST_COLUMNS) {
            block(row, column, ofLeft[batch], ofRight[batch], ofSums[batch]);
          }
        }
      }
    }

    private void block(long row, long column, long ofLeft, long ofRight, long ofSums) {
      long[] leftRows = offsets(rows, left, row, BlockCut.MOST_ROWS, ofLeft);
      long[] rightColumns = offsets(columns, right, column, BlockCut.MOST_COLUMNS, ofRight);
      long[][] block = new long[leftRows.length][rightColumns.length];
      int depth = BlockCut.mostDepth(leftRows.length, rightColumns.length);
      for (long first = 0; first < count(over); first += depth) {
        checkNotCancelled.run();
        products.matrices(
            new Panel(leftRows, offsets(over, left, first, depth, 0)),
            new Panel(offsets(over, right, first, depth, 0), rightColumns),
            block);
      }
      long[] sumRows = offsets(rows, place, row, BlockCut.MOST_ROWS, ofSums);
      long[] sumColumns = offsets(columns, place, column, BlockCut.MOST_COLUMNS, 0);
      for (int i = 0; i < sumRows.length; i++) {
        for (int j = 0; j < sumColumns.length; j++) {
          sums[(int) (sumRows[i] + sumColumns[j])] = block[i][j];
        }
      }
    }

    /** The base, plus what these spans add to the index, in so many of their combinations. */
    private long[] offsets(
        List<Step.Span> spans, Index.Linear index, long first, int most, long base) {
      List<Index.Term> terms = new ArrayList<>(index.terms());
      terms.removeIf(term -> spans.stream().noneMatch(span -> span.counter() == term.counter()));
      long[] offsets = new long[(int) Math.min(most, count(spans) - first)];
      Lanes.evaluate(
          spans, first, offsets.length, counters, new Index.Linear(base, terms), offsets);
      return offsets;
    }
  }
}
