package org.haccle4j.internal.plan.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.fixtures.LoopBuilder;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.check.PlanChecker;
import org.haccle4j.internal.plan.cost.PlanCounts;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Step;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlinerTest {
  private final LoopBuilder builder = new LoopBuilder();
  private final Graph graph = builder.graph();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMatrixProductSharesSquaresInEitherOrderOfLoops(boolean sumInnermost) {
    int n = 16;
    int a = builder.input(LoopBuilder.ALICE, 32, n * n);
    int b = builder.input(LoopBuilder.BOB, 32, n * n);
    int c = builder.output(32, n * n);
    builder.loop(
        n,
        i ->
            builder.loop(
                n,
                middle ->
                    builder.loop(
                        n,
                        inner -> {
                          int j = sumInnermost ? middle : inner;
                          int k = sumInnermost ? inner : middle;
                          int product =
                              builder.op(
                                  Op.MUL,
                                  builder.load(a, builder.cell(i, n, k)),
                                  builder.load(b, builder.cell(k, n, j)));
                          add(c, builder.cell(i, n, j), product);
                        })));
    PlanCounts counts = PlanCounts.of(outline().plan());
    assertThat(counts.ands()).isLessThan(1_415_000);
    assertThat(counts.kernels().stream().mapToInt(use -> use.kernel().bits().andGates()).sum())
        .isLessThan(6000);
    assertThat(counts.givenBitsOf(LoopBuilder.BOB)).isEqualTo(32L * n * n);
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 1_000_003, 100_000_007})
  void aLongSumIsAShortPlanInBoundedMemory(int rows) {
    int a = builder.input(LoopBuilder.ALICE, 32, rows);
    int sum = builder.output(32, 1);
    builder.loop(rows, i -> add(sum, builder.constant(0), builder.load(a, i)));
    Outline outline = outline();
    PlanCounts counts = PlanCounts.of(outline.plan());
    assertThat(kinds(outline)).containsExactly(LoopForm.Kind.REDUCTION);
    assertThat(counts.ands()).isBetween(29L * rows, 301L * rows / 10);
    assertThat(counts.givenBitsOf(LoopBuilder.ALICE)).isEqualTo(32L * rows);
    assertThat(counts.columnBits()).isLessThan(3 * Tiles.WIDE.tileBits());
    assertThat(counts.andLayers()).isLessThan(200 + rows / 10_000);
    assertThat(outline.plan().steps()).hasSizeLessThan(20);
    PlanCounts narrow =
        PlanCounts.of(
            Outliner.outline(builder.build(), Options.DEFAULT, Target.BITS.withTiles(Tiles.NARROW))
                .plan());
    assertThat(narrow.ands()).isBetween(29L * rows, 301L * rows / 10);
    assertThat(narrow.columnBits()).isLessThan(80L * Tiles.NARROW.innerLanes());
  }

  @Test
  void guardedWritesAreOneMap() {
    int rows = 100_000;
    int a = builder.input(LoopBuilder.ALICE, 32, rows);
    int cap = builder.load(builder.input(LoopBuilder.BOB, 32, 1));
    int copy = builder.column(32, rows);
    int capped = builder.output(32, rows);
    builder.loop(rows, i -> builder.store(copy, i, builder.min(builder.load(a, i), cap)));
    builder.loop(rows, i -> builder.store(capped, i, builder.load(copy, i)));
    PlanCounts counts = PlanCounts.of(outline().plan());
    assertThat(counts.ands()).isEqualTo(64L * rows);
    assertThat(counts.andLayers()).isEqualTo(33);
    assertThat(counts.columnBits()).isEqualTo(32);
  }

  @Test
  void aHistogramCountsInLanes() {
    int a = builder.input(LoopBuilder.ALICE, 32, 1000, 4, false);
    int bins = builder.output(32, 16);
    builder.loop(
        1000,
        i -> {
          int bin = builder.load(a, i);
          int[] old =
              IntStream.range(0, 16).map(k -> builder.load(bins, builder.constant(k))).toArray();
          int more = builder.plus(graph.select(bin, old), 1);
          for (int k = 0; k < old.length; k++) {
            int chosen = builder.op(Op.EQ, bin, builder.constant(k));
            builder.store(bins, builder.constant(k), graph.mux(chosen, more, old[k]));
          }
        });
    Outline outline = Plans.checked(builder.build(), Options.DEFAULT, Tiles.WIDE, "histogram");
    assertThat(kinds(outline)).containsExactly(LoopForm.Kind.REDUCTION);
    assertThat(PlanCounts.of(outline.plan()).ands()).isLessThan(36_000);
  }

  @Test
  void workIsHoistedOutOfALoopThatDoesNotChangeIt() {
    int a = builder.input(LoopBuilder.ALICE, 32, 100);
    int b = builder.input(LoopBuilder.BOB, 32, 100);
    int c = builder.output(32, 100 * 100);
    builder.loop(
        100,
        i ->
            builder.loop(
                100,
                j -> {
                  int product = builder.op(Op.MUL, builder.load(a, j), builder.load(b, j));
                  builder.store(
                      c, builder.cell(i, 100, j), builder.op(Op.XOR, product, builder.load(a, i)));
                }));
    assertThat(PlanCounts.of(outline().plan()).ands()).isEqualTo(100 * 558);
  }

  @Test
  void aSumOfFloatsKeepsItsOrderAndItsProductsRunAsLanes() {
    int rows = 40;
    int a = builder.input(LoopBuilder.ALICE, 32, rows, 8, true);
    int sum = builder.output(32, 1);
    builder.loop(
        rows,
        i -> {
          int x = graph.convert(Op.INT_TO_FLOAT, builder.load(a, i), 32);
          int term = builder.op(Op.FLOAT_MUL, x, builder.constant(Float.floatToIntBits(0.1f)));
          builder.store(sum, builder.op(Op.FLOAT_ADD, builder.load(sum), term));
        });
    Outline outline = Plans.checked(builder.build(), Options.DEFAULT, Tiles.WIDE, "floats");
    assertThat(kinds(outline)).containsExactly(LoopForm.Kind.FOLD);
    assertThat(PlanCounts.of(outline.plan()).kernels()).anyMatch(use -> use.mostLanes() == rows);
  }

  @Test
  void aTriangleCostsLittleMoreThanItsHalf() {
    int n = 200;
    int a = builder.input(LoopBuilder.ALICE, 32, n);
    int count = builder.output(32, 1);
    builder.loop(
        n,
        i ->
            builder.loop(
                n,
                j -> {
                  int counts =
                      builder.op(
                          Op.AND,
                          builder.op(Op.LT, j, i),
                          builder.op(Op.LT, builder.load(a, i), builder.load(a, j)));
                  add(count, builder.constant(0), graph.convert(Op.ZERO_EXTEND, counts, 32));
                }));
    assertThat(PlanCounts.of(outline().plan()).ands()).isLessThan(33L * n * n * 6 / 10);
  }

  @Test
  void prefixSumsAreAFoldForSizeAndAScanForDepth() {
    int rows = 1000;
    int a = builder.input(LoopBuilder.ALICE, 16, rows);
    int sums = builder.output(16, rows + 1);
    builder.loop(
        rows,
        i ->
            builder.store(
                sums,
                builder.plus(i, 1),
                builder.op(Op.ADD, builder.load(sums, i), builder.load(a, i))));
    assertThat(PlanCounts.of(outline().plan()).ands()).isEqualTo(15L * rows);
    Options depth = new Options(Options.Goal.DEPTH, Set.of());
    Outline scan = Plans.checked(builder.build(), depth, Tiles.WIDE, "scan");
    assertThat(kinds(scan)).containsExactly(LoopForm.Kind.SCAN);
    assertThat(PlanCounts.of(scan.plan()).andLayers()).isLessThan(100);
  }

  @Test
  void passesOverOneInputReadItOnce() {
    int rows = 50_000;
    int a = builder.input(LoopBuilder.ALICE, 32, rows);
    int sum = builder.output(32, 1);
    int most = builder.output(32, 1);
    builder.loop(rows, i -> add(sum, builder.constant(0), builder.load(a, i)));
    builder.store(most, builder.load(a));
    builder.loop(
        rows - 1,
        i ->
            builder.store(
                most, builder.max(builder.load(most), builder.load(a, builder.plus(i, 1)))));
    Outline outline = outline();
    assertThat(kinds(outline)).containsExactly(LoopForm.Kind.REDUCTION, LoopForm.Kind.REDUCTION);
    assertThat(outline.plan().columns()).allMatch(column -> column.length() < rows / 2);
  }

  @Test
  void aRandomInputIsDrawnOnce() {
    int coins = builder.input(Graph.RANDOM, 8, 50);
    int first = builder.output(8, 50);
    int second = builder.output(8, 1);
    builder.store(second, builder.load(coins));
    builder.loop(50, i -> builder.store(first, i, builder.load(coins, i)));
    assertThat(PlanCounts.of(outline().plan()).givenBitsOf(Graph.RANDOM)).isEqualTo(8 * 50);
  }

  @Test
  void tinyTilesGiveAShortLoopLanesATreeAndARest() {
    int a = builder.input(LoopBuilder.ALICE, 32, 9);
    int sum = builder.output(32, 1);
    builder.loop(9, i -> add(sum, builder.constant(0), builder.load(a, i)));
    Outline tiny = Plans.checked(builder.build(), Options.DEFAULT, Tiles.TINY, "tiny");
    assertThat(kinds(tiny)).containsExactly(LoopForm.Kind.REDUCTION);
    assertThat(tiny.plan().steps()).hasAtLeastOneElementOfType(Step.Repeat.class);
    assertThat(kinds(outline())).containsExactly(LoopForm.Kind.UNROLLED);
  }

  private void add(int column, int index, int term) {
    builder.store(column, index, builder.op(Op.ADD, builder.load(column, index), term));
  }

  private Outline outline() {
    Outline outline = Outliner.outline(builder.build(), Options.DEFAULT, Target.BITS);
    PlanChecker.check(outline.plan());
    return outline;
  }

  private static List<LoopForm.Kind> kinds(Outline outline) {
    return outline.loops().stream().map(LoopForm::kind).toList();
  }
}
