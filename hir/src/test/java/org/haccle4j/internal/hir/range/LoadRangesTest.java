package org.haccle4j.internal.hir.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.haccle4j.internal.hir.fixtures.LoopBuilder.ALICE;
import static org.haccle4j.internal.hir.fixtures.LoopBuilder.BOB;

import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.loop.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How tight the ranges are. That they hold is tested on random circuits. */
class LoadRangesTest {
  private static final int ROWS = 1_000_000;

  private final LoopBuilder b = new LoopBuilder();
  private final Graph graph = b.graph();
  private final int bytes = b.input(ALICE, 32, ROWS, 8, true);

  private record Range(long min, long max) {}

  @Test
  void aSumIsBoundedByItsTrips() {
    assertThat(fold((sum, x) -> b.op(Op.ADD, sum, x)))
        .isEqualTo(new Range(-128L * ROWS, 127L * ROWS));
  }

  @Test
  void aCountIsBoundedByItsTrips() {
    assertThat(fold((n, x) -> graph.mux(isNegative(x), b.plus(n, 1), n)))
        .isEqualTo(new Range(0, ROWS));
  }

  @Test
  void aMaximumDoesNotGrow() {
    assertThat(fold(b::max)).isEqualTo(new Range(0, 127));
  }

  @Test
  void aCountThatIsCappedStaysUnderItsCap() {
    assertThat(fold((n, x) -> b.min(b.plus(n, 1), b.constant(100))).max()).isEqualTo(100);
  }

  @Test
  void aRemainderStaysUnderItsModulus() {
    assertThat(fold((n, x) -> b.op(Op.REM, b.plus(n, 7), b.constant(1000))))
        .isEqualTo(new Range(0, 999));
  }

  @Test
  void aMovingAverageStaysNearItsTerms() {
    Range range = fold((mean, x) -> b.op(Op.SHR, b.cell(mean, 3, x), b.constant(2)));
    assertThat(range.min()).isBetween(-255L, -128L);
    assertThat(range.max()).isBetween(124L, 255L);
  }

  @Test
  void aValueThatWrapsRoundHasItsType() {
    assertThat(fold((hash, x) -> b.cell(hash, 31, x)))
        .isEqualTo(new Range(Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  @Test
  void aNumberOfAFewDigitsHasJustThatMany() {
    int number = b.column(32, 1);
    b.loop(
        6,
        i -> {
          int digit = b.op(Op.UREM, b.load(bytes, i), b.constant(10));
          b.store(number, b.cell(b.load(number), 10, digit));
        });
    assertThat(rangeOf(number, 0)).isEqualTo(new Range(0, 999_999));
  }

  @Test
  void aValueThatFollowsASumIsBoundedAsTheSumIs() {
    int run = b.column(32, 1);
    int best = b.column(32, 1);
    int where = b.column(32, 1);
    b.loop(
        ROWS,
        i -> {
          int length = b.load(run);
          int longest = b.load(best);
          b.storeIf(b.op(Op.LT, longest, length), where, b.constant(0), i);
          b.store(best, b.max(longest, length));
          b.store(run, graph.mux(isNegative(b.load(bytes, i)), b.plus(length, 1), b.constant(0)));
        });
    assertThat(rangeOf(best, 0).max()).isBetween(ROWS - 1L, ROWS + 2L);
    assertThat(rangeOf(where, 0)).isEqualTo(new Range(0, ROWS - 1));
  }

  @Test
  void aSumOfCountsIsBoundedByTheSquareOfItsTrips() {
    int count = b.column(64, 1);
    int total = b.column(64, 1);
    b.loop(
        ROWS,
        i -> {
          b.storeIf(isNegative(b.load(bytes, i)), count, b.constant(0), b.plus(b.load(count), 1));
          b.store(total, b.op(Op.ADD, b.load(total), b.load(count)));
        });
    assertThat(rangeOf(total, 0).max()).isBetween(ROWS / 2L * ROWS, 2L * ROWS * ROWS);
  }

  @Test
  void aSumThroughNestedLoopsCountsEachRoundOnce() {
    int sum = b.column(32, 1);
    nest(10, 20, 30, ijk -> b.store(sum, b.plus(b.load(sum), 2)));
    assertThat(rangeOf(sum, 0).max()).isEqualTo(2 * 10 * 20 * 30);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "0, 2", "2, 0", "1, 2", "2, 1"})
  void aCellOfAProductGrowsOnlyWithTheLoopThatItsIndexLacks(int row, int column) {
    int c = b.column(32, 64 * 64);
    int[] counters = new int[3];
    IntConsumer body =
        k -> {
          counters[2] = k;
          int cell = b.cell(counters[row], 64, counters[column]);
          b.store(c, cell, b.op(Op.ADD, b.load(c, cell), b.load(bytes, k)));
        };
    b.loop(
        64,
        i -> {
          counters[0] = i;
          b.loop(
              64,
              j -> {
                counters[1] = j;
                b.loop(64, body);
              });
        });
    assertThat(rangeOf(c, 100)).isEqualTo(new Range(-128 * 64, 127 * 64));
  }

  @Test
  void aColumnThatIsOverwrittenForgetsWhatItHeld() {
    int y = b.column(32, 100);
    b.loop(100, i -> b.store(y, i, b.op(Op.MUL, b.load(bytes, i), b.constant(1000))));
    b.loop(100, i -> b.store(y, i, b.min(b.max(b.load(y, i), b.constant(3)), b.constant(255))));
    assertThat(rangeOf(y, 50)).isEqualTo(new Range(3, 255));
  }

  @Test
  void editDistanceGrowsWithTheOuterLoopAlone() {
    int n = 1500;
    int text = b.input(BOB, 32, n, 8, true);
    int previous = b.column(32, n + 1);
    b.loop(n + 1, j -> b.store(previous, j, j));
    b.loop(
        n,
        i -> {
          int row = b.column(32, n + 1);
          b.store(row, b.plus(i, 1));
          b.loop(
              n,
              j -> {
                int same = b.op(Op.EQ, b.load(bytes, i), b.load(text, j));
                int cost = graph.mux(same, b.constant(0), b.constant(1));
                int replace = b.op(Op.ADD, b.load(previous, j), cost);
                int shorter = b.min(b.load(previous, b.plus(j, 1)), b.load(row, j));
                b.store(row, b.plus(j, 1), b.min(replace, b.plus(shorter, 1)));
              });
          b.loop(n + 1, j -> b.store(previous, j, b.load(row, j)));
        });
    assertThat(rangeOf(previous, n)).isEqualTo(new Range(0, 2L * n));
  }

  @Test
  void aDeepNestEndsWithASoundRange() {
    int sum = b.column(64, 1);
    nest(10, () -> b.store(sum, b.plus(b.load(sum), 1)));
    assertThat(rangeOf(sum, 0).max()).isGreaterThanOrEqualTo(1L << 20);
  }

  private void nest(int depth, Runnable body) {
    if (depth == 0) {
      body.run();
    } else {
      b.loop(4, unused -> nest(depth - 1, body));
    }
  }

  private void nest(int outer, int middle, int inner, IntConsumer body) {
    b.loop(outer, i -> b.loop(middle, j -> b.loop(inner, body)));
  }

  /** Of what a step on each byte leaves, from zero. */
  private Range fold(IntBinaryOperator step) {
    int state = b.column(32, 1);
    b.loop(ROWS, i -> b.store(state, step.applyAsInt(b.load(state), b.load(bytes, i))));
    return rangeOf(state, 0);
  }

  private int isNegative(int x) {
    return b.op(Op.LT, x, b.constant(0));
  }

  private Range rangeOf(int column, int cell) {
    int index = b.constant(cell);
    Statement.Load load = new Statement.Load(b.load(column, index), column, index);
    LoadRanges ranges = new LoadRanges(b.build());
    return new Range(ranges.min(load), ranges.max(load));
  }
}
